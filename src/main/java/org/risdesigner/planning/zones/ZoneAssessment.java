package org.risdesigner.planning.zones;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.job.JobDescription;
import org.risdesigner.job.MainsPower;
import org.risdesigner.job.PowerDistribution;
import org.risdesigner.job.text.InstallationText;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.optimize.problem.Effort;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.study.MethodResult;
import org.risdesigner.study.Study;
import org.risdesigner.study.StudyPart;
import org.risdesigner.study.StudyResults;
import org.risdesigner.study.StudyRunner;
import org.risdesigner.task.Progress;
import org.risdesigner.text.NumberText;

/**
 * How well a scenario's zones are served: a study whose every trial is one drop, optimized anew.
 */
public record ZoneAssessment(StudyResults results) {
  public static final int USUAL_DROPS = 100;

  /** Without zones, fewer draws of the fading are enough. */
  private static final int FADING_DRAWS = 20;

  private static final int FEW_DROPS = 40;

  /**
   * Runs the drops on all cores.
   *
   * @param partial receives the assessment so far, on the calling thread
   */
  public static ZoneAssessment of(
      Scenario scenario, int drops, Progress progress, Consumer<ZoneAssessment> partial) {
    if (scenario.items().zones().isEmpty()) {
      throw new InvalidInputException(
          "The scenario has no zones. Draw one with the Zone tool, or list it under zones in the"
              + " file.");
    }
    return ofDrops(scenario, drops, progress, partial);
  }

  /** Runs the drops. Without zones, they differ only in their fading. */
  public static ZoneAssessment ofDrops(
      Scenario scenario, int drops, Progress progress, Consumer<ZoneAssessment> partial) {
    return run(scenario, OptimizerSettings.Goal.POWER, drops, progress, partial);
  }

  private static ZoneAssessment run(
      Scenario scenario,
      OptimizerSettings.Goal goal,
      int drops,
      Progress progress,
      Consumer<ZoneAssessment> partial) {
    ScenarioChecks.requireUsable(scenario);
    Study study =
        Study.of(scenario)
            .withGoal(goal)
            .withTrials(drops)
            .withSeed(scenario.channelSettings().seed())
            .withMethods(Methods.withBaseline(List.of(scenario.optimizer().method())));
    return new ZoneAssessment(
        StudyRunner.onAllCores(
                progress.part("optimizing " + NumberText.counted(drops, "drop"), 0, 1),
                results -> partial.accept(new ZoneAssessment(results)))
            .withEffort(Effort.QUICK)
            .run(study, StudyPart.WHOLE, List.of(), trial -> {}));
  }

  /** Returns the usual number of drops for a scenario. */
  public static int usualDrops(Scenario scenario) {
    return scenario.items().zones().isEmpty() ? FADING_DRAWS : USUAL_DROPS;
  }

  /**
   * Returns the figures by which this design is compared. That maps its zones, and for a goal of
   * rates it solves the drops again.
   */
  public DesignFigures figures(Progress progress) {
    Scenario scenario = scenario();
    OptimizerSettings.Goal goal = scenario.optimizer().goal();
    double score =
        goal == OptimizerSettings.Goal.POWER
            ? Double.NaN
            : run(scenario, goal, drops(), progress, partial -> {})
                .runs()
                .mapToDouble(run -> run.failed() ? Double.NEGATIVE_INFINITY : run.score())
                .sorted()
                .skip(drops() / 20)
                .findFirst()
                .orElseThrow();
    return new DesignFigures(
        drops(),
        servedShare(withPanels()),
        withPanels().percentileDbm(DesignFigures.SERVED_PERCENT),
        Double.isFinite(score) ? score : Double.NaN,
        mainsW(scenario, runs()),
        ZoneRates.of(scenario, progress));
  }

  /**
   * Returns the mean draw from the mains, or NaN. The stations send their whole budgets in a drop
   * that needs more, and for a goal of rates.
   */
  private static double mainsW(Scenario scenario, Stream<MethodResult> runs) {
    double budgetsW = Decibels.toWatts(JobDescription.of(scenario).budgetDbm());
    boolean leastPower = scenario.optimizer().goal() == OptimizerSettings.Goal.POWER;
    return MainsPower.typicalW(
        scenario,
        runs.mapToDouble(
                run -> leastPower && !run.failed() ? Math.min(budgetsW, run.powerW()) : budgetsW)
            .average()
            .orElse(0));
  }

  /** Says what the installation draws in the mean over the drops, if that is known. */
  public Optional<String> mainsText() {
    Scenario bare = scenario().withItems(new Items(scenario().items().stations()));
    return InstallationText.mains(
        mainsW(scenario(), runs()),
        usesPanels() ? mainsW(bare, runsOf(Methods.NO_RIS)) : Double.NaN);
  }

  /** Returns the runs of the scenario's own method, in the order of the drops. */
  public Stream<MethodResult> runs() {
    return runsOf(results.study().settings().method());
  }

  private Stream<MethodResult> runsOf(Method method) {
    return results
        .entries()
        .filter(entry -> entry.method().equals(method))
        .map(StudyResults.Entry::result);
  }

  /** Says in one short sentence what share is served, and what power would serve 95%. */
  public String headline() {
    return "The zones are served in "
        + NumberText.servedPercent(servedShare(withPanels()))
        + " of "
        + (drops() < results.study().trials() ? "the first " : "")
        + NumberText.counted(drops(), "drop")
        + " within "
        + NumberText.plain(budgetDbm())
        + " dBm, and "
        + needed(withPanels())
        + ".";
  }

  /** Says what share would be served without the panels, if there are any. */
  public Optional<String> withoutPanelsText() {
    return Optional.of(
            "Without panels it is "
                + NumberText.servedPercent(servedShare(withoutPanels()))
                + ", and "
                + needed(withoutPanels())
                + ".")
        .filter(text -> usesPanels());
  }

  /** Tells whether there are panels, and the method sets them. */
  public boolean usesPanels() {
    return results.study().methods().size() > 1 && !scenario().items().panels().isEmpty();
  }

  /** Tells whether enough of the drops are served. */
  public boolean serves() {
    return withPanels().percentileDbm(DesignFigures.SERVED_PERCENT) <= budgetDbm();
  }

  public int drops() {
    return results.trials().size();
  }

  public double budgetDbm() {
    return scenario().budgetDbm();
  }

  public PowerDistribution withPanels() {
    return powersOf(results.study().settings().method());
  }

  public PowerDistribution withoutPanels() {
    return powersOf(Methods.NO_RIS);
  }

  /** Each station has its own budget, so the power of the busiest one decides. */
  private PowerDistribution powersOf(Method method) {
    return new PowerDistribution(runsOf(method).mapToDouble(MethodResult::busiestW));
  }

  /** Returns the share of the drops in which all users meet their targets within the budget. */
  public double servedShare(PowerDistribution powers) {
    return (double) powers.servedWithin(budgetDbm()) / drops();
  }

  /** Says what share is served, and what power would serve 95%. */
  public String verdict() {
    boolean panels = usesPanels();
    return "Within the budget of "
        + NumberText.plain(budgetDbm())
        + " dBm, everyone is served in "
        + NumberText.servedPercent(servedShare(withPanels()))
        + " of the drops"
        + (panels
            ? "; without panels in " + NumberText.servedPercent(servedShare(withoutPanels()))
            : "")
        + ". "
        + (panels ? "With panels, " : "Here, ")
        + needed(withPanels())
        + (panels ? "; without them, " + needed(withoutPanels()) : "")
        + ".";
  }

  private Scenario scenario() {
    return ((Study) results.study()).scenario();
  }

  /** Gives the verdict, and says how it was found and how sure it is. */
  public String text() {
    int served = withPanels().servedWithin(budgetDbm());
    ConfidenceInterval likely = new WilsonScoreInterval().createInterval(drops(), served, 0.95);
    int fixed = scenario().items().users().size();
    return verdict()
        + " Each drop puts the zones' users at random places"
        + (fixed > 0 ? ", beside the " + NumberText.counted(fixed, "fixed user") : "")
        + ", and optimizes anew. With "
        + NumberText.counted(drops(), "drop")
        + ", the true share is likely between "
        + NumberText.percent(likely.getLowerBound())
        + " and "
        + NumberText.servedPercent(likely.getUpperBound())
        + "."
        + (drops() < FEW_DROPS ? " These are too few to trust the power for 95%." : "")
        + results
            .entries()
            .filter(entry -> entry.result().status() == SolverStatus.ERROR)
            .findFirst()
            .map(
                entry ->
                    " Some drops could not be run, and count as not served: "
                        + entry.result().message())
            .orElse("");
  }

  private String needed(PowerDistribution powers) {
    double dbm = powers.percentileDbm(95);
    return Double.isFinite(dbm)
        ? "serving 95% takes "
            + NumberText.needed(dbm, budgetDbm())
            + (scenario().items().stations().size() > 1 ? " dBm at the busiest station" : " dBm")
        : "no power serves 95%";
  }
}
