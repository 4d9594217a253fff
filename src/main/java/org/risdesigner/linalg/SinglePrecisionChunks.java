package org.risdesigner.linalg;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Two matrices with equally many columns, rounded to single precision and cut into chunks of
 * columns. A chunk holds each row's real parts and then its imaginary parts, first a's rows and
 * then b's. The last chunk is padded with zeros. Rows of zeros pad a to a multiple of three rows,
 * and b to a multiple of two.
 *
 * @param aNorms the norm of each row of a; a row is stored divided by its norm
 * @param bNorms the norm of each row of b, used in the same way
 */
record SinglePrecisionChunks(List<float[]> chunks, double[] aNorms, double[] bNorms) {

  /** The number of columns in a chunk. */
  static final int WIDTH = 512;

  /**
   * The distance from a row's real parts to its imaginary parts. It is not a power of two, because
   * the rows would then evict each other from the cache.
   */
  static final int IMAGINARY_OFFSET = WIDTH + 16;

  static final int ROW_STRIDE = 2 * IMAGINARY_OFFSET;

  /** Smaller entries count as zero, since their products would be subnormal, and slow. */
  private static final double MIN_MAGNITUDE = 1e-12;

  static SinglePrecisionChunks of(ComplexMatrix a, ComplexMatrix b) {
    SinglePrecisionChunks empty = new SinglePrecisionChunks(List.of(), norms(a), norms(b));
    return new SinglePrecisionChunks(
        Parallel.map(
            (a.columns() + WIDTH - 1) / WIDTH,
            10.0 * a.columns() * (a.rows() + b.rows()),
            chunkIndex -> {
              float[] chunk = new float[ROW_STRIDE * (empty.aRows() + empty.bRows())];
              IntStream.range(0, a.rows())
                  .forEach(
                      i -> round(a.row(i), chunkIndex, empty.aNorms[i], chunk, ROW_STRIDE * i));
              IntStream.range(0, b.rows())
                  .forEach(
                      m ->
                          round(
                              b.row(m),
                              chunkIndex,
                              empty.bNorms[m],
                              chunk,
                              ROW_STRIDE * (empty.aRows() + m)));
              return chunk;
            }),
        empty.aNorms,
        empty.bNorms);
  }

  private static double[] norms(ComplexMatrix matrix) {
    return IntStream.range(0, matrix.rows())
        .mapToDouble(i -> Math.sqrt(matrix.row(i).norm2() + Double.MIN_NORMAL))
        .toArray();
  }

  /**
   * Copies the entries of a vector that belong to one chunk, divided by {@code norm}, into {@code
   * into} from index {@code at}.
   */
  static void round(ComplexVector row, int chunkIndex, double norm, float[] into, int at) {
    int from = chunkIndex * WIDTH;
    int count = Math.min(WIDTH, row.length() - from);
    double factor = 1 / norm;
    for (int n = 0; n < count; n++) {
      into[at + n] = round(factor * row.re()[from + n]);
      into[at + IMAGINARY_OFFSET + n] = round(factor * row.im()[from + n]);
    }
  }

  static float round(double value) {
    return Math.abs(value) < MIN_MAGNITUDE ? 0 : (float) value;
  }

  int aRows() {
    return (aNorms.length + 2) / 3 * 3;
  }

  int bRows() {
    return (bNorms.length + 1) / 2 * 2;
  }
}
