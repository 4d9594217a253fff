package org.risdesigner.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.coverage.SteeredPanel;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PanelLeg;
import org.risdesigner.propagation.catalog.ScenarioLinks;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.task.Progress;

/**
 * The mean gain of each route to one user, from one antenna at the centre of the base station that
 * reaches it best.
 *
 * <p>Each panel counts as a {@link SteeredPanel} that serves only this user. So this is a guide to
 * where the signal comes from, and not the channel that the optimizer uses.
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
   *
   * @param gain its power gain if the panel aims along the strongest path in and out
   * @param mostGain its power gain if the panel could bring all paths and all fading into phase
   * @param noiseRatio the noise that the panel's amplifiers send to the user, over that of the
   *     user's receiver
   */
  public record PanelRoute(
      Panel panel, LinkPaths in, LinkPaths out, double gain, double mostGain, double noiseRatio) {}

  /**
   * Works out one user's budget. The scenario must have a base station, and no device on top of
   * another.
   */
  public static LinkBudget of(Scenario scenario, User user) {
    Scenario alone = scenario.withUsers(List.of(user));
    return ofEach(alone, ScenarioLinks.of(alone, Progress.NONE)).get(0);
  }

  /** Returns the budget of each user of a scenario, given its links. */
  public static List<LinkBudget> ofEach(Scenario scenario, ScenarioLinks links) {
    List<SteeredPanel> steered =
        scenario.items().panels().stream().map(panel -> new SteeredPanel(scenario, panel)).toList();
    return IntStream.range(0, scenario.items().users().size())
        .mapToObj(
            user ->
                IntStream.range(0, links.stations().size())
                    .mapToObj(station -> of(scenario, links, steered, station, user))
                    .max(Comparator.comparingDouble(LinkBudget::totalGain))
                    .orElseThrow())
        .toList();
  }

  private static LinkBudget of(
      Scenario scenario, ScenarioLinks links, List<SteeredPanel> steered, int station, int user) {
    BaseStation sender = scenario.items().stations().get(station);
    List<PanelRoute> routes = new ArrayList<>();
    for (int p = 0; p < steered.size(); p++) {
      LinkPaths in = links.stations().get(station).toPanels().get(p);
      LinkPaths out = links.fromPanels().get(p).get(user);
      SteeredPanel.Route aimed =
          steered
              .get(p)
              .route(sender, PanelLeg.strongestOf(in), PanelLeg.strongestOf(out), out.totalGain());
      SteeredPanel.Route most =
          steered.get(p).route(sender, PanelLeg.allOf(in), PanelLeg.allOf(out), out.totalGain());
      routes.add(
          new PanelRoute(
              scenario.items().panels().get(p),
              in,
              out,
              aimed.gain(),
              most.gain(),
              aimed.noiseRatio()));
    }
    return new LinkBudget(links.stations().get(station).toUsers().get(user), routes);
  }

  /** Returns the power gain without panels. */
  public double directGain() {
    return direct.totalGain();
  }

  /**
   * Tells whether the route over the panel with this index is strong enough to make a difference.
   */
  public boolean panelMatters(int panel) {
    return panels.get(panel).mostGain()
        > NEGLIGIBLE_SHARE * Math.max(directGain(), strongestPanelGain());
  }

  /** Returns the most power gain of any route over a panel, or 0 if there are no panels. */
  public double strongestPanelGain() {
    return panels.stream().mapToDouble(PanelRoute::mostGain).reduce(0, Math::max);
  }

  /**
   * Returns the power gain if all routes arrived in phase, which is more than the optimizer can
   * reach.
   */
  public double totalGain() {
    return Math.pow(
        Math.sqrt(directGain())
            + panels.stream().mapToDouble(route -> Math.sqrt(route.mostGain())).sum(),
        2);
  }
}
