package org.risdesigner.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lombok.With;
import org.risdesigner.channel.Tiling;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.cell.PanelCells;
import org.risdesigner.optimize.precoder.Stations;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Consumption;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Subbands;
import org.risdesigner.scenario.User;
import org.risdesigner.text.NumberText;

/**
 * The names, targets and panel layout needed to interpret a result, without the channels
 * themselves.
 *
 * @param sinrTargets linear, one per user
 * @param noiseW one per user
 * @param solverIndices the optimizer's index of each element, if the elements had to be sorted by
 *     tile
 * @param radio absent for a channel file
 * @param weights how much each user counts in the sum rate
 * @param stationOfAntenna each antenna's index in {@code stations}
 * @param calibratedRmsDb the error that remains, if the building is calibrated
 */
public record JobDescription(
    String name,
    List<String> userNames,
    double[] sinrTargets,
    double[] noiseW,
    List<Grid> panels,
    Tiling tiling,
    List<String> tileNames,
    Optional<int[]> solverIndices,
    Optional<Radio> radio,
    int subbands,
    double[] weights,
    List<Station> stations,
    int[] stationOfAntenna,
    OptionalDouble calibratedRmsDb) {
  /** One base station, with what it can send and what it draws, if that is known. */
  public record Station(
      String name, double budgetDbm, Optional<Consumption.OfStation> consumption) {}

  /**
   * One panel's elements.
   *
   * @param offset the number of its first element in the whole list
   * @param cells the hardware of its elements
   */
  @With
  public record Grid(
      String name,
      int offset,
      int rows,
      int columns,
      PanelCells cells,
      Optional<Consumption.OfPanel> consumption) {
    /** Describes a panel of ideal cells. */
    public Grid(String name, int offset, int rows, int columns) {
      this(name, offset, rows, columns, PanelCells.ideal(rows * columns), Optional.empty());
    }

    /** Returns the number that follows its last element. */
    public int end() {
      return offset + rows * columns;
    }
  }

  /** Describes a scenario. */
  public static JobDescription of(Scenario scenario) {
    Radio radio = scenario.radio();
    Subbands band = scenario.band();
    List<Grid> grids = new ArrayList<>();
    int offset = 0;
    for (Panel panel : scenario.items().panels()) {
      grids.add(
          new Grid(
              panel.name(),
              offset,
              panel.array().rows(),
              panel.array().columns(),
              new PanelCells(
                  panel.array().size(),
                  panel.cell().at(radio.carrierGhz()),
                  panel.phaseBits() == null
                      ? OptionalInt.empty()
                      : OptionalInt.of(panel.phaseBits()),
                  IntStream.range(
                          0,
                          panel.cell().measuredGhz().isEmpty() || band.count() == 1
                              ? 0
                              : band.count())
                      .mapToObj(f -> panel.cell().at(radio.subbandGhz(band, f)))
                      .toList(),
                  Optional.ofNullable(panel.amplifier())
                      .map(
                          own ->
                              new PanelCells.Amplification(
                                  own.gainDb(), Decibels.toWatts(own.maxOutputDbm())))),
              Optional.ofNullable(panel.consumption())));
      offset += panel.array().size();
    }
    List<User> users = scenario.items().users();

    Tiling tiling = Tiling.of(scenario);
    List<BaseStation> stations = scenario.items().stations();
    return new JobDescription(
        scenario.name(),
        users.stream().map(User::name).toList(),
        users.stream().mapToDouble(user -> user.target().sinr(radio)).toArray(),
        users.stream().mapToDouble(user -> Decibels.toWatts(scenario.radio().noiseDbm())).toArray(),
        grids,
        tiling,
        IntStream.range(0, tiling.count()).mapToObj(tile -> tileName(grids, tiling, tile)).toList(),
        Optional.empty(),
        Optional.of(radio),
        band.count(),
        users.stream().mapToDouble(User::weight).toArray(),
        stations.stream()
            .map(
                station ->
                    new Station(
                        station.name(),
                        scenario.budgetDbm(station),
                        Optional.ofNullable(station.consumption())))
            .toList(),
        IntStream.range(0, stations.size())
            .flatMap(s -> IntStream.generate(() -> s).limit(stations.get(s).array().size()))
            .toArray(),
        scenario.calibratedRmsDb());
  }

  /** Returns the stations as the optimizer sees them. */
  public Stations stations(OptimizerSettings.Serving serving) {
    return new Stations(
        stationOfAntenna,
        stations.stream().mapToDouble(station -> Decibels.toWatts(station.budgetDbm())).toArray(),
        serving == OptimizerSettings.Serving.JOINT);
  }

  public boolean hasSeveralStations() {
    return stations.size() > 1;
  }

  /** Returns what all stations together can send. */
  public double budgetDbm() {
    return stations.size() == 1
        ? stations.get(0).budgetDbm()
        : Rounding.toStep(
            Decibels.dbm(
                stations.stream()
                    .mapToDouble(station -> Decibels.toWatts(station.budgetDbm()))
                    .sum()),
            0.01);
  }

  /** Returns the unit in which rates are shown, which is per hertz if there is no bandwidth. */
  public String rateUnit() {
    return radio.isPresent() ? "Mbit/s" : "bit/s/Hz";
  }

  /** Writes the rate of a linear SINR in that unit. */
  public String rateNumber(double sinr) {
    return NumberText.significant(inRateUnit(bitsPerHertz(sinr)));
  }

  /** Converts a rate per hertz to that unit. */
  public double inRateUnit(double bitsPerHertz) {
    return bitsPerHertz * radio.map(Radio::bandwidthHz).orElse(1e6) / 1e6;
  }

  /** Returns the radio's rate at a linear SINR, or Shannon's if there is no radio. */
  public double bitsPerHertz(double sinr) {
    return radio.orElse(Radio.DEFAULT).bitsPerHertz(sinr);
  }

  /** Returns the weighted sum of the rates at the users' linear SINRs, in bit/s/Hz. */
  public double sumRate(double[] sinr) {
    return IntStream.range(0, sinr.length)
        .mapToDouble(i -> weights[i] * bitsPerHertz(sinr[i]))
        .sum();
  }

  /** Returns the highest useful SINR as a ratio, which may be infinite. */
  public double maxSinr() {
    return radio.orElse(Radio.DEFAULT).maxSinr();
  }

  /** Returns each panel's hardware. */
  public List<PanelCells> cells() {
    return panels.stream().map(Grid::cells).toList();
  }

  /**
   * Returns the optimizer's index of an element, given its index in the original order of the
   * input.
   */
  public int solverIndexOf(int element) {
    return solverIndices.isPresent() ? solverIndices.get()[element] : element;
  }

  /**
   * Reorders one value per element from the optimizer's order to the original order of the input.
   */
  public ComplexVector inInputOrder(ComplexVector values) {
    ComplexVector reordered = new ComplexVector(values.length());
    for (int n = 0; n < reordered.length(); n++) {
      reordered.set(n, values.re()[solverIndexOf(n)], values.im()[solverIndexOf(n)]);
    }
    return reordered;
  }

  /**
   * Names a tile after the panel that holds it: "RIS 2", "RIS 2.3" for that panel's third tile, or
   * "Tile 1" if it spans panels.
   */
  private static String tileName(List<Grid> panels, Tiling tiling, int tile) {
    for (Grid panel : panels) {
      if (tiling.from(tile) >= panel.offset() && tiling.to(tile) <= panel.end()) {
        int indexInPanel = tile - tiling.tileOf(panel.offset());
        return tiling.size(tile) == panel.end() - panel.offset()
            ? panel.name()
            : panel.name() + "." + (indexInPanel + 1);
      }
    }
    return "Tile " + (tile + 1);
  }
}
