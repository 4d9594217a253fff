package org.risdesigner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.risdesigner.chart.CoverageChart;
import org.risdesigner.coverage.CoverageMap;
import org.risdesigner.coverage.CoverageQuantity;
import org.risdesigner.coverage.MapSettings;
import org.risdesigner.coverage.MapText;
import org.risdesigner.engine.MapRequest;
import org.risdesigner.engine.OptimizeRequest;
import org.risdesigner.io.chart.ChartFormat;
import org.risdesigner.io.chart.ChartSize;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.job.text.JobResultText;
import org.risdesigner.job.text.TerminationText;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Maps where the optimized signal goes. */
@Command(
    name = "coverage",
    description = "Optimize a scenario, and map what arrives at every point of the room.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  ris-designer coverage sample-scenarios/office.json --out map.png",
      "  ris-designer coverage sample-scenarios/far-field.json --out map.csv --user \"UE 2\" --show"
          + " sinr"
    })
final class CoverageCommand extends Subcommand {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "MAP",
      description = "The file to write (.png, .svg, .pdf or .csv).")
  private @Nullable Path target;

  @Option(
      names = "--user",
      paramLabel = "NAME",
      description = "Only this user's stream (default: all).")
  private @Nullable String user;

  @Option(
      names = "--show",
      paramLabel = "WHAT",
      description =
          "power (default), sinr (with --user), gain over the room without panels, service (a lone"
              + " user's rate within the budget), added (what panels add to that), or station (the"
              + " best one).")
  private String quantity = "power";

  @Option(
      names = "--height",
      paramLabel = "M",
      description = "The map's height (default: the users').")
  private @Nullable String height;

  @Option(
      names = "--cells",
      paramLabel = "N",
      description = "The cells along the room's longer side (default 200).")
  private int cells = 200;

  @Mixin private final ScenarioOptions input = new ScenarioOptions();
  @Mixin private final SolverOptions solver = new SolverOptions();

  @Override
  public Integer call() {
    Path file = Objects.requireNonNull(target);
    ChartFormat format =
        FlagValues.choice("The ending of --out", FileAccess.extension(file), ChartFormat.values())
            .orElseThrow();
    FileAccess.requireFolderOf(file);
    FlagValues.range("--cells", cells, 1, MapSettings.MAX_CELLS);
    List<String> notes = new ArrayList<>();
    Scenario scenario = input.scenario(solver::apply, notes).withUsersToServe();
    MapSettings coverage = coverage(scenario);
    notes.forEach(err()::println);

    Optional<JobResult> solved =
        coverage.quantity().isOfLoneUser()
            ? Optional.empty()
            : Optional.of(run(new OptimizeRequest(new ScenarioJob(scenario))));
    if (solved.isPresent() && solved.get().solution().isEmpty()) {
      err().println("error: " + TerminationText.of(solved.get().result().termination()));
      return Cli.exitCodeOf(solved.get().result());
    }
    CoverageMap map =
        run(
            new MapRequest(
                scenario, coverage, solved.flatMap(JobResult::solution), List.of(cells)));
    String headline =
        solved
            .map(jobResult -> new JobResultText(jobResult).headline())
            .orElseGet(() -> loneUserHeadline(map));
    format.write(CoverageChart.of(map), ChartSize.around(scenario.room()), file);
    out()
        .println(
            scenario.name()
                + ": "
                + headline
                + "\n"
                + MapText.mapSubject(map)
                + ", "
                + map.columns()
                + " x "
                + map.rows()
                + " cells: "
                + file);
    return Cli.VALID;
  }

  private MapSettings coverage(Scenario scenario) {
    List<User> users = scenario.items().users();
    OptionalInt stream =
        FlagValues.apply(
            OptionalInt.empty(),
            "--user",
            user,
            (all, name) -> OptionalInt.of(users.indexOf(FlagValues.named(name, users))));
    CoverageQuantity shown =
        FlagValues.choice("--show", quantity, CoverageQuantity.values()).orElseThrow();
    MapSettings usual =
        FlagValues.apply(
            new MapSettings(
                CoverageQuantity.POWER, stream, MapSettings.usualHeightM(scenario, stream)),
            "--user",
            shown,
            (power, what) -> new MapSettings(what, stream, power.heightM()));
    return FlagValues.applyNumber(
        usual, "--height", height, (own, metres) -> new MapSettings(shown, stream, metres));
  }

  private static String loneUserHeadline(CoverageMap map) {
    if (map.targetMbps().isPresent()) {
      return MapText.servedFloor(map);
    }
    return map.request().quantity() == CoverageQuantity.STATION
        ? "the station that serves a lone user best"
        : "what the panels add to a lone user's rate";
  }
}
