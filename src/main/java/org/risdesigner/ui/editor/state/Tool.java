package org.risdesigner.ui.editor.state;

import org.risdesigner.ui.common.KeyNames;

/** What the left mouse button does in the room. */
public enum Tool {
  SELECT("Click to select, drag to move. Scroll to zoom, drag with the right button to pan."),
  WALL(
      "Click each corner, or type a length and press Enter. Double-click or Esc ends the wall. "
          + KeyNames.ALT
          + " suspends snapping."),
  MEASURE("Drag between two points to measure their distance."),
  SCATTER("Drag over the region in which to scatter users."),
  ZONE(
      "Click inside a room to fill it, or drag a rectangle. For a polygon, Shift-click its first"
          + " corner."),
  ZONE_CORNERS(
      "Click each corner of the zone. Double-click, or click the first corner, to close it."),
  SCALE("Drag over something in the floor plan whose length you know."),

  /** Drops the kind of item that was clicked in the palette. */
  PLACE("Click where it should go; for a door or a window, on a wall. Esc cancels.");

  private final String hint;

  Tool(String hint) {
    this.hint = hint;
  }

  /** Says how to use the tool. */
  public String hint() {
    return hint;
  }
}
