package org.risdesigner.io.result;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.risdesigner.io.json.JsonText;
import org.risdesigner.io.scenario.FiguresJson;
import org.risdesigner.planning.options.ComparedDesign;
import org.risdesigner.planning.options.Recommendation;
import org.risdesigner.planning.options.RecommendationText;
import org.risdesigner.planning.placement.DeviceText;
import org.risdesigner.planning.placement.PanelSizes;
import org.risdesigner.planning.placement.PlacementAdvice;
import org.risdesigner.planning.placement.PlacementEvaluator;
import org.risdesigner.planning.placement.PlacementPlan;
import org.risdesigner.planning.placement.PlacementText;
import org.risdesigner.planning.zones.DesignFigures;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;

/** What {@code suggest --json} prints. */
public final class AdviceJson {
  private AdviceJson() {}

  /**
   * Returns the text, given the advice for each panel in turn and the cost of removing each
   * existing panel.
   */
  public static String of(
      Scenario scenario, PlacementPlan plan, Map<Panel, Double> removalCostsDb) {
    PlacementAdvice first = plan.single();
    List<PlacementAdvice> steps = plan.steps();
    ObjectNode root = JsonText.object();
    root.set("present_power_dbm", JsonText.number(Decibels.dbm(first.presentW())));
    root.put("draws", PlacementEvaluator.drawsOf(scenario));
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
    String message = PlacementText.whyNoPlace(steps.get(steps.size() - 1));
    return JsonText.of(root.put("message", message.isEmpty() ? null : message), true);
  }

  /** Returns what {@code suggest --options --json} prints. */
  public static String of(Recommendation recommendation) {
    ObjectNode root =
        JsonText.object()
            .put("drops", recommendation.today().figures().orElseThrow().drops())
            .put("budget_dbm", recommendation.today().scenario().budgetDbm());
    for (ComparedDesign option : recommendation.options()) {
      DesignFigures figures = option.figures().orElseThrow();
      ObjectNode json =
          root.withArrayProperty("options")
              .addObject()
              .put("name", option.name())
              .put("kind", option.option().orElseThrow().kind().key())
              .put("served", figures.answer().orNull())
              .put("served_share", figures.servedShare());
      json.set("p95_power_dbm", ResultJson.real(figures.powerDbm()));
      json.set("goal_score", ResultJson.real(figures.goalScore()));
      json.set("consumption_w", ResultJson.real(figures.consumptionW()));
      json.set("price", ResultJson.real(option.option().orElseThrow().price()));
      json.set("zones", FiguresJson.zones(figures.zones()));
      json.set(
          "device",
          recommendation
              .changedDevice(option)
              .map(
                  device ->
                      placed(
                          JsonText.object()
                              .put("name", device.name())
                              .put("hardware", DeviceText.hardware(option.scenario(), device)),
                          device))
              .orElse(null));
    }
    root.put("recommended", recommendation.choice().map(ComparedDesign::name).orElse(null));
    RecommendationText text = new RecommendationText(recommendation);
    text.hangsOn().forEach(root.putArray("hangs_on")::add);
    return JsonText.of(
        root.put("message", text.sentence() + " " + String.join(" ", text.notes())), true);
  }

  private static ObjectNode placed(ObjectNode json, ArrayDevice device) {
    Vec3 at = device.position();
    json.set("position_m", JsonText.numbers(at.x(), at.y(), at.z()));
    json.set("azimuth_deg", JsonText.number(device.array().azimuthDeg()));
    return json.set("tilt_deg", JsonText.number(device.array().tiltDeg()));
  }

  /** Returns what {@code suggest --sizes --json} prints. */
  public static String of(PanelSizes sizes) {
    ObjectNode root = JsonText.object().put("draws", PlacementEvaluator.drawsOf(sizes.scenario()));
    ArrayNode all = root.putArray("sizes");
    sizes.sizes().forEach(size -> all.add(tree(size, sizes.scenario().radio())));
    root.set(
        "smallest",
        sizes
            .smallestWithinBudget()
            .map(size -> tree(size, sizes.scenario().radio()))
            .orElse(null));
    return JsonText.of(root.put("message", sizes.text()), true);
  }

  private static ObjectNode tree(PanelSizes.Size size, Radio radio) {
    ObjectNode json =
        JsonText.object().put("factor", size.factor()).put("area_m2", size.areaM2(radio));
    json.set("power_dbm", ResultJson.real(Decibels.dbm(size.powerW())));
    ArrayNode panels = json.putArray("panels");
    size.panels()
        .forEach(
            panel ->
                panels
                    .addObject()
                    .put("name", panel.name())
                    .put("rows", panel.array().rows())
                    .put("columns", panel.array().columns()));
    return json;
  }

  private static void put(ObjectNode json, PlacementAdvice advice, PlacementAdvice.Rating rating) {
    placed(json, rating.place().device());
    json.set("power_dbm", JsonText.number(Decibels.dbm(rating.powerW())));
    json.set("saving_db", JsonText.number(advice.savingDb(rating)));
  }
}
