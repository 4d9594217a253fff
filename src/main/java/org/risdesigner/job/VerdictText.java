package org.risdesigner.job;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.risdesigner.optimize.RateGoal;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.text.NumberText;

/** The plain sentences that tell a planner what a result means. */
public record VerdictText(JobResult jobResult) {
  /** Says what power is needed, what the panels save, and whether it fits the budget. */
  public String sentence() {
    if (jobResult.result().solution().isEmpty()) {
      return new JobResultText(jobResult).headline() + ".";
    }
    if (jobResult.margins().isPresent()) {
      return "The budget of "
          + budget()
          + " gives "
          + rates()
          + ", which is "
          + margin()
          + ". "
          + rateWithoutPanels().orElseThrow();
    }
    double savingDb = jobResult.savingDb().orElse(Double.NaN);
    return "The base station needs "
        + NumberText.fixed(powerDbm(), 1)
        + " dBm, which "
        + jobResult
            .budgetExcess()
            .map(excess -> "is " + NumberText.fixed(excess.excessDb(), 1) + " dB over")
            .orElse("fits")
        + " the budget of "
        + budget()
        + "."
        + (!usesPanels()
            ? ""
            : Double.isNaN(savingDb)
                ? " Without the panels, no power would do."
                : savingDb < -0.05
                    ? " The panels cost " + NumberText.fixed(-savingDb, 1) + " dB."
                    : " The panels save " + NumberText.fixed(Math.max(0, savingDb), 1) + " dB.");
  }

  /** Gives the {@link #sentence}, and first says whom it is about if the job has zones. */
  public String sentenceFor(Job job) {
    return wordingForZones(job, "For one random placing: ", "For the placed users: ").orElse("")
        + sentence();
  }

  /**
   * Says that one result does not speak for the zones, if the job has any.
   *
   * @param place the page or the command that does
   */
  public static Optional<String> zoneCaveat(Job job, String place) {
    return wordingForZones(
            job,
            "This is one random placing of the zones' users. ",
            "This serves only the placed users, not the zones. ")
        .map(caveat -> caveat + place + " tells how often the zones are served.");
  }

  /** Chooses the words that say whom a result serves. A job without zones needs none. */
  private static Optional<String> wordingForZones(
      Job job, String ifZonesAlone, String ifUsersArePlaced) {
    return job.scenarioWithZones()
        .map(scenario -> scenario.items().users().isEmpty() ? ifZonesAlone : ifUsersArePlaced);
  }

  /** Gives the power with and without panels, for a reader who does not think in decibels. */
  public Optional<String> inWatts() {
    double savingDb = jobResult.savingDb().orElse(0);
    return jobResult
        .result()
        .solution()
        .filter(solution -> jobResult.margins().isEmpty())
        .map(
            solution ->
                "That is "
                    + NumberText.watts(solution.powerW())
                    + (savingDb < JobResultText.SMALL_SAVING_DB
                        ? "."
                        : ", against "
                            + NumberText.watts(jobResult.result().noRisPowerW().orElseThrow())
                            + " without panels"
                            + (powerDbm() + savingDb <= budgetDbm() ? ", which also fits." : ".")));
  }

  /** Says what the same budget gives without panels, for the goal {@code rate}. */
  public Optional<String> rateWithoutPanels() {
    double leastTarget = Arrays.stream(jobResult.description().sinrTargets()).min().orElseThrow();
    return jobResult
        .margins()
        .map(
            margins ->
                "Without panels, the least rate is "
                    + rate(leastTarget * Decibels.toRatio(margins.noRisDb()))
                    + ".");
  }

  String rateHeadline() {
    return rates() + " within " + budget() + " · " + margin();
  }

  /** Returns the sentences that say where the verdict stops holding. */
  List<String> limits() {
    boolean capped =
        jobResult.margins().isPresent()
            && Decibels.of(
                    Arrays.stream(jobResult.result().solution().orElseThrow().sinr())
                        .max()
                        .orElseThrow())
                > RateGoal.HIGHEST_SINR_DB - 0.01;
    return Stream.concat(
            Stream.of(
                    "No SINR is raised beyond "
                        + NumberText.plain(RateGoal.HIGHEST_SINR_DB)
                        + " dB, so part of the budget is not spent.")
                .filter(sentence -> capped),
            jobResult.straying().map(this::straying).stream())
        .toList();
  }

  private String straying(JobResult.Straying straying) {
    StressResult result = straying.result();
    return "When the users stray within their radii, "
        + new StressText(result).powers()
        + (result.meanDbm() > budgetDbm() && jobResult.budgetExcess().isEmpty()
            ? " That is over the budget, which thus holds only at the users' exact places."
            : "")
        + straying
            .exactDesign()
            .map(exact -> designGain(exact.meanDbm() - result.meanDbm(), result))
            .orElse(usesPanels() ? " Only the method refined designs for that." : "");
  }

  private static String designGain(double wonDb, StressResult result) {
    return wonDb >= JobResultText.SMALL_SAVING_DB
        ? " Designing for that won back " + NumberText.fixed(wonDb, 1) + " dB."
        : " Designing for that "
            + (wonDb < -0.05 ? "lost " : "won back only ")
            + NumberText.fixed(Math.abs(wonDb), 1)
            + " dB, so it cannot help here."
            + (result.savingDb() < 1 ? " The panels must follow the users." : "");
  }

  private String rates() {
    double[] sinr = jobResult.result().solution().orElseThrow().sinr();
    String least = rate(Arrays.stream(sinr).min().orElseThrow());
    String most = rate(Arrays.stream(sinr).max().orElseThrow());
    return least.equals(most) ? least + " each" : least + " to " + most;
  }

  private String margin() {
    return NumberText.fixed(Math.abs(jobResult.marginDb()), 1)
        + (jobResult.marginDb() < 0 ? " dB below" : " dB above")
        + " the targets";
  }

  private String rate(double sinr) {
    return jobResult.description().rateNumber(sinr) + " " + jobResult.description().rateUnit();
  }

  private boolean usesPanels() {
    return jobResult.description().tiling().count() > 0
        && jobResult.result().settings().method() != OptimizerSettings.Method.NO_RIS;
  }

  private double powerDbm() {
    return Decibels.dbm(jobResult.result().solution().orElseThrow().powerW());
  }

  private double budgetDbm() {
    return jobResult.result().settings().powerBudgetDbm();
  }

  private String budget() {
    return NumberText.plain(budgetDbm()) + " dBm";
  }
}
