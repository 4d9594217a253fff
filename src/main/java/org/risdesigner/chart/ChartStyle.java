package org.risdesigner.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.TickUnits;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** The look that all charts share. */
public enum ChartStyle {
  LIGHT(0xFFFFFF, 0x24292F, 0x6E7781, 0xE4E8EC, 0x0969DA),
  DARK(0x0D1117, 0xC9D1D9, 0x8B949E, 0x262C36, 0x58A6FF),

  /** For files: on white, and with a title, since no tab names the chart. */
  PRINT(0xFFFFFF, 0x000000, 0x5A626B, 0xE0E0E0, 0x0B57B0);

  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

  private final int background;
  private final int text;
  private final int muted;
  private final int grid;
  private final int accent;

  ChartStyle(int background, int text, int muted, int grid, int accent) {
    this.background = background;
    this.text = text;
    this.muted = muted;
    this.grid = grid;
    this.accent = accent;
  }

  Color background() {
    return new Color(background);
  }

  Color text() {
    return new Color(text);
  }

  Color muted() {
    return new Color(muted);
  }

  Color accent() {
    return new Color(accent);
  }

  static BasicStroke line(double width, float... dashes) {
    return new BasicStroke(
        (float) width,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashes.length == 0 ? null : dashes,
        0);
  }

  /** Creates an axis of numbers, whose ticks read the same in every locale. */
  NumberAxis numberAxis(String label) {
    NumberAxis axis = styled(new NumberAxis(label));
    axis.setAutoRangeIncludesZero(false);
    // The insets keep ticks apart.
    axis.setTickLabelInsets(new RectangleInsets(5, 6, 5, 4));
    TickUnits units = new TickUnits();
    for (int exponent = -9; exponent <= 12; exponent++) {
      // All ticks of an axis have as many decimals as its step.
      DecimalFormat digits =
          new DecimalFormat(
              exponent < 0 ? "0." + "0".repeat(-exponent) : "0",
              DecimalFormatSymbols.getInstance(Locale.ROOT));
      for (int step : new int[] {1, 2, 5}) {
        units.add(new NumberTickUnit(step * Math.pow(10, exponent), digits));
      }
    }
    axis.setStandardTickUnits(units);
    return axis;
  }

  /** Creates an axis of whole numbers. */
  NumberAxis integerAxis(String label, double from, double to) {
    NumberAxis axis = numberAxis(label);
    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    axis.setRange(from, to);
    return axis;
  }

  /** Creates an axis with a name at each of 0, 1, 2 and so on. */
  SymbolAxis categoryAxis(String label, List<String> names) {
    SymbolAxis axis =
        styled(
            new SymbolAxis(
                label, names.stream().map(ChartStyle::shortened).toArray(String[]::new)));
    axis.setGridBandsVisible(false);
    axis.setTickMarksVisible(false);
    axis.setRange(-0.5, Math.max(1, names.size()) - 0.5);
    return axis;
  }

  static String shortened(String name) {
    return name.length() > 22
        ? name.substring(0, 12) + "…" + name.substring(name.length() - 8)
        : name;
  }

  <A extends Axis> A styled(A axis) {
    axis.setLabelFont(TEXT);
    axis.setLabelPaint(text());
    axis.setLabelInsets(new RectangleInsets(1, 2, 1, 2));
    axis.setTickLabelFont(SMALL);
    axis.setTickLabelPaint(text());
    axis.setAxisLinePaint(muted());
    axis.setTickMarkPaint(muted());
    return axis;
  }

  /** Creates an empty plot with a light grid. */
  XYPlot plot(@Nullable ValueAxis x, ValueAxis y) {
    return styledPlot(new XYPlot(), x, y);
  }

  /** Gives an existing plot its axes and this style's look. */
  XYPlot styledPlot(XYPlot plot, @Nullable ValueAxis x, ValueAxis y) {
    plot.setDomainAxis(x);
    plot.setRangeAxis(y);
    plot.setRenderer(new XYLineAndShapeRenderer());
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(6, 2, 2, 12));
    plot.setDomainGridlinePaint(new Color(grid));
    plot.setRangeGridlinePaint(new Color(grid));
    plot.setDomainGridlineStroke(line(0.7));
    plot.setRangeGridlineStroke(line(0.7));
    return plot;
  }

  /** Wraps a plot, with a legend above it if asked. */
  JFreeChart chart(String title, Plot plot, boolean legend) {
    JFreeChart chart =
        new JFreeChart(null, TEXT, plot, legend) {
          @Override
          public void draw(
              Graphics2D g,
              Rectangle2D area,
              @Nullable Point2D anchor,
              @Nullable ChartRenderingInfo info) {
            // The on-screen Graphics2D skips a setting that equals the last one of the previous
            // drawing, although its canvas has since been reset. Setting unused values first forces
            // the real ones to be applied.
            g.setPaint(Color.MAGENTA);
            g.setFont(TEXT.deriveFont(1f));
            g.setStroke(line(9));
            super.draw(g, area, anchor, info);
          }
        };
    chart.setBackgroundPaint(background());
    chart.setPadding(new RectangleInsets(0, 6, 0, 2));
    if (this == PRINT) {
      chart.setPadding(new RectangleInsets(6, 6, 6, 6));
      chart.setTitle(new TextTitle(title, TEXT.deriveFont(Font.BOLD, 14f)));
    }
    if (legend) {
      chart.getLegend().setPosition(RectangleEdge.TOP);
      chart.getLegend().setBackgroundPaint(null);
      chart.getLegend().setItemFont(SMALL);
      chart.getLegend().setItemPaint(text());
      chart.getLegend().setItemLabelPadding(new RectangleInsets(0, 3, 0, 9));
    }
    return chart;
  }

  /** Creates a line of text for one edge of a chart. */
  TextTitle caption(String message, Font font, Color colour, RectangleEdge edge) {
    TextTitle caption = new TextTitle(message, font);
    caption.setPaint(colour);
    caption.setPosition(edge);
    return caption;
  }

  /** Creates a chart that only says why it has nothing to show. */
  JFreeChart messageChart(String title, String message) {
    XYPlot plot = plot(numberAxis(""), numberAxis(""));
    plot.getDomainAxis().setVisible(false);
    plot.getRangeAxis().setVisible(false);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setNoDataMessage(message);
    plot.setNoDataMessageFont(TEXT);
    plot.setNoDataMessagePaint(muted());
    return chart(title, plot, false);
  }

  /** Adds a labelled colour scale at the right. */
  void addColourScale(JFreeChart chart, NumberAxis axis, DoubleFunction<Color> colourOfShare) {
    Range range = axis.getRange();
    LookupPaintScale scale =
        new LookupPaintScale(range.getLowerBound(), range.getUpperBound(), muted());
    for (int step = 0; step < 128; step++) {
      scale.add(
          range.getLowerBound() + range.getLength() * step / 128,
          colourOfShare.apply(step / 127.0));
    }
    PaintScaleLegend legend =
        new PaintScaleLegend(scale, axis) {
          @Override
          public Object draw(Graphics2D g, Rectangle2D area, Object parameters) {
            // The strip's slices would show seams if their edges were smoothed.
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
            Object result = super.draw(g, area, parameters);
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            return result;
          }
        };
    legend.setPosition(RectangleEdge.RIGHT);
    legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    legend.setStripWidth(10);
    legend.setSubdivisionCount(64);
    legend.setMargin(8, 0, 34, 4);
    legend.setBackgroundPaint(background());
    chart.addSubtitle(legend);
  }
}
