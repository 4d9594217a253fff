package org.risdesigner.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.risdesigner.channel.Tiling;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;

/**
 * What a result's numbers refer to, without the channels themselves.
 *
 * @param sinrTargets linear, one per user
 */
public record Setup(
    String name,
    List<String> userNames,
    double[] sinrTargets,
    List<Grid> panels,
    Tiling tiling,
    OptionalDouble bandwidthHz) {
  /**
   * One panel's elements.
   *
   * @param offset the number of its first element in the whole list
   */
  public record Grid(String name, int offset, int rows, int columns) {
    /** Returns the number that follows its last element. */
    public int end() {
      return offset + rows * columns;
    }
  }

  /** Describes a scenario. */
  public static Setup of(Scenario scenario) {
    List<Grid> grids = new ArrayList<>();
    int offset = 0;
    for (Panel panel : scenario.items().panels()) {
      grids.add(new Grid(panel.name(), offset, panel.array().rows(), panel.array().columns()));
      offset += panel.array().size();
    }
    List<User> users = scenario.items().users();
    double bandwidth = scenario.radio().bandwidthHz();
    return new Setup(
        scenario.name(),
        users.stream().map(User::name).toList(),
        users.stream().mapToDouble(user -> user.target().sinr(bandwidth)).toArray(),
        grids,
        Tiling.of(scenario),
        OptionalDouble.of(bandwidth));
  }

  /**
   * Names a tile after the panel that holds it: "RIS 2", "RIS 2.3" for its third, or "Tile 1" if it
   * spans panels.
   */
  public String tileName(int tile) {
    for (Grid panel : panels) {
      if (tiling.from(tile) >= panel.offset() && tiling.to(tile) <= panel.end()) {
        int before = 0;
        while (tiling.from(tile - before) > panel.offset()
            && tiling.from(tile - before - 1) >= panel.offset()) {
          before++;
        }
        return tiling.size(tile) == panel.end() - panel.offset()
            ? panel.name()
            : panel.name() + "." + (before + 1);
      }
    }
    return "Tile " + (tile + 1);
  }
}
