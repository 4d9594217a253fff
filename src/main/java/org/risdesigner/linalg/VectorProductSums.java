package org.risdesigner.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Computes the {@link ProductSums} in single precision, which halves the memory traffic and the
 * number of instructions. The error is about 1e-6 of the size of the terms. As in {@link
 * VectorLoops}, no vector is passed from one method to another.
 */
final class VectorProductSums implements ProductSums {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int WIDTH = SinglePrecisionChunks.WIDTH;
  private static final int IMAGINARY_OFFSET = SinglePrecisionChunks.IMAGINARY_OFFSET;
  private static final int ROW_STRIDE = SinglePrecisionChunks.ROW_STRIDE;

  /** The number of chunks in one parallel task. */
  private static final int CHUNKS_PER_TASK = 12;

  private final SinglePrecisionChunks data;
  private final int aRows;
  private final int bRows;

  VectorProductSums(ComplexMatrix a, ComplexMatrix b) {
    data = SinglePrecisionChunks.of(a, b);
    aRows = data.aRows();
    bRows = data.bRows();
  }

  private <T> List<T> mapBlocks(BiFunction<Integer, Integer, T> task) {
    int chunks = data.chunks().size();
    return Parallel.map(
        (chunks + CHUNKS_PER_TASK - 1) / CHUNKS_PER_TASK,
        (double) chunks * WIDTH * aRows * bRows,
        block ->
            task.apply(block * CHUNKS_PER_TASK, Math.min(chunks, (block + 1) * CHUNKS_PER_TASK)));
  }

  @Override
  public ComplexMatrix products(ComplexVector scale) {
    List<double[]> parts =
        mapBlocks(
            (from, to) -> {
              // Each chunk is summed in single precision, but the chunks are added in double.
              double[] sums = new double[2 * aRows * bRows];
              float[] work = new float[4 * ROW_STRIDE];
              for (int chunkIndex = from; chunkIndex < to; chunkIndex++) {
                float[] chunk = data.chunks().get(chunkIndex);
                SinglePrecisionChunks.round(scale, chunkIndex, 1, work, 3 * ROW_STRIDE);
                for (int i = 0; i < aRows; i += 3) {
                  for (int k = 0; k < 3; k++) {
                    scaleRow(chunk, (i + k) * ROW_STRIDE, work, k * ROW_STRIDE);
                  }
                  for (int m = 0; m < bRows; m += 2) {
                    addSixDotProducts(
                        work,
                        chunk,
                        (aRows + m) * ROW_STRIDE,
                        sums,
                        2 * (m * aRows + i),
                        2 * aRows);
                  }
                }
              }
              return sums;
            });
    ComplexMatrix out = new ComplexMatrix(data.aNorms().length, data.bNorms().length);
    for (double[] sums : parts) {
      for (int i = 0; i < out.rows(); i++) {
        for (int m = 0; m < out.columns(); m++) {
          out.row(i).re()[m] += data.aNorms()[i] * data.bNorms()[m] * sums[2 * (m * aRows + i)];
          out.row(i).im()[m] += data.aNorms()[i] * data.bNorms()[m] * sums[2 * (m * aRows + i) + 1];
        }
      }
    }
    return out;
  }

  /**
   * Multiplies a row of a chunk by the fourth row of {@code work}, and stores the product in {@code
   * work} from index {@code at}.
   */
  private static void scaleRow(float[] chunk, int row, float[] work, int at) {
    for (int n = 0; n < WIDTH; n += LANES) {
      FloatVector ar = FloatVector.fromArray(SPECIES, chunk, row + n);
      FloatVector ai = FloatVector.fromArray(SPECIES, chunk, row + IMAGINARY_OFFSET + n);
      FloatVector br = FloatVector.fromArray(SPECIES, work, 3 * ROW_STRIDE + n);
      FloatVector bi = FloatVector.fromArray(SPECIES, work, 3 * ROW_STRIDE + IMAGINARY_OFFSET + n);
      ar.mul(br).sub(ai.mul(bi)).intoArray(work, at + n);
      ar.fma(bi, ai.mul(br)).intoArray(work, at + IMAGINARY_OFFSET + n);
    }
  }

  /**
   * Adds to {@code sums} the six dot products of three rows of {@code work} with two rows of a
   * chunk.
   */
  private static void addSixDotProducts(
      float[] work, float[] chunk, int row, double[] sums, int at, int stride) {
    FloatVector axRe = FloatVector.zero(SPECIES);
    FloatVector axIm = axRe;
    FloatVector bxRe = axRe;
    FloatVector bxIm = axRe;
    FloatVector cxRe = axRe;
    FloatVector cxIm = axRe;
    FloatVector ayRe = axRe;
    FloatVector ayIm = axRe;
    FloatVector byRe = axRe;
    FloatVector byIm = axRe;
    FloatVector cyRe = axRe;
    FloatVector cyIm = axRe;
    for (int n = 0; n < WIDTH; n += LANES) {
      FloatVector xr = FloatVector.fromArray(SPECIES, chunk, row + n);
      FloatVector xi = FloatVector.fromArray(SPECIES, chunk, row + IMAGINARY_OFFSET + n);
      FloatVector yr = FloatVector.fromArray(SPECIES, chunk, row + ROW_STRIDE + n);
      FloatVector yi =
          FloatVector.fromArray(SPECIES, chunk, row + ROW_STRIDE + IMAGINARY_OFFSET + n);
      FloatVector xMinus = xi.neg();
      FloatVector yMinus = yi.neg();
      FloatVector re = FloatVector.fromArray(SPECIES, work, n);
      FloatVector im = FloatVector.fromArray(SPECIES, work, IMAGINARY_OFFSET + n);
      axRe = im.fma(xMinus, re.fma(xr, axRe));
      axIm = im.fma(xr, re.fma(xi, axIm));
      ayRe = im.fma(yMinus, re.fma(yr, ayRe));
      ayIm = im.fma(yr, re.fma(yi, ayIm));
      re = FloatVector.fromArray(SPECIES, work, ROW_STRIDE + n);
      im = FloatVector.fromArray(SPECIES, work, ROW_STRIDE + IMAGINARY_OFFSET + n);
      bxRe = im.fma(xMinus, re.fma(xr, bxRe));
      bxIm = im.fma(xr, re.fma(xi, bxIm));
      byRe = im.fma(yMinus, re.fma(yr, byRe));
      byIm = im.fma(yr, re.fma(yi, byIm));
      re = FloatVector.fromArray(SPECIES, work, 2 * ROW_STRIDE + n);
      im = FloatVector.fromArray(SPECIES, work, 2 * ROW_STRIDE + IMAGINARY_OFFSET + n);
      cxRe = im.fma(xMinus, re.fma(xr, cxRe));
      cxIm = im.fma(xr, re.fma(xi, cxIm));
      cyRe = im.fma(yMinus, re.fma(yr, cyRe));
      cyIm = im.fma(yr, re.fma(yi, cyIm));
    }
    sums[at] += axRe.reduceLanes(VectorOperators.ADD);
    sums[at + 1] += axIm.reduceLanes(VectorOperators.ADD);
    sums[at + 2] += bxRe.reduceLanes(VectorOperators.ADD);
    sums[at + 3] += bxIm.reduceLanes(VectorOperators.ADD);
    sums[at + 4] += cxRe.reduceLanes(VectorOperators.ADD);
    sums[at + 5] += cxIm.reduceLanes(VectorOperators.ADD);
    sums[at + stride] += ayRe.reduceLanes(VectorOperators.ADD);
    sums[at + stride + 1] += ayIm.reduceLanes(VectorOperators.ADD);
    sums[at + stride + 2] += byRe.reduceLanes(VectorOperators.ADD);
    sums[at + stride + 3] += byIm.reduceLanes(VectorOperators.ADD);
    sums[at + stride + 4] += cyRe.reduceLanes(VectorOperators.ADD);
    sums[at + stride + 5] += cyIm.reduceLanes(VectorOperators.ADD);
  }

  @Override
  public void bilinear(ComplexMatrix weights, ComplexVector out) {
    ComplexMatrix scaled =
        new ComplexMatrix(
            weights.rows(),
            weights.columns(),
            i -> weights.row(i).copy().scale(data.aNorms()[i]).scale(data.bNorms()));
    double norm = Math.sqrt(scaled.norm2() + Double.MIN_NORMAL);
    float[] factors = new float[2 * aRows * bRows];
    for (int i = 0; i < scaled.rows(); i++) {
      for (int m = 0; m < scaled.columns(); m++) {
        factors[2 * (m * aRows + i)] = SinglePrecisionChunks.round(scaled.re(i, m) / norm);
        factors[2 * (m * aRows + i) + 1] = SinglePrecisionChunks.round(scaled.im(i, m) / norm);
      }
    }
    mapBlocks(
        (from, to) -> {
          float[] work = new float[4 * ROW_STRIDE];
          // Go backwards, because products() read the last chunks last and they are still cached.
          for (int chunkIndex = data.chunks().size() - 1 - from;
              chunkIndex >= data.chunks().size() - to;
              chunkIndex--) {
            float[] chunk = data.chunks().get(chunkIndex);
            Arrays.fill(work, 3 * ROW_STRIDE, 4 * ROW_STRIDE, 0);
            for (int i = 0; i < aRows; i += 3) {
              Arrays.fill(work, 0, 3 * ROW_STRIDE, 0);
              for (int m = 0; m < bRows; m += 2) {
                addWeightedRows(
                    factors, 2 * (m * aRows + i), 2 * aRows, chunk, (aRows + m) * ROW_STRIDE, work);
              }
              for (int k = 0; k < 3; k++) {
                addProduct(chunk, (i + k) * ROW_STRIDE, work, k * ROW_STRIDE);
              }
            }
            storeAsDoubles(work, norm, out, chunkIndex * WIDTH);
          }
          return out;
        });
  }

  /** Adds three weighted sums of two rows of a chunk to three rows of {@code work}. */
  private static void addWeightedRows(
      float[] factors, int at, int stride, float[] chunk, int row, float[] work) {
    FloatVector axRe = FloatVector.broadcast(SPECIES, factors[at]);
    FloatVector axIm = FloatVector.broadcast(SPECIES, factors[at + 1]);
    FloatVector bxRe = FloatVector.broadcast(SPECIES, factors[at + 2]);
    FloatVector bxIm = FloatVector.broadcast(SPECIES, factors[at + 3]);
    FloatVector cxRe = FloatVector.broadcast(SPECIES, factors[at + 4]);
    FloatVector cxIm = FloatVector.broadcast(SPECIES, factors[at + 5]);
    FloatVector ayRe = FloatVector.broadcast(SPECIES, factors[at + stride]);
    FloatVector ayIm = FloatVector.broadcast(SPECIES, factors[at + stride + 1]);
    FloatVector byRe = FloatVector.broadcast(SPECIES, factors[at + stride + 2]);
    FloatVector byIm = FloatVector.broadcast(SPECIES, factors[at + stride + 3]);
    FloatVector cyRe = FloatVector.broadcast(SPECIES, factors[at + stride + 4]);
    FloatVector cyIm = FloatVector.broadcast(SPECIES, factors[at + stride + 5]);
    for (int n = 0; n < WIDTH; n += LANES) {
      FloatVector xr = FloatVector.fromArray(SPECIES, chunk, row + n);
      FloatVector xi = FloatVector.fromArray(SPECIES, chunk, row + IMAGINARY_OFFSET + n);
      FloatVector yr = FloatVector.fromArray(SPECIES, chunk, row + ROW_STRIDE + n);
      FloatVector yi =
          FloatVector.fromArray(SPECIES, chunk, row + ROW_STRIDE + IMAGINARY_OFFSET + n);
      FloatVector xMinus = xi.neg();
      FloatVector yMinus = yi.neg();
      FloatVector sum = FloatVector.fromArray(SPECIES, work, n);
      axRe.fma(xr, axIm.fma(xMinus, ayRe.fma(yr, ayIm.fma(yMinus, sum)))).intoArray(work, n);
      sum = FloatVector.fromArray(SPECIES, work, IMAGINARY_OFFSET + n);
      axRe.fma(xi, axIm.fma(xr, ayRe.fma(yi, ayIm.fma(yr, sum))))
          .intoArray(work, IMAGINARY_OFFSET + n);
      sum = FloatVector.fromArray(SPECIES, work, 2 * IMAGINARY_OFFSET + n);
      bxRe.fma(xr, bxIm.fma(xMinus, byRe.fma(yr, byIm.fma(yMinus, sum))))
          .intoArray(work, 2 * IMAGINARY_OFFSET + n);
      sum = FloatVector.fromArray(SPECIES, work, 3 * IMAGINARY_OFFSET + n);
      bxRe.fma(xi, bxIm.fma(xr, byRe.fma(yi, byIm.fma(yr, sum))))
          .intoArray(work, 3 * IMAGINARY_OFFSET + n);
      sum = FloatVector.fromArray(SPECIES, work, 4 * IMAGINARY_OFFSET + n);
      cxRe.fma(xr, cxIm.fma(xMinus, cyRe.fma(yr, cyIm.fma(yMinus, sum))))
          .intoArray(work, 4 * IMAGINARY_OFFSET + n);
      sum = FloatVector.fromArray(SPECIES, work, 5 * IMAGINARY_OFFSET + n);
      cxRe.fma(xi, cxIm.fma(xr, cyRe.fma(yi, cyIm.fma(yr, sum))))
          .intoArray(work, 5 * IMAGINARY_OFFSET + n);
    }
  }

  /**
   * Adds the product of a row of a chunk and a row of {@code work} to the fourth row of {@code
   * work}.
   */
  private static void addProduct(float[] chunk, int row, float[] work, int at) {
    for (int n = 0; n < WIDTH; n += LANES) {
      FloatVector ar = FloatVector.fromArray(SPECIES, chunk, row + n);
      FloatVector ai = FloatVector.fromArray(SPECIES, chunk, row + IMAGINARY_OFFSET + n);
      FloatVector br = FloatVector.fromArray(SPECIES, work, at + n);
      FloatVector bi = FloatVector.fromArray(SPECIES, work, at + IMAGINARY_OFFSET + n);
      ar.fma(br, FloatVector.fromArray(SPECIES, work, 3 * ROW_STRIDE + n))
          .sub(ai.mul(bi))
          .intoArray(work, 3 * ROW_STRIDE + n);
      ar.fma(
              bi,
              ai.fma(
                  br, FloatVector.fromArray(SPECIES, work, 3 * ROW_STRIDE + IMAGINARY_OFFSET + n)))
          .intoArray(work, 3 * ROW_STRIDE + IMAGINARY_OFFSET + n);
    }
  }

  private static void storeAsDoubles(float[] work, double factor, ComplexVector out, int from) {
    int count = Math.min(WIDTH, out.length() - from);
    for (int n = 0; n < count; n++) {
      out.set(
          from + n,
          factor * work[3 * ROW_STRIDE + n],
          factor * work[3 * ROW_STRIDE + IMAGINARY_OFFSET + n]);
    }
  }
}
