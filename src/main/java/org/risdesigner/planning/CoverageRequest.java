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
 * The quantity, the stream and the height that a coverage map shows.
 *
 * @param user the index of the user whose stream is mapped, or empty for all streams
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
   * Returns the default height of a map: the user's height, or the median height of all users. The
   * beams meet the users at that height.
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
   * @param cells the number of cells along the room's longer side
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
   * Returns a function that gives the value at a point: NaN where there is no value, and −∞ where
   * no signal arrives. Only one thread may use the function.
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
                      case POWER -> Decibels.dbm(sumOfStreams(found.totalW(), true));
                      case SINR ->
                          Decibels.of(
                              sumOfStreams(found.totalW(), true)
                                  / (sumOfStreams(found.totalW(), false) + noiseW));
                      case GAIN ->
                          Decibels.of(
                              sumOfStreams(found.totalW(), true)
                                  / sumOfStreams(found.directW(), true));
                    })
            .orElse(Double.NaN);
  }

  private double sumOfStreams(double[] streams, boolean selected) {
    return IntStream.range(0, streams.length)
        .filter(j -> (user.orElse(j) == j) == selected)
        .mapToDouble(j -> streams[j])
        .sum();
  }
}
