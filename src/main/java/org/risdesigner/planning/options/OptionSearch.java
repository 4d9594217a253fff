package org.risdesigner.planning.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lombok.With;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.network.NetworkModel;
import org.risdesigner.planning.placement.DeviceKind;
import org.risdesigner.planning.zones.DesignFigures;
import org.risdesigner.planning.zones.ZoneAssessment;
import org.risdesigner.propagation.Detail;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.InvalidInputException;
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

  /** Only the first so many stations are tried for a move. */
  private static final int MAX_MOVED_STATIONS = 4;

  /** A transmitting panel is listed only if it serves more users, or saves this much. */
  private static final double MIN_TRANSMITTING_DB = 0.5;

  private static final double MIN_TRANSMITTING_SHARE = 0.01;

  /** The largest panel that is proposed where the scenario has none to copy. */
  private static final Vec2 MAX_PANEL_M = new Vec2(0.8, 0.5);

  /** Returns the search over all kinds, with the usual number of drops. */
  public static OptionSearch of(Scenario scenario) {
    return new OptionSearch(
        scenario, Set.of(OptionKind.values()), Map.of(), NetworkModel.usualDrops(scenario));
  }

  /**
   * Returns the options, with what the recommendation hangs on.
   *
   * @param partial receives the options so far, whenever one is finished
   */
  public List<ComparedDesign> run(Progress progress, Consumer<List<ComparedDesign>> partial) {
    if (!scenario.items().hasUsersOrZones()) {
      throw new InvalidInputException("The scenario has no users. Add at least one, or a zone.");
    }
    List<OptionKind> changes =
        Stream.of(OptionKind.values())
            .filter(kind -> kind != OptionKind.TODAY && kinds.contains(kind))
            .toList();
    // The scenario as it is comes before the changes, and the checks come after them.
    double parts = changes.size() + 2.0;
    Progress first = progress.part(trying(OptionKind.TODAY), 0, 1 / parts);
    OptionPlaces places =
        new OptionPlaces(
            scenario, ZoneAssessment.modelOf(scenario, drops, Detail.FINE, first), drops);
    ComparedDesign asItIs = optionOf(OptionKind.TODAY, scenario, first);
    List<ComparedDesign> options = new ArrayList<>(List.of(asItIs));
    partial.accept(unfinished(options, changes));
    for (int k = 0; k < changes.size(); k++) {
      OptionKind kind = changes.get(k);
      Progress own = progress.part(trying(kind), (k + 1) / parts, (k + 2) / parts);
      Optional<ComparedDesign> found =
          places
              .best(devices(kind), own)
              .map(device -> optionOf(kind, scenario.with(device), own.quiet()))
              .filter(
                  best ->
                      kind != OptionKind.TRANSMITTING_PANEL
                          || helps(best.figures().orElseThrow(), asItIs.figures().orElseThrow()));
      if (found.isPresent()) {
        options.add(found.get());
        partial.accept(unfinished(options, changes.subList(k + 1, changes.size())));
      }
    }
    return new OptionChecks(
            options, progress.part("checking what the answer hangs on", (parts - 1) / parts, 1))
        .annotated();
  }

  /** Returns options that were found earlier, judged on this search's drops. */
  public List<ComparedDesign> judgeAgain(List<ComparedDesign> options, Progress progress) {
    if (options.stream().allMatch(option -> option.figures().orElseThrow().drops() == drops)) {
      return options;
    }
    return new OptionChecks(
            options.stream()
                .map(
                    option ->
                        option
                            .withFigures(Optional.of(figuresOf(option.scenario(), progress)))
                            .withOption(option.option().map(own -> own.withChecks(List.of()))))
                .toList(),
            progress)
        .annotated();
  }

  private static boolean helps(DesignFigures figures, DesignFigures today) {
    return figures.servedShare() > today.servedShare() + MIN_TRANSMITTING_SHARE
        || figures.powerDbm() < today.powerDbm() - MIN_TRANSMITTING_DB;
  }

  private static String trying(OptionKind kind) {
    return "trying \"" + kind.label() + "\"";
  }

  private DesignFigures figuresOf(Scenario design, Progress progress) {
    return DesignFigures.of(ZoneAssessment.modelOf(design, drops, Detail.FINE, progress), progress);
  }

  private ComparedDesign optionOf(OptionKind kind, Scenario design, Progress progress) {
    return new ComparedDesign(
        kind.label(),
        new ScenarioJob(design),
        Optional.of(figuresOf(design, progress)),
        Optional.empty(),
        Optional.of(Option.of(kind, price(kind))));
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
