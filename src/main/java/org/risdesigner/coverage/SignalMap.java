package org.risdesigner.coverage;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.risdesigner.propagation.Detail;
import org.risdesigner.propagation.Places;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/**
 * Maps what the gain table tells, at the stations' set powers. That needs no users and no result.
 */
public final class SignalMap {
  private SignalMap() {}

  /**
   * Maps the room.
   *
   * @param cells the number of cells along the room's longer side
   */
  public static CoverageMap of(
      MapSettings settings, Scenario scenario, int cells, Detail detail, Progress progress) {
    if (scenario.items().stations().isEmpty()) {
      throw new InvalidInputException(
          "The scenario has no base station, so there is no signal to map. Add one.");
    }
    MapGrid grid = MapGrid.of(scenario.room(), cells);
    GainTable.requireMemory(scenario, grid.count());
    Places places =
        new Places(
            IntStream.range(0, grid.count())
                .mapToObj(cell -> grid.centre(cell).at(settings.heightM()))
                .toList(),
            settings.receiverGainDbi(scenario));
    SignalLevels levels =
        new SignalLevels(scenario, GainTable.of(scenario, places, detail, progress), progress);
    CoverageQuantity quantity = settings.quantity();
    DoubleUnaryOperator mbps = snr -> scenario.radio().bitsPerSecond(snr) / 1e6;
    double[] withoutPanels =
        IntStream.range(0, quantity.isRate() ? grid.count() : 0)
            .mapToDouble(cell -> levels.loneUserSnr(cell, false))
            .map(mbps)
            .toArray();
    double[] values =
        IntStream.range(0, grid.count())
            .mapToDouble(
                cell ->
                    switch (quantity) {
                      case LEVEL -> Decibels.dbm(levels.at(cell).levelW());
                      case SECOND -> Decibels.dbm(levels.at(cell).secondW());
                      case SNR -> Decibels.of(levels.at(cell).snr());
                      case STATION -> numberOf(levels.at(cell).station());
                      case SERVICE -> mbps.applyAsDouble(levels.loneUserSnr(cell, true));
                      case ADDED ->
                          mbps.applyAsDouble(levels.loneUserSnr(cell, true)) - withoutPanels[cell];
                      case POWER, SINR, GAIN ->
                          throw new IllegalStateException("this map needs a result");
                    })
            .toArray();
    return new CoverageMap(settings, scenario, grid, values, withoutPanels, OptionalDouble.empty());
  }

  private static double numberOf(int station) {
    return station < 0 ? Double.NaN : station + 1;
  }
}
