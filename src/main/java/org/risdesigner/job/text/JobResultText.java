package org.risdesigner.job.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.risdesigner.channel.Schedule;
import org.risdesigner.job.BudgetExcess;
import org.risdesigner.job.JobDescription;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.TargetCut;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.text.NumberText;

/** The sentences in which the window, the command line and the result files describe a result. */
public record JobResultText(JobResult jobResult) {

  /** Panels that save less than this are said to save little. */
  static final double SMALL_SAVING_DB = 0.5;

  /** Sums the result up in one line. */
  public String headline() {
    if (jobResult.solution().isEmpty()) {
      return switch (jobResult.result().status()) {
        case CANCELLED -> "Cancelled before the first result";
        case INFEASIBLE -> "The targets cannot be met";
        default -> "No valid result";
      };
    }
    if (jobResult.settings().goal() != OptimizerSettings.Goal.POWER) {
      return new VerdictText(jobResult).rateHeadline();
    }
    int users = jobResult.description().userNames().size();
    return NumberText.beside(
            Decibels.dbm(jobResult.result().powerW()), jobResult.description().budgetDbm())
        + " dBm · "
        + comparisonWithNoRis()
        + " · "
        + jobResult
            .budgetExcess()
            .map(excess -> NumberText.margin(excess.excessDb()) + " dB over budget")
            .orElse(users + " of " + NumberText.counted(users, "target") + " met");
  }

  /** Says what the lower bound proves about the result, if the bound applies. */
  public Optional<String> gapToBound() {
    if (jobResult.lowerBoundW().isEmpty()
        || jobResult.solution().isEmpty()
        || jobResult.settings().relaxed()
        || jobResult.description().tiling().count() == 0) {
      return Optional.empty();
    }
    // Rounded up, so that the sentence stays true.
    double gapDb =
        Math.max(
            0.1, Decibels.of(jobResult.result().powerW() / jobResult.lowerBoundW().getAsDouble()));
    return Optional.of("Within " + NumberText.roundedUp(gapDb, 1) + " dB of the best possible.");
  }

  /** Says in one line how the result came about. */
  public String details() {
    int count = jobResult.result().iterations().size();
    String termination =
        switch (jobResult.result().status()) {
          case CONVERGED -> "converged after";
          case ITERATION_LIMIT -> "stopped at its limit of";
          case CANCELLED -> "cancelled after";
          case INFEASIBLE, NUMERICAL_FAILURE, ERROR -> "gave up after";
        };
    long elementIterations =
        jobResult.result().iterations().stream()
            .filter(step -> step.stage() != SolverStage.TILE)
            .count();
    return String.format(
        Locale.ROOT,
        "Method %s: %s %s%s, in %,d ms, seed %d%s",
        jobResult.settings().method().displayName(),
        termination,
        NumberText.counted(count, "iteration"),
        elementIterations > 0 && elementIterations < count
            ? " ("
                + (count - elementIterations)
                + " + "
                + elementIterations
                + " on single elements)"
            : "",
        jobResult.result().elapsed().toMillis(),
        jobResult.result().seed(),
        jobResult
            .solution()
            .map(FeasibleSolution::schedule)
            .filter(Schedule::isSplit)
            .map(schedule -> "; users take turns in " + schedule.slots() + " slots")
            .orElse(""));
  }

  /** Returns what a reader of the command line's output must know besides the numbers. */
  public List<String> remarks() {
    return remarks("The command suggest");
  }

  /**
   * Warns if the users receive more than is sent. A user's signal is at least its SINR times the
   * noise, so a result that breaks this rule lies outside the channel model.
   */
  public Optional<String> impossibleGain() {
    JobDescription description = jobResult.description();
    return jobResult
        .solution()
        .filter(
            solution ->
                description.radio().isPresent()
                    && !jobResult.settings().relaxed()
                    && !jobResult.amplifies())
        .map(
            solution ->
                IntStream.range(0, solution.sinr().length)
                        .mapToDouble(i -> solution.sinr()[i] * description.noiseW()[i])
                        .sum()
                    / solution.powerW())
        .filter(gain -> gain > 1)
        .map(
            gain ->
                "The users receive "
                    + NumberText.fixed(Decibels.of(gain), 1)
                    + " dB more than is sent, which is impossible. The model does not hold with"
                    + " arrays this large and this close, since it ignores their coupling. Move the"
                    + " devices apart, or make the arrays smaller.");
  }

  /** Returns the remarks, in which the placement advisor is called {@code advisor}. */
  public List<String> remarks(String advisor) {
    List<String> remarks = new ArrayList<>();
    impossibleGain().ifPresent(remarks::add);
    String termination =
        TerminationText.of(jobResult.result().termination(), jobResult.infeasibleCutDb());
    if (!termination.isEmpty()) {
      remarks.add(termination);
    }
    if (jobResult.headroomDb() < 0) {
      remarks.add(
          "The budget does not reach the targets. Lower every target by "
              + NumberText.plain(jobResult.cut().orElseThrow().db())
              + " dB, add panels, or raise the budget.");
    }
    new VerdictText(jobResult).limits().forEach(remarks::add);
    if (jobResult.solution().isEmpty()) {
      return remarks;
    }
    jobResult
        .budgetExcess()
        .ifPresent(excess -> remarks.add(overBudget(jobResult.solution().orElseThrow(), excess)));
    // A channel file has no bandwidth, and no room in which to move a panel.
    if (jobResult.description().radio().isPresent()
        && jobResult.description().tiling().count() > 0
        && jobResult.settings().method().has(Method.Trait.REFINES_ELEMENTS)
        && jobResult.savingDb().orElse(SMALL_SAVING_DB) < SMALL_SAVING_DB) {
      remarks.add(
          "The panels save little where they hang. " + advisor + " looks for better places.");
    }
    remarks.addAll(new InstallationText(jobResult).loweredGains());
    oneSubbandDesign().ifPresent(remarks::add);
    if (jobResult.settings().relaxed()) {
      remarks.add(
          "Projection is off: some elements amplify, so passive panels cannot reach this power.");
    }
    return remarks;
  }

  private Optional<String> oneSubbandDesign() {
    OptimizerSettings settings = jobResult.settings();
    int subbands = jobResult.description().subbands();
    boolean singly =
        jobResult.description().hasSeveralStations()
            && settings.serving() == OptimizerSettings.Serving.ONE;
    if (!settings.method().designsForOneSubband()
        || (subbands == 1 && !singly && settings.goal() != OptimizerSettings.Goal.SUM_RATE)
        || jobResult.description().tiling().count() == 0) {
      return Optional.empty();
    }

    return Optional.of(
        "The method "
            + settings.method().key()
            + " sets the phases for the least power"
            + (settings.goal() == OptimizerSettings.Goal.SUM_RATE ? " at equal rates" : "")
            + (subbands > 1 ? " in one of the " + subbands + " subbands" : "")
            + (singly ? ", as if the stations served jointly" : "")
            + ". The result is what those phases give"
            + (subbands > 1 ? " over the whole band" : "")
            + "; the method refined does better.");
  }

  private String overBudget(FeasibleSolution solution, BudgetExcess excess) {
    int costliest = excess.costliest();
    TargetCut cut = jobResult.cut().orElseThrow();
    return (jobResult.description().hasSeveralStations()
            ? "No split of the power fits the budgets of all stations"
            : "The targets need more than the power budget of "
                + NumberText.plain(jobResult.description().budgetDbm())
                + " dBm")
        + ", and "
        + jobResult.description().userNames().get(costliest)
        + " takes "
        + Math.round(100 * solution.userPowerW(costliest) / solution.powerW())
        + "% of the power. Lower "
        + (cut.user().isPresent() ? "its" : "every")
        + " target by about "
        + NumberText.plain(cut.db())
        + (excess.fromInterference()
            ? " dB, add antennas so that the users interfere less"
            : " dB, add panels")
        + ", or raise the budget in the scenario's settings.";
  }

  private String comparisonWithNoRis() {
    if (!jobResult.settings().method().has(Method.Trait.USES_PANELS)
        || jobResult.description().tiling().count() == 0) {
      return "without RIS";
    }
    if (jobResult.savingDb().isEmpty()) {
      return "impossible without RIS";
    }
    double saving = jobResult.savingDb().getAsDouble();
    return Math.abs(saving) < 0.05
        ? "the same as no RIS"
        : NumberText.fixed(Math.abs(saving), 1)
            + (saving > 0 ? " dB below no RIS" : " dB above no RIS");
  }
}
