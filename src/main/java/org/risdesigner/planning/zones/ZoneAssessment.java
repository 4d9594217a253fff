package org.risdesigner.planning.zones;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.job.text.InstallationText;
import org.risdesigner.network.NetworkModel;
import org.risdesigner.network.NetworkText;
import org.risdesigner.network.PowerSearch;
import org.risdesigner.network.Verdict;
import org.risdesigner.propagation.Detail;
import org.risdesigner.scenario.KeyedChoice;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;
import org.risdesigner.task.TaskRunner;
import org.risdesigner.text.NumberText;

/**
 * The verdict on a scenario's zones and users, with the least power that would serve them.
 *
 * @param withoutPanels the same as {@code withPanels} if there are none
 */
public record ZoneAssessment(Outcome withPanels, Outcome withoutPanels) {

  public static final int MAX_DROPS = 500_000;

  /**
   * A verdict, and the powers that serve 95% and half of each zone's users. They are infinite if
   * none does.
   *
   * @param failedDrops the drops in which no power serves everyone
   */
  public record Outcome(Verdict verdict, double p95Dbm, double medianDbm, int failedDrops) {

    static Outcome of(NetworkModel model, Verdict verdict, Progress progress) {
      PowerSearch search = new PowerSearch(model, progress);
      return new Outcome(
          verdict,
          search.leastDbm(DesignFigures.POWER_SHARE),
          search.leastDbm(0.5),
          search.failedDrops());
    }
  }

  /**
   * Returns the model of a scenario, or throws if it cannot be judged. A method that leaves the
   * panels out does so here too.
   */
  public static NetworkModel modelOf(
      Scenario scenario, int drops, Detail detail, Progress progress) {
    ScenarioChecks.requireJudgeable(scenario);
    NetworkModel model = NetworkModel.of(scenario, drops, detail, progress);
    return usesPanels(scenario) ? model : model.withoutPanels();
  }

  private static boolean usesPanels(Scenario scenario) {
    return !scenario.items().panels().isEmpty()
        && scenario.optimizer().method().has(Method.Trait.USES_PANELS);
  }

  /** Judges a scenario, and searches for its powers. */
  public static ZoneAssessment of(Scenario scenario, int drops, Progress progress) {
    NetworkModel model = modelOf(scenario, drops, Detail.FINE, progress);
    List<NetworkModel> models =
        usesPanels(scenario) ? List.of(model, model.withoutPanels()) : List.of(model);
    List<Outcome> outcomes =
        TaskRunner.of(progress)
            .map(
                "finding the least power",
                models.size(),
                (k, quiet) -> Outcome.of(models.get(k), models.get(k).verdict(quiet), quiet));
    return new ZoneAssessment(outcomes.get(0), outcomes.get(outcomes.size() - 1));
  }

  public Verdict verdict() {
    return withPanels.verdict();
  }

  /** Returns the figures by which this design is compared. */
  public DesignFigures figures() {
    return DesignFigures.of(verdict(), withPanels.p95Dbm());
  }

  /** Gives the verdict, and all its {@link #notes}. */
  public String text() {
    return new NetworkText(verdict()).headline() + " " + String.join(" ", notes());
  }

  /**
   * Says how the verdict was found, what power would do, what the panels are worth, and what all
   * draws from the mains.
   */
  public List<String> notes() {
    Scenario scenario = verdict().scenario();
    return Stream.of(
            Optional.of(new NetworkText(verdict()).method()),
            Optional.of(KeyedChoice.capitalised(needed(withPanels)) + "."),
            Optional.of(
                    "Without panels, "
                        + NumberText.servedPercent(withoutPanels.verdict().servedShare())
                        + " are served, and "
                        + needed(withoutPanels)
                        + ".")
                .filter(text -> usesPanels(scenario)),
            InstallationText.mains(figures().consumptionW(), Double.NaN))
        .flatMap(Optional::stream)
        .toList();
  }

  private static String needed(Outcome outcome) {
    Scenario scenario = outcome.verdict().scenario();
    String all =
        scenario.items().zones().isEmpty() ? "each user in 95% of the drops" : "95% of each zone";
    Double limitDbm = scenario.radio().maxEirpDbm();
    double sentDbm =
        outcome.verdict().stations().stream()
            .mapToDouble(Verdict.Station::powerDbm)
            .max()
            .orElseThrow();
    return !Double.isFinite(outcome.p95Dbm())
        ? "no power serves " + all
        : "serving "
            + all
            + " takes "
            + NumberText.needed(outcome.p95Dbm(), sentDbm)
            + " dBm"
            + (scenario.items().stations().size() > 1 ? " at every station" : "")
            + (limitDbm != null
                    && scenario.items().stations().stream()
                        .anyMatch(station -> outcome.p95Dbm() + station.eirpGainDb() > limitDbm)
                ? ", which is more than the EIRP limit allows"
                : "");
  }
}
