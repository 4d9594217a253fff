package org.risdesigner.ui.editor.drawing;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import javafx.scene.shape.FillRule;
import org.risdesigner.diagnostics.Finding;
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

  /** A name keeps this far from its zone's corner. */
  private static final double MARGIN_PIXELS = 5;

  /**
   * A zone's name as it is drawn.
   *
   * @param area is taller than wide if the name reads upwards
   */
  public record Label(String text, Rectangle2D area) {}

  /**
   * Returns a zone's name, by which it can also be picked, just inside its upper left corner. In a
   * narrow zone it loses the number of users, then reads upwards, and at last is cut short.
   */
  public static Label labelOf(Zone zone, Projection view) {
    Point2D corner =
        view.toScreen(
                Collections.max(
                        zone.polygon(), Comparator.comparingDouble(point -> point.y() - point.x()))
                    .at(0))
            .add(MARGIN_PIXELS, MARGIN_PIXELS);
    Vec2 pixels = zone.bounds().size().times(1 / view.metresPerPixel(zone.bounds().low().at(0)));
    boolean upwards = !fits(zone.name(), pixels.x()) && pixels.y() > pixels.x();
    double room = upwards ? pixels.y() : pixels.x();
    String text = zone.name() + " · " + NumberText.counted(zone.users(), "user");
    text = fits(text, room) ? text : zone.name();
    for (int letters = text.length() - 2; letters > 0 && !fits(text, room); letters--) {
      text = zone.name().substring(0, letters).strip() + "…";
    }
    Dimension2D size = RoomCanvas.sizeOf(text);
    return new Label(
        text,
        new Rectangle2D(
            corner.getX(),
            corner.getY(),
            upwards ? size.getHeight() : size.getWidth(),
            upwards ? size.getWidth() : size.getHeight()));
  }

  private static boolean fits(String text, double pixels) {
    return RoomCanvas.sizeOf(text).getWidth() + MARGIN_PIXELS <= pixels;
  }

  /**
   * Writes the zones' names where no other text is, those of selected zones first, and adds their
   * areas to the taken ones.
   */
  public void paintLabels(List<Rectangle2D> taken, VerdictLayer verdict) {
    scenario.items().zones().stream()
        .sorted(Comparator.comparing(zone -> !selection.contains(zone.id())))
        .forEach(
            zone -> {
              Label label = labelOf(zone, canvas.projection());
              if (taken.stream().noneMatch(label.area()::intersects)) {
                taken.add(label.area());
                paintLabel(
                    label,
                    verdict.faults(zone)
                        ? canvas.theme().of(Finding.Severity.ERROR)
                        : colourOf(zone));
              }
            });
  }

  private void paintLabel(Label label, Color colour) {
    Rectangle2D area = label.area();
    canvas.graphics().save();
    canvas
        .graphics()
        .translate(area.getMinX() + area.getWidth() / 2, area.getMinY() + area.getHeight() / 2);
    canvas.graphics().rotate(area.getHeight() > area.getWidth() ? -90 : 0);
    canvas.tag(
        label.text(), Point2D.ZERO, colour, RoomCanvas.withOpacity(canvas.theme().floor(), 0.92));
    canvas.graphics().restore();
  }

  private Color colourOf(Zone zone) {
    return selection.contains(zone.id()) ? canvas.theme().accent() : ZONE;
  }

  /** Draws the areas. Over a map, zones have no tint, which would falsify its colours. */
  public void paint(boolean overMap) {
    canvas.graphics().save();
    canvas.graphics().setFillRule(FillRule.EVEN_ODD);
    canvas.graphics().setLineDashes(5, 4);
    for (Zone zone : scenario.items().zones()) {
      Color colour = colourOf(zone);
      canvas.polygon(
          RoomCanvas.at(zone.polygon(), 0),
          RoomCanvas.withOpacity(colour, overMap ? 0 : 0.12),
          Color.TRANSPARENT,
          0);
      zone.outline().forEach(side -> canvas.line(side.from().at(0), side.to().at(0), colour, 1.5));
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
