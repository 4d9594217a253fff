package org.risdesigner.planning;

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
import org.risdesigner.job.KeptDesign;
import org.risdesigner.job.OptionKind;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.job.TerminationText;
import org.risdesigner.optimize.Effort;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.OptimizerSettings;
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
   * An option that misses the budget by less than this gets the advisor's longer search. In the
   * samples, the short search's station needs up to 2.6 dB more than the advisor's.
   */
  private static final double NEAR_MISS_DB = 3;

  /** Only the first so many stations are tried for a move. */
  private static final int MAX_MOVED_STATIONS = 4;

  /** A transmitting panel is listed only if it saves this much. */
  private static final double MIN_TRANSMITTING_DB = 0.5;

  /** The largest panel that is proposed where the scenario has none to copy. */
  private static final Vec2 MAX_PANEL_M = new Vec2(0.8, 0.5);

  /** An option with the drops that its figures come from. */
  private record Judged(KeptDesign option, ZoneAssessment assessment) {}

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
  public List<KeptDesign> run(Progress progress, Consumer<List<KeptDesign>> partial) {
    return run(Optional.empty(), progress, partial);
  }

  /** Returns the options, given the assessment of the scenario as it is if that is known. */
  List<KeptDesign> run(
      Optional<ZoneAssessment> today, Progress progress, Consumer<List<KeptDesign>> partial) {
    ScenarioChecks.requireUsable(scenario);
    List<OptionKind> tried =
        Stream.of(OptionKind.values())
            .filter(kind -> kind == OptionKind.TODAY || kinds.contains(kind))
            .toList();
    double parts = tried.size() + 1.0;
    List<KeptDesign> options = new ArrayList<>();
    Map<KeptDesign, ZoneAssessment> assessments = new HashMap<>();
    OptionPlaces places = null;
    for (OptionKind kind : tried) {
      double end = (tried.indexOf(kind) + 1) / parts;
      Progress own =
          progress.part("trying \"" + kind.label() + "\"", tried.indexOf(kind) / parts, end);
      Optional<Judged> found;
      if (kind == OptionKind.TODAY) {
        found = Optional.of(judge(kind, scenario, today, own));
      } else {
        if (places == null) {
          places =
              new OptionPlaces(
                  new PlacementEvaluator(judged(scenario), Effort.QUICK, progress.quiet()));
        }
        found =
            places
                .byShortSearch(devices(kind))
                .map(device -> judge(kind, scenario.with(device), Optional.empty(), own));
        if (found.isPresent() && mayChangeTheAnswer(found.get().option(), options)) {
          Progress longer = progress.part("searching on for \"" + kind.label() + "\"", end, end);
          found = Optional.of(improved(found.get(), places, longer));
        }
      }
      if (found.isPresent()) {
        KeptDesign option = found.get().option();
        if (kind != OptionKind.TRANSMITTING_PANEL
            || powerDbm(option) < powerDbm(options.get(0)) - MIN_TRANSMITTING_DB) {
          options.add(option);
          assessments.put(option, found.get().assessment());
          partial.accept(unfinished(options, tried.subList(tried.indexOf(kind) + 1, tried.size())));
        }
      }
    }
    return new OptionChecks(
            options,
            assessments,
            progress.part("checking what the answer hangs on", tried.size() / parts, 1))
        .annotated();
  }

  private Judged judge(
      OptionKind kind, Scenario design, Optional<ZoneAssessment> known, Progress progress) {
    ZoneAssessment assessment =
        known.orElseGet(() -> ZoneAssessment.ofDrops(judged(design), drops, progress, some -> {}));
    return new Judged(
        new KeptDesign(
            kind.label(),
            new ScenarioJob(design),
            Optional.of(assessment.figures(progress.quiet())),
            Optional.empty(),
            Optional.of(new KeptDesign.Option(kind, price(kind), List.of(), List.of()))),
        assessment);
  }

  /** Tells whether an option nearly serves, while none of the earlier ones serves for free. */
  private static boolean mayChangeTheAnswer(KeptDesign option, List<KeptDesign> earlier) {
    return !option.figures().orElseThrow().serves()
        && powerDbm(option) < option.scenario().budgetDbm() + NEAR_MISS_DB
        && earlier.stream()
            .filter(other -> !Recommendation.kindOf(other).buys())
            .noneMatch(other -> other.figures().orElseThrow().serves());
  }

  /** Returns the option at the advisor's place, if it needs less power there. */
  private Judged improved(Judged first, OptionPlaces places, Progress progress) {
    OptionKind kind = Recommendation.kindOf(first.option());
    return places
        .byAdvisor(devices(kind), progress)
        .map(device -> judge(kind, scenario.with(device), Optional.empty(), progress))
        .filter(second -> powerDbm(second.option()) < powerDbm(first.option()))
        .orElse(first);
  }

  /**
   * The options so far stay if the search is stopped, so the first of them says what is missing.
   */
  private static List<KeptDesign> unfinished(List<KeptDesign> options, List<OptionKind> untried) {
    String note =
        "The search was stopped before it had "
            + (untried.isEmpty()
                ? "checked what the answer hangs on"
                : "tried "
                    + TerminationText.list(
                        untried.stream().map(kind -> "\"" + kind.label() + "\"").toList()))
            + ". Try the options again to finish it.";
    List<KeptDesign> marked = new ArrayList<>(options);
    marked.set(
        0,
        options
            .get(0)
            .withOption(options.get(0).option().map(today -> today.withHangsOn(List.of(note)))));
    return List.copyOf(marked);
  }

  /**
   * Returns a scenario as it is judged. Only two methods both steer the panels and are quick
   * enough.
   */
  static Scenario judged(Scenario design) {
    OptimizerSettings settings = design.optimizer().withStarts(1).withProjection(true);
    return design.withOptimizer(
        settings.method() == OptimizerSettings.Method.TILE
            ? settings
            : settings.withMethod(OptimizerSettings.Method.REFINED));
  }

  private static double powerDbm(KeptDesign option) {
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

  /** Returns the devices of which an option moves or adds one. */
  private List<? extends ArrayDevice> devices(OptionKind kind) {
    return kind == OptionKind.MOVE_STATION
        ? scenario.items().stations().stream().limit(MAX_MOVED_STATIONS).toList()
        : List.of(device(kind));
  }
}
