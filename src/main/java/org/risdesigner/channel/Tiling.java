package org.risdesigner.channel;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.risdesigner.scenario.Scenario;

/**
 * A split of the elements into tiles of consecutive elements. Tile k holds the elements from {@code
 * from(k)} up to {@code to(k)}.
 */
public final class Tiling {
  private final int[] starts;

  private Tiling(int[] starts) {
    this.starts = starts;
  }

  /** Creates tiles of the given sizes. */
  public static Tiling ofSizes(int... sizes) {
    int[] starts = new int[sizes.length + 1];
    for (int k = 0; k < sizes.length; k++) {
      starts[k + 1] = starts[k] + sizes[k];
    }
    return new Tiling(starts);
  }

  /** Splits elements into tiles whose sizes differ by at most one. */
  public static Tiling even(int elements, int tiles) {
    return ofSizes(evenSizes(elements, tiles).toArray());
  }

  /**
   * Splits each panel into its own tiles, or the elements of all panels together if the settings
   * give a total number of tiles.
   */
  public static Tiling of(Scenario scenario) {
    int elements = scenario.items().elementCount();
    int total = Math.min(scenario.optimizer().tiles(), elements);
    return total > 0
        ? even(elements, total)
        : ofSizes(
            scenario.items().panels().stream()
                .flatMapToInt(panel -> evenSizes(panel.array().size(), panel.tiles()))
                .toArray());
  }

  private static IntStream evenSizes(int elements, int tiles) {
    IntUnaryOperator start = k -> (int) (((long) k * elements + tiles - 1) / tiles);
    return IntStream.range(0, tiles).map(k -> start.applyAsInt(k + 1) - start.applyAsInt(k));
  }

  public int count() {
    return starts.length - 1;
  }

  public int from(int tile) {
    return starts[tile];
  }

  public int to(int tile) {
    return starts[tile + 1];
  }

  public int size(int tile) {
    return to(tile) - from(tile);
  }

  /** Returns the tile that holds an element. */
  public int tileOf(int element) {
    int found = Arrays.binarySearch(starts, element);
    return found >= 0 ? found : -found - 2;
  }

  /** Returns the number of elements in all tiles. */
  public int total() {
    return starts[count()];
  }
}
