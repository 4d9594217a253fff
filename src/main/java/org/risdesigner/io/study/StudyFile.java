package org.risdesigner.io.study;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.json.JsonObject;
import org.risdesigner.io.json.JsonSource;
import org.risdesigner.io.json.JsonText;
import org.risdesigner.io.scenario.FieldReader;
import org.risdesigner.io.scenario.FieldWriter;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.io.scenario.ScenarioWriter;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.KeyedChoice;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.study.RandomUsers;
import org.risdesigner.study.Study;
import org.risdesigner.study.Sweep;
import org.risdesigner.study.SweepParameter;
import org.risdesigner.study.UserArea;

/** Reads and writes study files. */
public final class StudyFile {
  /** The format that is written. Format 1 only has fewer keys. */
  private static final int FORMAT = 2;

  private StudyFile() {}

  /**
   * Reads a file. A scenario that it names is looked for beside it, then in the working folder and
   * among the samples.
   *
   * @param notes receives a sentence if the study or its scenario is taken from another place
   */
  public static Study read(Path file, Consumer<String> notes) {
    Optional<byte[]> builtIn = FileAccess.builtInFallback(file);
    if (builtIn.isPresent()) {
      notes.accept(file + " is not here, so the built-in study is used.");
      return read(file.toString(), builtIn.get());
    }
    Function<String, Optional<Scenario>> scenarioFinder =
        name -> {
          if (Files.exists(file.resolveSibling(name))) {
            return Optional.of(ScenarioReader.read(file.resolveSibling(name), notes));
          }
          boolean here = Files.exists(Path.of(name));
          Optional<Scenario> found =
              here ? Optional.of(ScenarioReader.read(Path.of(name), notes)) : sample(name);
          found.ifPresent(
              scenario ->
                  notes.accept(
                      name
                          + " is not beside "
                          + file
                          + ", so the "
                          + (here ? "one in the working folder" : "built-in sample")
                          + " is used."));
          return found;
        };
    return JsonSource.read(
        file.toString(),
        FileAccess.read(file, Limits.SCENARIO_BYTES),
        notes,
        root -> read(root, scenarioFinder));
  }

  /**
   * Reads a study that holds its scenario or names a sample; {@code name} is its name in error
   * messages.
   */
  public static Study read(String name, byte[] bytes) {
    return JsonSource.read(name, bytes, note -> {}, root -> read(root, StudyFile::sample));
  }

  private static Study read(JsonObject root, Function<String, Optional<Scenario>> scenarioFinder) {
    if (root.has("base_station")) {
      throw root.error(
          "base_station",
          "belongs in a scenario. A study names its scenario, as in {\"scenario\": \"office.json\","
              + " \"trials\": 100}");
    }
    root.requireFormat(FORMAT);
    root.allow(
        "format",
        "name",
        "scenario",
        "optimizer",
        "trials",
        "seed",
        "methods",
        "users",
        "sweep",
        "goal",
        "device");
    Scenario stored = scenario(root, scenarioFinder);
    Study defaults =
        Study.of(
            stored.withOptimizer(
                FieldReader.read(
                    root.object("optimizer"), OptimizerSettings.class, stored.optimizer())));
    Optional<RandomUsers> users =
        root.has("users") ? Optional.of(users(root.object("users"), stored)) : Optional.empty();
    JsonObject sweep =
        root.object("sweep")
            .allow(
                Arrays.stream(SweepParameter.values())
                    .map(SweepParameter::key)
                    .toArray(String[]::new));
    List<Sweep> sweeps =
        sweep.keys().stream()
            .map(
                key ->
                    sweep.build(
                        () ->
                            new Sweep(
                                KeyedChoice.parse(key, key, List.of(SweepParameter.values())),
                                sweep.numbersOrInfinity(key))))
            .toList();
    return root.build(
        () ->
            new Study(
                root.text("name", defaults.name()),
                defaults.scenario(),
                root.integer("trials", defaults.trials()),
                root.longInteger("seed", defaults.seed()),
                root.has("methods")
                    ? root.texts("methods").stream()
                        .map(key -> KeyedChoice.parse("methods", key, Methods.all()))
                        .toList()
                    : defaults.methods(),
                users,
                sweeps,
                root.choice(
                    "goal",
                    defaults.goal() == OptimizerSettings.Goal.SUM_RATE
                        ? defaults.goal()
                        : OptimizerSettings.Goal.POWER),
                root.has("device") ? Optional.of(root.text("device")) : Optional.empty()));
  }

  private static Scenario scenario(
      JsonObject root, Function<String, Optional<Scenario>> scenarioFinder) {
    if (root.hasObject("scenario")) {
      return ScenarioReader.read(root.object("scenario"));
    }
    String name = root.text("scenario");
    try {
      return scenarioFinder
          .apply(name.replace('\\', '/'))
          .orElseThrow(
              () ->
                  root.error(
                      "scenario",
                      "names "
                          + name
                          + ", which is not there. Give its path from the study's folder"));
    } catch (InvalidPathException e) {
      throw root.error("scenario", "is not a path: " + e.getReason());
    }
  }

  private static Optional<Scenario> sample(String path) {
    return Arrays.stream(Sample.values())
        .filter(sample -> path.matches("(.*sample-scenarios/)?" + sample.key() + "\\.json"))
        .findFirst()
        .map(Sample::load);
  }

  private static RandomUsers users(JsonObject json, Scenario scenario) {
    json.allow("count", "rectangle_m", "disc_m", "height_m", "sinr_db", "gain_dbi");
    RandomUsers defaults = RandomUsers.like(scenario);
    return json.build(
        () ->
            new RandomUsers(
                json.integer("count", defaults.count()),
                area(json).orElse(defaults.area()),
                json.number("height_m", defaults.heightM()),
                json.number("sinr_db", defaults.sinrDb()),
                json.number("gain_dbi", defaults.gainDbi())));
  }

  private static Optional<UserArea> area(JsonObject json) {
    if (json.has("disc_m")) {
      if (json.has("rectangle_m")) {
        throw json.error("disc_m", "is a second area beside rectangle_m; keep one");
      }
      double[] disc = json.numbers("disc_m", 3);
      return Optional.of(new UserArea.Disc(new Vec2(disc[0], disc[1]), disc[2]));
    }
    if (json.has("rectangle_m")) {
      double[] sides = json.numbers("rectangle_m", 4);
      return Optional.of(
          new UserArea.Rectangle(new Vec2(sides[0], sides[1]), new Vec2(sides[2], sides[3])));
    }
    return Optional.empty();
  }

  /** Replaces a file with a study that holds its scenario, and so needs no other file. */
  public static void write(Study study, Path file) {
    ScenarioWriter.write(tree(study), file);
  }

  /** Returns the study and its scenario as one line of JSON, without the floor plan. */
  public static String line(Study study) {
    Scenario scenario = study.scenario();
    return tree(study.withScenario(scenario.withRoom(scenario.room().withFloorPlan(null))))
        .toString();
  }

  private static ObjectNode tree(Study study) {

    ObjectNode root =
        JsonText.object()
            .put("format", FORMAT)
            .put("name", study.name())
            .put("trials", study.trials())
            .put("seed", study.seed());
    root.put("goal", study.goal().key());
    study.device().ifPresent(name -> root.put("device", name));
    ArrayNode methods = root.putArray("methods");
    study.methods().forEach(method -> methods.add(method.key()));
    study
        .users()
        .ifPresent(
            users -> {
              ObjectNode json = root.putObject("users").put("count", users.count());
              if (users.area() instanceof UserArea.Rectangle box) {
                json.set(
                    "rectangle_m",
                    JsonText.numbers(box.from().x(), box.from().y(), box.to().x(), box.to().y()));
              } else if (users.area() instanceof UserArea.Disc disc) {
                json.set(
                    "disc_m",
                    JsonText.numbers(disc.centre().x(), disc.centre().y(), disc.radiusM()));
              }
              json.set("height_m", JsonText.number(users.heightM()));
              json.set("sinr_db", JsonText.number(users.sinrDb()));
              json.set("gain_dbi", JsonText.number(users.gainDbi()));
            });
    ObjectNode sweeps = root.putObject("sweep");
    for (Sweep sweep : study.sweeps()) {
      ArrayNode values = sweeps.putArray(sweep.parameter().key());
      sweep.values().forEach(value -> values.add(FieldWriter.node(value)));
    }
    root.set("scenario", ScenarioWriter.tree(study.scenario()));
    return root;
  }
}
