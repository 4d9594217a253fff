package org.risdesigner.planning;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.risdesigner.channel.RadiatedField;
import org.risdesigner.channel.ServiceField;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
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
    return map(
        scenario,
        cells,
        checkpoint,
        progress,
        () -> {
          ToDoubleFunction<Vec2> probe = probe(scenario, radiatedField);
          return spot -> new Spot(probe.applyAsDouble(spot), Double.NaN);
        });
  }

  /** Maps a lone user's rate. The parameters are those of the other maps. */
  public CoverageMap map(
      Scenario scenario,
      ServiceField field,
      int cells,
      Runnable checkpoint,
      DoubleConsumer progress) {
    double snrPerGain =
        Decibels.toRatio(scenario.optimizer().powerBudgetDbm() - scenario.radio().noiseDbm());
    DoubleUnaryOperator rate =
        gain -> UserTarget.bitsPerHertz(gain * snrPerGain) * scenario.radio().bandwidthHz() / 1e6;
    User receiver = scenario.items().users().get(user.orElse(0));
    return map(
        scenario,
        cells,
        checkpoint,
        progress,
        () ->
            spot ->
                field
                    .at(receiver, spot.at(heightM))
                    .map(
                        gains ->
                            new Spot(
                                rate.applyAsDouble(gains.total())
                                    - (quantity == CoverageQuantity.ADDED
                                        ? rate.applyAsDouble(gains.direct())
                                        : 0),
                                rate.applyAsDouble(gains.direct())))
                    .orElse(new Spot(Double.NaN, Double.NaN)));
  }

  /** A value of a map, and the rate without panels if it is a rate. */
  private record Spot(double value, double withoutPanels) {}

  /** Maps the room row by row. Each row takes a probe of its own. */
  private CoverageMap map(
      Scenario scenario,
      int cells,
      Runnable checkpoint,
      DoubleConsumer progress,
      Supplier<Function<Vec2, Spot>> probes) {
    AtomicInteger rowsDone = new AtomicInteger();
    Limits.range("cells", cells, 1, MAX_CELLS);
    Vec2 size = scenario.room().size().floor();
    double step = Math.max(size.x(), size.y()) / cells;
    int columns = (int) Math.max(1, Math.round(size.x() / step));
    int rows = (int) Math.max(1, Math.round(size.y() / step));
    double[] values = new double[columns * rows];
    CoverageMap map =
        new CoverageMap(this, scenario, columns, rows, values, new double[values.length]);
    IntStream.range(0, rows)
        .parallel()
        .forEach(
            row -> {
              Function<Vec2, Spot> probe = probes.get();
              for (int column = 0; column < columns; column++) {
                checkpoint.run();
                Spot cell = probe.apply(map.centre(column, row));
                values[row * columns + column] = cell.value();
                map.withoutPanels()[row * columns + column] = cell.withoutPanels();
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
                      case SERVICE, ADDED ->
                          throw new IllegalStateException("a rate needs the service field");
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
