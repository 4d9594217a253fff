package org.risdesigner.ui.editor.plan2d;

import java.util.List;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import javafx.scene.shape.ArcType;
import javafx.scene.shape.StrokeLineCap;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.editor.drawing.RoomCanvas;

/**
 * Draws walls, doors, windows and obstacles from above, in their materials' colours. What an import
 * only guessed is dashed in the colour of a warning.
 */
record BuildingPainter(RoomCanvas canvas, Scenario scenario, Set<String> selection) {
  private static final double MIN_THICKNESS_PIXELS = 3;

  /** The amber of the dark theme's warnings, which shows on a wall in both themes. */
  private static final Color GUESS_ON_WALL = Theme.DARK.of(Finding.Severity.WARNING);

  /**
   * Draws them. Over a map, walls get a rim in the colour of the floor, so that they show on every
   * colour.
   */
  void paint(boolean overMap) {
    scenario.items().obstacles().forEach(this::obstacle);
    canvas.graphics().setLineCap(StrokeLineCap.SQUARE);
    if (overMap) {
      scenario
          .items()
          .walls()
          .forEach(wall -> stroke(wall.line(), canvas.theme().floor(), pixels(wall) + 2));
    }
    for (Wall wall : scenario.items().walls()) {
      if (selection.contains(wall.id())) {
        stroke(
            wall.line(), RoomCanvas.withOpacity(canvas.theme().accent(), 0.55), pixels(wall) + 6);
      }
    }
    scenario
        .items()
        .walls()
        .forEach(
            wall -> stroke(wall.line(), canvas.theme().of(wall.slab().material()), pixels(wall)));
    canvas.graphics().setLineCap(StrokeLineCap.BUTT);
    for (Wall wall : scenario.items().walls()) {
      if (wall.guessed()) {
        dashed(List.of(wall.line()), Math.max(1.5, pixels(wall) / 3), GUESS_ON_WALL);
      }
    }
    scenario.items().openings().forEach(this::opening);
  }

  private void dashed(List<Segment> lines, double pixels, Color colour) {
    canvas.graphics().setLineDashes(5, 4);
    lines.forEach(line -> stroke(line, colour, pixels));
    canvas.graphics().setLineDashes();
  }

  /** Draws a dashed frame round a line. */
  private void markGuess(Segment line, double thicknessM) {
    double marginM = 3 * metresPerPixel();
    Vec2 across = line.direction().left().times(thicknessM / 2 + marginM);
    Vec2 from = line.pointAt(-marginM);
    Vec2 to = line.pointAt(line.length() + marginM);
    dashed(
        Segment.around(
            List.of(from.minus(across), to.minus(across), to.plus(across), from.plus(across))),
        1.5,
        canvas.theme().of(Finding.Severity.WARNING));
  }

  private double pixels(Wall wall) {
    return Math.max(MIN_THICKNESS_PIXELS, wall.slab().thicknessM() / metresPerPixel());
  }

  private double metresPerPixel() {
    return canvas.projection().metresPerPixel(Vec2.ZERO.at(0));
  }

  private void stroke(Segment line, Color colour, double pixels) {
    canvas.line(line.from().at(0), line.to().at(0), colour, pixels);
  }

  private void obstacle(Obstacle box) {
    Color colour = canvas.theme().of(box.slab().material());
    boolean selected = selection.contains(box.id());
    // The taller it is, the more it blocks, and the more solid it looks.
    double opacity = 0.15 + 0.4 * Math.min(1, box.slab().heightM() / scenario.room().size().z());
    canvas.polygon(
        RoomCanvas.at(box.corners(), 0),
        RoomCanvas.withOpacity(colour, opacity),
        selected ? canvas.theme().accent() : colour,
        selected ? 2.5 : 1.2);
    if (box.guessed()) {
      markGuess(box.axis(), box.size().y());
    }
  }

  private void opening(Opening opening) {
    Wall wall = scenario.items().wallOf(opening);
    Segment line = opening.lineIn(wall);
    Color colour = canvas.theme().of(opening.slab().material());
    if (selection.contains(opening.id())) {
      stroke(line, canvas.theme().accent(), pixels(wall) + 7);
    }
    stroke(line, canvas.theme().floor(), pixels(wall) + 1);
    if (opening.guessed()) {
      markGuess(line, pixels(wall) * metresPerPixel());
    }
    double pixels = Math.max(2.5, pixels(wall) * 0.55);
    if (!opening.open()) {
      stroke(line, colour, pixels);
    }
    // An open door or window leaves a gap, and its leaf stands out from the wall.
    boolean door = opening.kind() == Opening.Kind.DOOR;
    Vec2 outwards = line.direction().left().times(opening.swing().opensLeft() ? 1 : -1);
    for (Segment leaf : opening.swing().leaves(line)) {
      if (opening.open()) {
        stroke(
            new Segment(leaf.from(), leaf.from().plus(outwards.times(door ? leaf.length() : 0.2))),
            colour,
            pixels);
      }
      if (door) {
        swing(leaf, outwards, colour);
      }
    }
  }

  /** Draws the quarter circle that a leaf sweeps, which marks it as a door. */
  private void swing(Segment leaf, Vec2 outwards, Color colour) {
    Point2D hinge = canvas.projection().toScreen(leaf.from().at(0));
    double radius = leaf.length() / metresPerPixel();
    canvas.graphics().setStroke(colour);
    canvas.graphics().setLineWidth(1);
    canvas
        .graphics()
        .strokeArc(
            hinge.getX() - radius,
            hinge.getY() - radius,
            2 * radius,
            2 * radius,
            leaf.direction().azimuthDeg(),
            Math.copySign(90, leaf.direction().cross(outwards)),
            ArcType.ROUND);
  }
}
