package org.risdesigner.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.risdesigner.channel.Tiling;
import org.risdesigner.job.JobDescription;
import org.risdesigner.text.NumberText;

/**
 * An axis of tiles that names each panel once, under the middle of its tiles, with the share of the
 * signal that it carries.
 */
final class PanelAxis extends NumberAxis {
  private static final double GAP = 8;

  /** The tiles from {@code first} to {@code last}, which belong to one panel or make up several. */
  record Group(String name, int first, int last, double share) {}

  private final List<Group> groups;

  PanelAxis(List<Group> groups) {
    super(
        groups.stream().anyMatch(group -> Double.isNaN(group.share()))
            ? "Tiles, by panel"
            : "Tiles, by panel and its share of the signal");
    this.groups = groups;
  }

  /** Groups a run's tiles. A tile that spans several panels is a group of its own. */
  static List<Group> groupsOf(RunSnapshot run) {
    Tiling tiling = run.description().tiling();
    List<Group> groups = new ArrayList<>();
    for (int first = 0; first < tiling.count(); first = groups.get(groups.size() - 1).last() + 1) {
      int tile = first;
      Optional<JobDescription.Grid> panel =
          run.description().panels().stream()
              .filter(grid -> tiling.from(tile) >= grid.offset() && tiling.to(tile) <= grid.end())
              .findFirst();
      int last =
          panel
              .map(
                  grid ->
                      IntStream.range(tile, tiling.count())
                          .takeWhile(k -> tiling.to(k) <= grid.end())
                          .max()
                          .orElseThrow())
              .orElse(tile);
      groups.add(
          new Group(
              panel.map(JobDescription.Grid::name).orElse(run.description().tileNames().get(tile)),
              tile,
              last,
              IntStream.rangeClosed(tile, last).mapToDouble(run::tileShare).sum()));
    }
    return groups;
  }

  /**
   * Gives the shares only if they fit beside all names, and leaves out a name that would touch the
   * one before it.
   */
  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    List<NumberTick> withShares = ticks(graphics, area, edge, true);
    return withShares.size() == groups.size() ? withShares : ticks(graphics, area, edge, false);
  }

  private List<NumberTick> ticks(
      Graphics2D graphics, Rectangle2D area, RectangleEdge edge, boolean withShares) {
    List<NumberTick> ticks = new ArrayList<>();
    double freeFrom = Double.NEGATIVE_INFINITY;
    for (Group group : groups) {
      String text =
          ChartStyle.shortened(group.name())
              + (withShares && !Double.isNaN(group.share())
                  ? ": " + NumberText.percent(Math.max(0, group.share()))
                  : "");
      double middle = (group.first() + group.last()) / 2.0;
      double half = graphics.getFontMetrics(getTickLabelFont()).stringWidth(text) / 2.0;
      if (valueToJava2D(middle, area, edge) - half >= freeFrom) {
        ticks.add(new NumberTick(middle, text, TextAnchor.TOP_CENTER, TextAnchor.TOP_CENTER, 0));
        freeFrom = valueToJava2D(middle, area, edge) + half + GAP;
      }
    }
    return ticks;
  }
}
