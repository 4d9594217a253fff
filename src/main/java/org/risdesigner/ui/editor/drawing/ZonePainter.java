package org.risdesigner.ui.editor.drawing;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import javafx.scene.shape.FillRule;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Zone;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.Theme;

/**
 * Draws where users may be: the zones on the floor, and the circles within which single users move.
 */
public record ZonePainter(RoomCanvas canvas, Scenario scenario, Set<String> selection) {
  private static final Color ZONE = Color.web("#2f9e8f");

  /** A circle is drawn at least this large, so that it shows round the user's dot. */
  private static final double MIN_RADIUS_PIXELS = 11;

  /**
   * Returns where a zone's name stands, by which it can also be picked: just inside its upper left
   * corner.
   */
  public static Rectangle2D labelOf(Zone zone, Projection view) {
    Point2D corner =
        view.toScreen(
            Collections.max(
                    zone.polygon(), Comparator.comparingDouble(point -> point.y() - point.x()))
                .at(0));
    return new Rectangle2D(
        corner.getX() + 6, corner.getY() + 6, RoomCanvas.sizeOf(textOf(zone, view)).getWidth(), 16);
  }

  /** Returns the name, with the number of users if the zone is wide enough for both. */
  private static String textOf(Zone zone, Projection view) {
    String full = zone.name() + " · " + NumberText.counted(zone.users(), "user");
    double pixels = zone.bounds().size().x() / view.metresPerPixel(zone.bounds().low().at(0));
    return RoomCanvas.sizeOf(full).getWidth() < pixels ? full : zone.name();
  }

  /** Draws them. Over a map, zones have no tint, which would falsify its colours. */
  public void paint(boolean overMap) {
    canvas.graphics().save();
    canvas.graphics().setFillRule(FillRule.EVEN_ODD);
    canvas.graphics().setLineDashes(5, 4);
    for (Zone zone : scenario.items().zones()) {
      Color colour = selection.contains(zone.id()) ? canvas.theme().accent() : ZONE;
      canvas.polygon(
          RoomCanvas.at(zone.polygon(), 0),
          RoomCanvas.withOpacity(colour, overMap ? 0 : 0.12),
          Color.TRANSPARENT,
          0);
      zone.outline().forEach(side -> canvas.line(side.from().at(0), side.to().at(0), colour, 1.5));
      Rectangle2D label = labelOf(zone, canvas.projection());
      canvas.tag(
          textOf(zone, canvas.projection()),
          new Point2D(label.getMinX() + label.getWidth() / 2, label.getMinY() + 8),
          colour,
          RoomCanvas.withOpacity(canvas.theme().floor(), 0.85));
    }
    canvas.graphics().setLineDashes(3, 3);
    List<User> users = scenario.items().users();
    for (int i = 0; i < users.size(); i++) {
      Vec3 centre = users.get(i).position();
      double radius =
          Math.max(
              users.get(i).radiusM(),
              MIN_RADIUS_PIXELS * canvas.projection().metresPerPixel(centre));
      if (users.get(i).radiusM() > 0) {
        canvas.polygon(
            IntStream.range(0, 48)
                .mapToObj(step -> centre.plus(Vec2.heading(7.5 * step).times(radius).at(0)))
                .toList(),
            RoomCanvas.withOpacity(Theme.user(i), 0.1),
            Theme.user(i),
            1.2);
      }
    }
    canvas.graphics().restore();
  }
}
