package org.risdesigner.cli;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.engine.CheckRequest;
import org.risdesigner.engine.Engine;
import org.risdesigner.io.array.ArrayFile;
import org.risdesigner.io.channel.VariableMapping;
import org.risdesigner.io.file.Checksums;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.file.InputGuard;
import org.risdesigner.io.scenario.ProjectFile;
import org.risdesigner.io.users.UserTable;
import org.risdesigner.job.InputSource;
import org.risdesigner.planning.options.ComparedDesign;
import org.risdesigner.project.KeptDesign;
import org.risdesigner.project.Project;
import org.risdesigner.project.VariantText;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.FieldSpec;
import org.risdesigner.scenario.FieldTable;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.OptimizeLimits;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The file to work on, with the flags that change a scenario. */
final class ScenarioOptions {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "A scenario (.json). optimize, channels, benchmark and stress also take channel files"
              + " (.mat, .npz, .npy, .h5), which are read as one.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--users",
      paramLabel = "CSV",
      description = "Scenario: replace its users with this table's (name, x, y, z, target).")
  private @Nullable Path users;

  @Option(
      names = "--users-encoding",
      paramLabel = "NAME",
      description = "That table's code page, if it is not recognised.")
  private @Nullable String codePage;

  @Option(
      names = "--design",
      paramLabel = "NAME",
      description = "Scenario: work on one of the designs that the file keeps.")
  private @Nullable String design;

  @Mixin private final RadioOptions radio = new RadioOptions();

  @Mixin private final ScenarioFlags fields = new ScenarioFlags();
  @Mixin private final HardwareOptions hardware = new HardwareOptions();

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  /** The scenario as it was read, since a pipe cannot be read again for its checksum. */
  private byte[] scenarioBytes = new byte[0];

  private Project project = new Project(Scenario.EMPTY);

  /** Returns what the file holds, once it has been read. */
  Project project() {
    return project;
  }

  ScenarioFlags fields() {
    return fields;
  }

  /** Lets an output replace the scenario's own file, but no other input. */
  void allowOutput(Path target) {
    InputGuard.allowUpdate(file());
    InputGuard.requireNoInput(target);
  }

  /**
   * Writes the project after work on the chosen design. In its own file, a kept design is updated
   * and the main one stays. In another file, it becomes the main one.
   *
   * @param options the options that replace the file's, unless there are none
   */
  void write(Scenario changed, List<ComparedDesign> options, Path target) {
    Project next = updated(changed, target);
    ProjectFile.write(options.isEmpty() ? next : next.withOptions(options), target);
  }

  /** Returns the project that {@link #write} starts from. */
  Project updated(Scenario changed, Path target) {
    return chosenDesign()
        .map(
            own ->
                FileAccess.isSameFile(file(), target)
                    ? project.withChanged(own, changed)
                    : project.withMain(own, changed))
        .orElseGet(() -> project.withScenario(changed));
  }

  private Optional<KeptDesign> chosenDesign() {
    List<KeptDesign> all = project.designs().all();
    return Optional.ofNullable(design)
        .map(
            name ->
                project
                    .designs()
                    .named(name)
                    .orElseThrow(
                        () ->
                            new InvalidInputException(
                                file()
                                    + " keeps no design \""
                                    + name
                                    + "\". "
                                    + (all.isEmpty()
                                        ? "Keep some with suggest --options --out, or in the"
                                            + " window."
                                        : all.stream()
                                            .map(kept -> "\"" + kept.name() + "\"")
                                            .collect(Collectors.joining(", ", "It has ", "."))))));
  }

  Path file() {
    return files.get(0);
  }

  List<Path> files() {
    return files;
  }

  /**
   * Returns the scenario's file and any table of users, with the flags that replace parts of the
   * scenario.
   */
  InputSource source() {
    List<InputSource.Input> inputs = new ArrayList<>();
    inputs.add(Checksums.of(String.valueOf(file().getFileName()), scenarioBytes));
    Optional.ofNullable(users)
        .filter(Files::isRegularFile)
        .map(Checksums::of)
        .ifPresent(inputs::add);
    return withHardware(
        new InputSource(
            inputs,
            String.join(
                " ",
                Stream.concat(scenarioFlags().stream(), given("--subbands").stream()).toList()),
            0));
  }

  /** Adds the files and flags that replace the hardware to a source. */
  InputSource withHardware(InputSource source) {
    return new InputSource(
        Stream.concat(source.inputs().stream(), hardware.files().map(Checksums::of)).toList(),
        (source.mapping() + " " + String.join(" ", given("--cell", "--cell-loss"))).strip(),
        source.realisation());
  }

  HardwareOptions hardware() {
    return hardware;
  }

  boolean isChannelFile() {
    return FileAccess.builtInFallback(file()).isEmpty() && ArrayFile.looksLikeArrayFile(file());
  }

  /** Returns the first of the given flags that only a scenario can use, if there is one. */
  Optional<String> flagForScenarios() {
    return scenarioFlags().stream().findFirst().map(flag -> flag.substring(0, flag.indexOf(' ')));
  }

  /** Returns the given flags that only a scenario can use, each with its value. */
  private List<String> scenarioFlags() {
    return given(
        Stream.concat(
                Stream.of("--design", "--users", "--radio", "--width", "--region", "--antenna"),
                ScenarioFlags.onlyForScenarios())
            .toArray(String[]::new));
  }

  /** Returns those of some flags that were given, each with its value. */
  private List<String> given(String... flags) {
    return Stream.of(flags)
        .map(Objects.requireNonNull(command)::findOption)
        .filter(Objects::nonNull)
        .flatMap(
            option ->
                option.originalStringValues().stream()
                    .map(value -> option.longestName() + " " + VariableMapping.quoted(value)))
        .toList();
  }

  /** Reads the file as a scenario, without the checks that need its paths. */
  Scenario read(UnaryOperator<OptimizerSettings> settings, List<String> notes) {
    if (isChannelFile()) {
      throw new InvalidInputException(
          file() + " is a channel file, which has no room. This command needs a scenario.");
    }
    if (files.size() > 1) {
      throw new InvalidInputException(
          file()
              + " is a scenario, and "
              + files.get(1)
              + " follows it. Name only one scenario; only channel files can be read together.");
    }
    Optional<byte[]> sample = FileAccess.builtInFallback(file());
    sample.ifPresent(
        bytes -> notes.add("note: " + file() + " is not here, so the built-in sample is used."));
    scenarioBytes = sample.orElseGet(() -> FileAccess.read(file(), Limits.SCENARIO_BYTES));
    project =
        ProjectFile.read(file().toString(), scenarioBytes, note -> notes.add("note: " + note));
    Optional<KeptDesign> kept = chosenDesign();
    kept.map(KeptDesign::variant)
        .filter(variant -> !variant.isEmpty())
        .ifPresent(
            variant ->
                notes.add(
                    "note: "
                        + VariantText.of(variant)
                        + " To judge the design in the file's own building, remove its key"
                        + " variant."));
    Scenario scenario =
        kept.map(own -> own.scenarioIn(project.scenario())).orElse(project.scenario());
    scenario = radio.apply(scenario);
    scenario = scenario.withRadio(fields.apply(scenario.radio()));
    if (users != null) {
      scenario =
          scenario.withUsers(
              UserTable.read(
                  users,
                  Optional.ofNullable(codePage).map(ScenarioOptions::charset),
                  scenario,
                  note -> notes.add("note: " + note)));
    }
    scenario = fields.apply(scenario.withOptimizer(settings.apply(scenario.optimizer())), file());
    return hardware
        .apply(scenario, note -> notes.add("note: " + note))
        .withEachStation(station -> following(station, BaseStation.class))
        .withEachPanel(panel -> following(panel, Panel.class));
  }

  /** Clears a device's own value of each setting of the optimizer that a flag has set for all. */
  private <T> T following(T device, Class<T> type) {
    FieldTable<T> table = FieldTable.of(type);
    T changed = device;
    for (FieldSpec own : table.fields()) {
      if (own.optional()
          && FieldFlags.fieldsOf(OptimizerSettings.class)
              .anyMatch(
                  setting ->
                      setting.key().equals(own.key())
                          && !given(setting.about().flag()).isEmpty())) {
        changed = table.with(changed, own.key(), null);
      }
    }
    return changed;
  }

  /** Reads the file as a scenario, and adds any notes and warnings about it to {@code notes}. */
  Scenario scenario(UnaryOperator<OptimizerSettings> settings, List<String> notes) {
    Scenario scenario = read(settings, notes);
    check(scenario, notes, true);
    return scenario;
  }

  /**
   * Adds the notes and warnings about a scenario to {@code notes}. If it is to be optimized, what
   * forbids that is an error.
   */
  void check(Scenario scenario, List<String> notes, boolean toOptimize) {
    Optional<String> exceeded = OptimizeLimits.exceededBy(scenario);
    if (toOptimize && exceeded.isPresent()) {
      throw new InvalidInputException(file() + ": " + exceeded.get());
    }
    check(new CheckRequest(scenario, !toOptimize), notes, toOptimize);
  }

  /**
   * Reads the file as a scenario that gets a verdict, and adds any notes and warnings about it to
   * {@code notes}.
   */
  Scenario toJudge(UnaryOperator<OptimizerSettings> settings, List<String> notes) {
    Scenario scenario = read(settings, notes);
    check(new CheckRequest(scenario, true), notes, true);
    return scenario;
  }

  private void check(CheckRequest request, List<String> notes, boolean strict) {
    ProgressPrinter progress =
        new ProgressPrinter(Objects.requireNonNull(command).commandLine().getErr());
    for (Finding finding : Engine.forOneCommand().run(request, progress)) {
      if (!finding.severity().forbids()) {
        notes.add(
            (finding.severity() == Finding.Severity.WARNING ? "warning: " : "note: ")
                + finding.message());
      } else if (strict) {
        throw new InvalidInputException(file() + ": " + finding.message());
      }
    }
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          "--users-encoding must name a code page, such as windows-1250 or Shift_JIS, not \""
              + name
              + "\".",
          e);
    }
  }
}
