package org.risdesigner.diagnostics;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.risdesigner.propagation.Interaction;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.propagation.catalog.ScenarioLinks;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.text.NumberText;

/**
 * Reads the link budgets for panels that are wasted, and for users whom little or nothing reaches.
 *
 * @param dropped tells whether the users were dropped into zones, so that nobody can move them
 */
record LinkChecks(Scenario scenario, boolean dropped, FindingList findings) {
  /** Below this gain for a user, all panels together are said to add little. */
  private static final double LITTLE_DB = 1;

  /** A panel that gets less than this share of what free space would bring is hidden. */
  private static final double HIDDEN_SHARE = 1e-3;

  /** A user who gets less than this share of what free space would bring is sealed off. */
  private static final double SEALED_SHARE = 1e-6;

  /** A tail with less than this share of what free space would bring rests on few rays. */
  private static final double DEEP_SHADOW_SHARE = 1e-3;

  /** Devices that catch this share of the power from the tail would weaken it by about 1 dB. */
  private static final double MAX_CAUGHT_SHARE = 0.25;

  void check(ScenarioLinks links) {
    List<LinkBudget> budgets = LinkBudget.ofEach(scenario, links);
    new SubbandChecks(scenario, findings).check(budgets);
    if (scenario.channelSettings().usesPathLoss()) {
      return;
    }
    for (int p = 0; p < links.fromPanels().size(); p++) {
      int index = p;
      checkPanel(
          scenario.items().panels().get(p),
          links.strongestTo(p),
          budgets.stream().anyMatch(budget -> budget.panelMatters(index)));
    }
    new PanelChecks(scenario, findings).checkLinks(budgets);
    if (scenario.channelSettings().isTraced()) {
      links.stations().forEach(this::checkAbsorption);
    }
    for (int i = 0; i < budgets.size(); i++) {
      checkAmplifiedNoise(scenario.items().users().get(i), budgets.get(i));
      checkUser(scenario.items().users().get(i), budgets.get(i));
    }
  }

  /**
   * Traced rays pass through devices unweakened, which is wrong once the devices would catch much
   * of them.
   */
  private void checkAbsorption(ScenarioLinks.Station station) {
    double radiated = station.array().pattern().meanGain();
    double caught =
        Stream.concat(station.toUsers().stream(), station.toPanels().stream())
            .mapToDouble(link -> link.tailGain() * link.to().grid().size() / radiated)
            .sum();
    if (caught > MAX_CAUGHT_SHARE) {
      findings.aboutScenario(
          Finding.Severity.WARNING,
          "the room absorbs too little",
          "The room absorbs so little that the panels and users would catch "
              + Math.round(100 * caught)
              + "% of the power that is sent, but the model takes none of it away. The power needed"
              + " comes out too low. Add what absorbs in the real room, such as furniture or a"
              + " floor that is not metal.");
    }
  }

  private void checkPanel(Panel panel, LinkPaths fromStation, boolean matters) {
    if (!matters && !panel.array().faces(fromStation.from().position())) {
      findings.warn(
          panel,
          "faces away from the BS",
          "faces away from the base station and reflects "
              + (fromStation.totalGain() > 0 ? "next to " : "")
              + "nothing. Turn or move it.");
    } else if (fromStation.totalGain() < HIDDEN_SHARE * fromStation.freeSpaceGain()) {
      findings.warn(
          panel,
          "hidden from the BS",
          "is hidden from the base station"
              + byWhat(fromStation)
              + ". Move it to where it sees the base station.");
    } else if (!matters
        && scenario.items().users().stream().noneMatch(user -> panel.radiatesTo(user.position()))) {
      findings.warn(
          panel,
          panel.transmits() ? "no user behind it" : "no user in front",
          panel.transmits()
              ? "transmits, but has no user behind it and serves none. Turn or move it."
              : "has every user behind it and serves none. Turn or move it.");
    } else if (!matters) {
      findings.about(
          panel,
          Finding.Severity.NOTE,
          "adds next to nothing here",
          "adds under 0.1 dB for every user. Move it to where it sees the users, or enlarge it.");
    }
  }

  private void checkAmplifiedNoise(User user, LinkBudget budget) {
    budget.panels().stream()
        .filter(route -> route.noiseRatio() > 1)
        .findFirst()
        .ifPresent(
            route ->
                findings.about(
                    user,
                    Finding.Severity.NOTE,
                    "amplified noise dominates",
                    "gets "
                        + NumberText.fixed(Decibels.of(route.noiseRatio()), 1)
                        + " dB more noise from the amplifiers of "
                        + route.panel().name()
                        + " than its own receiver adds, so more gain helps little. Hang the panel"
                        + " where it gets more from the base station."));
  }

  private void checkUser(User user, LinkBudget budget) {
    LinkPaths direct = budget.direct();
    ChannelSettings settings = scenario.channelSettings();
    boolean traced = settings.isTraced();
    boolean geometric = !traced && settings.direct().model() == DirectLinkSettings.Model.GEOMETRIC;
    // The statistical model's tail ignores the walls, so it does not show whether a way is open.
    double strongestWay =
        Math.max(traced ? direct.totalGain() : direct.pathGain(), budget.strongestPanelGain());
    if ((traced || geometric) && strongestWay < SEALED_SHARE * direct.freeSpaceGain()) {
      findings.warn(
          user,
          "sealed off",
          "is sealed off"
              + byWhat(direct)
              + ": every way to it loses over 60 dB more than free space. "
              + (traced
                  ? (dropped ? "Redraw its zone" : "Move it")
                      + ", open a door, or add a panel that sees it."
                  : "The statistical model serves it all the same, by scattering that ignores"
                      + " walls. Switch the model to traced."));
    } else if (budget.totalGain() == 0) {
      findings.warn(
          user,
          "nothing reaches it",
          "is reached by nothing. Give it a direct link, or a panel that faces both it and the base"
              + " station.");
    } else if (geometric && direct.tailGain() > direct.freeSpaceGain()) {
      findings.warn(
          user,
          "stronger than free space",
          "gets more from the statistical model's scattering than free space would bring, because"
              + " that fit does not hold so near the base station. Switch the model to traced.");
    } else if (traced
        && direct.tailGain() > direct.pathGain()
        && direct.tailGain() < DEEP_SHADOW_SHARE * direct.freeSpaceGain()) {
      findings.about(
          user,
          Finding.Severity.NOTE,
          "in deep shadow",
          "is in deep shadow, which few traced rays reach. The power without panels is uncertain by"
              + " a few dB.");
    } else if (!budget.panels().isEmpty()) {
      checkHelpFromPanels(user, budget);
    }
  }

  private void checkHelpFromPanels(User user, LinkBudget budget) {
    boolean helpsLittle = Decibels.of(budget.totalGain() / budget.directGain()) < LITTLE_DB;
    if (helpsLittle
        && scenario.items().panels().stream()
            .noneMatch(panel -> panel.radiatesTo(user.position()))) {
      findings.about(
          user,
          dropped ? Finding.Severity.NOTE : Finding.Severity.WARNING,
          "behind every panel",
          "is behind every panel, so it depends on the direct link."
              + (dropped ? "" : " Move it or turn a panel."));
    } else if (helpsLittle
        && budget.direct().pathGain()
            > Math.max(
                budget.direct().tailGain(), HIDDEN_SHARE * budget.direct().freeSpaceGain())) {
      findings.about(
          user,
          Finding.Severity.NOTE,
          "strong direct link: panels add little",
          "has so strong a direct link that the panels add under "
              + NumberText.plain(LITTLE_DB)
              + " dB for it.");
    }
  }

  /** Names the part with the highest loss on the straight line of a link: " by Wall 3". */
  private String byWhat(LinkPaths link) {
    return ModelCatalog.of(scenario).obstaclesBetween(link.from(), link.to()).stream()
        .min(Comparator.comparingDouble(Interaction::powerShare))
        .map(Interaction::partName)
        .map(name -> (Set.of("floor", "ceiling").contains(name) ? " by the " : " by ") + name)
        .orElse("");
  }
}
