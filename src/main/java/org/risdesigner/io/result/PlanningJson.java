package org.risdesigner.io.result;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.risdesigner.io.json.JsonText;
import org.risdesigner.io.scenario.FieldWriter;
import org.risdesigner.io.scenario.FiguresJson;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.SensitivityCurves;
import org.risdesigner.job.SensitivityResult;
import org.risdesigner.network.Verdict;
import org.risdesigner.planning.calibration.Calibration;
import org.risdesigner.planning.calibration.SurveyErrors;
import org.risdesigner.planning.calibration.SurveyFit;
import org.risdesigner.planning.zones.DesignFigures;
import org.risdesigner.planning.zones.ZoneAssessment;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Wall;

/**
 * What {@code stress}, {@code assess} and {@code calibrate} with {@code --json} print. A value that
 * does not exist is null.
 */
public final class PlanningJson {
  private PlanningJson() {}

  /** Returns the sensitivity of a result, with the curves if they were computed. */
  public static String of(
      JobResult jobResult, SensitivityResult result, Optional<SensitivityCurves> sensitivity) {
    ObjectNode json =
        JsonText.object()
            .put("draws", result.powers().count())
            .put("failed_draws", result.powers().failed());
    json.set("power_dbm", ResultJson.real(Decibels.dbm(jobResult.result().powerW())));
    json.set(
        "no_ris_power_dbm",
        ResultJson.real(Decibels.dbm(jobResult.result().noRisPowerW().orElse(Double.NaN))));
    json.set("mean_power_dbm", ResultJson.real(result.meanDbm()));
    json.set("p95_power_dbm", ResultJson.real(result.powers().percentileDbm(95)));
    json.set("no_ris_mean_power_dbm", ResultJson.real(result.noRisPowers().meanDbm()));
    json.put("targets_met_share", result.targetsMetShare());
    SensitivityCurves curves = sensitivity.orElse(new SensitivityCurves(Double.NaN, Map.of()));
    json.set("half_saving_move_m", ResultJson.real(curves.halfSavingMoveM().orElse(Double.NaN)));
    ArrayNode points = json.putArray("curves");
    for (SensitivityCurves.Kind kind : SensitivityCurves.Kind.values()) {
      for (SensitivityCurves.Point point : curves.curve(kind)) {
        points
            .addObject()
            .put(kind.key(), point.value())
            .set("saving_db", ResultJson.real(point.savingDb()));
      }
    }
    return JsonText.of(json, true);
  }

  /** Returns a calibration. */
  public static String of(Calibration calibration) {
    SurveyFit fit = calibration.after();
    ObjectNode json =
        JsonText.object()
            .put("calibrated", calibration.holds())
            .put(
                "orient",
                calibration.offer().map(offer -> offer.reorientation().key()).orElse(null))
            .put("levels", fit.heardCount())
            .put("not_heard", fit.readings().size() - fit.heardCount())
            .put("places", fit.places().size())
            .put("rms_before_db", calibration.before().rmsDb())
            .put("rms_after_db", fit.rmsDb())
            .put("held_out_rms_before_db", calibration.heldOutBeforeDb())
            .put("held_out_rms_db", calibration.heldOutDb());
    ObjectNode offsets = json.putObject("offsets_db");
    fit.sentDbm().forEach((id, dbm) -> offsets.put(fit.nameOf(id), dbm));
    ObjectNode saved = json.putObject("station_offsets_db");
    fit.offsetsDb().forEach((id, db) -> saved.put(fit.nameOf(id), db));
    ArrayNode changes = json.putArray("changes");
    for (Calibration.Change change : calibration.changes()) {
      ObjectNode entry = changes.addObject();
      change.walls().stream().map(Wall::name).forEach(entry.putArray("walls")::add);
      entry.set("from", FieldWriter.tree(change.from()));
      entry.set("to", FieldWriter.tree(change.to()));
    }
    new SurveyErrors(fit).outliers().forEach(json.putArray("outliers")::add);
    return JsonText.of(json.put("message", calibration.text()), true);
  }

  /** Returns an assessment of zones and users. */
  public static String of(ZoneAssessment assessment) {
    Verdict verdict = assessment.verdict();
    ObjectNode json =
        JsonText.object()
            .put("served", verdict.answer().orNull())
            .put("drops", verdict.drops())
            .put("budget_dbm", verdict.scenario().budgetDbm())
            .put("error_db", verdict.scenario().errorDb());
    new TreeMap<>(Map.of("", assessment.withPanels(), "no_ris_", assessment.withoutPanels()))
        .forEach(
            (prefix, outcome) -> {
              json.put(prefix + "served_share", outcome.verdict().servedShare())
                  .put(prefix + "failed_drops", outcome.failedDrops());
              json.set(prefix + "p95_power_dbm", ResultJson.real(outcome.p95Dbm()));
              json.set(prefix + "median_power_dbm", ResultJson.real(outcome.medianDbm()));
            });
    json.set("zones", FiguresJson.zones(assessment.figures().zones()));
    json.set(
        "users",
        FiguresJson.zones(
            verdict.groups().stream()
                .filter(group -> group.item() instanceof User)
                .map(DesignFigures.InZone::of)
                .toList()));
    for (Verdict.Station own : verdict.stations()) {
      json.withArrayProperty("stations")
          .addObject()
          .put("name", own.station().name())
          .put("channel", own.channel())
          .put("power_dbm", own.powerDbm())
          .put("eirp_dbm", own.eirpDbm())
          .put("users", own.users())
          .put("airtime", own.airtime());
    }
    return JsonText.of(json.put("message", assessment.text()), true);
  }
}
