package org.risdesigner.job;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lombok.With;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.ImportedChannels;
import org.risdesigner.channel.Tiling;
import org.risdesigner.optimize.cell.PanelCells;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.task.Progress;

/**
 * Channels from a file, to be optimized.
 *
 * @param sinrTargets linear, one per user
 * @param weights how much each user counts in the sum rate
 * @param stationOfAntenna each antenna's base station, counted from 0
 */
@With
public record ChannelJob(
    String name,
    List<ImportedChannels> subbands,
    List<JobDescription.Grid> panels,
    double[] sinrTargets,
    double[] weights,
    int[] stationOfAntenna,
    OptimizerSettings settings,
    long seed,
    InputSource source)
    implements Job {
  /** Returns the middle subband, which has the same sizes, noise and tiles as the others. */
  public ImportedChannels data() {
    return subbands.get(subbands.size() / 2);
  }

  @Override
  public JobDescription description() {
    Tiling tiling = data().tiling(settings.tiles());
    return new JobDescription(
        name,
        numbered("UE ", sinrTargets.length),
        sinrTargets,
        data().noiseW(),
        panels,
        tiling,
        numbered("", tiling.count()),
        data().solverIndices(settings.tiles()),
        Optional.empty(),
        subbands.size(),
        weights,
        IntStream.rangeClosed(0, Arrays.stream(stationOfAntenna).max().orElse(0))
            .mapToObj(
                s ->
                    new JobDescription.Station(
                        s == 0 ? "BS" : "BS " + (s + 1),
                        settings.powerBudgetDbm(),
                        Optional.empty()))
            .toList(),
        stationOfAntenna,
        OptionalDouble.empty());
  }

  private static List<String> numbered(String prefix, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> prefix + number).toList();
  }

  @Override
  public Optional<ChannelJob> channelFile() {
    return Optional.of(this);
  }

  @Override
  public int antennas() {
    return data().direct().columns();
  }

  @Override
  public List<Channels> channels(ChannelGenerator generator, Progress progress) {
    if (settings.tiles() > data().reflected().columns()) {
      throw new InvalidInputException(
          name
              + ": "
              + settings.tiles()
              + " tiles are more than its "
              + data().reflected().columns()
              + " elements. Use fewer tiles.");
    }
    ImportedChannels middle = data().withRays(settings.tiles(), progress);
    return subbands.stream()
        .map(own -> own.withLineOfSight(middle.lineOfSight()).sortedByTile(settings.tiles()))
        .toList();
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
                    grid.withCells(new PanelCells(grid.cells().count(), cell, OptionalInt.empty())))
            .toList());
  }

  /** Gives every user the same target. */
  public ChannelJob withTarget(UserTarget target) {
    return withSinrTargets(
        Arrays.stream(sinrTargets).map(old -> target.sinr(Radio.DEFAULT)).toArray());
  }
}
