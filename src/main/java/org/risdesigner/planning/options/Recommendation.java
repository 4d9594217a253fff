package org.risdesigner.planning.options;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.risdesigner.network.Verdict;
import org.risdesigner.planning.zones.DesignFigures;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Panel;

/**
 * Chooses among options.
 *
 * @param options each has its figures, and one is that of today
 */
public record Recommendation(List<ComparedDesign> options) {
  /**
   * Orders figures: those that serve first, by their power, and the others by the share that they
   * serve.
   */
  static final Comparator<DesignFigures> BEST_FIRST =
      Comparator.<DesignFigures>comparingDouble(
              figures -> figures.serves() ? -2 : -figures.servedShare())
          .thenComparingDouble(DesignFigures::powerDbm);

  static OptionKind kindOf(ComparedDesign option) {
    return option.option().orElseThrow().kind();
  }

  public ComparedDesign today() {
    return options.stream()
        .filter(option -> kindOf(option) == OptionKind.TODAY)
        .findFirst()
        .orElseThrow();
  }

  /**
   * Returns the simplest option that serves, unless the drops are too few to tell which that is.
   */
  public Optional<ComparedDesign> choice() {
    return simplestThatMayServe().filter(option -> option.figures().orElseThrow().serves());
  }

  boolean needsMoreDrops() {
    return simplestThatMayServe().isPresent() && choice().isEmpty();
  }

  private Optional<ComparedDesign> simplestThatMayServe() {
    return bySimplicity(
            options.stream()
                .filter(
                    option -> option.figures().orElseThrow().answer() != Verdict.Answer.NOT_SERVED)
                .toList())
        .stream()
        .findFirst();
  }

  /**
   * Orders options: nothing, then moving, then the least price, then the fewest watts. Prices count
   * only if all that buy have one.
   */
  static List<ComparedDesign> bySimplicity(List<ComparedDesign> some) {
    ToDoubleFunction<ComparedDesign> price = option -> option.option().orElseThrow().price();
    boolean priced =
        some.stream()
            .filter(option -> kindOf(option).buys())
            .mapToDouble(price)
            .allMatch(Double::isFinite);
    return some.stream()
        .sorted(
            Comparator.<ComparedDesign, OptionKind>comparing(
                    option -> kindOf(option).buys() ? OptionKind.ADD_STATION : kindOf(option))
                .thenComparingDouble(option -> priced ? price.applyAsDouble(option) : 0)
                .thenComparingDouble(option -> option.figures().orElseThrow().consumptionW())
                .thenComparingDouble(option -> option.figures().orElseThrow().powerDbm()))
        .toList();
  }

  /** Returns the option that comes nearest to serving. */
  ComparedDesign strongest() {
    return Collections.min(
        options, Comparator.comparing(option -> option.figures().orElseThrow(), BEST_FIRST));
  }

  /** Returns the device that an option adds or moves, unless it is that of today. */
  public Optional<ArrayDevice> changedDevice(ComparedDesign option) {
    List<ArrayDevice> before = today().scenario().items().ofKind(ArrayDevice.class);
    return option.scenario().items().ofKind(ArrayDevice.class).stream()
        .filter(device -> !before.contains(device))
        .findFirst();
  }

  boolean addsPanel(ComparedDesign option) {
    return changedDevice(option).filter(Panel.class::isInstance).isPresent();
  }
}
