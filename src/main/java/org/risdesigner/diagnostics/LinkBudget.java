package org.risdesigner.diagnostics;

import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.catalog.ScenarioLinks;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;

/**
 * The mean gain of each route to one user, from one antenna at the base station's centre.
 *
 * <p>Each panel counts as if all its elements stood at its centre and served only this user. So
 * this is a guide to where the signal comes from, and not the channel that the optimizer uses.
 */
public record LinkBudget(LinkPaths direct, List<PanelRoute> panels) {
  /**
   * A route with this share of the strongest route's power has a hundredth of its amplitude, and so
   * adds under 0.1 dB.
   */
  private static final double NEGLIGIBLE_SHARE = 1e-4;

  /**
   * The route over one panel: the link from the base station to it, and the link from it to the
   * user.
   */
  public record PanelRoute(Panel panel, LinkPaths in, LinkPaths out) {
    /**
     * Returns the power gain, with every cell at its peak amplitude. The steady parts of the
     * elements add up in amplitude, and the fading parts in power.
     */
    public double gain() {
      double steady = in.steadyShare() * out.steadyShare();
      double elements = panel.array().size();
      return Math.pow(panel.cell().peakAmplitude(), 2)
          * in.totalGain()
          * out.totalGain()
          * (elements * elements * steady + elements * (1 - steady));
    }
  }

  /**
   * Works out one user's budget. The scenario must have a base station, and no device on top of
   * another.
   */
  public static LinkBudget of(Scenario scenario, User user) {
    Scenario alone = scenario.withUsers(List.of(user));
    return ofEach(alone, ScenarioLinks.of(alone)).get(0);
  }

  /** Returns the budget of each user of a scenario, given its links. */
  public static List<LinkBudget> ofEach(Scenario scenario, ScenarioLinks links) {
    List<Panel> panels = scenario.items().panels();
    return IntStream.range(0, links.direct().size())
        .mapToObj(
            i ->
                new LinkBudget(
                    links.direct().get(i),
                    IntStream.range(0, panels.size())
                        .mapToObj(
                            p ->
                                new PanelRoute(
                                    panels.get(p),
                                    links.toPanels().get(p),
                                    links.fromPanels().get(p).get(i)))
                        .toList()))
        .toList();
  }

  /** Returns the power gain without panels. */
  public double directGain() {
    return direct.totalGain();
  }

  /**
   * Tells whether the route over the panel with this index is strong enough to make a difference.
   */
  public boolean panelMatters(int panel) {
    return panels.get(panel).gain()
        > NEGLIGIBLE_SHARE * Math.max(directGain(), strongestPanelGain());
  }

  /** Returns the power gain of the strongest route over a panel, or 0 if there are no panels. */
  public double strongestPanelGain() {
    return panels.stream().mapToDouble(PanelRoute::gain).reduce(0, Math::max);
  }

  /**
   * Returns the power gain if all routes arrived in phase, which is more than the optimizer can
   * reach.
   */
  public double totalGain() {
    return Math.pow(
        Math.sqrt(directGain())
            + panels.stream().mapToDouble(route -> Math.sqrt(route.gain())).sum(),
        2);
  }
}
