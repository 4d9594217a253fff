package org.risdesigner.planning.options;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lombok.With;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.optimize.problem.Effort;
import org.risdesigner.planning.placement.DeviceKind;
import org.risdesigner.planning.placement.PlacementEvaluator;
import org.risdesigner.planning.zones.ZoneAssessment;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.task.Progress;

/**
 * Tries the ways to serve a building, each at its best place, and judges all on the same drops.
 *
 * @param kinds the kinds that may be used. The scenario as it is is always tried.
 * @param prices the price of a kind's device, where it differs from that of the last such device
 */
@With
public record OptionSearch(
    Scenario scenario, Set<OptionKind> kinds, Map<OptionKind, Double> prices, int drops) {
  /**
   * An option that misses the budget by less than this gets the advisor's longer search. It is more
   * than the short search loses in the samples; see docs/performance.md.
   */
  private static final double NEAR_MISS_DB = 3;

  /** Only the first so many stations are tried for a move. */
  private static final int MAX_MOVED_STATIONS = 4;

  /** A transmitting panel is listed only if it saves this much. */
  private static final double MIN_TRANSMITTING_DB = 0.5;

  /** The largest panel that is proposed where the scenario has none to copy. */
  private static final Vec2 MAX_PANEL_M = new Vec2(0.8, 0.5);

  /** An option with the drops that its figures come from. */
  private record AssessedOption(ComparedDesign option, ZoneAssessment assessment) {}

  /** Returns the search over all kinds, with the usual number of drops. */
  public static OptionSearch of(Scenario scenario) {
    return new OptionSearch(
        scenario, Set.of(OptionKind.values()), Map.of(), ZoneAssessment.usualDrops(scenario));
  }

  /**
   * Returns the options, with what the recommendation hangs on.
   *
   * @param partial receives the options so far, whenever one is finished
   */
  public List<ComparedDesign> run(Progress progress, Consumer<List<ComparedDesign>> partial) {
    return run(Optional.empty(), progress, partial);
  }

  /** Returns the options, given the assessment of the scenario as it is if that is known. */
  public List<ComparedDesign> run(
      Optional<ZoneAssessment> today, Progress progress, Consumer<List<ComparedDesign>> partial) {
    ScenarioChecks.requireUsable(scenario);
    List<OptionKind> changes =
        Stream.of(OptionKind.values())
            .filter(kind -> kind != OptionKind.TODAY && kinds.contains(kind))
            .toList();
    // The scenario as it is comes before the changes, and the checks come after them.
    double parts = changes.size() + 2.0;
    Progress first = progress.part(trying(OptionKind.TODAY), 0, 1 / parts);
    AssessedOption asItIs =
        optionOf(OptionKind.TODAY, scenario, today.orElseGet(() -> assess(scenario, first)), first);
    List<ComparedDesign> options = new ArrayList<>(List.of(asItIs.option()));
    Map<ComparedDesign, ZoneAssessment> assessments =
        new HashMap<>(Map.of(asItIs.option(), asItIs.assessment()));
    partial.accept(unfinished(options, changes));
    OptionPlaces places = null;
    for (int k = 0; k < changes.size(); k++) {
      OptionKind kind = changes.get(k);
      if (places == null) {
        places =
            new OptionPlaces(
                new PlacementEvaluator(judged(scenario), Effort.QUICK, progress.quiet()));
      }
      Progress own = progress.part(trying(kind), (k + 1) / parts, (k + 2) / parts);
      Optional<AssessedOption> found =
          search(kind, places, new Recommendation(options), own)
              .filter(
                  best ->
                      kind != OptionKind.TRANSMITTING_PANEL
                          || powerDbm(best.option())
                              < powerDbm(asItIs.option()) - MIN_TRANSMITTING_DB);
      if (found.isPresent()) {
        options.add(found.get().option());
        assessments.put(found.get().option(), found.get().assessment());
        partial.accept(unfinished(options, changes.subList(k + 1, changes.size())));
      }
    }
    return new OptionChecks(
            options,
            assessments,
            progress.part("checking what the answer hangs on", (parts - 1) / parts, 1))
        .annotated();
  }

  private static String trying(OptionKind kind) {
    return "trying \"" + kind.label() + "\"";
  }

  /**
   * Returns a kind's option at the short search's place. If that narrowly misses the budget, and no
   * free option serves so far, the advisor's place is tried too.
   */
  private Optional<AssessedOption> search(
      OptionKind kind, OptionPlaces places, Recommendation soFar, Progress progress) {
    Optional<ArrayDevice> placed = places.byShortSearch(devices(kind));
    Optional<AssessedOption> first = placed.map(device -> optionWith(kind, device, progress));
    boolean freeOptionServes =
        soFar.choice().filter(option -> !Recommendation.kindOf(option).buys()).isPresent();
    if (first.isEmpty() || freeOptionServes || !narrowlyMisses(first.get().option())) {
      return first;
    }
    // The first place has used up this option's share of the progress.
    Progress longer = progress.part(trying(kind), 1, 1);
    return places
        .byAdvisor(devices(kind), longer)
        .filter(device -> !device.equals(placed.get()))
        .map(device -> optionWith(kind, device, longer))
        .filter(second -> powerDbm(second.option()) < powerDbm(first.get().option()))
        .or(() -> first);
  }

  private static boolean narrowlyMisses(ComparedDesign option) {
    return !option.figures().orElseThrow().serves()
        && powerDbm(option) < option.scenario().budgetDbm() + NEAR_MISS_DB;
  }

  private AssessedOption optionWith(OptionKind kind, ArrayDevice device, Progress progress) {
    Scenario design = scenario.with(device);
    return optionOf(kind, design, assess(design, progress), progress);
  }

  private ZoneAssessment assess(Scenario design, Progress progress) {
    return ZoneAssessment.ofDrops(judged(design), drops, progress, some -> {});
  }

  private AssessedOption optionOf(
      OptionKind kind, Scenario design, ZoneAssessment assessment, Progress progress) {
    return new AssessedOption(
        new ComparedDesign(
            kind.label(),
            new ScenarioJob(design),
            Optional.of(assessment.figures(progress.quiet())),
            Optional.empty(),
            Optional.of(Option.of(kind, price(kind)))),
        assessment);
  }

  /**
   * The options so far stay if the search is stopped, so the first of them says what is missing.
   */
  private static List<ComparedDesign> unfinished(
      List<ComparedDesign> options, List<OptionKind> untried) {

    List<ComparedDesign> marked = new ArrayList<>(options);
    marked.set(
        0,
        options
            .get(0)
            .withOption(
                options
                    .get(0)
                    .option()
                    .map(today -> today.withStopped(true).withUntried(List.copyOf(untried)))));
    return List.copyOf(marked);
  }

  /** Returns a scenario as it is judged. */
  public static Scenario judged(Scenario design) {
    return design.withOptimizer(design.optimizer().forPlanning().withProjection(true));
  }

  private static double powerDbm(ComparedDesign option) {
    return option.figures().orElseThrow().powerDbm();
  }

  /** Doing nothing and moving cost nothing, which is worth saying only once some price is known. */
  private double price(OptionKind kind) {
    if (kind.buys()) {
      return Optional.ofNullable(device(kind).price()).orElse(Double.NaN);
    }
    return kinds.stream().anyMatch(other -> other.buys() && device(other).price() != null)
        ? 0
        : Double.NaN;
  }

  /**
   * Returns the device that a kind adds. A panel gets real hardware if the one that it copies is
   * ideal.
   */
  private ArrayDevice device(OptionKind kind) {
    ArrayDevice device =
        (kind == OptionKind.ADD_STATION ? DeviceKind.STATION : DeviceKind.valueOf(kind.name()))
            .next(scenario);
    if (device instanceof Panel panel) {
      boolean ideal =
          panel.cell().equals(Cell.IDEAL)
              && Objects.requireNonNullElse(panel.phaseBits(), scenario.optimizer().phaseBits())
                  == 0;
      Panel real =
          !ideal
              ? panel
              : panel.consumption() == null
                  ? panel.withRealHardware()
                  : panel.withRealHardware().withConsumption(panel.consumption());
      double spacingM = scenario.radio().wavelengthM() / 2;
      device =
          !scenario.items().panels().isEmpty()
              ? real
              : real.withArray(
                  real.array()
                      .withGrid(
                          (int)
                              Math.max(
                                  2, Math.min(real.array().rows(), MAX_PANEL_M.y() / spacingM)),
                          (int)
                              Math.max(
                                  2,
                                  Math.min(real.array().columns(), MAX_PANEL_M.x() / spacingM))));
    }
    return prices.containsKey(kind) ? device.withPrice(prices.get(kind)) : device;
  }

  /** Returns the stations that an option may move, or the one device that it adds. */
  private List<? extends ArrayDevice> devices(OptionKind kind) {
    return kind == OptionKind.MOVE_STATION
        ? scenario.items().stations().stream().limit(MAX_MOVED_STATIONS).toList()
        : List.of(device(kind));
  }
}
