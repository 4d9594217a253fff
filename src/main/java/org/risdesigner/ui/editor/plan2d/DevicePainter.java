package org.risdesigner.ui.editor.plan2d;

import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.ArcType;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.CeilingMount;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.StationPattern;
import org.risdesigner.scenario.User;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.editor.drawing.BeamLayer;
import org.risdesigner.ui.editor.drawing.LobePainter;
import org.risdesigner.ui.editor.drawing.RoomCanvas;

/** Draws the base station, the panels and the users from above. */
record DevicePainter(RoomCanvas canvas, Scenario scenario, Set<String> selection) {
  /** How far a panel's symbol stands out from its back. */
  static final double PANEL_DEPTH_PIXELS = 9;

  void paint(BeamLayer beams) {
    scenario.items().stations().forEach(station -> new LobePainter(canvas, station).fromAbove());
    Map<String, List<BeamLayer.Piece>> tiles = beams.tilesOf(scenario);
    scenario
        .items()
        .panels()
        .forEach(
            panel ->
                inLocalAxes(panel, () -> panel(panel, tiles.getOrDefault(panel.id(), List.of()))));
    scenario.items().stations().forEach(station -> inLocalAxes(station, () -> station(station)));
    List<User> users = scenario.items().users();
    for (int i = 0; i < users.size(); i++) {
      Point2D at = canvas.projection().toScreen(users.get(i).position());
      if (selection.contains(users.get(i).id())) {
        canvas.dot(
            at, 11, RoomCanvas.withOpacity(canvas.theme().accent(), 0.2), canvas.theme().accent());
      }
      canvas.dot(at, 7, Theme.user(i), canvas.theme().floor());
    }
  }

  /**
   * Draws in pixels about an array's centre, with its front along +x and its left end towards +y.
   */
  private void inLocalAxes(ArrayDevice device, Runnable drawing) {
    GraphicsContext graphics = canvas.graphics();
    Point2D centre = canvas.projection().toScreen(device.position());
    graphics.save();
    graphics.translate(centre.getX(), centre.getY());
    graphics.rotate(-device.array().azimuthDeg());
    if (selection.contains(device.id())) {
      double half =
          pixels(device, canvas.projection().shownWidthM(device, scenario.radio())) / 2 + 4;
      double back =
          device instanceof Panel && !CeilingMount.holds(scenario.room(), device) ? 4 : 14;
      graphics.setFill(RoomCanvas.withOpacity(canvas.theme().accent(), 0.2));
      graphics.fillRoundRect(-back, -half, back + PANEL_DEPTH_PIXELS + 8, 2 * half, 6, 6);
      graphics.setStroke(canvas.theme().accent());
      graphics.setLineWidth(1.6);
      graphics.strokeRoundRect(-back, -half, back + PANEL_DEPTH_PIXELS + 8, 2 * half, 6, 6);
    }
    drawing.run();
    graphics.restore();
  }

  private double pixels(Device device, double metres) {
    return metres / canvas.projection().metresPerPixel(device.position());
  }

  /**
   * The tiles fill a symbol large enough to see. The dark bar at its back is the panel's true
   * width, the arrow its front, and a plus sign its amplifiers.
   */
  private void panel(Panel panel, List<BeamLayer.Piece> tiles) {
    GraphicsContext graphics = canvas.graphics();
    double width = pixels(panel, canvas.projection().shownWidthM(panel, scenario.radio()));
    boolean overhead = CeilingMount.holds(scenario.room(), panel);
    double depth = overhead ? 2 * PANEL_DEPTH_PIXELS : PANEL_DEPTH_PIXELS - 2;
    double gap = width / tiles.size() > 4 ? 1 : 0;
    for (BeamLayer.Piece tile : tiles) {
      graphics.setFill(BeamLayer.colourOf(tile, scenario, canvas.theme()));
      graphics.fillRect(
          overhead ? -depth / 2 : panel.transmits() ? -PANEL_DEPTH_PIXELS : 2,
          (0.5 - tile.to()) * width + gap / 2,
          panel.transmits() && !overhead ? 2 * PANEL_DEPTH_PIXELS : depth,
          (tile.to() - tile.from()) * width - gap);
    }
    if (overhead) {
      markAsOverhead(depth / 2 + 2, width / 2 + 2);
      return;
    }
    double trueWidth =
        Math.max(1.5, pixels(panel, panel.array().widthM(scenario.radio().wavelengthM())));
    graphics.setFill(canvas.theme().text());
    graphics.fillRect(-1, -trueWidth / 2, 3, trueWidth);
    graphics.fillPolygon(
        new double[] {PANEL_DEPTH_PIXELS + 1, PANEL_DEPTH_PIXELS + 6, PANEL_DEPTH_PIXELS + 1},
        new double[] {-4, 0, 4},
        3);
    if (panel.transmits()) {
      // The hollow arrow is the side from which it radiates.
      graphics.setStroke(canvas.theme().text());
      graphics.setLineWidth(1.2);
      graphics.strokePolygon(
          new double[] {-PANEL_DEPTH_PIXELS - 1, -PANEL_DEPTH_PIXELS - 7, -PANEL_DEPTH_PIXELS - 1},
          new double[] {-4, 0, 4},
          3);
    }
    if (panel.amplifier() != null) {
      graphics.fillRect(PANEL_DEPTH_PIXELS + 8, -0.75, 6, 1.5);
      graphics.fillRect(PANEL_DEPTH_PIXELS + 10.25, -3, 1.5, 6);
    }
  }

  /** Draws a dashed frame, which is how architects show what is overhead. */
  private void markAsOverhead(double halfDepth, double halfWidth) {
    GraphicsContext graphics = canvas.graphics();
    graphics.setStroke(canvas.theme().text());
    graphics.setLineWidth(1.2);
    graphics.setLineDashes(3, 3);
    graphics.strokeRect(-halfDepth, -halfWidth, 2 * halfDepth, 2 * halfWidth);
  }

  /** Draws the base station. An isotropic one has waves on both sides in place of a lobe. */
  private void station(BaseStation station) {
    GraphicsContext graphics = canvas.graphics();
    double half = pixels(station, canvas.projection().shownWidthM(station, scenario.radio())) / 2;
    graphics.setFill(canvas.theme().text());
    graphics.fillRoundRect(-4, -half, 8, 2 * half, 4, 4);
    if (CeilingMount.holds(scenario.room(), station)) {
      markAsOverhead(9, half + 3);
      return;
    }
    if (station.pattern() != StationPattern.Standard.ISOTROPIC) {
      return;
    }
    graphics.setStroke(canvas.theme().text());
    graphics.setLineWidth(1.6);
    for (double radius : new double[] {8, 11.5}) {
      for (int start : new int[] {-35, 145}) {
        graphics.strokeArc(-radius, -radius, 2 * radius, 2 * radius, start, 70, ArcType.OPEN);
      }
    }
  }
}
