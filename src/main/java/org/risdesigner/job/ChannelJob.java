package org.risdesigner.job;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lombok.With;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.ImportedChannels;
import org.risdesigner.channel.Tiling;
import org.risdesigner.optimize.PanelCells;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.UserTarget;

/**
 * Channels from a file, to be optimized.
 *
 * @param sinrTargets linear, one per user
 */
@With
public record ChannelJob(
    String name,
    ImportedChannels data,
    List<JobDescription.Grid> panels,
    double[] sinrTargets,
    OptimizerSettings settings,
    long seed,
    InputSource source)
    implements Job {
  @Override
  public JobDescription description() {
    Tiling tiling = data.tiling(settings.tiles());
    return new JobDescription(
        name,
        numbered("UE ", sinrTargets.length),
        sinrTargets,
        data.noiseW(),
        panels,
        tiling,
        numbered("", tiling.count()),
        data.solverIndices(settings.tiles()),
        OptionalDouble.empty());
  }

  private static List<String> numbered(String prefix, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> prefix + number).toList();
  }

  @Override
  public int antennas() {
    return data.direct().columns();
  }

  @Override
  public Channels channels(ChannelGenerator generator, Runnable checkpoint) {
    if (settings.tiles() > data.reflected().columns()) {
      throw new InvalidInputException(
          name
              + ": "
              + settings.tiles()
              + " tiles are more than its "
              + data.reflected().columns()
              + " elements. Use fewer tiles.");
    }
    return data.sortedByTile(settings.tiles(), checkpoint);
  }

  /** Returns the cell that all elements share. */
  public Cell cell() {
    return panels.get(0).cells().cell();
  }

  /**
   * Gives all elements the same cell. They cannot differ, since the optimizer may sort them by
   * tile.
   */
  public ChannelJob withCell(Cell cell) {
    return withPanels(
        panels.stream()
            .map(
                grid ->
                    new JobDescription.Grid(
                        grid.name(),
                        grid.offset(),
                        grid.rows(),
                        grid.columns(),
                        new PanelCells(grid.cells().count(), cell, OptionalInt.empty())))
            .toList());
  }

  /** Gives every user the same target. */
  public ChannelJob withTarget(UserTarget target) {
    return withSinrTargets(Arrays.stream(sinrTargets).map(old -> target.sinr(1)).toArray());
  }
}
