package org.risdesigner.channel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import lombok.With;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.scenario.Limits;
import org.risdesigner.task.Progress;

/**
 * Channels read from a file, with the elements in the file's order. The arrays must not be changed.
 *
 * @param incident the transpose of G
 * @param incidentByUser as in {@link Channels}
 * @param tileNumbers each element's tile; a tile's elements need not be neighbours
 */
@With
public record ImportedChannels(
    ComplexMatrix direct,
    ComplexMatrix incident,
    List<ComplexMatrix> incidentByUser,
    ComplexMatrix reflected,
    Optional<ComplexVector> lineOfSight,
    double[] noiseW,
    Optional<int[]> tileNumbers) {
  private static final int MAX_POWER_ITERATIONS = 200;

  /**
   * Returns the tiles.
   *
   * @param total the number of equal tiles; or 0 for the file's tiles or, if it has none, one tile
   *     per user
   */
  public Tiling tiling(int total) {
    int elements = reflected.columns();
    if (total > 0 || tileNumbers.isEmpty()) {
      return Tiling.even(elements, Math.min(elements, total > 0 ? total : direct.rows()));
    }
    int[] sizes = new int[Limits.TILES + 1];
    Arrays.stream(tileNumbers.get()).forEach(tile -> sizes[tile]++);
    return Tiling.ofSizes(Arrays.stream(sizes).filter(size -> size > 0).toArray());
  }

  /** Returns each element's index after sorting by tile, or empty if sorting changes nothing. */
  public Optional<int[]> solverIndices(int total) {
    return tileNumbers
        .filter(
            tiles ->
                total == 0
                    && IntStream.range(1, tiles.length).anyMatch(n -> tiles[n] < tiles[n - 1]))
        .map(
            tiles -> {
              int[] next = new int[Limits.TILES + 2];
              Arrays.stream(tiles).forEach(tile -> next[tile + 1]++);
              Arrays.parallelPrefix(next, Integer::sum);
              return Arrays.stream(tiles).map(tile -> next[tile]++).toArray();
            });
  }

  /** Returns these channels with a line of sight, which is taken from G if the file has none. */
  public ImportedChannels withRays(int total, Progress progress) {
    if (lineOfSight.isPresent()) {
      return this;
    }
    Channels sorted = withLineOfSight(Optional.of(incident.row(0))).sortedByTile(total);
    ComplexVector rays = strongestRays(sorted.incident(), sorted.tiling(), progress);
    ComplexVector inFileOrder = rays.copy();
    solverIndices(total)
        .ifPresent(
            to -> IntStream.range(0, to.length).forEach(n -> inFileOrder.set(n, rays.get(to[n]))));
    return withLineOfSight(Optional.of(inFileOrder));
  }

  /** Returns the channels, which must have a line of sight, with the elements sorted by tile. */
  public Channels sortedByTile(int total) {
    Optional<int[]> solverIndices = solverIndices(total);
    UnaryOperator<ComplexVector> sorted =
        vector -> solverIndices.map(to -> permuted(vector, to)).orElse(vector);
    UnaryOperator<ComplexMatrix> rows =
        matrix ->
            new ComplexMatrix(
                matrix.rows(), matrix.columns(), row -> sorted.apply(matrix.row(row)));
    return new Channels(
            direct,
            rows.apply(incident),
            rows.apply(reflected),
            lineOfSight.map(sorted).orElseThrow(),
            noiseW,
            tiling(total))
        .withIncidentByUser(incidentByUser.stream().map(rows).toList());
  }

  private static ComplexVector permuted(ComplexVector vector, int[] solverIndices) {
    ComplexVector result = new ComplexVector(solverIndices.length);
    for (int n = 0; n < solverIndices.length; n++) {
      result.set(solverIndices[n], vector.re()[n], vector.im()[n]);
    }
    return result;
  }

  /**
   * Takes each tile's leading left singular vector of G, by power iteration from its strongest
   * column.
   */
  private static ComplexVector strongestRays(
      ComplexMatrix incident, Tiling tiling, Progress progress) {
    ComplexVector rays = new ComplexVector(incident.columns());
    for (int k = 0; k < tiling.count(); k++) {
      int tile = k;
      ComplexMatrix columns =
          new ComplexMatrix(
              incident.rows(),
              tiling.size(k),
              m -> incident.row(m).slice(tiling.from(tile), tiling.to(tile)));
      ComplexVector ray =
          IntStream.range(0, columns.rows())
              .mapToObj(columns::row)
              .max(Comparator.comparingDouble(ComplexVector::norm2))
              .orElseThrow();
      double change = ray.norm2() > 1e-150 ? 1 : 0;
      for (int step = 0; step < MAX_POWER_ITERATIONS && change > 1e-16; step++) {
        progress.checkpoint();
        ComplexVector next =
            columns.combine(
                columns
                    .times(ray.copy().scale(1 / Math.sqrt(ray.norm2())).conjugate())
                    .conjugate());
        change = next.scale(1 / Math.sqrt(next.norm2())).copy().add(-1, ray).norm2();
        ray = next;
      }
      rays.paste(tiling.from(k), ray);
    }
    return rays;
  }
}
