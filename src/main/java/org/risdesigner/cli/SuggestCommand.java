package org.risdesigner.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.chart.AnswerCharts;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.Figure;
import org.risdesigner.chart.PlacementChart;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.result.AdviceJson;
import org.risdesigner.io.scenario.ScenarioWriter;
import org.risdesigner.planning.PanelSizes;
import org.risdesigner.planning.PlacementAdvice;
import org.risdesigner.planning.PlacementAdvisor;
import org.risdesigner.planning.PlacementEvaluator;
import org.risdesigner.planning.PlacementPlan;
import org.risdesigner.planning.PlanningText;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.InvalidInputException;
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
    description = "Find the best places on the walls for one more panel, like the last.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  ris-designer suggest sample-scenarios/office.json --out better.json",
      "  ris-designer suggest sample-scenarios/corridor.json --move \"RIS 1\" --json",
      "  ris-designer suggest sample-scenarios/near-field.json --panels 3 --charts out"
    })
final class SuggestCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--move",
      paramLabel = "NAME",
      description = "Find a better place for this panel instead.")
  private @Nullable String panelToMove;

  @Option(
      names = "--panels",
      paramLabel = "N",
      description = "Place up to N panels, one after another.")
  private int count = 1;

  @Option(
      names = "--sizes",
      description =
          "Instead of a place, find the smallest size of the panels that meets the budget.")
  private boolean sizes;

  @Option(names = "--budget", paramLabel = "DBM", description = "The power budget for --sizes.")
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
    PrintWriter err = Objects.requireNonNull(spec).commandLine().getErr();
    FlagValues.range("--panels", count, 1, PlacementAdvisor.MAX_PANELS);
    if (panelToMove != null && count > 1) {
      throw new InvalidInputException("--move is for one panel. Leave out --panels.");
    }
    if (sizes && (panelToMove != null || count > 1 || ceiling)) {
      throw new InvalidInputException(
          "--sizes keeps the panels in their places. Leave out --move, --panels and --ceiling.");
    }
    Optional.ofNullable(target).ifPresent(FileAccess::requireFolderOf);
    List<String> notes = new ArrayList<>();
    Scenario scenario =
        input.scenario(
            stored ->
                FlagValues.apply(
                    stored,
                    "--budget",
                    budget,
                    (settings, text) -> settings.withPowerBudgetDbm(FlagValues.number(text))),
            notes);
    Optional<Panel> panel =
        FlagValues.apply(
            Optional.empty(),
            "--move",
            panelToMove,
            (none, name) -> Optional.of(FlagValues.named(name, scenario.items().panels())));
    Consumer<Stream<Figure>> chartWriter = charts.writer();
    notes.forEach(err::println);

    ProgressPrinter progress = new ProgressPrinter(err);
    PlacementEvaluator evaluator = new PlacementEvaluator(scenario, () -> {});
    if (sizes) {
      return suggestSize(evaluator, progress, chartWriter);
    }
    Consumer<List<PlacementAdvice>> report =
        steps -> progress.progressed("panel " + steps.size(), steps.get(steps.size() - 1).done());
    PlacementAdvisor.Surfaces surfaces =
        ceiling ? PlacementAdvisor.Surfaces.WALLS_AND_CEILING : PlacementAdvisor.Surfaces.WALLS;
    PlacementPlan plan =
        panel
            .map(
                own ->
                    PlacementPlan.of(
                        PlacementAdvisor.advise(
                            evaluator, own, surfaces, partial -> report.accept(List.of(partial)))))
            .orElseGet(() -> PlacementPlan.of(evaluator, count, surfaces, report));
    List<PlacementAdvice> steps = plan.steps();
    Map<Panel, Double> costs = evaluator.removalCostsDb();
    spec.commandLine()
        .getOut()
        .print(json ? AdviceJson.of(scenario, plan, costs) : text(scenario, steps, costs));

    List<Panel> taken =
        steps.stream()
            .flatMap(step -> step.best().stream().limit(1))
            .map(rating -> rating.place().panel())
            .toList();
    if (taken.isEmpty() && evaluator.failure().isPresent()) {
      err.println("error: " + PlanningText.whyNoPlace(steps.get(0)));
      return Cli.INFEASIBLE;
    }
    if (target != null) {
      ScenarioWriter.write(scenario.with(taken), target);
      if (taken.isEmpty()) {
        err.println("note: No place helps, so " + target + " is the scenario as it was.");
      }
    }
    chartWriter.accept(Stream.of(PlacementChart.of(scenario, steps, ChartStyle.PRINT)));
    return Cli.VALID;
  }

  private int suggestSize(
      PlacementEvaluator evaluator,
      ProgressPrinter progress,
      Consumer<Stream<Figure>> chartWriter) {
    PanelSizes found =
        PanelSizes.of(evaluator, (partial, share) -> progress.progressed("sizes", share));
    Objects.requireNonNull(spec)
        .commandLine()
        .getOut()
        .print(json ? AdviceJson.of(found) : found.text() + "\n");
    if (target != null) {
      ScenarioWriter.write(
          evaluator
              .scenario()
              .with(found.smallestWithinBudget().map(PanelSizes.Size::panels).orElse(List.of())),
          target);
    }
    chartWriter.accept(Stream.of(AnswerCharts.sizes(found, ChartStyle.PRINT)));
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
                      rating.place().panel().name()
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
