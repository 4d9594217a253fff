package org.risdesigner.io.scenario;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.risdesigner.io.json.JsonObject;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.planning.options.Option;
import org.risdesigner.project.Design;
import org.risdesigner.project.KeptDesign;
import org.risdesigner.project.KeptDesigns;
import org.risdesigner.project.Project;
import org.risdesigner.project.Variant;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.ModelRevision;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;

/**
 * Reads the designs that a scenario file keeps. What a design leaves out is as in the file's main
 * design.
 */
final class ProjectReader {
  /** Commands add designs beyond those that the window allows, so as to lose none. */
  static final int MAX_DESIGNS = 1000;

  private static final List<String> KEYS =
      List.of(
          "name",
          "scenario_name",
          "variant",
          "radio",
          "base_station",
          "base_stations",
          "panels",
          "channel",
          "optimizer",
          "option",
          "figures");

  private final JsonObject root;
  private final Scenario main;
  private final Map<String, Variant> variants;
  private final Consumer<String> notes;

  /** Why figures were dropped, each reason once. */
  private final Set<String> reasons = new LinkedHashSet<>();

  private KeptDesigns designs = KeptDesigns.NONE;

  ProjectReader(JsonObject root, Consumer<String> notes) {
    this.root = root;
    this.notes = notes;
    main = ScenarioReader.read(root);
    variants = VariantJson.readAll(root, main);
  }

  Project read() {
    RadioReader.migrationNote(root).ifPresent(notes);
    for (JsonObject json : root.objects("designs", MAX_DESIGNS)) {
      json.allow(Stream.concat(KEYS.stream(), VariantJson.PARTS.stream()).toArray(String[]::new));
      if (!designs.isFree(json.text("name"))) {
        throw json.error("name", "is already that of an earlier design; give each its own");
      }
      designs = designs.with(json.build(() -> keptDesign(json)));
    }
    reasons.forEach(
        reason ->
            notes.accept(
                "A kept design's figures are left out and must be computed anew, because "
                    + reason
                    + "."));
    variants.values().stream()
        .filter(variant -> !designs.variants().contains(variant))
        .forEach(
            variant ->
                notes.accept(
                    "No design stands in the variant \""
                        + variant.name()
                        + "\", so saving leaves it out."));
    return new Project(main, designs);
  }

  private KeptDesign keptDesign(JsonObject json) {
    Limits.label("name", json.text("name"));
    KeptDesign kept = KeptDesign.of(json.text("name"), design(json));
    if (json.has("option")) {
      JsonObject option = json.object("option");
      kept =
          kept.withOption(
              Optional.of(
                  DesignMigration.withStoredSentences(
                      FieldReader.read(
                          option, Option.class, Map.of(), DesignMigration.SENTENCE_KEYS),
                      option)));
    }
    return json.has("figures") && kept.whyUnusableIn(main).isEmpty()
        ? withFigures(kept, json)
        : kept;
  }

  private Design design(JsonObject json) {
    Function<String, JsonObject> holder = key -> json.keys().contains(key) ? json : root;
    ItemReader items = new ItemReader();
    List<ArrayDevice> devices =
        new Items(
                Stream.concat(
                        items.stations(ItemReader.hasStations(json) ? json : root).stream(),
                        items.panels(holder.apply("panels")).stream())
                    .toList())
            .ofKind(ArrayDevice.class);
    Optional<String> title =
        Optional.of(json.text("scenario_name", main.name()))
            .filter(name -> !name.equals(main.name()));
    title.ifPresent(name -> Limits.label("scenario_name", name));
    return new Design(
        RadioReader.read(holder.apply("radio").object("radio"), root),
        devices,
        FieldReader.read(holder.apply("channel").object("channel"), ChannelSettings.class),
        FieldReader.read(holder.apply("optimizer").object("optimizer"), OptimizerSettings.class),
        variant(json, devices),
        title);
  }

  private Variant variant(JsonObject json, List<ArrayDevice> devices) {
    if (!json.has("variant")) {
      Variant own = DesignMigration.variantOf(json, main, devices, designs);
      if (!variants.getOrDefault(own.name(), own).equals(own)) {
        throw json.error(
            "name",
            "would give its own building the name of a listed variant; rename the design, or name a"
                + " variant in it");
      }
      return own;
    }
    json.allow(KEYS.toArray(String[]::new));
    Variant named = variants.get(json.text("variant"));
    if (named == null) {
      throw json.error(
          "variant",
          "names none of the file's variants; correct the name, or leave the key out for the file's"
              + " own building");
    }
    return named;
  }

  /**
   * Takes a design's figures, unless the file has been edited or the models have changed since they
   * were found.
   */
  private KeptDesign withFigures(KeptDesign kept, JsonObject json) {
    JsonObject stored = json.object("figures");
    String checksum = stored.text("checksum", "");
    Scenario scenario = kept.scenarioIn(main);
    boolean unchanged =
        checksum.equals(FiguresJson.checksumOf(scenario))
            || DesignMigration.hasChecksum(json, root, checksum);
    Optional<String> reason =
        ModelRevision.whyFiguresDiffer(
                stored.integer("model_revision", ModelRevision.OF_FORMAT_3), scenario)
            .or(() -> Optional.of("the file has been edited since").filter(edited -> !unchanged));
    reason.ifPresent(reasons::add);
    return reason.isPresent()
        ? kept
        : kept.withJudged(
            Optional.of(
                new KeptDesign.Judged(
                    new ScenarioJob(scenario),
                    Optional.of(FieldReader.read(stored, FiguresJson.class).figures()),
                    Optional.empty())));
  }
}
