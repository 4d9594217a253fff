package org.risdesigner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.Figure;
import org.risdesigner.chart.PlanningCharts;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.file.InputGuard;
import org.risdesigner.io.result.AdviceJson;
import org.risdesigner.io.scenario.ProjectFile;
import org.risdesigner.job.KeptDesigns;
import org.risdesigner.job.Project;
import org.risdesigner.planning.DesignTable;
import org.risdesigner.planning.DeviceKind;
import org.risdesigner.planning.OptionSearch;
import org.risdesigner.planning.PanelSizes;
import org.risdesigner.planning.PlacementAdvice;
import org.risdesigner.planning.PlacementAdvisor;
import org.risdesigner.planning.PlacementEvaluator;
import org.risdesigner.planning.PlacementPlan;
import org.risdesigner.planning.PlanningText;
import org.risdesigner.planning.Recommendation;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.text.NumberText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Advises where a panel should hang. */
@Command(
    name = "suggest",
    description =
        "Find the best places on the walls for one more panel or base station, or compare the"
            + " options.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  ris-designer suggest sample-scenarios/two-flats.json --options --out planned.json",
      "  ris-designer suggest sample-scenarios/office.json --out better.json",
      "  ris-designer suggest sample-scenarios/corridor.json --move \"RIS 1\" --json",
      "  ris-designer suggest sample-scenarios/near-field.json --panels 3 --charts out"
    })
final class SuggestCommand extends Subcommand {
  @Option(
      names = "--move",
      paramLabel = "NAME",
      description = "Find a better place for this panel or base station instead.")
  private @Nullable String panelToMove;

  @Option(
      names = "--add",
      paramLabel = "KIND",
      description =
          "What to add: panel (default, like the last), passive-panel, amplifying-panel,"
              + " transmitting-panel or station.")
  private @Nullable String kind;

  @Option(
      names = "--panels",
      paramLabel = "N",
      description = "Place up to N panels, one after another.")
  private int count = 1;

  @Option(
      names = "--options",
      description =
          "Try moving the station, another station and each kind of panel, and recommend one. --out"
              + " keeps each as a design.")
  private boolean options;

  @Mixin private final OptionFlags optionFlags = new OptionFlags();

  @Option(
      names = "--sizes",
      description =
          "Instead of a place, find the smallest size of the panels that meets the budget.")
  private boolean sizes;

  @Option(
      names = "--budget",
      paramLabel = "DBM",
      description = "The power budget for --sizes and --options.")
  private @Nullable String budget;

  @Option(names = "--ceiling", description = "Try the ceiling as well as the walls.")
  private boolean ceiling;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "SCENARIO",
      description = "Write the scenario with the best place taken.")
  private @Nullable Path target;

  @Mixin private final ChartOptions charts = new ChartOptions();
  @Mixin private final ScenarioOptions input = new ScenarioOptions();

  @Override
  public Integer call() {
    FlagValues.range("--panels", count, 1, PlacementAdvisor.MAX_PANELS);
    if (panelToMove != null && count > 1) {
      throw new InvalidInputException("--move is for one panel. Leave out --panels.");
    }
    if (panelToMove != null && kind != null) {
      throw new InvalidInputException("--move and --add exclude each other. Keep one.");
    }
    if (sizes && (kind != null || panelToMove != null || count > 1 || ceiling)) {
      throw new InvalidInputException(
          "--sizes keeps the panels in their places. Leave out --add, --move, --panels and"
              + " --ceiling.");
    }
    if (options
        ? sizes || kind != null || panelToMove != null || count > 1 || ceiling
        : optionFlags.anyGiven()) {
      throw new InvalidInputException(
          options
              ? "--options tries every kind by itself. Leave out --add, --move, --panels, --ceiling"
                  + " and --sizes."
              : "--without, --price and --drops need --options. Add it.");
    }
    Optional.ofNullable(target).ifPresent(FileAccess::requireFolderOf);
    List<String> notes = new ArrayList<>();
    Scenario scenario =
        input.scenario(
            stored ->
                FlagValues.applyNumber(
                    stored, "--budget", budget, OptimizerSettings::withPowerBudgetDbm),
            notes);
    if (target != null) {
      InputGuard.allowUpdate(input.file());
      InputGuard.requireNoInput(target);
    }
    DeviceKind added =
        FlagValues.choice("--add", kind, DeviceKind.values()).orElse(DeviceKind.PANEL);
    Optional<ArrayDevice> panel =
        FlagValues.apply(
            Optional.empty(),
            "--move",
            panelToMove,
            (none, name) ->
                Optional.of(FlagValues.named(name, scenario.items().ofKind(ArrayDevice.class))));
    Consumer<Stream<Figure>> chartWriter = charts.writer();
    OptionSearch search = optionFlags.search(scenario);
    notes.forEach(err()::println);
    if (options) {
      return suggestOptions(search);
    }
    PlacementEvaluator evaluator = new PlacementEvaluator(scenario, progress());
    if (sizes) {
      return suggestSize(evaluator, chartWriter);
    }

    PlacementAdvisor.Surfaces surfaces =
        ceiling ? PlacementAdvisor.Surfaces.WALLS_AND_CEILING : PlacementAdvisor.Surfaces.WALLS;
    PlacementPlan plan =
        panel
            .map(
                own ->
                    PlacementPlan.of(
                        PlacementAdvisor.advise(evaluator, own, surfaces, partial -> {})))
            .orElseGet(() -> PlacementPlan.of(evaluator, added, count, surfaces, partial -> {}));
    List<PlacementAdvice> steps = plan.steps();
    Map<Panel, Double> costs = evaluator.removalCostsDb();
    out().print(json ? AdviceJson.of(scenario, plan, costs) : text(scenario, steps, costs));

    List<ArrayDevice> taken =
        steps.stream()
            .flatMap(step -> step.best().stream().limit(1))
            .map(rating -> rating.place().device())
            .toList();
    if (taken.isEmpty() && evaluator.failure().isPresent()) {
      err().println("error: " + PlanningText.whyNoPlace(steps.get(0)));
      return Cli.INFEASIBLE;
    }
    if (target != null) {
      input.write(scenario.with(taken), target);
      if (taken.isEmpty()) {
        err().println("note: No place helps, so " + target + " is the scenario as it was.");
      }
    }
    chartWriter.accept(Stream.of(PlanningCharts.placement(scenario, steps, ChartStyle.PRINT)));
    return Cli.VALID;
  }

  private int suggestOptions(OptionSearch search) {
    KeptDesigns designs = input.designs().withOptions(search.run(progress(), partial -> {}));
    Recommendation recommendation = new Recommendation(designs.options());
    DesignTable table = new DesignTable(designs.options());
    out()
        .print(
            json
                ? AdviceJson.of(recommendation)
                : recommendation.sentence()
                    + "\n\n"
                    + ResultReport.formatTable(table.rows(design -> ""))
                    + "\n"
                    + (search.scenario().items().zones().isEmpty()
                        ? ""
                        : ResultReport.formatTable(table.zoneRows()) + "\n")
                    + String.join("\n", recommendation.notes())
                    + "\n");
    if (target != null) {
      ProjectFile.write(new Project(search.scenario(), designs), target);
    }
    return Cli.VALID;
  }

  private int suggestSize(PlacementEvaluator evaluator, Consumer<Stream<Figure>> chartWriter) {

    PanelSizes found = PanelSizes.of(evaluator, partial -> {});
    out().print(json ? AdviceJson.of(found) : found.text() + "\n");
    if (target != null) {
      input.write(
          evaluator
              .scenario()
              .with(found.smallestWithinBudget().map(PanelSizes.Size::panels).orElse(List.of())),
          target);
    }
    chartWriter.accept(Stream.of(PlanningCharts.sizes(found, ChartStyle.PRINT)));
    return Cli.VALID;
  }

  private String text(Scenario scenario, List<PlacementAdvice> steps, Map<Panel, Double> costs) {
    PlacementAdvice first = steps.get(0);
    StringBuilder text =
        new StringBuilder(
            Double.isFinite(first.presentW())
                ? "Now "
                    + NumberText.fixed(Decibels.dbm(first.presentW()), 1)
                    + " dBm, the mean of "
                    + PlanningText.draws(scenario)
                    + ".\n"
                : "The targets cannot be met now.\n");
    for (PlacementAdvice step : steps) {
      step.best().stream()
          .limit(count > 1 ? 1 : Long.MAX_VALUE)
          .forEach(
              rating ->
                  text.append(
                      rating.place().device().name()
                          + " at "
                          + PlanningText.place(rating.place())
                          + ": "
                          + NumberText.fixed(Decibels.dbm(rating.powerW()), 1)
                          + " dBm, "
                          + PlanningText.saving(step, rating)
                          + "\n"));
      text.append(
          PlanningText.whyNoPlace(step).isEmpty() ? "" : PlanningText.whyNoPlace(step) + "\n");
    }
    costs.forEach(
        (panel, cost) ->
            text.append("Without " + panel.name() + ": " + PlanningText.removalCost(cost) + "\n"));
    return text.toString();
  }
}
