package org.risdesigner.planning;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.study.PowerStatistics;
import org.risdesigner.study.Study;
import org.risdesigner.study.StudyPart;
import org.risdesigner.study.StudyProgress;
import org.risdesigner.study.StudyResults;
import org.risdesigner.study.StudyRunner;
import org.risdesigner.text.NumberText;

/**
 * How well a scenario's zones are served: a study whose every trial is one drop, optimized anew.
 */
public record ZoneAssessment(StudyResults results) {
  public static final int USUAL_DROPS = 100;
  private static final int FEW_DROPS = 40;

  /**
   * Runs the drops on all cores.
   *
   * @param progress receives the assessment so far, on the calling thread
   */
  public static ZoneAssessment of(
      Scenario scenario, int drops, Runnable checkpoint, Consumer<StudyProgress> progress) {
    if (scenario.items().zones().isEmpty()) {
      throw new InvalidInputException(
          "The scenario has no zones. Draw one with the Zone tool, or list it under zones in the"
              + " file.");
    }
    ScenarioChecks.requireUsable(scenario);
    Study study =
        Study.of(scenario)
            .withTrials(drops)
            .withSeed(scenario.channelSettings().seed())
            .withMethods(
                Stream.of(OptimizerSettings.Method.NO_RIS, scenario.optimizer().method())
                    .distinct()
                    .toList());
    return new ZoneAssessment(
        new StudyRunner(Runtime.getRuntime().availableProcessors(), progress, checkpoint)
            .run(study, StudyPart.WHOLE, List.of(), trial -> {}));
  }

  public int drops() {
    return results.trials().size();
  }

  public double budgetDbm() {
    return results.study().settings().powerBudgetDbm();
  }

  public PowerStatistics withPanels() {
    return results.summary(0, results.study().settings().method());
  }

  public PowerStatistics withoutPanels() {
    return results.summary(0, OptimizerSettings.Method.NO_RIS);
  }

  /** Returns the share of the drops in which all users meet their targets within the budget. */
  public double servedShare(PowerStatistics powers) {
    return (double) Arrays.stream(powers.sortedDbm()).filter(dbm -> dbm <= budgetDbm()).count()
        / drops();
  }

  /** Says what share is served, and what power would serve 95%. */
  public String verdict() {
    boolean panels = results.study().methods().size() > 1 && !scenario().items().panels().isEmpty();
    return "Within the budget of "
        + NumberText.plain(budgetDbm())
        + " dBm, everyone is served in "
        + NumberText.percent(servedShare(withPanels()))
        + " of the random placings"
        + (panels ? "; without panels in " + NumberText.percent(servedShare(withoutPanels())) : "")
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
    int served = (int) Math.round(servedShare(withPanels()) * drops());
    ConfidenceInterval likely = new WilsonScoreInterval().createInterval(drops(), served, 0.95);
    int fixed = scenario().items().users().size();
    return verdict()
        + " Each placing, or drop, puts the zones' users at random places"
        + (fixed > 0 ? ", beside the " + NumberText.counted(fixed, "fixed user") : "")
        + ", and optimizes anew. With "
        + NumberText.counted(drops(), "drop")
        + ", the true share is likely between "
        + NumberText.percent(likely.getLowerBound())
        + " and "
        + NumberText.percent(likely.getUpperBound())
        + "."
        + (drops() < FEW_DROPS ? " These are too few to trust the power for 95%." : "")
        + results
            .entries()
            .filter(entry -> entry.result().status().equals("error"))
            .findFirst()
            .map(
                entry ->
                    " Some drops could not be run, and count as not served: "
                        + entry.result().message())
            .orElse("");
  }

  private static String needed(PowerStatistics powers) {
    return Double.isNaN(powers.percentileDbm(95))
        ? "no power serves 95%"
        : "serving 95% takes " + NumberText.fixed(powers.percentileDbm(95), 1) + " dBm";
  }
}
