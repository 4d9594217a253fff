package org.risdesigner.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.text.NumberText;

/** The sentences in which the window, the command line and the result files describe a result. */
public record JobResultText(JobResult jobResult) {

  /** Panels that save less than this are said to save little. */
  private static final double SMALL_SAVING_DB = 0.5;

  /** How to read {@link #userTable}. */
  public static final String SHARES =
      "The powers are what the base station spends on each user. The percentages say how much of a"
          + " user's signal comes directly, and how much over each panel.";

  /** Sums the result up in one line. */
  public String headline() {
    if (jobResult.result().solution().isEmpty()) {
      return switch (jobResult.result().status()) {
        case CANCELLED -> "Cancelled before the first result";
        case INFEASIBLE -> "The targets cannot be met";
        default -> "No valid result";
      };
    }
    if (jobResult.margins().isPresent()) {
      return rateHeadline(jobResult.margins().get());
    }
    int users = jobResult.description().userNames().size();
    return NumberText.fixed(Decibels.dbm(jobResult.result().solution().get().powerW()), 1)
        + " dBm · "
        + comparisonWithNoRis()
        + " · "
        + jobResult
            .budgetExcess()
            .map(excess -> NumberText.fixed(excess.excessDb(), 1) + " dB over budget")
            .orElse(users + " of " + NumberText.counted(users, "target") + " met");
  }

  /**
   * Says in whole sentences what power is needed, what the panels save, and whether it fits the
   * budget.
   */
  public String verdict() {
    if (jobResult.result().solution().isEmpty() || jobResult.margins().isPresent()) {
      return headline() + rateWithoutPanels().map(sentence -> ". " + sentence).orElse(".");
    }
    double powerW = jobResult.result().solution().get().powerW();
    double savingDb = jobResult.savingDb().orElse(Double.NaN);
    return "Serving "
        + NumberText.counted(jobResult.description().userNames().size(), "user")
        + " takes "
        + NumberText.fixed(Decibels.dbm(powerW), 1)
        + " dBm ("
        + NumberText.watts(powerW)
        + "), which "
        + (jobResult.served() ? "fits" : "exceeds")
        + " the budget of "
        + NumberText.plain(jobResult.result().settings().powerBudgetDbm())
        + " dBm."
        + (jobResult.description().tiling().count() == 0
                || jobResult.result().settings().method() == OptimizerSettings.Method.NO_RIS
            ? ""
            : Double.isNaN(savingDb)
                ? " Without the panels, no power would do."
                : savingDb < SMALL_SAVING_DB
                    ? " The panels save next to nothing."
                    : " The panels save "
                        + NumberText.fixed(savingDb, 1)
                        + " dB: without them it would take "
                        + NumberText.significant(Decibels.toRatio(savingDb))
                        + " times the power"
                        + (Decibels.dbm(powerW) + savingDb
                                <= jobResult.result().settings().powerBudgetDbm()
                            ? ", which would fit the budget too."
                            : "."));
  }

  private String rateHeadline(JobResult.Margins margins) {
    double[] sinr = jobResult.result().solution().orElseThrow().sinr();
    String least = rate(Arrays.stream(sinr).min().orElseThrow());
    String most = rate(Arrays.stream(sinr).max().orElseThrow());
    return (least.equals(most) ? least + " each" : least + " to " + most)
        + " within "
        + NumberText.plain(jobResult.result().settings().powerBudgetDbm())
        + " dBm · "
        + NumberText.fixed(Math.abs(margins.db()), 1)
        + (margins.db() < 0 ? " dB below" : " dB above")
        + " the targets";
  }

  /** Writes the rate of a linear SINR, per hertz if there is no bandwidth. */
  public String rate(double sinr) {
    double perHertz = UserTarget.bitsPerHertz(sinr);
    OptionalDouble bandwidth = jobResult.description().bandwidthHz();
    return bandwidth.isPresent()
        ? NumberText.significant(perHertz * bandwidth.getAsDouble() / 1e6) + " Mbit/s"
        : NumberText.significant(perHertz) + " bit/s/Hz";
  }

  /** Says what the same budget gives without panels, for the goal {@code rate}. */
  public Optional<String> rateWithoutPanels() {
    double leastTarget = Arrays.stream(jobResult.description().sinrTargets()).min().orElseThrow();
    return jobResult
        .margins()
        .map(
            margins ->
                "Without panels, the least rate within this budget is "
                    + rate(leastTarget * Decibels.toRatio(margins.noRisDb()))
                    + ".");
  }

  /**
   * Says what is needed when the users stray within their radii, and whether designing for that has
   * helped.
   */
  public Optional<String> straying() {
    return jobResult
        .straying()
        .map(
            straying -> {
              StressResult result = straying.result();
              String design =
                  straying
                      .exactDesign()
                      .map(exact -> exact.meanDbm() - result.meanDbm())
                      .map(
                          wonDb ->
                              wonDb >= SMALL_SAVING_DB
                                  ? " Designing for that won back "
                                      + NumberText.fixed(wonDb, 1)
                                      + " dB."
                                  : " Designing for that "
                                      + (wonDb < -0.05 ? "lost " : "won back only ")
                                      + NumberText.fixed(Math.abs(wonDb), 1)
                                      + " dB, so it cannot help here. "
                                      + (result.savingDb() < 1
                                          ? "The panels must follow the users."
                                          : "Set the radii to 0."))
                      .orElse(
                          jobResult.description().tiling().count() > 0
                              ? " Only the method refined designs for that."
                              : "");
              return "When the users stray within their radii, "
                  + new StressText(result).powers()
                  + design;
            });
  }

  /** Gives the power, and what the panels save, for a reader who does not think in decibels. */
  public Optional<String> inWatts() {
    if (jobResult.margins().isPresent()) {
      return rateWithoutPanels();
    }
    return jobResult
        .result()
        .solution()
        .map(
            solution ->
                "Transmit power "
                    + NumberText.watts(solution.powerW())
                    + (jobResult.savingDb().orElse(0) < SMALL_SAVING_DB
                        ? "."
                        : "; without panels "
                            + NumberText.watts(jobResult.result().noRisPowerW().orElseThrow())
                            + "."));
  }

  /** Says what the lower bound proves about the result, if the bound applies. */
  public Optional<String> gapToBound() {
    if (jobResult.lowerBoundW().isEmpty()
        || jobResult.result().solution().isEmpty()
        || jobResult.result().settings().relaxed()
        || jobResult.description().tiling().count() == 0) {
      return Optional.empty();
    }
    // Rounded up, so that the sentence stays true.
    double gapDb =
        Math.max(
                1,
                Math.ceil(
                    10
                        * Decibels.of(
                            jobResult.result().solution().get().powerW()
                                / jobResult.lowerBoundW().getAsDouble())))
            / 10;
    return Optional.of("Within " + NumberText.fixed(gapDb, 1) + " dB of the best possible.");
  }

  /** Says in one line how the result came about. */
  public String details() {
    int count = jobResult.result().iterations().size();
    String termination =
        switch (jobResult.result().status()) {
          case CONVERGED -> "converged after";
          case ITERATION_LIMIT -> "stopped at its limit of";
          case CANCELLED -> "cancelled after";
          case INFEASIBLE, NUMERICAL_FAILURE -> "gave up after";
        };
    long elementIterations =
        jobResult.result().iterations().stream()
            .filter(step -> step.stage() != SolverStage.TILE)
            .count();
    return String.format(
        Locale.ROOT,
        "Method %s: %s %s%s, in %,d ms, seed %d",
        jobResult.result().settings().method().displayName(),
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
        jobResult.result().seed());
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
        .result()
        .solution()
        .filter(
            solution ->
                description.bandwidthHz().isPresent() && !jobResult.result().settings().relaxed())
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
    if (jobResult.marginDb() < 0) {
      remarks.add(
          "The budget does not reach the targets. Lower every target by "
              + jobResult.cut().orElseThrow().db()
              + " dB, add panels, or raise the budget.");
    }
    straying().ifPresent(remarks::add);
    jobResult
        .result()
        .solution()
        .ifPresent(
            solution -> {
              jobResult
                  .budgetExcess()
                  .ifPresent(excess -> remarks.add(overBudget(solution, excess)));
              // A channel file has no bandwidth, and no room in which to move a panel.
              if (jobResult.description().bandwidthHz().isPresent()
                  && jobResult.description().tiling().count() > 0
                  && jobResult.result().settings().method() == OptimizerSettings.Method.REFINED
                  && jobResult.savingDb().orElse(SMALL_SAVING_DB) < SMALL_SAVING_DB) {
                remarks.add(
                    "The panels save little where they hang. "
                        + advisor
                        + " looks for better places.");
              }
              if (jobResult.result().settings().relaxed()) {
                remarks.add(
                    "Projection is off: some elements amplify, so passive panels cannot reach this"
                        + " power.");
              }
            });
    return remarks;
  }

  private String overBudget(FeasibleSolution solution, BudgetExcess excess) {
    int costliest = excess.costliest();
    return "The targets need more than the power budget of "
        + NumberText.plain(jobResult.result().settings().powerBudgetDbm())
        + " dBm, and "
        + jobResult.description().userNames().get(costliest)
        + " takes "
        + Math.round(100 * solution.userPowerW(costliest) / solution.powerW())
        + "% of the power. Lower "
        + (excess.cutsOneUser() ? "its" : "every")
        + " target by about "
        + excess.targetCutDb()
        + (excess.fromInterference()
            ? " dB, add antennas so that the users interfere less"
            : " dB, add panels")
        + ", or raise the budget in the scenario's settings.";
  }

  private String comparisonWithNoRis() {
    if (jobResult.result().settings().method() == OptimizerSettings.Method.NO_RIS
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

  /**
   * Returns a table, header first, of each user's rate, its power with and without panels, and the
   * routes of its signal.
   */
  public List<List<String>> userTable() {
    JobDescription description = jobResult.description();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(
                Stream.of("User", "Rate", "Power (dBm)", "Without panels (dBm)", "Direct"),
                description.panels().stream().map(JobDescription.Grid::name))
            .toList());
    for (int i = 0; i < jobResult.shares().size(); i++) {
      FeasibleSolution solution = jobResult.result().solution().orElseThrow();
      SignalShares shares = jobResult.shares().get(i);
      rows.add(
          Stream.concat(
                  Stream.of(
                      description.userNames().get(i),
                      rate(solution.sinr()[i]),
                      NumberText.fixed(Decibels.dbm(solution.userPowerW(i)), 1),
                      NumberText.fixedOrDash(Decibels.dbm(shares.noRisPowerW()), 1)),
                  DoubleStream.concat(
                          DoubleStream.of(shares.direct()), Arrays.stream(shares.panels()))
                      .mapToObj(NumberText::percent))
              .toList());
    }
    return rows;
  }
}
