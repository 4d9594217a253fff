package org.risdesigner.io.result;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.risdesigner.io.json.JsonText;
import org.risdesigner.planning.PlacementAdvice;
import org.risdesigner.planning.PlacementEvaluator;
import org.risdesigner.planning.PlanningText;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Vec3;

/** What {@code suggest --json} prints. */
public final class AdviceJson {
  private AdviceJson() {}

  /**
   * Returns the text, given the advice for each panel in turn and the cost of removing each
   * existing panel.
   */
  public static String of(List<PlacementAdvice> steps, Map<Panel, Double> removalCostsDb) {
    PlacementAdvice first = steps.get(0);
    ObjectNode root = JsonText.object();
    root.set("present_power_dbm", JsonText.number(Decibels.dbm(first.presentW())));
    root.put("draws", PlacementEvaluator.DRAWS);
    ArrayNode candidates = root.putArray("candidates");
    first.best().forEach(rating -> put(candidates.addObject(), first, rating));
    ArrayNode added = root.putArray("steps");
    steps.forEach(
        step ->
            step.best().stream().limit(1).forEach(rating -> put(added.addObject(), step, rating)));
    ArrayNode panels = root.putArray("panels");
    removalCostsDb.forEach(
        (panel, cost) ->
            panels
                .addObject()
                .put("name", panel.name())
                .set("removal_cost_db", JsonText.number(cost)));
    String message = PlanningText.whyNoPlace(steps.get(steps.size() - 1));
    return JsonText.of(root.put("message", message.isEmpty() ? null : message), true);
  }

  private static void put(ObjectNode json, PlacementAdvice advice, PlacementAdvice.Rating rating) {
    Vec3 at = rating.place().position();
    json.set("position_m", JsonText.numbers(at.x(), at.y(), at.z()));
    json.set("azimuth_deg", JsonText.number(rating.place().panel().array().azimuthDeg()));
    json.set("tilt_deg", JsonText.number(rating.place().panel().array().tiltDeg()));
    json.set("power_dbm", JsonText.number(Decibels.dbm(rating.powerW())));
    json.set("saving_db", JsonText.number(advice.savingDb(rating)));
  }
}
