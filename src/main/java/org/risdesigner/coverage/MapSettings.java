package org.risdesigner.coverage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.risdesigner.channel.RadiatedField;
import org.risdesigner.channel.Schedule;
import org.risdesigner.channel.ServiceField;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;
import org.risdesigner.task.TaskRunner;

/**
 * The quantity, the stream and the height that a coverage map shows.
 *
 * @param user the index of the user whose stream is mapped, or empty for all streams
 */
public record MapSettings(CoverageQuantity quantity, OptionalInt user, double heightM) {
  public static final int MAX_CELLS = 2000;

  /** A map with over twice as many cells along the room traces a lattice of this many squares. */
  private static final int LATTICE_SQUARES = 64;

  /** A map is made in square parts, this many along the room. */
  private static final int PARTS = 8;

  /** Checks the values. */
  public MapSettings {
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
   */
  public CoverageMap map(
      Scenario scenario, RadiatedField radiatedField, int cells, Progress progress) {
    return map(
        scenario,
        cells,
        progress,
        sideM -> {
          ToDoubleFunction<Vec2> probe =
              probe(scenario, sideM.map(radiatedField::onLattice).orElse(radiatedField));
          return spot -> new Spot(probe.applyAsDouble(spot), Double.NaN);
        });
  }

  /** Maps a lone user's rate. The parameters are those of the other maps. */
  public CoverageMap map(Scenario scenario, ServiceField field, int cells, Progress progress) {
    double snrPerGain = Decibels.toRatio(scenario.budgetDbm() - scenario.radio().noiseDbm());
    DoubleUnaryOperator rate = gain -> scenario.radio().bitsPerSecond(gain * snrPerGain) / 1e6;
    User receiver = scenario.items().users().get(user.orElse(0));
    Function<ServiceField.Gains, Spot> rates =
        gains -> {
          double direct = rate.applyAsDouble(gains.direct());
          double total = rate.applyAsDouble(gains.total());
          return new Spot(
              quantity == CoverageQuantity.STATION
                  ? (gains.total() > 0 ? gains.station() + 1 : Double.NaN)
                  : quantity == CoverageQuantity.ADDED ? total - direct : total,
              direct);
        };
    Spot none = new Spot(Double.NaN, Double.NaN);
    return map(
        scenario,
        cells,
        progress,
        sideM -> {
          ServiceField own = sideM.map(field::onLattice).orElse(field);
          return spot -> own.at(receiver, spot.at(heightM)).map(rates).orElse(none);
        });
  }

  /** A value of a map, and the rate without panels if it is a rate. */
  private record Spot(double value, double withoutPanels) {}

  /**
   * Maps the room part by part. Each part takes a probe of its own, given the side of the lattice
   * if there is one.
   */
  private CoverageMap map(
      Scenario scenario,
      int cells,
      Progress progress,
      Function<Optional<Double>, Function<Vec2, Spot>> probes) {

    Limits.range("cells", cells, 1, MAX_CELLS);
    Vec2 size = scenario.room().size().floor();
    double step = Math.max(size.x(), size.y()) / cells;
    int columns = (int) Math.max(1, Math.round(size.x() / step));
    int rows = (int) Math.max(1, Math.round(size.y() / step));
    double[] values = new double[columns * rows];
    CoverageMap map =
        new CoverageMap(this, scenario, columns, rows, values, new double[values.length]);
    Optional<Double> latticeSideM =
        Optional.of(cells * step / LATTICE_SQUARES).filter(side -> cells > 2 * LATTICE_SQUARES);
    int side = (cells + PARTS - 1) / PARTS;
    int across = (columns + side - 1) / side;
    TaskRunner.of(progress)
        .map(
            "mapping",
            across * ((rows + side - 1) / side),
            (part, quiet) -> {
              Function<Vec2, Spot> probe = probes.apply(latticeSideM);
              int left = part % across * side;
              int bottom = part / across * side;
              for (int row = bottom; row < Math.min(rows, bottom + side); row++) {
                for (int column = left; column < Math.min(columns, left + side); column++) {
                  quiet.checkpoint();
                  Spot cell = probe.apply(map.centre(column, row));
                  values[row * columns + column] = cell.value();
                  map.withoutPanels()[row * columns + column] = cell.withoutPanels();
                }
              }
              return part;
            });
    return map;
  }

  /**
   * Returns a function that gives the value at a point: NaN where there is no value, and −∞ where
   * no signal arrives. Only one thread may use the function.
   */
  public ToDoubleFunction<Vec2> probe(Scenario scenario, RadiatedField radiatedField) {
    Function<Vec3, Optional<List<RadiatedField.Reception>>> probe =
        radiatedField.probe(scenario.items().users().get(user.orElse(0)));
    double noiseW = Decibels.toWatts(scenario.radio().noiseDbm());
    return spot ->
        probe
            .apply(spot.at(heightM))
            .map(found -> value(found, radiatedField.schedule(), noiseW))
            .orElse(Double.NaN);
  }

  /** Powers are the means over the band, and the SINR is the equivalent one. */
  private double value(List<RadiatedField.Reception> slots, Schedule schedule, double noiseW) {
    IntToDoubleFunction wantedW = slot -> sumOfStreams(slots.get(slot).totalW(), true);
    return switch (quantity) {
      case SERVICE, ADDED, STATION ->
          throw new IllegalStateException("a rate needs the service field");
      case POWER -> Decibels.dbm(schedule.mean(wantedW));
      case SINR ->
          Decibels.of(
              schedule.equivalentSinr(
                  slot ->
                      wantedW.applyAsDouble(slot)
                          / (sumOfStreams(slots.get(slot).totalW(), false)
                              + noiseW
                              + slots.get(slot).noiseW())));
      case GAIN ->
          Decibels.of(
              schedule.mean(wantedW)
                  / schedule.mean(slot -> sumOfStreams(slots.get(slot).directW(), true)));
    };
  }

  private double sumOfStreams(double[] streams, boolean selected) {
    return IntStream.range(0, streams.length)
        .filter(j -> (user.orElse(j) == j) == selected)
        .mapToDouble(j -> streams[j])
        .sum();
  }
}
