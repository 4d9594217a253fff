package org.risdesigner.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.risdesigner.channel.Tiling;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.PanelCells;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.text.NumberText;

/**
 * The names, targets and panel layout needed to interpret a result, without the channels
 * themselves.
 *
 * @param sinrTargets linear, one per user
 * @param noiseW one per user
 * @param solverIndices the optimizer's index of each element, if the elements had to be sorted by
 *     tile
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
    OptionalDouble bandwidthHz) {
  /**
   * One panel's elements.
   *
   * @param offset the number of its first element in the whole list
   * @param cells the hardware of its elements
   */
  public record Grid(String name, int offset, int rows, int columns, PanelCells cells) {
    /** Describes a panel of ideal cells. */
    public Grid(String name, int offset, int rows, int columns) {
      this(name, offset, rows, columns, PanelCells.ideal(rows * columns));
    }

    /** Returns the number that follows its last element. */
    public int end() {
      return offset + rows * columns;
    }
  }

  /** Describes a scenario. */
  public static JobDescription of(Scenario scenario) {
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
                  panel.cell(),
                  panel.phaseBits() == null
                      ? OptionalInt.empty()
                      : OptionalInt.of(panel.phaseBits()))));
      offset += panel.array().size();
    }
    List<User> users = scenario.items().users();
    double bandwidth = scenario.radio().bandwidthHz();
    Tiling tiling = Tiling.of(scenario);
    return new JobDescription(
        scenario.name(),
        users.stream().map(User::name).toList(),
        users.stream().mapToDouble(user -> user.target().sinr(bandwidth)).toArray(),
        users.stream().mapToDouble(user -> Decibels.toWatts(scenario.radio().noiseDbm())).toArray(),
        grids,
        tiling,
        IntStream.range(0, tiling.count()).mapToObj(tile -> tileName(grids, tiling, tile)).toList(),
        Optional.empty(),
        OptionalDouble.of(bandwidth));
  }

  /** Returns the unit in which rates are shown, which is per hertz if there is no bandwidth. */
  public String rateUnit() {
    return bandwidthHz.isPresent() ? "Mbit/s" : "bit/s/Hz";
  }

  /** Writes the rate of a linear SINR in that unit. */
  public String rateNumber(double sinr) {
    return NumberText.significant(UserTarget.bitsPerHertz(sinr) * bandwidthHz.orElse(1e6) / 1e6);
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
