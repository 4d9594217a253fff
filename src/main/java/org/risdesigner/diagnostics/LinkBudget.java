package org.risdesigner.diagnostics;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.catalog.ScenarioLinks;
import org.risdesigner.scenario.Amplifier;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.task.Progress;

/**
 * The mean gain of each route to one user, from one antenna at the centre of the base station that
 * reaches it best.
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
     * Returns the power gain, with every cell at its peak amplitude and any amplifier at its full
     * gain. The steady parts of the elements add up in amplitude, and the fading parts in power.
     */
    public double gain() {
      double steady = in.steadyShare() * out.steadyShare();
      double elements = panel.array().size();
      return elementGain()
          * in.totalGain()
          * out.totalGain()
          * (elements * elements * steady + elements * (1 - steady));
    }

    /**
     * Returns the noise that the panel's amplifiers send to the user, over that of the user's
     * receiver.
     */
    public double noiseRatio(Radio radio) {
      Amplifier amplifier = panel.amplifier();
      return amplifier == null
          ? 0
          : elementGain()
              * panel.array().size()
              * out.totalGain()
              * amplifier.noiseW(radio)
              / Decibels.toWatts(radio.noiseDbm());
    }

    private double elementGain() {
      Amplifier amplifier = panel.amplifier();
      return Math.pow(
              panel.cell().at(Radio.LIGHT_M_PER_S / 1e9 / in.to().wavelengthM()).peakAmplitude(), 2)
          * (amplifier == null ? 1 : Decibels.toRatio(amplifier.gainDb()));
    }
  }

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
    return IntStream.range(0, scenario.items().users().size())
        .mapToObj(
            i ->
                Collections.max(
                    links.stations().stream()
                        .map(station -> of(scenario, station, links.panelsTo(i), i))
                        .toList(),
                    Comparator.comparingDouble(LinkBudget::totalGain)))
        .toList();
  }

  private static LinkBudget of(
      Scenario scenario, ScenarioLinks.Station station, List<LinkPaths> fromPanels, int user) {
    return new LinkBudget(
        station.toUsers().get(user),
        IntStream.range(0, fromPanels.size())
            .mapToObj(
                p ->
                    new PanelRoute(
                        scenario.items().panels().get(p),
                        station.toPanels().get(p),
                        fromPanels.get(p)))
            .toList());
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
