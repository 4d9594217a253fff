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
import org.risdesigner.coverage.MapGrid;
import org.risdesigner.coverage.MapSettings;
import org.risdesigner.coverage.MapText;
import org.risdesigner.engine.MapRequest;
import org.risdesigner.engine.OptimizeRequest;
import org.risdesigner.engine.Request;
import org.risdesigner.engine.ResultMapRequest;
import org.risdesigner.io.chart.ChartFormat;
import org.risdesigner.io.chart.ChartSize;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.job.text.JobResultText;
import org.risdesigner.job.text.TerminationText;
import org.risdesigner.propagation.Detail;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Maps the signal in a room. */
@Command(
    name = "coverage",
    description = "Map the signal at every point of the room, at the set powers or once optimized.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  ris-designer coverage sample-scenarios/office.json --show level --out map.png",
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
      description = "Only this user's stream, or its target (default: all).")
  private @Nullable String user;

  @Option(
      names = "--show",
      paramLabel = "WHAT",
      description =
          "At the set powers: level, second (the second-best station's level), snr, station (the"
              + " best one), service (a lone user's rate) or added (what panels add to that). Of"
              + " the optimized result: power, sinr (with --user) or gain (over the room without"
              + " panels). The default is power, or level if there are no users or zones.")
  private @Nullable String quantity;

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
    FlagValues.range("--cells", cells, 1, MapGrid.MAX_CELLS);
    List<String> notes = new ArrayList<>();
    Scenario drawn = input.read(solver::apply, notes);
    CoverageQuantity shown = quantityFor(drawn.items());
    // A map at the set powers does not depend on the users' links, so those are not traced.
    input.check(
        shown.isOfResult() ? drawn : drawn.withoutZones().withUsers(List.of()),
        notes,
        shown.isOfResult());
    Scenario scenario = shown.isOfResult() || user != null ? drawn.withUsersToServe() : drawn;
    MapSettings coverage = coverage(scenario, shown);
    notes.forEach(err()::println);

    Optional<JobResult> solved =
        !coverage.quantity().isOfResult()
            ? Optional.empty()
            : Optional.of(run(new OptimizeRequest(new ScenarioJob(scenario))));
    if (solved.isPresent() && solved.get().solution().isEmpty()) {
      err().println("error: " + TerminationText.of(solved.get().result().termination()));
      return Cli.exitCodeOf(solved.get().result());
    }
    CoverageMap map =
        run(
            solved
                .flatMap(JobResult::solution)
                .<Request<CoverageMap>>map(
                    solution -> new ResultMapRequest(scenario, coverage, solution, List.of(cells)))
                .orElseGet(() -> new MapRequest(scenario, coverage, cells, Detail.FINE)));
    String headline =
        solved
            .map(jobResult -> new JobResultText(jobResult).headline())
            .orElseGet(() -> headlineOf(map));
    format.write(CoverageChart.of(map), ChartSize.around(scenario.room()), file);
    out()
        .println(
            scenario.name()
                + ": "
                + headline
                + "\n"
                + MapText.mapSubject(map)
                + ", "
                + map.grid().columns()
                + " x "
                + map.grid().rows()
                + " cells: "
                + file);
    return Cli.VALID;
  }

  private CoverageQuantity quantityFor(Items items) {
    CoverageQuantity shown =
        FlagValues.choice("--show", quantity, CoverageQuantity.values())
            .orElse(
                items.users().isEmpty() && items.zones().isEmpty()
                    ? CoverageQuantity.LEVEL
                    : CoverageQuantity.POWER);
    if (shown == CoverageQuantity.SECOND && items.stations().size() == 1) {
      throw new InvalidInputException(
          "--show second needs two base stations, and the scenario has one. Use --show level.");
    }
    return shown;
  }

  private MapSettings coverage(Scenario scenario, CoverageQuantity shown) {
    List<User> users = scenario.items().users();
    OptionalInt stream =
        FlagValues.apply(
            OptionalInt.empty(),
            "--user",
            user,
            (all, name) -> OptionalInt.of(users.indexOf(FlagValues.named(name, users))));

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

  private static String headlineOf(CoverageMap map) {
    if (map.required().isPresent()) {
      return MapText.servedFloor(map);
    }
    return map.request().quantity() == CoverageQuantity.STATION
        ? "the station with the highest level"
        : "what the panels add to a lone user's rate";
  }
}
