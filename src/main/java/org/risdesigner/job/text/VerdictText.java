package org.risdesigner.job.text;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobDescription;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.SensitivityResult;
import org.risdesigner.optimize.RateGoal;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.ModelRevision;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Survey;
import org.risdesigner.text.NumberText;

/** The plain sentences that tell a planner what a result means. */
public record VerdictText(JobResult jobResult) {
  /** A rate below this share of the highest one counts as nothing. */
  private static final double NOTHING_SHARE = 1e-3;

  /** Says what power is needed, what the panels save, and whether it fits the budget. */
  public String sentence() {
    if (jobResult.solution().isEmpty()) {
      return new JobResultText(jobResult).headline() + ".";
    }
    if (jobResult.sumRates().isPresent()) {
      return spending() + sumRate() + ". " + rateWithoutPanels().orElseThrow();
    }
    if (jobResult.headroom().isPresent()) {
      return spending()
          + rates()
          + ", which is "
          + headroom()
          + ". "
          + rateWithoutPanels().orElseThrow();
    }
    double savingDb = jobResult.savingDb().orElse(Double.NaN);
    boolean several = jobResult.description().hasSeveralStations();
    return (several ? "The base stations need " : "The base station needs ")
        + NumberText.beside(powerDbm(), budgetDbm())
        + (several ? " dBm in all" : " dBm")
        + jobResult
            .budgetExcess()
            .map(
                excess ->
                    (several ? ", and the busiest is " : ", which is ")
                        + NumberText.margin(excess.excessDb())
                        + " dB over ")
            .orElse(", which fits ")
        + InstallationText.budgets(jobResult.description().stations())
        + "."
        + (!usesPanels()
            ? ""
            : Double.isNaN(savingDb)
                ? " Without the panels, no power would do."
                : savingDb < -0.05
                    ? " The panels cost " + NumberText.fixed(-savingDb, 1) + " dB."
                    : " The panels save " + NumberText.fixed(Math.max(0, savingDb), 1) + " dB.");
  }

  private String spending() {
    return jobResult.description().hasSeveralStations()
        ? "Within "
            + InstallationText.budgets(jobResult.description().stations())
            + ", the stations give "
        : "The budget of " + budget() + " gives ";
  }

  /** Gives the {@link #sentence}, and first says whom it is about if the job has zones. */
  public String sentenceFor(Job job) {
    return wordingForZones(job, "For one random drop: ", "For the placed users: ").orElse("")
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
            "This is one random drop of the zones' users. ",
            "This serves only the placed users, not the zones. ")
        .map(caveat -> caveat + place + " tells whether the zones are served.");
  }

  /**
   * Says how large the error of a calibrated building is, or that its calibration no longer holds.
   */
  public static Optional<String> calibration(Scenario scenario) {
    Survey.Calibration calibration = scenario.survey().calibration();
    return Optional.of(
            scenario.calibratedRmsDb().isPresent()
                ? "The building is calibrated against a survey. At places that the fit had not"
                    + " seen, its levels were "
                    + NumberText.fixed(scenario.calibratedRmsDb().getAsDouble(), 1)
                    + " dB off (rms)."
                    + (scenario.survey().medianOffsetDb().isPresent()
                        ? ""
                        : " That holds with offsets for the stations, which were not saved."
                            + " Calibrate again to use them.")
                : calibration != null && calibration.heldOutRmsDb() <= Survey.MAX_CALIBRATED_RMS_DB
                    ? ModelRevision.whyCalibrationDiffers(calibration.modelRevision(), scenario)
                            .map(reason -> "The calibration no longer holds: " + reason + ".")
                            .orElse(
                                "The walls or the carrier have changed since the building was"
                                    + " calibrated.")
                        + " Calibrate it again."
                    : "")
        .filter(
            sentence ->
                !sentence.isEmpty()
                    && scenario.channelSettings().isTraced()
                    && !scenario.items().walls().isEmpty());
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
        .solution()
        .filter(solution -> jobResult.settings().goal() == OptimizerSettings.Goal.POWER)
        .map(
            solution ->
                "That is "
                    + NumberText.watts(solution.powerW())
                    + (savingDb < JobResultText.SMALL_SAVING_DB
                        ? "."
                        : ", against "
                            + NumberText.watts(jobResult.result().noRisPowerW().orElseThrow())
                            + " without panels"
                            + (powerDbm() + savingDb
                                    <= jobResult.description().stations().stream()
                                        .mapToDouble(JobDescription.Station::budgetDbm)
                                        .min()
                                        .orElseThrow()
                                ? ", which also fits."
                                : ".")));
  }

  /** Says what the same budget gives without panels, for the goals of rates. */
  public Optional<String> rateWithoutPanels() {
    if (Double.isNaN(
        jobResult
            .sumRates()
            .map(JobResult.SumRates::noRis)
            .or(() -> jobResult.headroom().map(JobResult.Headroom::noRisDb))
            .orElse(0.0))) {
      return Optional.of("The run was cancelled before the rate without panels was known.");
    }
    if (jobResult.sumRates().isPresent()) {
      return Optional.of(
          "Without panels, it is " + inRateUnit(jobResult.sumRates().get().noRis()) + ".");
    }
    double leastTarget = Arrays.stream(jobResult.description().sinrTargets()).min().orElseThrow();
    return jobResult
        .headroom()
        .map(
            headroom ->
                "Without panels, the least rate is "
                    + rate(leastTarget * Decibels.toRatio(headroom.noRisDb()))
                    + ".");
  }

  String rateHeadline() {
    return jobResult.sumRates().isPresent()
        ? sumRate() + " within " + budget()
        : rates() + " within " + budget() + " · " + headroom();
  }

  private String sumRate() {
    boolean weighted =
        Arrays.stream(jobResult.description().weights()).anyMatch(weight -> weight != 1);
    return (weighted ? "a weighted sum rate of " : "a sum rate of ")
        + inRateUnit(jobResult.sumRates().orElseThrow().withPanels());
  }

  private String inRateUnit(double bitsPerHertz) {
    return NumberText.significant(jobResult.description().inRateUnit(bitsPerHertz))
        + " "
        + jobResult.description().rateUnit();
  }

  /** Returns the sentences that say where the verdict stops holding. */
  List<String> limits() {
    return Stream.of(
            weights(), starvedUsers(), unspentBudget(), jobResult.movement().map(this::movement))
        .flatMap(Optional::stream)
        .toList();
  }

  /** The weights of a channel file are easy to overlook. */
  private Optional<String> weights() {
    double[] weights = jobResult.description().weights();
    return jobResult
        .sumRates()
        .filter(
            sum ->
                jobResult.description().radio().isEmpty()
                    && Arrays.stream(weights).anyMatch(weight -> weight != 1))
        .map(
            sum ->
                "The users' rates count with the file's weights "
                    + TerminationText.list(
                        Arrays.stream(weights).mapToObj(NumberText::significant).toList())
                    + ". To count them equally, add --var weight=none.");
  }

  /** The highest sum often gives everything to the users whom it reaches best. */
  private Optional<String> starvedUsers() {
    if (jobResult.sumRates().isEmpty()) {
      return Optional.empty();
    }
    double[] rates =
        Arrays.stream(jobResult.solution().orElseThrow().sinr()).map(Math::log1p).toArray();
    if (StatUtils.max(rates) == 0) {
      return Optional.of("Nothing reaches any user who counts, so the sum rate is 0.");
    }
    List<String> starved =
        IntStream.range(0, rates.length)
            .filter(i -> rates[i] < NOTHING_SHARE * StatUtils.max(rates))
            .mapToObj(jobResult.description().userNames()::get)
            .toList();
    return starved.isEmpty()
        ? Optional.empty()
        : Optional.of(
            TerminationText.list(starved)
                + (starved.size() == 1 ? " gets" : " get")
                + " nothing, since the sum gains more from the others. To serve everyone, choose"
                + " the goal of the highest rate, or raise "
                + (starved.size() == 1 ? "that user's weight." : "those users' weights."));
  }

  private Optional<String> unspentBudget() {
    double highestDb = RateGoal.highestSinrDb(jobResult.description().maxSinr());
    return jobResult
        .solution()
        .filter(solution -> jobResult.settings().goal() != OptimizerSettings.Goal.POWER)
        .filter(
            solution ->
                Decibels.of(StatUtils.max(solution.sinr())) > highestDb - 0.01
                    && powerDbm() < budgetDbm() - 0.05)
        .map(
            solution ->
                "No SINR is raised beyond "
                    + NumberText.plain(highestDb)
                    + " dB"
                    + (Double.isFinite(jobResult.description().maxSinr())
                        ? ", at which the radio reaches its highest rate"
                        : "")
                    + ", so part of the budget is not spent.");
  }

  private String movement(JobResult.MovementResult movement) {
    SensitivityResult result = movement.result();
    return "When the users move within their radii, "
        + new SensitivityText(result).powers()
        + (result.meanDbm() > budgetDbm() && jobResult.budgetExcess().isEmpty()
            ? " That is over the budget, which thus holds only at the users' exact places."
            : "")
        + movement
            .exactDesign()
            .map(exact -> designGain(exact.meanDbm() - result.meanDbm(), result))
            .orElse(usesPanels() ? " Only the method refined optimizes for moving users." : "");
  }

  private static String designGain(double wonDb, SensitivityResult result) {
    return wonDb >= JobResultText.SMALL_SAVING_DB
        ? " Optimizing for moving users saves " + NumberText.fixed(wonDb, 1) + " dB."
        : " Optimizing for moving users saves "
            + (wonDb < 0.05 ? "no power" : "only " + NumberText.fixed(wonDb, 1) + " dB")
            + " here."
            + (result.savingDb() < 1 ? " The panels must follow the users." : "");
  }

  private String rates() {
    double[] sinr = jobResult.solution().orElseThrow().sinr();
    String least = rate(Arrays.stream(sinr).min().orElseThrow());
    String most = rate(Arrays.stream(sinr).max().orElseThrow());
    return least.equals(most) ? least + " each" : least + " to " + most;
  }

  private String headroom() {
    return NumberText.margin(Math.abs(jobResult.headroomDb()))
        + (jobResult.headroomDb() < 0 ? " dB below" : " dB above")
        + " the targets";
  }

  private String rate(double sinr) {
    return jobResult.description().rateNumber(sinr) + " " + jobResult.description().rateUnit();
  }

  private boolean usesPanels() {
    return jobResult.description().tiling().count() > 0
        && jobResult.settings().method().has(Method.Trait.USES_PANELS);
  }

  private double powerDbm() {
    return Decibels.dbm(jobResult.result().powerW());
  }

  private double budgetDbm() {
    return jobResult.description().budgetDbm();
  }

  private String budget() {
    return NumberText.plain(budgetDbm())
        + (jobResult.description().hasSeveralStations() ? " dBm in all" : " dBm");
  }
}
