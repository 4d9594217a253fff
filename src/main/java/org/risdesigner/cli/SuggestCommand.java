package org.risdesigner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.Figure;
import org.risdesigner.chart.PlanningCharts;
import org.risdesigner.engine.OptionsRequest;
import org.risdesigner.engine.PanelSizeRequest;
import org.risdesigner.engine.PlacementRequest;
import org.risdesigner.engine.RemovalCostRequest;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.result.AdviceJson;
import org.risdesigner.planning.options.ComparedDesign;
import org.risdesigner.planning.options.DesignTable;
import org.risdesigner.planning.options.OptionSearch;
import org.risdesigner.planning.options.Recommendation;
import org.risdesigner.planning.options.RecommendationText;
import org.risdesigner.planning.placement.DeviceKind;
import org.risdesigner.planning.placement.PanelSizes;
import org.risdesigner.planning.placement.PlacementAdvice;
import org.risdesigner.planning.placement.PlacementAdvisor;
import org.risdesigner.planning.placement.PlacementPlan;
import org.risdesigner.planning.placement.PlacementText;
import org.risdesigner.project.Project;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.FieldTable;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.text.NumberText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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

  private final FieldFlags budget =
      new FieldFlags(Stream.of(FieldTable.of(OptimizerSettings.class).field("power_budget_dbm")));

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

  @Spec
  void declareFlags(CommandSpec self) {
    budget.addTo(self);
  }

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
    UnaryOperator<OptimizerSettings> settings =
        stored -> budget.apply(stored, OptimizerSettings.class);
    Scenario scenario = options ? input.toJudge(settings, notes) : input.scenario(settings, notes);
    Optional.ofNullable(target).ifPresent(input::allowOutput);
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

    if (sizes) {
      return suggestSize(scenario, chartWriter);
    }

    PlacementAdvisor.Surfaces surfaces =
        ceiling ? PlacementAdvisor.Surfaces.WALLS_AND_CEILING : PlacementAdvisor.Surfaces.WALLS;
    PlacementPlan plan = run(new PlacementRequest(scenario, panel, added, count, surfaces));
    List<PlacementAdvice> steps = plan.steps();
    Map<Panel, Double> costs = run(new RemovalCostRequest(scenario));
    out().print(json ? AdviceJson.of(scenario, plan, costs) : text(scenario, steps, costs));

    List<ArrayDevice> taken = plan.taken();
    if (plan.isInfeasible()) {
      err().println("error: " + PlacementText.whyNoPlace(steps.get(0)));
      return Cli.INFEASIBLE;
    }
    if (target != null) {
      input.write(scenario.with(taken), List.of(), target);
      if (taken.isEmpty()) {
        err().println("note: No place helps, so " + target + " is the scenario as it was.");
      }
    }
    chartWriter.accept(Stream.of(PlanningCharts.placement(scenario, steps, ChartStyle.PRINT)));
    return Cli.VALID;
  }

  private int suggestOptions(OptionSearch search) {
    Project project = target == null ? input.project() : input.updated(search.scenario(), target);
    List<ComparedDesign> found = project.designs().withFreeNames(run(new OptionsRequest(search)));
    Recommendation recommendation = new Recommendation(found);
    RecommendationText text = new RecommendationText(recommendation);
    DesignTable table = new DesignTable(found);
    out()
        .print(
            json
                ? AdviceJson.of(recommendation)
                : text.sentence()
                    + "\n\n"
                    + ResultReport.formatTable(table.rows(design -> ""))
                    + "\n"
                    + (search.scenario().items().zones().isEmpty()
                        ? ""
                        : ResultReport.formatTable(table.zoneRows()) + "\n")
                    + String.join("\n", text.notes())
                    + "\n");
    if (target != null) {
      input.write(search.scenario(), found, target);
    }
    return Cli.VALID;
  }

  private int suggestSize(Scenario scenario, Consumer<Stream<Figure>> chartWriter) {

    PanelSizes found = run(new PanelSizeRequest(scenario));
    out().print(json ? AdviceJson.of(found) : found.text() + "\n");
    if (target != null) {
      input.write(
          scenario.with(
              found.smallestWithinBudget().map(PanelSizes.Size::panels).orElse(List.of())),
          List.of(),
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
                    + PlacementText.draws(scenario)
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
                          + PlacementText.place(rating.place())
                          + ": "
                          + NumberText.fixed(Decibels.dbm(rating.powerW()), 1)
                          + " dBm, "
                          + PlacementText.saving(step, rating)
                          + "\n"));
      text.append(
          PlacementText.whyNoPlace(step).isEmpty() ? "" : PlacementText.whyNoPlace(step) + "\n");
    }
    costs.forEach(
        (panel, cost) ->
            text.append("Without " + panel.name() + ": " + PlacementText.removalCost(cost) + "\n"));
    return text.toString();
  }
}
