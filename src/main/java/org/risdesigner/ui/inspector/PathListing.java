package org.risdesigner.ui.inspector;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.risdesigner.diagnostics.LinkBudget;
import org.risdesigner.diagnostics.PathText;
import org.risdesigner.propagation.DelayProfile;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.editor.drawing.PathLayer;

/** The rows of a user's link budget, and the paths to draw. It is made in the background. */
final class PathListing {
  private static final int MAX_PANELS = 12;
  private static final int MAX_DIRECT_PATHS = 5;
  private static final int MAX_PATHS_OVER_PANEL = 3;

  /**
   * A path with less than this share of the strongest route to the user is listed, but drawn only
   * while it is pointed at.
   */
  private static final double MIN_DRAWN_SHARE = 3e-3;

  /** Beside the strongest path, none is listed that has less than this share of its link's tail. */
  private static final double MIN_SHARE_OF_TAIL = 1e-2;

  /** The total of a route, or a detail below it, which may stand for a path. */
  record Row(String text, String value, boolean isTotal, Optional<PropagationPath> path) {}

  private final User user;
  private final List<Row> rows = new ArrayList<>();
  private final List<PathLayer.Line> lines = new ArrayList<>();
  private final PathLayer layer;
  private final DelayProfile delays;

  PathListing(Scenario scenario, User user) {
    this.user = user;
    LinkBudget budget = LinkBudget.of(scenario, user);
    addTotal(
        scenario.items().stations().size() == 1
            ? "Direct link"
            : "Direct link from "
                + scenario.items().find(budget.direct().from().id()).orElseThrow().name(),
        budget.directGain());
    addPaths("", budget.direct(), MAX_DIRECT_PATHS, budget.directGain());
    budget.panels().stream()
        .sorted(Comparator.comparingDouble(route -> -route.gain()))
        .limit(MAX_PANELS)
        .forEach(this::addRoute);
    if (budget.panels().size() > MAX_PANELS) {
      addDetail(
          "and " + NumberText.counted(budget.panels().size() - MAX_PANELS, "weaker panel"), "");
    }
    delays = new DelayProfile(budget.direct());
    double strongest = Math.max(budget.directGain(), budget.strongestPanelGain());
    layer =
        new PathLayer(
            lines.stream().filter(line -> line.gain() > MIN_DRAWN_SHARE * strongest).toList(),
            scenario.items().users().indexOf(user),
            Optional.empty());
  }

  User user() {
    return user;
  }

  List<Row> rows() {
    return rows;
  }

  PathLayer layer() {
    return layer;
  }

  /** Returns the power of the direct link over delay. */
  DelayProfile delays() {
    return delays;
  }

  private void addRoute(LinkBudget.PanelRoute route) {
    double gain = route.gain();
    addTotal("Via " + route.panel().name(), gain);
    double noiseRatio = route.noiseRatio();
    if (noiseRatio > 0) {
      addDetail(
          "amplified noise over the receiver's own" + (noiseRatio > 1 ? ": it dominates" : ""),
          PathText.gain(noiseRatio));
    }
    addPaths("in: ", route.in(), 1, route.mostGain());
    addPaths("out: ", route.out(), MAX_PATHS_OVER_PANEL, route.mostGain());
  }

  private void addPaths(String prefix, LinkPaths link, int count, double routeGain) {
    double tailGain =
        link.tailGain() / (link.from().pattern().peakGain() * link.to().pattern().peakGain());
    boolean tailLeads =
        link.paths().stream().allMatch(path -> link.gainOf(path) < link.tailGain()) && tailGain > 0;
    String tail = prefix + "scattered and later rays (the tail)";
    if (tailLeads) {
      addDetail(tail, PathText.gain(tailGain));
    } else if (link.paths().isEmpty()) {
      addDetail(prefix + "no path", "");
    }
    double totalGain = link.totalGain();
    link.paths().stream()
        .filter(
            path ->
                link.gainOf(path) >= MIN_SHARE_OF_TAIL * link.tailGain()
                    || path.equals(link.paths().get(0)))
        .limit(count)
        .forEach(
            path -> {
              String text =
                  prefix
                      + PathText.course(path)
                      + ", "
                      + NumberText.fixed(path.lengthM(), 1)
                      + " m";
              // No line breaks between a name and its number, or a number and its unit.
              rows.add(
                  new Row(
                      text.replaceAll("(?<=[a-zA-Z]) (?=\\d)|(?<=\\d) (?=m$|dB)", "\u00a0"),
                      PathText.gain(path.gain(link.from().wavelengthM())),
                      false,
                      Optional.of(path)));
              lines.add(new PathLayer.Line(path, routeGain * link.gainOf(path) / totalGain));
            });
    if (!tailLeads && prefix.isEmpty() && tailGain > 0) {
      addDetail(tail, PathText.gain(tailGain));
    }
  }

  private void addTotal(String name, double gain) {
    rows.add(new Row(name, PathText.gain(gain), true, Optional.empty()));
  }

  private void addDetail(String text, String value) {
    rows.add(new Row(text, value, false, Optional.empty()));
  }
}
