package org.risdesigner.io.array;

import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.chunked.ChunkedDatasetV4;
import io.jhdf.exceptions.HdfException;
import io.jhdf.exceptions.UnsupportedHdfException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Knows the valid HDF5 arrays that the jHDF library cannot read, or would read wrongly without
 * saying so. They are refused by name.
 */
final class Hdf5Limits {
  static final String CURE = "Save it again with h5py's default settings, or with numpy.savez";

  private static final String NOT_AVAILABLE = "A required filter is not available";

  private Hdf5Limits() {}

  /** Says why an array's chunks cannot be read, in words that follow its name. */
  static Optional<String> defectOfChunks(ChunkedDataset data) {
    boolean indexedByPosition = data instanceof ChunkedDatasetV4 && unlimitedAxes(data).length < 2;
    if (indexedByPosition && !isIndexedInReadingOrder(data)) {
      return Optional.of(
          "has room to grow, in a chunk index of HDF5 1.10 that cannot be read here");
    }
    return (indexedByPosition || hasFillValue(data)) && !hasEveryChunk(data)
        ? Optional.of("has chunks that were never written")
        : Optional.empty();
  }

  private static int[] unlimitedAxes(ChunkedDataset data) {
    return IntStream.range(0, data.getDimensions().length)
        .filter(axis -> data.getMaxSize()[axis] < 0)
        .toArray();
  }

  /**
   * The array indexes of HDF5 1.10 number the chunks of the largest shape, with the unlimited axis
   * slowest. jHDF numbers those of the present shape, with the first axis slowest. This tells
   * whether both give the same numbers.
   */
  private static boolean isIndexedInReadingOrder(ChunkedDataset data) {
    int[] present = chunkCounts(data);
    int[] unlimited = unlimitedAxes(data);
    int slowest = unlimited.length == 0 ? -1 : unlimited[0];
    // Room to grow on one axis shifts the numbers only if a slower axis has several chunks.
    boolean slowerAxisHasSeveral = slowest < 0 || present[slowest] > 1;
    for (int axis = 0; axis < present.length; axis++) {
      boolean growsByChunks =
          axis != slowest
              && data.getMaxSize()[axis] > (long) present[axis] * data.getChunkDimensions()[axis];
      boolean overtaken = axis < slowest && present[axis] > 1 && present[slowest] > 1;
      if ((growsByChunks && slowerAxisHasSeveral) || overtaken) {
        return false;
      }
      slowerAxisHasSeveral |= present[axis] > 1;
    }
    return true;
  }

  private static int[] chunkCounts(ChunkedDataset data) {
    int[] shape = data.getDimensions();
    return IntStream.range(0, shape.length)
        .map(axis -> 1 + (shape[axis] - 1) / data.getChunkDimensions()[axis])
        .toArray();
  }

  /** jHDF gives zeros for a missing chunk, whatever the array's fill value is. */
  private static boolean hasFillValue(ChunkedDataset data) {
    return !data.isCompound()
        && data.getFillValue() instanceof Number fill
        && fill.doubleValue() != 0;
  }

  private static boolean hasEveryChunk(ChunkedDataset data) {
    int[] counts = chunkCounts(data);
    int[] offset = new int[counts.length];
    long total = Arrays.stream(counts).asLongStream().reduce(1, Math::multiplyExact);
    for (long chunk = 0; chunk < total; chunk++) {
      long rest = chunk;
      for (int axis = 0; axis < counts.length; rest /= counts[axis++]) {
        offset[axis] = (int) (rest % counts[axis]) * data.getChunkDimensions()[axis];
      }
      try {
        data.getRawChunkBuffer(offset);
      } catch (HdfException e) {
        // An index marks a chunk that was never written with the address −1, or leaves it out.
        if (String.valueOf(e.getMessage()).matches("(?s)No chunk with offset.*|.* at address -1")) {
          return false;
        }
        throw e;
      }
    }
    return true;
  }

  /** Names the feature of HDF5 that a failure is due to, unless it points to a damaged file. */
  static Optional<String> unsupportedFeature(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      String message = String.valueOf(cause.getMessage());
      if (message.startsWith(NOT_AVAILABLE)) {
        return Optional.of("a filter other than gzip, LZF, LZ4, shuffle and Fletcher32");
      }
      if (message.matches(
          "(Unrecognized datatype|Unsupported data layout message) version.*\\b5\\b.*")) {
        return Optional.of("the file format of HDF5 2.0");
      }
      if (cause instanceof UnsupportedHdfException) {
        return Optional.of("a feature of HDF5 that the jHDF library lacks (" + message + ")");
      }
    }
    return Optional.empty();
  }
}
