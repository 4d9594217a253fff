package org.risdesigner.linalg;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Two matrices with equally many columns, rounded to single precision and cut into chunks of
 * columns. A chunk holds each row's real parts and then its imaginary parts, first a's rows and
 * then b's. Zeros fill the last chunk, and fill a up to a multiple of three rows and b to one of
 * two.
 *
 * @param aNorms each row of a is stored divided by its own
 * @param bNorms the same for b
 */
record SinglePrecisionChunks(List<float[]> chunks, double[] aNorms, double[] bNorms) {
  static final int WIDTH = 512;

  /**
   * From real to imaginary parts. Not a power of two, at which the rows would evict each other from
   * the cache.
   */
  static final int PART = WIDTH + 16;

  static final int ROW = 2 * PART;

  /** Smaller entries count as zero, since their products would be subnormal, and slow. */
  private static final double MIN_MAGNITUDE = 1e-12;

  static SinglePrecisionChunks of(ComplexMatrix a, ComplexMatrix b) {
    SinglePrecisionChunks empty = new SinglePrecisionChunks(List.of(), norms(a), norms(b));
    return new SinglePrecisionChunks(
        Parallel.map(
            (a.columns() + WIDTH - 1) / WIDTH,
            10.0 * a.columns() * (a.rows() + b.rows()),
            number -> {
              float[] chunk = new float[ROW * (empty.aRows() + empty.bRows())];
              IntStream.range(0, a.rows())
                  .forEach(i -> round(a.row(i), number, empty.aNorms[i], chunk, ROW * i));
              IntStream.range(0, b.rows())
                  .forEach(
                      m ->
                          round(
                              b.row(m), number, empty.bNorms[m], chunk, ROW * (empty.aRows() + m)));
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

  /** Writes one chunk's worth of a vector, divided by {@code norm}, as a row at {@code at}. */
  static void round(ComplexVector row, int number, double norm, float[] into, int at) {
    int from = number * WIDTH;
    int count = Math.min(WIDTH, row.length() - from);
    double factor = 1 / norm;
    for (int n = 0; n < count; n++) {
      into[at + n] = round(factor * row.re()[from + n]);
      into[at + PART + n] = round(factor * row.im()[from + n]);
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
