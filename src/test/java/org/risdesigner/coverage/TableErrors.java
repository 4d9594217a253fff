package org.risdesigner.coverage;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.Detail;
import org.risdesigner.propagation.GainRow;
import org.risdesigner.propagation.Places;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/** Compares the gain table with the tracer's links. */
final class TableErrors {
  static final double LEAST_GAIN_DB = -115;

  private TableErrors() {}

  /** Returns random places, 1 m high, at which a user can stand. */
  static Places randomPlaces(Scenario scenario, int count) {
    SplittableRandom random = new SplittableRandom(7);
    Vec3 size = scenario.room().size();
    return new Places(
        Stream.generate(() -> new Vec3(random.nextDouble(size.x()), random.nextDouble(size.y()), 1))
            .filter(scenario::isFreeForUser)
            .limit(count)
            .toList(),
        0);
  }

  /** Returns the gains of each station's links to the places, one station after the other. */
  static double[] linksDb(Scenario scenario, Places places) {
    PropagationModel model = ModelCatalog.of(scenario);
    AntennaArray antenna = places.antenna(scenario.radio().wavelengthM());
    return scenario.items().stations().stream()
        .flatMapToDouble(
            station ->
                places.points().parallelStream()
                    .mapToDouble(
                        point ->
                            Decibels.of(
                                model
                                    .between(
                                        AntennaArray.of(station, scenario.radio()),
                                        antenna.at(point))
                                    .totalGain())))
        .toArray();
  }

  /** Returns the table's gains in the same order. */
  static double[] tableDb(Scenario scenario, Places places) {
    GainTable table =
        GainTable.of(scenario, scenario.items().stations(), places, Detail.FINE, Progress.NONE);
    return scenario.items().stations().stream()
        .flatMapToDouble(station -> decibels(table.rowOf(station.id())))
        .toArray();
  }

  static DoubleStream decibels(GainRow row) {
    return IntStream.range(0, row.gains().length)
        .mapToDouble(place -> Decibels.of(row.gains()[place]));
  }

  /** Returns the sizes of the differences, wherever the reference is strong enough to count. */
  static DescriptiveStatistics between(double[] gainsDb, double[] referenceDb) {
    return new DescriptiveStatistics(
        IntStream.range(0, gainsDb.length)
            .filter(k -> referenceDb[k] > LEAST_GAIN_DB)
            .mapToDouble(k -> Math.min(100, Math.abs(gainsDb[k] - referenceDb[k])))
            .toArray());
  }
}
