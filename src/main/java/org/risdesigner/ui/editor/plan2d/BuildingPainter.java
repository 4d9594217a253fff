package org.risdesigner.ui.editor.plan2d;

import java.util.Set;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import javafx.scene.shape.ArcType;
import javafx.scene.shape.StrokeLineCap;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;
import org.risdesigner.ui.editor.drawing.RoomCanvas;

/** Draws walls, doors, windows and obstacles from above, in their materials' colours. */
record BuildingPainter(RoomCanvas canvas, Scenario scenario, Set<String> selection) {
  private static final double MIN_THICKNESS_PIXELS = 3;

  void paint() {
    scenario.items().obstacles().forEach(this::obstacle);
    canvas.graphics().setLineCap(StrokeLineCap.SQUARE);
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
    scenario.items().openings().forEach(this::opening);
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
  }

  private void opening(Opening opening) {
    Wall wall = scenario.items().wallOf(opening);
    Segment line = opening.lineIn(wall);
    Color colour = canvas.theme().of(opening.slab().material());
    if (selection.contains(opening.id())) {
      stroke(line, canvas.theme().accent(), pixels(wall) + 7);
    }
    stroke(line, canvas.theme().floor(), pixels(wall) + 1);
    // An open door or window leaves a gap, and its leaf stands out from the wall.
    Segment leaf =
        opening.open()
            ? new Segment(
                line.from(),
                line.from()
                    .plus(
                        line.direction()
                            .left()
                            .times(opening.kind() == Opening.Kind.DOOR ? opening.widthM() : 0.2)))
            : line;
    stroke(leaf, colour, Math.max(2.5, pixels(wall) * 0.55));
    if (opening.kind() == Opening.Kind.DOOR) {
      // The arc of its swing marks it as a door.

      Point2D hinge = canvas.projection().toScreen(line.from().at(0));
      double radius = opening.widthM() / metresPerPixel();
      canvas.graphics().setLineWidth(1);
      canvas
          .graphics()
          .strokeArc(
              hinge.getX() - radius,
              hinge.getY() - radius,
              2 * radius,
              2 * radius,
              line.direction().azimuthDeg(),
              90,
              ArcType.ROUND);
    }
  }
}
