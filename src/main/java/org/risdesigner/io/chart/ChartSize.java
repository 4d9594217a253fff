package org.risdesigner.io.chart;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lombok.With;
import org.risdesigner.chart.Figure;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Room;

/**
 * The size of an exported chart. If it is in pixels, the text grows with the picture. If it is in
 * millimetres, the text has the size that a journal asks for, so the figure goes into a paper
 * unscaled.
 */
@With
public record ChartSize(int width, int height, Unit unit) {
  public static final ChartSize DEFAULT = new ChartSize(1600, 1000, Unit.PIXELS);

  /** The widths of a column and of the text in IEEE's journals. */
  public static final ChartSize ONE_COLUMN = new ChartSize(88, 66, Unit.MILLIMETRES);

  public static final ChartSize TWO_COLUMNS = new ChartSize(181, 110, Unit.MILLIMETRES);

  /** The resolution of a PNG whose size is in millimetres: 600 dpi. */
  static final double DOTS_PER_MM = 600 / 25.4;

  static final double POINTS_PER_MM = 72 / 25.4;

  /**
   * The length in millimetres of one drawing unit, chosen so that a chart's 12-unit font prints at
   * 8 pt.
   */
  private static final double PRINTED_UNIT_MM = 8.0 / 12 / POINTS_PER_MM;

  private static final Pattern TEXT = Pattern.compile("(\\d{1,6})[xX×](\\d{1,6}) ?(px|mm)?");

  /** The unit of the width and the height. */
  public enum Unit {
    PIXELS("px", 200, 6000),
    MILLIMETRES("mm", 40, 250);

    private final String symbol;
    private final int minimum;
    private final int maximum;

    Unit(String symbol, int minimum, int maximum) {
      this.symbol = symbol;
      this.minimum = minimum;
      this.maximum = maximum;
    }

    public String symbol() {
      return symbol;
    }
  }

  /** Checks the values. */
  public ChartSize {
    if (Math.min(width, height) < unit.minimum || Math.max(width, height) > unit.maximum) {
      throw new InvalidValueException(
          "size",
          "must be from "
              + unit.minimum
              + " to "
              + unit.maximum
              + " "
              + unit.symbol
              + " on each side");
    }
  }

  /** Reads "1600x1000" or "88x66mm". */
  public static ChartSize parse(String text) {
    Matcher sides = TEXT.matcher(text);
    if (!sides.matches()) {
      throw new InvalidValueException(
          "size", "must look like 1600x1000 or 88x66mm, not \"" + text + "\"");
    }
    return new ChartSize(
        Integer.parseInt(sides.group(1)),
        Integer.parseInt(sides.group(2)),
        "mm".equals(sides.group(3)) ? Unit.MILLIMETRES : Unit.PIXELS);
  }

  /** Returns a size that suits a map of a room. */
  public static ChartSize around(Room room) {
    return DEFAULT.withHeight(
        (int) Math.max(700, Math.min(1600, 250 + 1200 * room.size().y() / room.size().x())));
  }

  /** Tells whether this is a size on paper. */
  public boolean printed() {
    return unit == Unit.MILLIMETRES;
  }

  /** Renders a chart as a picture. */
  public BufferedImage render(Figure figure) {
    double density = printed() ? DOTS_PER_MM : 1;
    return figure.render(
        (int) Math.round(width * density),
        (int) Math.round(height * density),
        density * magnification());
  }

  /**
   * Draws a chart on graphics that have {@code density} units per pixel or millimetre of this size.
   */
  void draw(Figure figure, Graphics2D graphics, double density) {
    figure.draw(graphics, width * density, height * density, density * magnification());
  }

  private double magnification() {
    return printed()
        ? PRINTED_UNIT_MM
        : Math.sqrt(width / Figure.NOMINAL_WIDTH * height / Figure.NOMINAL_HEIGHT);
  }
}
