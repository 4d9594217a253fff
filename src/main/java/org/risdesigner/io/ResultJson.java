package org.risdesigner.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.Result;
import org.risdesigner.optimize.Solution;
import org.risdesigner.optimize.Stage;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Numbers;
import org.risdesigner.scenario.Target;
import org.risdesigner.study.Outcome;

/** A result as JSON. A value that does not exist is null. */
public final class ResultJson {
  private ResultJson() {}

  /** Returns the figures, without the matrices. */
  public static String summary(Outcome outcome) {
    return JsonText.of(tree(outcome), true);
  }

  /** Returns the figures with V, b and α, each as an object of "re" and "im". */
  public static String full(Outcome outcome) {
    ObjectNode json = tree(outcome);
    Optional<Solution> solution = outcome.result().solution();
    json.set("V", solution.map(found -> matrix(found.precoder())).orElse(null));
    json.set(
        "b",
        solution.map(found -> vector(outcome.setup().inOwnOrder(found.reflection()))).orElse(null));
    json.set("alpha", solution.map(found -> matrix(found.alpha())).orElse(null));
    return JsonText.of(json, true);
  }

  static ObjectNode tree(Outcome outcome) {
    Result result = outcome.result();
    ObjectNode json =
        JsonText.object()
            .put("status", result.status().key())
            .put("method", result.settings().method().key());
    json.set("power_dbm", dbm(result.solution().map(Solution::powerW).orElse(Double.NaN)));
    json.set("no_ris_power_dbm", dbm(result.noRisPowerW().orElse(Double.NaN)));
    json.set("lower_bound_dbm", dbm(outcome.lowerBoundW().orElse(Double.NaN)));
    ArrayNode history = json.putArray("history_dbm");
    result.iterations().forEach(iteration -> history.add(dbm(iteration.powerW())));
    ArrayNode relaxed = JsonText.numbers();
    result
        .iterations()
        .forEach(
            iteration -> iteration.relaxedPowerW().ifPresent(power -> relaxed.add(dbm(power))));
    json.set("relaxed_history_dbm", relaxed.isEmpty() ? null : relaxed);
    ArrayNode users = json.putArray("users");
    for (int i = 0; i < outcome.setup().userNames().size(); i++) {
      user(users.addObject(), outcome, i);
    }
    json.put("elapsed_ms", result.elapsed().toNanos() / 1e6);
    json.put("message", outcome.remarks().isEmpty() ? null : String.join(" ", outcome.remarks()));
    ObjectNode stages = json.putObject("stage_iterations");
    for (Stage stage : Stage.values()) {
      stages.put(
          stage.key(), result.iterations().stream().filter(step -> step.stage() == stage).count());
    }
    json.put("seed", result.seed());
    json.set("settings", ScenarioWriter.optimizer(result.settings()));
    return json;
  }

  private static void user(ObjectNode json, Outcome outcome, int i) {
    Optional<Solution> solution = outcome.result().solution();
    double sinr = solution.map(found -> found.sinr()[i]).orElse(Double.NaN);
    json.put("name", outcome.setup().userNames().get(i));
    json.put("target_db", Numbers.roundTo(Decibels.of(outcome.setup().sinrTargets()[i]), 1e-9));
    json.set("sinr_db", real(Decibels.of(sinr)));
    json.set("power_dbm", dbm(solution.map(found -> found.userPowerW(i)).orElse(Double.NaN)));
    json.set("rate_bps_hz", real(Target.bitsPerHertz(sinr)));
  }

  private static JsonNode dbm(double watts) {
    return real(Decibels.dbm(watts));
  }

  private static JsonNode real(double value) {
    return Double.isFinite(value) ? DoubleNode.valueOf(value) : NullNode.getInstance();
  }

  private static ObjectNode vector(ComplexVector vector) {
    ObjectNode json = JsonText.object();
    json.set("re", JsonText.numbers(vector.re()));
    json.set("im", JsonText.numbers(vector.im()));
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
