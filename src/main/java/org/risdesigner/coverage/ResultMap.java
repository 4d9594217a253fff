package org.risdesigner.coverage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.risdesigner.channel.RadiatedField;
import org.risdesigner.channel.Schedule;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;
import org.risdesigner.task.TaskRunner;

/** Maps the signal of an optimized result. */
public record ResultMap(MapSettings settings, Scenario scenario) {
  /** A map with over twice as many cells along the room traces a lattice of this many squares. */
  private static final int LATTICE_SQUARES = 64;

  /** A map is made in square parts, this many along the room. */
  private static final int PARTS = 8;

  /**
   * Maps the room part by part.
   *
   * @param cells the number of cells along the room's longer side
   */
  public CoverageMap map(RadiatedField field, int cells, Progress progress) {
    MapGrid grid = MapGrid.of(scenario.room(), cells);
    double[] values = new double[grid.count()];
    double latticeSideM = Math.max(grid.size().x(), grid.size().y()) / LATTICE_SQUARES;
    int side = (cells + PARTS - 1) / PARTS;
    int across = (grid.columns() + side - 1) / side;
    TaskRunner.of(progress)
        .map(
            "mapping",
            across * ((grid.rows() + side - 1) / side),
            (part, quiet) -> {
              ToDoubleFunction<Vec2> probe =
                  probe(cells > 2 * LATTICE_SQUARES ? field.onLattice(latticeSideM) : field);
              int left = part % across * side;
              int bottom = part / across * side;
              for (int row = bottom; row < Math.min(grid.rows(), bottom + side); row++) {
                for (int column = left; column < Math.min(grid.columns(), left + side); column++) {
                  quiet.checkpoint();
                  int cell = row * grid.columns() + column;
                  values[cell] = probe.applyAsDouble(grid.centre(cell));
                }
              }
              return part;
            });
    return new CoverageMap(
        settings,
        scenario,
        grid,
        values,
        new double[0],
        Optional.empty(),
        OptionalDouble.of(Decibels.dbm(field.powerW())));
  }

  /**
   * Returns a function that gives the value at a point: NaN where there is no value, and −∞ where
   * no signal arrives. Only one thread may use the function.
   */
  public ToDoubleFunction<Vec2> probe(RadiatedField radiatedField) {
    Function<Vec3, Optional<List<RadiatedField.Reception>>> probe =
        radiatedField.probe(scenario.items().users().get(settings.user().orElse(0)));
    double noiseW = Decibels.toWatts(scenario.radio().noiseDbm());
    return spot ->
        probe
            .apply(spot.at(settings.heightM()))
            .map(found -> value(found, radiatedField.schedule(), noiseW))
            .orElse(Double.NaN);
  }

  /** Powers are the means over the band, and the SINR is the equivalent one. */
  private double value(List<RadiatedField.Reception> slots, Schedule schedule, double noiseW) {
    IntToDoubleFunction wantedW = slot -> sumOfStreams(slots.get(slot).totalW(), true);
    return switch (settings.quantity()) {
      case LEVEL, SECOND, SNR, STATION, SERVICE, ADDED ->
          throw new IllegalStateException("this map needs the gain table");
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
        .filter(j -> (settings.user().orElse(j) == j) == selected)
        .mapToDouble(j -> streams[j])
        .sum();
  }
}
