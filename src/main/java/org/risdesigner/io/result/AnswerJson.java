package org.risdesigner.io.result;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.risdesigner.io.json.JsonText;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.StressResult;
import org.risdesigner.planning.Sensitivity;
import org.risdesigner.planning.ZoneAssessment;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.study.PowerStatistics;

/**
 * What {@code stress --json} and {@code assess --json} print. A value that does not exist is null.
 */
public final class AnswerJson {
  private AnswerJson() {}

  /** Returns a stress test of a result, with the curves if they were computed. */
  public static String of(
      JobResult jobResult, StressResult result, Optional<Sensitivity> sensitivity) {
    ObjectNode json =
        JsonText.object().put("draws", result.draws()).put("failed_draws", result.failedDraws());
    json.set(
        "power_dbm",
        ResultJson.real(Decibels.dbm(jobResult.result().solution().orElseThrow().powerW())));
    json.set(
        "no_ris_power_dbm",
        ResultJson.real(Decibels.dbm(jobResult.result().noRisPowerW().orElse(Double.NaN))));
    json.set("mean_power_dbm", ResultJson.real(result.meanDbm()));
    json.set("p95_power_dbm", ResultJson.real(result.p95Dbm()));
    json.set("no_ris_mean_power_dbm", ResultJson.real(result.noRisMeanDbm()));
    json.put("targets_met_share", result.targetsMetShare());
    json.set(
        "half_saving_move_m",
        ResultJson.real(
            sensitivity
                .map(curves -> curves.halfSavingMoveM().orElse(Double.NaN))
                .orElse(Double.NaN)));
    ArrayNode points = json.putArray("curves");
    sensitivity.ifPresent(
        found ->
            found
                .curves()
                .forEach(
                    (kind, curve) ->
                        curve.forEach(
                            point ->
                                points
                                    .addObject()
                                    .put(kind.key(), point.value())
                                    .set("saving_db", ResultJson.real(point.savingDb())))));
    return JsonText.of(json, true);
  }

  /** Returns an assessment of zones. */
  public static String of(ZoneAssessment assessment) {
    ObjectNode json =
        JsonText.object()
            .put("drops", assessment.drops())
            .put("budget_dbm", assessment.budgetDbm());
    Map<String, PowerStatistics> byPrefix =
        new TreeMap<>(Map.of("", assessment.withPanels(), "no_ris_", assessment.withoutPanels()));
    byPrefix.forEach(
        (prefix, powers) -> {
          json.put(prefix + "served_share", assessment.servedShare(powers))
              .put(prefix + "failed_drops", powers.failed());
          json.set(prefix + "p95_power_dbm", ResultJson.real(powers.percentileDbm(95)));
          json.set(prefix + "median_power_dbm", ResultJson.real(powers.percentileDbm(50)));
        });
    return JsonText.of(json.put("message", assessment.text()), true);
  }
}
