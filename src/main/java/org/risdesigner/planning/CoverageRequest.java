package org.risdesigner.planning;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.risdesigner.channel.RadiatedField;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/**
 * What to map.
 *
 * @param user the place in the list of the user whose stream counts; all streams if empty
 */
public record CoverageRequest(CoverageQuantity quantity, OptionalInt user, double heightM) {
  public static final int MAX_CELLS = 2000;

  /** Checks the values. */
  public CoverageRequest {
    Limits.range("height_m", heightM, 0, Limits.EXTENT_M);
    if (quantity == CoverageQuantity.SINR && user.isEmpty()) {
      throw new InvalidValueException(
          "user", "is needed for an SINR, which belongs to one user's stream");
    }
  }

  /**
   * Returns the height of a user, or that of the middle one of all, at which the beams meet them.
   */
  public static double usualHeightM(Scenario scenario, OptionalInt user) {
    double[] heights =
        scenario.items().users().stream()
            .mapToDouble(one -> Math.max(0, one.position().z()))
            .toArray();
    return user.isPresent()
        ? heights[user.getAsInt()]
        : Arrays.stream(heights).sorted().skip(heights.length / 2).findFirst().orElse(1);
  }

  /**
   * Maps the room.
   *
   * @param cells how many lie along its longer side
   * @param checkpoint called often, from any thread; it may throw to abandon the work
   * @param progress receives the share that is done, on any thread
   */
  public CoverageMap map(
      Scenario scenario,
      RadiatedField radiatedField,
      int cells,
      Runnable checkpoint,
      DoubleConsumer progress) {
    AtomicInteger rowsDone = new AtomicInteger();
    Limits.range("cells", cells, 1, MAX_CELLS);
    Vec2 size = scenario.room().size().floor();
    double step = Math.max(size.x(), size.y()) / cells;
    int columns = (int) Math.max(1, Math.round(size.x() / step));
    int rows = (int) Math.max(1, Math.round(size.y() / step));
    double[] values = new double[columns * rows];
    CoverageMap map = new CoverageMap(this, scenario, columns, rows, values);
    IntStream.range(0, rows)
        .parallel()
        .forEach(
            row -> {
              ToDoubleFunction<Vec2> probe = probe(scenario, radiatedField);
              for (int column = 0; column < columns; column++) {
                checkpoint.run();
                values[row * columns + column] = probe.applyAsDouble(map.centre(column, row));
              }
              progress.accept((double) rowsDone.incrementAndGet() / rows);
            });
    return map;
  }

  /**
   * Returns what gives the value at a spot: NaN where there is none, and −∞ where nothing arrives.
   * It serves one thread.
   */
  public ToDoubleFunction<Vec2> probe(Scenario scenario, RadiatedField radiatedField) {
    Function<Vec3, Optional<RadiatedField.Reception>> probe =
        radiatedField.probe(scenario.items().users().get(user.orElse(0)));
    double noiseW = Decibels.toWatts(scenario.radio().noiseDbm());
    return spot ->
        probe
            .apply(spot.at(heightM))
            .map(
                found ->
                    switch (quantity) {
                      case POWER -> Decibels.dbm(sum(found.totalW(), true));
                      case SINR ->
                          Decibels.of(
                              sum(found.totalW(), true) / (sum(found.totalW(), false) + noiseW));
                      case GAIN ->
                          Decibels.of(sum(found.totalW(), true) / sum(found.directW(), true));
                    })
            .orElse(Double.NaN);
  }

  private double sum(double[] streams, boolean wanted) {
    return IntStream.range(0, streams.length)
        .filter(j -> (user.orElse(j) == j) == wanted)
        .mapToDouble(j -> streams[j])
        .sum();
  }
}
