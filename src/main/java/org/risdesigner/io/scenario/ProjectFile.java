package org.risdesigner.io.scenario;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.risdesigner.io.file.Checksums;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.json.JsonObject;
import org.risdesigner.io.json.JsonSource;
import org.risdesigner.io.json.JsonText;
import org.risdesigner.job.DesignFigures;
import org.risdesigner.job.KeptDesign;
import org.risdesigner.job.KeptDesigns;
import org.risdesigner.job.OptionKind;
import org.risdesigner.job.Project;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Scenario;

/**
 * Reads and writes a scenario file with its kept designs. A design lists only those parts of a
 * scenario in which it differs from the file's own, and shares that one's floor plan and survey.
 * Its figures carry a checksum of the design, so figures that no longer belong to it, as after an
 * edit of the file, are dropped.
 */
public final class ProjectFile {
  private static final List<String> STATION_KEYS = List.of("base_station", "base_stations");
  private static final int CHECKSUM_DIGITS = 16;

  private ProjectFile() {}

  /** Reads a file. {@code notes} receives a sentence for each assumption that was made. */
  public static Project read(Path file, Consumer<String> notes) {
    return read(file.toString(), FileAccess.read(file, Limits.SCENARIO_BYTES), notes);
  }

  /** Reads bytes, which error messages call {@code name}. */
  public static Project read(String name, byte[] bytes, Consumer<String> notes) {
    return JsonSource.read(name, bytes, notes, ProjectFile::read);
  }

  private static Project read(JsonObject root) {
    Scenario scenario = ScenarioReader.read(root);
    KeptDesigns designs = KeptDesigns.NONE;
    for (JsonObject json :
        root.objects("designs", KeptDesigns.MAX_COUNT + OptionKind.values().length)) {
      if (!designs.isFree(json.text("name"))) {
        throw json.error("name", "is already that of an earlier design; give each its own");
      }
      designs = designs.with(json.build(() -> design(json, root, scenario)));
    }
    return new Project(scenario, designs);
  }

  private static KeptDesign design(JsonObject json, JsonObject root, Scenario main) {
    json.allow(
        "name",
        "scenario_name",
        "radio",
        "room",
        "base_station",
        "base_stations",
        "panels",
        "users",
        "zones",
        "channel",
        "optimizer",
        "option",
        "figures");
    Limits.label("name", json.text("name"));
    List<String> own = json.keys();
    Scenario read =
        ScenarioReader.read(
            json.text("scenario_name", main.name()),
            key ->
                own.contains(key)
                        || (STATION_KEYS.contains(key)
                            && own.stream().anyMatch(STATION_KEYS::contains))
                    ? json
                    : root);
    Scenario scenario = read.withSiteOf(main);
    return new KeptDesign(
        json.text("name"),
        new ScenarioJob(scenario),
        Optional.of(json.object("figures"))
            .filter(figures -> figures.text("checksum", "").equals(checksum(scenario)))
            .map(ProjectFile::figures),
        Optional.empty(),
        json.has("option") ? Optional.of(option(json.object("option"))) : Optional.empty());
  }

  private static KeptDesign.Option option(JsonObject json) {
    json.allow("kind", "price", "hangs_on", "holds_with");
    return new KeptDesign.Option(
        json.choice("kind", OptionKind.TODAY),
        json.number("price", Double.NaN),
        json.keys().contains("hangs_on") ? json.texts("hangs_on") : List.of(),
        json.keys().contains("holds_with") ? json.texts("holds_with") : List.of());
  }

  private static DesignFigures figures(JsonObject json) {
    json.allow(
        "checksum", "drops", "served_share", "power_dbm", "goal_score", "consumption_w", "zones");
    return new DesignFigures(
        json.integer("drops", 0),
        json.number("served_share"),
        json.number("power_dbm", Double.POSITIVE_INFINITY),
        json.number("goal_score", Double.NaN),
        json.number("consumption_w", Double.NaN),
        json.objects("zones", Limits.USERS).stream()
            .map(
                zone ->
                    new DesignFigures.InZone(
                        zone.text("name"),
                        zone.number("area_served_share"),
                        zone.number("median_rate_bps"),
                        zone.number("p5_rate_bps")))
            .toList());
  }

  /** Writes a file atomically. */
  public static void write(Project project, Path file) {
    ObjectNode root = ScenarioWriter.tree(project.scenario());
    ObjectNode shared = ScenarioWriter.tree(bare(project.scenario()));
    for (KeptDesign design : project.designs().all()) {
      ObjectNode json =
          root.put("format", ScenarioReader.FORMAT)
              .withArrayProperty("designs")
              .addObject()
              .put("name", design.name());
      ObjectNode own = ScenarioWriter.tree(bare(design.scenario()));
      if (!design.scenario().name().equals(project.scenario().name())) {
        json.put("scenario_name", design.scenario().name());
      }
      if (shared.has("zones") && !own.has("zones")) {
        own.putArray("zones");
      }
      own.remove(List.of("format", "name")).properties().stream()
          .filter(entry -> !entry.getValue().equals(shared.get(entry.getKey())))
          .forEach(entry -> json.set(entry.getKey(), entry.getValue()));
      design.option().ifPresent(option -> write(json.putObject("option"), option));
      design
          .figures()
          .ifPresent(
              figures ->
                  write(
                      json.putObject("figures").put("checksum", checksum(design.scenario())),
                      figures));
    }
    ScenarioWriter.write(root, file);
  }

  private static void write(ObjectNode json, KeptDesign.Option option) {
    putIfFinite(json.put("kind", option.kind().key()), "price", option.price());
    option.hangsOn().forEach(sentence -> json.withArrayProperty("hangs_on").add(sentence));
    option.holdsWith().forEach(sentence -> json.withArrayProperty("holds_with").add(sentence));
  }

  private static void write(ObjectNode json, DesignFigures figures) {
    json.put("drops", figures.drops()).put("served_share", figures.servedShare());
    putIfFinite(json, "power_dbm", figures.powerDbm());
    putIfFinite(json, "goal_score", figures.goalScore());
    putIfFinite(json, "consumption_w", figures.consumptionW());
    if (!figures.zones().isEmpty()) {
      json.set("zones", zones(figures));
    }
  }

  /** Returns the figures of each zone. */
  public static ArrayNode zones(DesignFigures figures) {
    ArrayNode list = JsonText.numbers();
    figures
        .zones()
        .forEach(
            zone ->
                list.addObject()
                    .put("name", zone.name())
                    .put("area_served_share", zone.areaServedShare())
                    .put("median_rate_bps", zone.medianRateBps())
                    .put("p5_rate_bps", zone.p5RateBps()));
    return list;
  }

  private static void putIfFinite(ObjectNode json, String key, double value) {
    if (Double.isFinite(value)) {
      json.put(key, value);
    }
  }

  /** Leaves out what all designs share with the file's own scenario. */
  private static Scenario bare(Scenario scenario) {
    return scenario.withSiteOf(Scenario.EMPTY);
  }

  private static String checksum(Scenario scenario) {
    return Checksums.of(
            "",
            ScenarioWriter.text(bare(scenario).withName("design")).getBytes(StandardCharsets.UTF_8))
        .sha256()
        .substring(0, CHECKSUM_DIGITS);
  }
}
