package org.risdesigner.cli;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.io.array.ArrayFile;
import org.risdesigner.io.channel.VariableMapping;
import org.risdesigner.io.file.Checksums;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.scenario.ProjectFile;
import org.risdesigner.io.users.UserTable;
import org.risdesigner.job.InputSource;
import org.risdesigner.job.KeptDesign;
import org.risdesigner.job.KeptDesigns;
import org.risdesigner.job.Project;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.RadioPreset;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.UserTarget;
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

  @Option(names = "--sinr", paramLabel = "DB", description = "Give every user this SINR target.")
  private @Nullable String sinr;

  @Option(
      names = "--rate",
      paramLabel = "BITS",
      description = "Give every user this rate target, in bit/s/Hz.")
  private @Nullable String rate;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the fading and of the random start.")
  private @Nullable Long seed;

  @Option(
      names = "--users",
      paramLabel = "CSV",
      description = "Scenario: replace its users with this table's (name, x, y, z, target).")
  private @Nullable Path users;

  @Option(
      names = "--users-encoding",
      paramLabel = "NAME",
      description = "That table's code page, if it is neither Unicode nor Windows-1252.")
  private @Nullable String codePage;

  @Option(
      names = "--design",
      paramLabel = "NAME",
      description = "Scenario: work on one of the designs that the file keeps.")
  private @Nullable String design;

  @Option(
      names = "--radio",
      paramLabel = "PRESET",
      description = "Scenario: 5g-28, 5g-3.5, wifi-5, wifi-6 or paper.")
  private @Nullable String radio;

  @Option(
      names = "--subbands",
      paramLabel = "N",
      description =
          "The number of parts of the band, each with its own precoder. In a channel file, the last"
              + " axis counts them.")
  private @Nullable Integer subbands;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "Scenario: statistical or traced. Switching to traced adds a concrete floor and ceiling"
              + " if the room has neither.")
  private @Nullable String model;

  @Option(
      names = "--reflections",
      paramLabel = "N",
      description = "Traced scenario: the most mirror reflections on one path.")
  private @Nullable Integer reflections;

  @Option(
      names = "--radius",
      paramLabel = "M",
      description = "Scenario: every user may move this far, while the panels keep their setting.")
  private @Nullable String radius;

  @Mixin private final HardwareOptions hardware = new HardwareOptions();

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  /** The scenario as it was read, since a pipe cannot be read again for its checksum. */
  private byte[] scenarioBytes = new byte[0];

  private KeptDesigns designs = KeptDesigns.NONE;

  /** Returns the designs that the file keeps, once it has been read. */
  KeptDesigns designs() {
    return designs;
  }

  /** Writes a scenario, with the designs that the file had. */
  void write(Scenario scenario, Path target) {
    ProjectFile.write(new Project(scenario, designs), target);
  }

  private Scenario chosen(Project project) {
    return design == null
        ? project.scenario()
        : designs.all().stream()
            .filter(kept -> kept.name().equalsIgnoreCase(design))
            .min(Comparator.comparing(kept -> !kept.name().equals(design)))
            .map(KeptDesign::scenario)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        file()
                            + " keeps no design \""
                            + design
                            + "\". "
                            + (designs.all().isEmpty()
                                ? "Keep some with suggest --options --out, or in the window."
                                : "It has "
                                    + designs.all().stream()
                                        .map(kept -> "\"" + kept.name() + "\"")
                                        .collect(Collectors.joining(", "))
                                    + ".")));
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

  /** Returns the number of subbands that was asked for, or 0. */
  int subbands() {
    return subbands == null ? 0 : FlagValues.range("--subbands", subbands, 1, Radio.MAX_SUBBANDS);
  }

  HardwareOptions hardware() {
    return hardware;
  }

  long seed(long stored) {
    return seed == null ? stored : seed;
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
        "--design", "--users", "--radio", "--model", "--reflections", "--antenna", "--radius");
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
    Project project =
        ProjectFile.read(file().toString(), scenarioBytes, note -> notes.add("note: " + note));
    designs = project.designs();
    Scenario scenario = chosen(project);
    Optional<RadioPreset> preset = FlagValues.choice("--radio", radio, RadioPreset.values());
    scenario =
        FlagValues.apply(
            scenario,
            "--radio",
            preset.orElse(null),
            (stored, chosen) -> stored.withRadio(chosen.applyTo(stored.radio())));
    scenario =
        FlagValues.apply(
            scenario,
            "--subbands",
            subbands,
            (stored, count) -> stored.withRadio(stored.radio().withSubbands(count)));
    if (users != null) {
      scenario =
          scenario.withUsers(
              UserTable.read(
                  users,
                  Optional.ofNullable(codePage).map(ScenarioOptions::charset),
                  scenario,
                  note -> notes.add("note: " + note)));
    }
    scenario = target().map(scenario::withTargets).orElse(scenario);
    scenario =
        scenario
            .withOptimizer(settings.apply(scenario.optimizer()))
            .withChannelSettings(
                scenario.channelSettings().withSeed(seed(scenario.channelSettings().seed())));
    if (radius != null && scenario.items().users().isEmpty()) {
      throw new InvalidInputException(
          "--radius needs users with places of their own, and " + file() + " has none. Add some.");
    }
    scenario = FlagValues.applyNumber(scenario, "--radius", radius, Scenario::withRadius);
    scenario = hardware.apply(withModel(scenario), note -> notes.add("note: " + note));
    if (!given("--budget").isEmpty()) {
      scenario = scenario.withBudgetDbm(scenario.optimizer().powerBudgetDbm());
    }
    if (!given("--phase-bits").isEmpty()) {
      scenario = scenario.withPhaseBits(scenario.optimizer().phaseBits());
    }
    return scenario;
  }

  /** Reads the file as a scenario, and adds any notes and warnings about it to {@code notes}. */
  Scenario scenario(UnaryOperator<OptimizerSettings> settings, List<String> notes) {
    Scenario scenario = read(settings, notes);
    ProgressPrinter progress =
        new ProgressPrinter(Objects.requireNonNull(command).commandLine().getErr());
    for (Finding finding : ScenarioChecks.of(scenario, progress)) {
      if (finding.severity().forbids()) {
        throw new InvalidInputException(file() + ": " + finding.message());
      }
      notes.add(
          (finding.severity() == Finding.Severity.WARNING ? "warning: " : "note: ")
              + finding.message());
    }
    return scenario;
  }

  private Scenario withModel(Scenario stored) {
    Scenario scenario =
        FlagValues.choice("--model", model, ChannelSettings.Model.values())
            .map(stored::withModel)
            .orElse(stored);
    if (reflections != null && !scenario.channelSettings().isTraced()) {
      throw new InvalidInputException(
          "--reflections needs the traced channel model. Add --model traced.");
    }
    return FlagValues.apply(
        scenario,
        "--reflections",
        reflections,
        (before, count) -> before.withTracing(tracing -> tracing.withReflections(count)));
  }

  Optional<UserTarget> target() {
    if (sinr != null && rate != null) {
      throw new InvalidInputException("--sinr and --rate both set the target. Keep one.");
    }
    Optional<UserTarget> target =
        FlagValues.applyNumber(
            Optional.empty(), "--sinr", sinr, (none, db) -> Optional.of(UserTarget.sinrDb(db)));
    return FlagValues.applyNumber(
        target,
        "--rate",
        rate,
        (none, bits) -> Optional.of(new UserTarget(UserTarget.Unit.RATE_BPS_HZ, bits)));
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
