package org.risdesigner.io.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.risdesigner.io.json.JsonText;
import org.risdesigner.propagation.DelayProfile;
import org.risdesigner.propagation.Interaction;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Rounding;

/** What {@code paths --json} prints. */
public final class PathsJson {
  private PathsJson() {}

  /**
   * Returns the text for links between antennas of 0 dBi, whose ends are devices among these items.
   */
  public static String of(List<LinkPaths> links, Items items) {
    ObjectNode root = JsonText.object();
    ArrayNode list = root.putArray("links");
    for (LinkPaths link : links) {
      ObjectNode json =
          list.addObject()
              .put("from", items.find(link.from().id()).orElseThrow().name())
              .put("to", items.find(link.to().id()).orElseThrow().name());
      ArrayNode paths = json.putArray("paths");
      link.paths().stream()
          .filter(path -> path.powerShare() > 0)
          .forEach(path -> put(paths.addObject(), path, link.from().wavelengthM()));
      json.set("tail_db", decibels(link.tailGain()));
      json.set("delay_spread_ns", JsonText.number(nanoseconds(new DelayProfile(link).spreadS())));
    }
    return JsonText.of(root, true);
  }

  private static void put(ObjectNode json, PropagationPath path, double wavelengthM) {
    path.partNames(Interaction.Kind.REFLECTION).forEach(json.putArray("reflections")::add);
    json.put("length_m", Rounding.toStep(path.lengthM(), 1e-6));
    json.set("gain_db", decibels(path.gain(wavelengthM)));
    json.put(
        "diffraction",
        path.partNames(Interaction.Kind.DIFFRACTION).stream().findFirst().orElse(null));
    path.partNames(Interaction.Kind.TRANSMISSION).forEach(json.putArray("transmissions")::add);
    ArrayNode points = json.putArray("points_m");
    path.points()
        .forEach(
            point ->
                points.add(
                    JsonText.numbers(
                        Rounding.toStep(point.x(), 1e-3),
                        Rounding.toStep(point.y(), 1e-3),
                        Rounding.toStep(point.z(), 1e-3))));
  }

  private static double nanoseconds(double seconds) {
    return Double.isFinite(seconds) ? Rounding.toStep(1e9 * seconds, 1e-4) : Double.NaN;
  }

  private static JsonNode decibels(double ratio) {
    return JsonText.number(ratio > 0 ? Rounding.toStep(Decibels.of(ratio), 1e-4) : Double.NaN);
  }
}
