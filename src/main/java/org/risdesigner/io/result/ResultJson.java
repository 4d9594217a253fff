package org.risdesigner.io.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.risdesigner.channel.Schedule;
import org.risdesigner.io.json.JsonText;
import org.risdesigner.io.scenario.FieldWriter;
import org.risdesigner.job.InputSource;
import org.risdesigner.job.JobDescription;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.SensitivityResult;
import org.risdesigner.job.SignalShares;
import org.risdesigner.job.text.InstallationText;
import org.risdesigner.job.text.JobResultText;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.cell.CellModel;
import org.risdesigner.optimize.cell.PanelCells;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.ModelRevision;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.text.ProgramVersion;

/** A result as JSON. A value that does not exist is null. */
public final class ResultJson {
  /**
   * A user who gets nothing in a subband is given this SINR there, since a list holds only numbers.
   */
  private static final double LOWEST_SINR_DB = -300;

  private ResultJson() {}

  /** Returns the summary values, without the matrices. */
  public static String summary(JobResult jobResult, InputSource source) {
    return JsonText.of(tree(jobResult, source), true);
  }

  /** Returns the summary values with V, b and α, each as an object of "re" and "im". */
  public static String full(JobResult jobResult, InputSource source) {
    ObjectNode json = tree(jobResult, source);
    Optional<FeasibleSolution> solution = jobResult.solution();
    json.set("V", solution.map(found -> matrices(found.precoders())).orElse(null));
    json.set(
        "b",
        solution
            .map(
                found ->
                    reflectionBySubband(jobResult)
                        .map(ResultJson::matrix)
                        .orElseGet(
                            () -> vector(jobResult.description().inInputOrder(found.reflection()))))
            .orElse(null));
    json.set("alpha", solution.map(found -> matrix(found.alpha())).orElse(null));
    return JsonText.of(json, true);
  }

  /** Returns a solution's b as elements × subbands, if its cells change with frequency. */
  static Optional<ComplexMatrix> reflectionBySubband(JobResult jobResult) {
    JobDescription description = jobResult.description();
    return jobResult
        .solution()
        .filter(
            found -> description.cells().stream().anyMatch(panel -> !panel.bySubband().isEmpty()))
        .map(
            found ->
                new ComplexMatrix(
                        description.subbands(),
                        found.reflection().length(),
                        f -> description.inInputOrder(found.reflectionIn(f)))
                    .transpose());
  }

  static ObjectNode tree(JobResult jobResult, InputSource source) {
    SolverResult result = jobResult.result();
    ObjectNode json =
        JsonText.object()
            .put("status", result.status().key())
            .put("method", result.settings().method().key());
    json.set("power_dbm", dbm(result.powerW()));
    json.set("no_ris_power_dbm", dbm(result.noRisPowerW().orElse(Double.NaN)));
    json.set("lower_bound_dbm", dbm(jobResult.lowerBoundW().orElse(Double.NaN)));
    json.set("margin_db", real(jobResult.headroom().map(JobResult.Headroom::db)));
    json.set("no_ris_margin_db", real(jobResult.headroom().map(JobResult.Headroom::noRisDb)));
    json.set("sum_rate_bps_hz", real(jobResult.sumRates().map(JobResult.SumRates::withPanels)));
    json.set("no_ris_sum_rate_bps_hz", real(jobResult.sumRates().map(JobResult.SumRates::noRis)));
    json.put("subbands", jobResult.description().subbands());
    jobResult
        .solution()
        .map(FeasibleSolution::schedule)
        .filter(Schedule::isSplit)
        .ifPresent(
            schedule -> {
              ArrayNode subbands = json.putArray("subband");
              Arrays.stream(schedule.subbandOf()).forEach(f -> subbands.add(f + 1));
              json.set("share", JsonText.numbers(schedule.shares()));
            });
    Optional<SensitivityResult> movement =
        jobResult.movement().map(JobResult.MovementResult::result);
    json.set("mean_power_dbm", real(movement.map(SensitivityResult::meanDbm)));
    json.set("p95_power_dbm", real(movement.map(found -> found.powers().percentileDbm(95))));
    json.set("no_ris_mean_power_dbm", real(movement.map(found -> found.noRisPowers().meanDbm())));
    Optional<SensitivityResult> exactDesign =
        jobResult.movement().flatMap(JobResult.MovementResult::exactDesign);
    json.set("exact_design_mean_power_dbm", real(exactDesign.map(SensitivityResult::meanDbm)));
    json.set("target_cut_db", real(jobResult.cut().map(cut -> Math.ceil(cut.db()))));
    ArrayNode history = json.putArray("history_dbm");
    result.iterations().forEach(iteration -> history.add(dbm(iteration.powerW())));
    ArrayNode relaxed = JsonText.numbers();
    result
        .iterations()
        .forEach(
            iteration -> iteration.relaxedPowerW().ifPresent(power -> relaxed.add(dbm(power))));
    json.set("relaxed_history_dbm", relaxed.isEmpty() ? null : relaxed);
    installation(json, jobResult);
    ArrayNode users = json.putArray("users");
    for (int i = 0; i < jobResult.description().userNames().size(); i++) {
      user(users.addObject(), jobResult, i);
    }
    json.put("elapsed_ms", result.elapsed().toNanos() / 1e6);
    List<String> remarks = new JobResultText(jobResult).remarks();
    json.put("message", remarks.isEmpty() ? null : String.join(" ", remarks));
    ObjectNode stages = json.putObject("stage_iterations");
    for (SolverStage stage : SolverStage.values()) {
      stages.put(
          stage.key(), result.iterations().stream().filter(step -> step.stage() == stage).count());
    }
    json.put("seed", result.seed());
    json.set("settings", FieldWriter.tree(result.settings()));
    ArrayNode cells = json.putArray("cells");
    for (JobDescription.Grid panel : jobResult.description().panels()) {
      CellModel model = panel.cells().model(result.settings());
      Optional<PanelCells.Amplification> running =
          jobResult
              .solution()
              .filter(found -> jobResult.amplifies())
              .flatMap(found -> found.cells().get(cells.size()).amplifier());
      cells
          .addObject()
          .put("panel", panel.name())
          .put("kind", panel.cells().cell().response().kind().key())
          .put("loss_db", panel.cells().cell().lossDb())
          .put("states", model.isDiscrete() ? model.choices().length() : 0)
          .set("amplifier_gain_db", real(running.map(PanelCells.Amplification::gainDb)));
    }
    return withSource(json, source, jobResult.description().noiseW())
        .put(
            "realisation", source.realisation() > 0 ? Integer.valueOf(source.realisation()) : null);
  }

  /** Adds the noise, the program's version, the inputs and the flags with which they were read. */
  public static ObjectNode withSource(ObjectNode json, InputSource source, double[] noiseW) {
    json.set(
        "noise_dbm",
        JsonText.numbers(
            Arrays.stream(noiseW)
                .map(watts -> Rounding.toStep(Decibels.dbm(watts), 1e-9))
                .toArray()));
    ArrayNode inputs =
        json.put("program", ProgramVersion.text())
            .put("model_revision", ModelRevision.CURRENT)
            .putArray("inputs");
    source
        .inputs()
        .forEach(
            input -> inputs.addObject().put("name", input.name()).put("sha256", input.sha256()));
    return json.put("mapping", source.mapping());
  }

  private static void installation(ObjectNode json, JobResult jobResult) {
    json.set("held_out_rms_db", real(jobResult.description().calibratedRmsDb().orElse(Double.NaN)));
    json.set("consumption_w", real(jobResult.mains().totalW().orElse(Double.NaN)));
    json.set("no_ris_consumption_w", real(jobResult.mains().noRisW().orElse(Double.NaN)));
    Optional<double[]> powersW = jobResult.solution().map(FeasibleSolution::stationPowersW);
    ArrayNode stations = json.putArray("stations");
    for (JobDescription.Station station : jobResult.description().stations()) {
      int index = stations.size();
      stations
          .addObject()
          .put("name", station.name())
          .put("power_budget_dbm", station.budgetDbm())
          .set("power_dbm", dbm(powersW.map(all -> all[index]).orElse(Double.NaN)));
    }
  }

  private static void user(ObjectNode json, JobResult jobResult, int i) {
    Optional<FeasibleSolution> solution = jobResult.solution();
    double sinr = solution.map(found -> found.sinr()[i]).orElse(Double.NaN);
    json.put("name", jobResult.description().userNames().get(i));
    json.put(
        "target_db", Rounding.toStep(Decibels.of(jobResult.description().sinrTargets()[i]), 1e-9));
    json.put(
        "station",
        solution
            .filter(found -> !found.stations().joint() || found.stations().count() == 1)
            .map(found -> new InstallationText(jobResult).stationOf(i))
            .orElse(null));
    json.put("weight", jobResult.description().weights()[i]);
    json.set("sinr_db", decibels(Decibels.of(sinr)));
    json.set("power_dbm", dbm(solution.map(found -> found.userPowerW(i)).orElse(Double.NaN)));
    json.set("rate_bps_hz", real(jobResult.description().bitsPerHertz(sinr)));
    json.set(
        "rate_bps", real(jobResult.description().radio().map(radio -> radio.bitsPerSecond(sinr))));
    json.set(
        "subband_sinr_db",
        solution
            .map(
                found ->
                    JsonText.numbers(
                        IntStream.range(0, found.schedule().subbands())
                            .mapToDouble(
                                f -> Math.max(LOWEST_SINR_DB, Decibels.of(found.sinrIn(f, i))))
                            .toArray()))
            .orElse(null));
    Optional<SignalShares> shares = jobResult.shares().stream().skip(i).findFirst();
    json.set("no_ris_power_dbm", dbm(shares.map(SignalShares::noRisPowerW).orElse(Double.NaN)));
    json.set("direct_share", real(shares.map(SignalShares::direct)));
    json.set("panel_shares", shares.map(own -> JsonText.numbers(own.panels())).orElse(null));
  }

  /** No power at all is −∞ dBm. An array file keeps that, and JSON text has null for it. */
  private static JsonNode dbm(double watts) {
    return decibels(Decibels.dbm(watts));
  }

  private static JsonNode decibels(double db) {
    return db == Double.NEGATIVE_INFINITY ? DoubleNode.valueOf(db) : real(db);
  }

  /** Returns a number, or null if it is not finite. */
  public static JsonNode real(double value) {
    return Double.isFinite(value) ? DoubleNode.valueOf(value) : NullNode.getInstance();
  }

  private static JsonNode real(Optional<Double> value) {
    return real(value.orElse(Double.NaN));
  }

  private static ObjectNode vector(ComplexVector vector) {
    ObjectNode json = JsonText.object();
    json.set("re", JsonText.numbers(vector.re()));
    json.set("im", JsonText.numbers(vector.im()));
    return json;
  }

  /** Returns one matrix as such, and several with a third index that counts them. */
  private static ObjectNode matrices(List<ComplexMatrix> pages) {
    if (pages.size() == 1) {
      return matrix(pages.get(0));
    }
    ObjectNode json = JsonText.object();
    for (int i = 0; i < pages.get(0).rows(); i++) {
      int row = i;
      matrix(
              new ComplexMatrix(pages.size(), pages.get(0).columns(), f -> pages.get(f).row(row))
                  .transpose())
          .properties()
          .forEach(part -> json.withArrayProperty(part.getKey()).add(part.getValue()));
    }
    return json;
  }

  private static ObjectNode matrix(ComplexMatrix matrix) {
    ObjectNode json = JsonText.object();
    ArrayNode re = json.putArray("re");
    ArrayNode im = json.putArray("im");
    for (int i = 0; i < matrix.rows(); i++) {
      re.add(JsonText.numbers(matrix.row(i).re()));
      im.add(JsonText.numbers(matrix.row(i).im()));
    }
    return json;
  }
}
