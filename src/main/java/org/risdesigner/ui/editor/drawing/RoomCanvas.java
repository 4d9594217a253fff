package org.risdesigner.ui.editor.drawing;

import java.util.List;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.Theme;

/** A canvas on which one draws in the room's coordinates, with widths in pixels. */
public record RoomCanvas(
    GraphicsContext graphics, Projection projection, Theme theme, double width, double height) {
  public static final Font FONT = Font.font(11.5);

  /** Draws a line. */
  public void line(Vec3 from, Vec3 to, Color colour, double pixels) {
    List<Point2D> ends = projection.toScreen(List.of(from, to));
    if (ends.size() > 1) {
      graphics.setStroke(colour);
      graphics.setLineWidth(pixels);
      graphics.strokeLine(
          ends.get(0).getX(), ends.get(0).getY(), ends.get(1).getX(), ends.get(1).getY());
    }
  }

  /** Draws a line through several points. */
  public void polyline(List<Vec3> points, Color colour, double pixels) {
    for (int i = 1; i < points.size(); i++) {
      line(points.get(i - 1), points.get(i), colour, pixels);
    }
  }

  /** Fills a polygon and outlines it; either colour may be transparent. */
  public void polygon(List<Vec3> corners, Color fill, Color outline, double pixels) {
    List<Point2D> points = projection.toScreen(corners);
    double[] xs = points.stream().mapToDouble(Point2D::getX).toArray();
    double[] ys = points.stream().mapToDouble(Point2D::getY).toArray();
    if (fill.getOpacity() > 0) {
      graphics.setFill(fill);
      graphics.fillPolygon(xs, ys, xs.length);
    }
    if (outline.getOpacity() > 0) {
      graphics.setStroke(outline);
      graphics.setLineWidth(pixels);
      graphics.strokePolygon(xs, ys, xs.length);
    }
  }

  /** Draws a disc with a rim; either colour may be transparent. */
  public void dot(Point2D centre, double radius, Color fill, Color rim) {
    graphics.setFill(fill);
    graphics.fillOval(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
    graphics.setStroke(rim);
    graphics.setLineWidth(1.6);
    graphics.strokeOval(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
  }

  /** Returns the size of the tag for a text. */
  public static Dimension2D sizeOf(String text) {
    Text measure = new Text(text);
    measure.setFont(FONT);
    return new Dimension2D(
        measure.getLayoutBounds().getWidth() + 8, 2 + 14 * Math.max(1, text.lines().count()));
  }

  /** Writes a text on a patch that keeps it legible over anything. */
  public void tag(String text, Point2D centre, Color ink, Color patch) {
    Dimension2D size = sizeOf(text);
    graphics.setFill(patch);
    graphics.fillRoundRect(
        centre.getX() - size.getWidth() / 2,
        centre.getY() - size.getHeight() / 2,
        size.getWidth(),
        size.getHeight(),
        6,
        6);
    text(text, centre.getX(), centre.getY(), ink);
  }

  /** Writes a text centred on a point. */
  public void text(String text, double x, double y, Color ink) {
    graphics.setFont(FONT);
    graphics.setTextAlign(TextAlignment.CENTER);
    graphics.setTextBaseline(VPos.CENTER);
    graphics.setFill(ink);
    graphics.fillText(text, x, y);
  }

  /** Writes a measurement, such as the length of a wall being drawn, just above a point. */
  public void measure(String text, Vec3 at) {
    tag(text, projection.toScreen(at).add(0, -18), theme.floor(), theme.accent());
  }

  /** Formats a length with its unit. */
  public static String metres(double length) {
    return NumberText.fixed(length, length < 1 ? 3 : 2) + " m";
  }

  /** Returns a colour with its opacity multiplied by {@code opacity}. */
  public static Color withOpacity(Color colour, double opacity) {
    return colour.deriveColor(0, 1, 1, opacity);
  }

  /** Lifts the corners of a figure on the floor to a height. */
  public static List<Vec3> at(List<Vec2> corners, double z) {
    return corners.stream().map(corner -> corner.at(z)).toList();
  }
}
