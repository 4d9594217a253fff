package org.risdesigner.coverage;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.risdesigner.scenario.Scenario;

/**
 * Values at the centres of equal cells that fill the room's floor.
 *
 * @param withoutPanels for a map of rates, the rate without panels in each cell
 * @param optimizedDbm for the map of a result, the power that the stations send in it
 */
public record CoverageMap(
    MapSettings request,
    Scenario scenario,
    MapGrid grid,
    double[] values,
    double[] withoutPanels,
    Optional<Needed> needed,
    OptionalDouble optimizedDbm) {
  /** Levels and SNRs have fixed scales, so that a colour keeps its meaning while things move. */
  private static final Span LEVELS_DBM = new Span(-100, -30);

  private static final Span SNRS_DB = new Span(-10, 50);

  /**
   * The percentage of values that the colour scale leaves out at each end, such as the very high
   * ones beside the base station.
   */
  private static final double CLIPPED_PERCENT = 0.5;

  private static final double MAX_SCALE_RANGE_DB = 50;
  private static final double SCALE_STEP_DB = 5;

  /**
   * The value that serves a lone user, in spite of the error in the levels.
   *
   * @param usual that for the highest target, which holds outside the zones
   * @param byCell that of each cell, by its zone's own demand
   * @param chances for a map of service with uncertain levels, the chance in each cell that a lone
   *     user is served; otherwise empty
   */
  public record Needed(double usual, double[] byCell, double[] chances) {

    public boolean varies() {
      return Arrays.stream(byCell).anyMatch(own -> own != usual);
    }
  }

  /** The ends of a colour scale. */
  public record Span(double low, double high) {
    /** Returns where a value lies, from 0 at the low end to 1 at the high one. */
    public double share(double value) {
      return (value - low) / (high - low);
    }

    /** Returns this span, widened in tens as far as it takes to have a value well inside. */
    Span around(double value) {
      return new Span(
          Math.min(low, 10 * Math.floor(value / 10 - 0.5)),
          Math.max(high, 10 * Math.ceil(value / 10 + 0.5)));
    }

    /** Returns a round step that divides the span into at most {@code parts}. */
    public double roundStep(int parts) {
      double least = (high - low) / parts;
      double decade = Math.pow(10, Math.floor(Math.log10(least)));
      return DoubleStream.of(1, 2, 5, 10)
          .map(factor -> factor * decade)
          .filter(step -> step >= least * (1 - 1e-9))
          .findFirst()
          .orElseThrow();
    }
  }

  /**
   * Returns the range of the colour scale. A service map has its target in the middle, so that
   * designs can be compared. Maps without a target show nearly all values, in round numbers.
   */
  public Span span() {
    if (request.quantity() == CoverageQuantity.STATION) {
      return new Span(0.5, scenario.items().stations().size() + 0.5);
    }
    if (required().isPresent()) {
      double required = required().getAsDouble();
      return request.quantity().isRate()
          ? new Span(0, 2 * required)
          : (request.quantity() == CoverageQuantity.SNR ? SNRS_DB : LEVELS_DBM).around(required);
    }
    double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
    if (finite.length == 0) {
      return new Span(0, SCALE_STEP_DB);
    }
    if (request.quantity().isRate()) {
      double highest = StatUtils.percentile(finite, 100 - CLIPPED_PERCENT);
      double top = highest > 1e-6 ? highest : 1;
      double step = new Span(0, top).roundStep(8);
      return new Span(0, step * Math.ceil(top / step));
    }
    double high =
        SCALE_STEP_DB
            * Math.ceil(StatUtils.percentile(finite, 100 - CLIPPED_PERCENT) / SCALE_STEP_DB);
    double low =
        SCALE_STEP_DB * Math.round(StatUtils.percentile(finite, CLIPPED_PERCENT) / SCALE_STEP_DB);
    return new Span(Math.max(high - MAX_SCALE_RANGE_DB, Math.min(low, high - SCALE_STEP_DB)), high);
  }

  /** Returns the value that the highest target needs, for the maps that have one. */
  public OptionalDouble required() {
    return needed.stream().mapToDouble(Needed::usual).findAny();
  }
}
