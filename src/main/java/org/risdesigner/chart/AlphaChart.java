package org.risdesigner.chart;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.TextAnchor;
import org.risdesigner.job.JobDescription;
import org.risdesigner.optimize.Iteration;
import org.risdesigner.text.NumberText;

/**
 * The weight of each user's beam on each tile, as a heat map. A tile that carries next to none of
 * the signal is pale.
 */
final class AlphaChart {
  /**
   * The largest number of cells that are drawn one by one. More are drawn as one picture, and have
   * no tooltips of their own.
   */
  private static final int MAX_SHAPES = 2000;

  /** With more panels than this, gaps between them would hide their tiles. */
  private static final int MAX_SEPARATED = 40;

  private final JobDescription description;
  private final Iteration iteration;
  private final List<String> rows;
  private final int tiles;
  private final double largestWeight;
  private final List<PanelAxis.Group> groups;

  /** The share of the signal that each tile carries, or NaN while that is unknown. */
  private final double[] shares;

  /** A tile with this share or more has its full colour. */
  private final double fullShare;

  private AlphaChart(RunSnapshot run) {
    description = run.description();
    iteration = run.iteration().orElseThrow();
    rows =
        iteration.weights().residualRms().length == 0
            ? description.userNames()
            : Stream.concat(description.userNames().stream(), Stream.of("other")).toList();
    tiles = description.tiling().count();
    groups = PanelAxis.groupsOf(run);
    shares = IntStream.range(0, tiles).mapToDouble(run::tileShare).toArray();
    fullShare = Math.max(Arrays.stream(shares).max().orElse(0) / 5, 0.1 / tiles);
    largestWeight =
        Math.max(
            1,
            IntStream.range(0, tiles * rows.size())
                .mapToDouble(c -> weight(c % tiles, c / tiles))
                .max()
                .orElse(1));
  }

  static Figure of(RunSnapshot run, ChartHighlights highlights, ChartStyle style) {
    String title = run.title("beam weights of the tiles");
    if (run.iteration().isEmpty() || !ResultChart.usesPanels(run)) {
      return new Figure(
          "alpha", style.messageChart(title, ResultChart.whyNoPanels(run)), DataTable.EMPTY);
    }
    return new AlphaChart(run).figure(title, highlights, style);
  }

  private double weight(int tile, int row) {
    return entry(tile, row).abs();
  }

  /**
   * Returns one entry of α. The extra row below the users holds the part of the reflection that
   * their beams cannot produce.
   */
  private Complex entry(int tile, int row) {
    return row < description.userNames().size()
        ? iteration.weights().alpha().get(tile, row)
        : new Complex(iteration.weights().residualRms()[tile]);
  }

  private Figure figure(String title, ChartHighlights highlights, ChartStyle style) {
    SymbolAxis users = style.categoryAxis("", rows);
    users.setLabel(null);
    users.setInverted(true);
    double swatchWidth = tiles * 0.025;
    ValueAxis tileAxis = style.styled(new PanelAxis(groups));
    tileAxis.setTickMarksVisible(false);
    tileAxis.setRange(-0.5 - swatchWidth, tiles - 0.5);
    XYPlot plot = style.plot(tileAxis, users);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    PlotOverlay.add(
        plot,
        surface -> {
          for (int user = 0; user < description.userNames().size(); user++) {
            surface.fill(
                surface.box(-0.5 - swatchWidth, user - 0.42, -0.5 - swatchWidth / 3, user + 0.42),
                Colours.user(user));
            surface.addTooltip(row(surface, user), rows.get(user), user);
          }
          drawCells(surface, style);
          for (PanelAxis.Group group :
              groups.subList(1, groups.size() <= MAX_SEPARATED ? groups.size() : 1)) {
            Rectangle2D border =
                surface.box(group.first() - 0.5, -0.5, group.first() - 0.5, rows.size() - 0.5);
            surface.fill(
                new Rectangle2D.Double(
                    border.getX() - 1.5, border.getY(), 3, border.getHeight() + 1),
                style.background());
          }
          highlights
              .users()
              .forEach(user -> surface.outline(row(surface, user), Colours.user(user).brighter()));
          highlights
              .panels()
              .forEach(
                  panel ->
                      surface.outline(
                          columnsOf(surface, description.panels().get(panel)), style.accent()));
        });
    JFreeChart chart = style.chart(title, plot, false);
    NumberAxis scale = style.numberAxis("Beam weight |α|");
    scale.setRange(0, largestWeight);
    style.addColourScale(chart, scale, Colours::sequential);
    return new Figure(
        "alpha",
        chart,
        DataTable.of(
            List.of("tile", "tile_name", "user", "alpha_abs", "alpha_re", "alpha_im"),
            tiles * rows.size(),
            this::tableRow));
  }

  private List<Object> tableRow(int cell) {
    int tile = cell / rows.size();
    int row = cell % rows.size();
    return List.of(
        tile + 1,
        description.tileNames().get(tile),
        rows.get(row),
        weight(tile, row),
        entry(tile, row).getReal(),
        entry(tile, row).getImaginary());
  }

  private Rectangle2D row(PlotOverlay.Surface surface, int user) {
    return surface.box(-0.5, user - 0.5, tiles - 0.5, user + 0.5);
  }

  private Rectangle2D columnsOf(PlotOverlay.Surface surface, JobDescription.Grid panel) {
    IntSummaryStatistics panelTiles =
        IntStream.range(0, tiles)
            .filter(
                k ->
                    description.tiling().to(k) > panel.offset()
                        && description.tiling().from(k) < panel.end())
            .summaryStatistics();
    return surface.box(
        panelTiles.getMin() - 0.5, -0.5, panelTiles.getMax() + 0.5, rows.size() - 0.5);
  }

  private double strength(int tile) {
    return Double.isNaN(shares[tile]) ? 1 : Math.max(0.15, Math.min(1, shares[tile] / fullShare));
  }

  private Color colour(int tile, int row, ChartStyle style) {
    float[] rgb = Colours.sequential(weight(tile, row) / largestWeight).getRGBColorComponents(null);
    float[] paper = style.background().getRGBColorComponents(null);
    float own = (float) strength(tile);
    return new Color(
        paper[0] + own * (rgb[0] - paper[0]),
        paper[1] + own * (rgb[1] - paper[1]),
        paper[2] + own * (rgb[2] - paper[2]));
  }

  private void drawCells(PlotOverlay.Surface surface, ChartStyle style) {
    if (tiles * rows.size() > MAX_SHAPES) {
      surface.raster(
          surface.box(-0.5, -0.5, tiles - 0.5, rows.size() - 0.5),
          tiles,
          rows.size(),
          (tile, row) -> colour(tile, row, style).getRGB());
      return;
    }
    for (int tile = 0; tile < tiles; tile++) {
      for (int row = 0; row < rows.size(); row++) {
        Rectangle2D cell = surface.box(tile - 0.5, row - 0.5, tile + 0.5, row + 0.5);
        double share = weight(tile, row) / largestWeight;
        // Each cell reaches a little under the next, so that no seam shows.
        surface.fill(
            new Rectangle2D.Double(
                cell.getX(), cell.getY(), cell.getWidth() + 0.7, cell.getHeight() + 0.7),
            colour(tile, row, style));
        String value = NumberText.fixed(weight(tile, row), 2);
        if (cell.getWidth() > 30 && cell.getHeight() > 12) {
          surface.text(
              value,
              cell.getCenterX(),
              cell.getCenterY(),
              TextAnchor.CENTER,
              strength(tile) < 0.55 ? style.muted() : share > 0.6 ? Color.BLACK : Color.WHITE);
        }
        surface.addTooltip(
            cell,
            description.tileNames().get(tile)
                + " → "
                + rows.get(row)
                + ": "
                + value
                + (Double.isNaN(shares[tile])
                    ? ""
                    : ". The tile carries "
                        + NumberText.percent(Math.max(0, shares[tile]))
                        + " of the signal."),
            row);
      }
    }
  }
}
