package org.risdesigner.linalg;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Two matrices a and b with equally many columns, rounded to single precision and cut into chunks
 * of columns.
 *
 * <p>A chunk holds real rows of one length: the real and the imaginary parts of each row of a, and
 * then three planes of b: the real parts of all its rows, their imaginary parts, and the sums of
 * both. The last chunk is padded with zeros. Rows of zeros pad a and b to whole tiles.
 *
 * @param aNorms the norm of each row of a; a row is stored divided by its norm
 * @param bNorms the norm of each row of b, used in the same way
 */
record SinglePrecisionChunks(List<float[]> chunks, double[] aNorms, double[] bNorms) {
  /** The number of columns in a chunk. */
  static final int WIDTH = 512;

  /**
   * The distance between rows. It is not a power of two, because the rows would then evict each
   * other from the cache.
   */
  static final int STRIDE = WIDTH + 16;

  static final int PLANES = 3;

  /** The rows of a and of b that are multiplied at a time. */
  static final int A_TILE = 2;

  static final int B_TILE = 4;

  /** Smaller entries count as zero, since their products would be subnormal, and slow. */
  private static final double MIN_MAGNITUDE = 1e-12;

  static SinglePrecisionChunks of(ComplexMatrix a, ComplexMatrix b) {
    SinglePrecisionChunks empty = new SinglePrecisionChunks(List.of(), norms(a), norms(b));
    return new SinglePrecisionChunks(
        Parallel.map(
            (a.columns() + WIDTH - 1) / WIDTH,
            5.0 * a.columns() * (a.rows() + b.rows()),
            index -> empty.chunk(a, b, index * WIDTH)),
        empty.aNorms,
        empty.bNorms);
  }

  private float[] chunk(ComplexMatrix a, ComplexMatrix b, int from) {
    float[] chunk = new float[bOffset(PLANES, 0)];
    for (int i = 0; i < a.rows(); i++) {
      round(a.row(i).re(), from, aNorms[i], chunk, aOffset(i));
      round(a.row(i).im(), from, aNorms[i], chunk, aOffset(i) + STRIDE);
    }
    for (int m = 0; m < b.rows(); m++) {
      int re = bOffset(0, m);
      int im = bOffset(1, m);
      int sum = bOffset(2, m);
      round(b.row(m).re(), from, bNorms[m], chunk, re);
      round(b.row(m).im(), from, bNorms[m], chunk, im);
      for (int n = 0; n < WIDTH; n++) {
        chunk[sum + n] = chunk[re + n] + chunk[im + n];
      }
    }
    return chunk;
  }

  private static double[] norms(ComplexMatrix matrix) {
    return IntStream.range(0, matrix.rows())
        .mapToDouble(i -> Math.sqrt(matrix.row(i).norm2() + Double.MIN_NORMAL))
        .toArray();
  }

  /**
   * Copies one chunk's width of values, divided by {@code norm}, into {@code into} from index
   * {@code at}.
   */
  static void round(double[] values, int from, double norm, float[] into, int at) {
    int count = Math.min(WIDTH, values.length - from);
    double factor = 1 / norm;
    for (int n = 0; n < count; n++) {
      into[at + n] = round(factor * values[from + n]);
    }
  }

  static float round(double value) {
    return Math.abs(value) < MIN_MAGNITUDE ? 0 : (float) value;
  }

  int aRows() {
    return (aNorms.length + A_TILE - 1) / A_TILE * A_TILE;
  }

  int bRows() {
    return (bNorms.length + B_TILE - 1) / B_TILE * B_TILE;
  }

  /**
   * Returns where the real parts of a row of a begin in a chunk. Its imaginary parts are the next
   * row.
   */
  static int aOffset(int row) {
    return 2 * row * STRIDE;
  }

  /** Returns where a row of one of b's planes begins in a chunk. */
  int bOffset(int plane, int row) {
    return aOffset(aRows()) + (plane * bRows() + row) * STRIDE;
  }
}
