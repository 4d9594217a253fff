package org.risdesigner.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Radio;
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
     * Returns the power gain. The steady parts of the elements add up in amplitude, and the fading
     * parts in power.
     */
    public double gain() {
      double steady = in.steadyShare() * out.steadyShare();
      double elements = panel.array().size();
      return in.totalGain()
          * out.totalGain()
          * (elements * elements * steady + elements * (1 - steady));
    }
  }

  /**
   * Works out one user's budget. The scenario must have a base station, and no device on top of
   * another.
   */
  public static LinkBudget of(Scenario scenario, User user) {
    return ofEach(scenario, List.of(user)).get(0);
  }

  /** Works out the budgets of several users. */
  public static List<LinkBudget> ofEach(Scenario scenario, List<User> users) {
    PropagationModel model = PropagationModel.of(scenario);
    Radio radio = scenario.radio();
    AntennaArray station = AntennaArray.of(scenario.items().baseStation().orElseThrow(), radio);
    List<Panel> panels = scenario.items().panels();
    List<LinkPaths> toPanels =
        panels.stream()
            .map(panel -> model.between(station, AntennaArray.of(panel, radio)))
            .toList();
    List<LinkBudget> budgets = new ArrayList<>();
    for (User user : users) {
      AntennaArray receiver = AntennaArray.of(user, radio);
      List<PanelRoute> routes = new ArrayList<>();
      for (int p = 0; p < panels.size(); p++) {
        LinkPaths in = toPanels.get(p);
        routes.add(new PanelRoute(panels.get(p), in, model.between(in.to(), receiver)));
      }
      budgets.add(new LinkBudget(model.between(station, receiver), routes));
    }
    return budgets;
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
        > NEGLIGIBLE_SHARE
            * panels.stream().mapToDouble(PanelRoute::gain).reduce(directGain(), Math::max);
  }

  /** Returns the power gain when all routes arrive in phase. */
  public double totalGain() {
    return Math.pow(
        Math.sqrt(directGain())
            + panels.stream().mapToDouble(route -> Math.sqrt(route.gain())).sum(),
        2);
  }
}
