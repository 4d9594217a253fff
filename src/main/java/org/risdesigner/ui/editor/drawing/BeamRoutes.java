package org.risdesigner.ui.editor.drawing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.risdesigner.diagnostics.LinkBudget;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.catalog.ScenarioLinks;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;

/**
 * The paths that carry the power to each panel and from there to each user. Beams are drawn along
 * them.
 *
 * @param toPanels the paths from the base station to each panel, by the panel's id
 * @param toUsers the paths from each panel to each user. There is no entry for a route that carries
 *     next to nothing, whatever weight α gives it
 */
public record BeamRoutes(
    Map<String, List<DrawnPath>> toPanels, Map<Route, List<DrawnPath>> toUsers) {
  public static final BeamRoutes NONE = new BeamRoutes(Map.of(), Map.of());

  private static final int MAX_DRAWN_PATHS = 3;

  /** A path is drawn if it has more than this share of the power of its link's strongest path. */
  private static final double MIN_SHARE = 0.3;

  /** The way over one panel to one user. */
  public record Route(String panelId, String userId) {}

  /**
   * A path to draw, given by the corners between its two ends.
   *
   * @param share its power relative to the strongest path of its link
   */
  public record DrawnPath(List<Vec3> corners, double share) {
    /**
     * Returns the points of the path between two ends, which may have moved since it was traced.
     */
    List<Vec3> between(Vec3 from, Vec3 to) {
      return Stream.of(List.of(from), corners, List.of(to)).flatMap(List::stream).toList();
    }
  }

  /** Finds the routes of a scenario. Must not be called on the UI thread. */
  public static BeamRoutes of(Scenario solved) {
    ScenarioLinks links = ScenarioLinks.of(solved);
    Map<String, List<DrawnPath>> toPanels = new HashMap<>();
    Map<Route, List<DrawnPath>> toUsers = new HashMap<>();
    links.toPanels().forEach(link -> toPanels.put(link.to().id(), drawnPaths(link)));
    for (LinkBudget budget : LinkBudget.ofEach(solved, links)) {
      for (int p = 0; p < budget.panels().size(); p++) {
        LinkPaths link = budget.panels().get(p).out();
        if (budget.panelMatters(p)) {
          toUsers.put(new Route(link.from().id(), link.to().id()), drawnPaths(link));
        }
      }
    }
    return new BeamRoutes(toPanels, toUsers);
  }

  /**
   * Returns the paths of a link that are worth drawing. A path that is far weaker than the tail is
   * left out, even if it is the strongest, since it does not carry the power.
   */
  private static List<DrawnPath> drawnPaths(LinkPaths link) {
    double strongest = link.paths().stream().mapToDouble(link::gainOf).max().orElse(0);
    return link.paths().stream()
        .filter(
            path ->
                link.gainOf(path) > MIN_SHARE * Math.max(strongest, MIN_SHARE * link.tailGain()))
        .limit(MAX_DRAWN_PATHS)
        .map(
            path -> {
              List<Vec3> points = path.points();
              return new DrawnPath(
                  points.subList(1, points.size() - 1), link.gainOf(path) / strongest);
            })
        .toList();
  }
}
