package org.risdesigner.linalg;

import static org.risdesigner.linalg.SinglePrecisionChunks.A_TILE;
import static org.risdesigner.linalg.SinglePrecisionChunks.B_TILE;
import static org.risdesigner.linalg.SinglePrecisionChunks.PLANES;
import static org.risdesigner.linalg.SinglePrecisionChunks.STRIDE;
import static org.risdesigner.linalg.SinglePrecisionChunks.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Computes the {@link ProductSums} in single precision, with an error of about 1e-6 of the size of
 * the terms. An instance reuses its buffers, so it serves one caller at a time.
 *
 * <p>Each complex product takes three real ones, by Gauss's rule: with P = Σ xr·yr, Q = Σ xi·yi and
 * S = Σ (xr+xi)·(yr+yi), the sum of x·y is P − Q + j·(S − P − Q). The real products are formed in
 * tiles of two rows of a by four of b. Those are eight independent sums, which keep two
 * multiply-add units busy, and the usual numbers of antennas need no padding. As in {@link
 * VectorLoops}, no vector is passed from one method to another.
 */
final class VectorProductSums implements ProductSums {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /** The number of chunks in one parallel task. */
  private static final int CHUNKS_PER_TASK = 10;

  /**
   * Where the rows of the three planes begin in a buffer, after one complex row of values for each
   * column.
   */
  private static final int FIRST_PLANE = 2 * STRIDE;

  private final SinglePrecisionChunks data;
  private final int aRows;
  private final int bRows;
  private final int planeLength;
  private final List<Block> blocks = new ArrayList<>();

  /** The chunks from {@code from} up to {@code to}, which one task sums in its own buffer. */
  private record Block(int from, int to, float[] work) {}

  VectorProductSums(ComplexMatrix a, ComplexMatrix b) {
    data = SinglePrecisionChunks.of(a, b);
    aRows = data.aRows();
    bRows = data.bRows();
    planeLength = aRows * STRIDE;
    int chunks = data.chunks().size();
    // With many rows, one chunk is work enough for a task.
    int size = Math.max(1, Math.min(CHUNKS_PER_TASK, 20_000 / (aRows * bRows)));
    for (int from = 0; from < chunks; from += size) {
      blocks.add(
          new Block(
              from, Math.min(chunks, from + size), new float[FIRST_PLANE + PLANES * planeLength]));
    }
  }

  private <T> List<T> mapBlocks(Function<Block, T> task) {
    return Parallel.map(
        blocks.size(),
        (double) data.chunks().size() * WIDTH * aRows * bRows,
        k -> task.apply(blocks.get(k)));
  }

  /** Returns the place of a pair of rows in the order in which the tiles are visited. */
  private int index(int plane, int i, int m) {
    return (plane * bRows + m - m % B_TILE) * aRows
        + (i - i % A_TILE) * B_TILE
        + m % B_TILE * A_TILE
        + i % A_TILE;
  }

  @Override
  public ComplexMatrix products(ComplexVector scale) {
    ComplexMatrix out = new ComplexMatrix(data.aNorms().length, data.bNorms().length);
    for (double[] sums : mapBlocks(block -> sumProducts(block, scale))) {
      for (int i = 0; i < out.rows(); i++) {
        for (int m = 0; m < out.columns(); m++) {
          double norm = data.aNorms()[i] * data.bNorms()[m];
          double p = sums[index(0, i, m)];
          double q = sums[index(1, i, m)];
          out.row(i).re()[m] += norm * (p - q);
          out.row(i).im()[m] += norm * (sums[index(2, i, m)] - p - q);
        }
      }
    }
    return out;
  }

  private double[] sumProducts(Block block, ComplexVector scale) {
    float[] work = block.work();

    float[] totals = new float[PLANES * aRows * bRows * LANES];
    for (int k = block.from(); k < block.to(); k++) {
      float[] chunk = data.chunks().get(k);
      SinglePrecisionChunks.round(scale.re(), k * WIDTH, 1, work, 0);
      SinglePrecisionChunks.round(scale.im(), k * WIDTH, 1, work, STRIDE);
      for (int i = 0; i < aRows; i++) {
        scaleRow(
            chunk, SinglePrecisionChunks.aOffset(i), work, FIRST_PLANE + i * STRIDE, planeLength);
      }
      for (int plane = 0; plane < PLANES; plane++) {
        for (int m = 0; m < bRows; m += B_TILE) {
          for (int i = 0; i < aRows; i += A_TILE) {
            addDotProducts(
                work,
                FIRST_PLANE + plane * planeLength + i * STRIDE,
                chunk,
                data.bOffset(plane, m),
                totals,
                index(plane, i, m) * LANES);
          }
        }
      }
    }
    double[] sums = new double[totals.length / LANES];
    for (int k = 0; k < sums.length; k++) {
      sums[k] = sumOfLanes(totals, k * LANES);
    }
    return sums;
  }

  /**
   * Multiplies a row of a by the first complex row of {@code work}, and stores the product in the
   * three planes.
   */
  private static void scaleRow(float[] chunk, int row, float[] work, int at, int planeLength) {
    for (int n = 0; n < WIDTH; n += LANES) {
      FloatVector ar = FloatVector.fromArray(SPECIES, chunk, row + n);
      FloatVector ai = FloatVector.fromArray(SPECIES, chunk, row + STRIDE + n);
      FloatVector br = FloatVector.fromArray(SPECIES, work, n);
      FloatVector bi = FloatVector.fromArray(SPECIES, work, STRIDE + n);
      FloatVector re = ar.mul(br).sub(ai.mul(bi));
      FloatVector im = ar.fma(bi, ai.mul(br));
      re.intoArray(work, at + n);
      im.intoArray(work, at + planeLength + n);
      re.add(im).intoArray(work, at + 2 * planeLength + n);
    }
  }

  /**
   * Adds the dot products of two rows of {@code work} and four of a chunk to {@code totals}, where
   * each stays spread over a vector's lanes.
   */
  private static void addDotProducts(
      float[] work, int workRow, float[] chunk, int row, float[] totals, int at) {
    FloatVector a0 = FloatVector.fromArray(SPECIES, totals, at);
    FloatVector b0 = FloatVector.fromArray(SPECIES, totals, at + LANES);
    FloatVector a1 = FloatVector.fromArray(SPECIES, totals, at + 2 * LANES);
    FloatVector b1 = FloatVector.fromArray(SPECIES, totals, at + 3 * LANES);
    FloatVector a2 = FloatVector.fromArray(SPECIES, totals, at + 4 * LANES);
    FloatVector b2 = FloatVector.fromArray(SPECIES, totals, at + 5 * LANES);
    FloatVector a3 = FloatVector.fromArray(SPECIES, totals, at + 6 * LANES);
    FloatVector b3 = FloatVector.fromArray(SPECIES, totals, at + 7 * LANES);
    for (int n = 0; n < WIDTH; n += LANES) {
      FloatVector a = FloatVector.fromArray(SPECIES, work, workRow + n);
      FloatVector b = FloatVector.fromArray(SPECIES, work, workRow + STRIDE + n);
      FloatVector x = FloatVector.fromArray(SPECIES, chunk, row + n);
      a0 = a.fma(x, a0);
      b0 = b.fma(x, b0);
      x = FloatVector.fromArray(SPECIES, chunk, row + STRIDE + n);
      a1 = a.fma(x, a1);
      b1 = b.fma(x, b1);
      x = FloatVector.fromArray(SPECIES, chunk, row + 2 * STRIDE + n);
      a2 = a.fma(x, a2);
      b2 = b.fma(x, b2);
      x = FloatVector.fromArray(SPECIES, chunk, row + 3 * STRIDE + n);
      a3 = a.fma(x, a3);
      b3 = b.fma(x, b3);
    }
    a0.intoArray(totals, at);
    b0.intoArray(totals, at + LANES);
    a1.intoArray(totals, at + 2 * LANES);
    b1.intoArray(totals, at + 3 * LANES);
    a2.intoArray(totals, at + 4 * LANES);
    b2.intoArray(totals, at + 5 * LANES);
    a3.intoArray(totals, at + 6 * LANES);
    b3.intoArray(totals, at + 7 * LANES);
  }

  /**
   * Adds a vector's lanes in double precision, and in a fixed order, which the Vector API does not
   * promise.
   */
  private static double sumOfLanes(float[] totals, int at) {
    double sum = 0;
    for (int n = 0; n < LANES; n++) {
      sum += totals[at + n];
    }
    return sum;
  }

  @Override
  public void bilinear(ComplexMatrix weights, ComplexVector out) {
    ComplexMatrix scaled =
        new ComplexMatrix(
            weights.rows(),
            weights.columns(),
            i -> weights.row(i).copy().scale(data.aNorms()[i]).scale(data.bNorms()));
    double norm = Math.sqrt(scaled.norm2() + Double.MIN_NORMAL);
    float[] factors = new float[PLANES * aRows * bRows];
    for (int i = 0; i < scaled.rows(); i++) {
      for (int m = 0; m < scaled.columns(); m++) {
        float re = SinglePrecisionChunks.round(scaled.re(i, m) / norm);
        float im = SinglePrecisionChunks.round(scaled.im(i, m) / norm);
        factors[index(0, i, m)] = re;
        factors[index(1, i, m)] = im;
        factors[index(2, i, m)] = re + im;
      }
    }
    mapBlocks(
        block -> {
          // Go backwards, because products() read the last chunks last and they are still cached.
          for (int k = block.to() - 1; k >= block.from(); k--) {
            weighChunk(factors, data.chunks().get(k), block.work());
            storeAsDoubles(block.work(), 0, norm, out.re(), k * WIDTH);
            storeAsDoubles(block.work(), STRIDE, norm, out.im(), k * WIDTH);
          }
          return out;
        });
  }

  /** Overwrites the first complex row of {@code work} with one chunk of {@link #bilinear}. */
  private void weighChunk(float[] factors, float[] chunk, float[] work) {
    for (int plane = 0; plane < PLANES; plane++) {
      int first = FIRST_PLANE + plane * planeLength;
      Arrays.fill(work, first, first + planeLength, 0);
      for (int m = 0; m < bRows; m += B_TILE) {
        for (int i = 0; i < aRows; i += A_TILE) {
          addWeightedRows(
              factors, index(plane, i, m), chunk, data.bOffset(plane, m), work, first + i * STRIDE);
        }
      }
    }
    Arrays.fill(work, 0, FIRST_PLANE, 0);
    for (int i = 0; i < data.aNorms().length; i++) {
      addProduct(
          chunk, SinglePrecisionChunks.aOffset(i), work, FIRST_PLANE + i * STRIDE, planeLength);
    }
  }

  /** Adds two weighted sums of four rows of a chunk to two rows of {@code work}. */
  private static void addWeightedRows(
      float[] factors, int at, float[] chunk, int row, float[] work, int workRow) {
    FloatVector a0 = FloatVector.broadcast(SPECIES, factors[at]);
    FloatVector b0 = FloatVector.broadcast(SPECIES, factors[at + 1]);
    FloatVector a1 = FloatVector.broadcast(SPECIES, factors[at + 2]);
    FloatVector b1 = FloatVector.broadcast(SPECIES, factors[at + 3]);
    FloatVector a2 = FloatVector.broadcast(SPECIES, factors[at + 4]);
    FloatVector b2 = FloatVector.broadcast(SPECIES, factors[at + 5]);
    FloatVector a3 = FloatVector.broadcast(SPECIES, factors[at + 6]);
    FloatVector b3 = FloatVector.broadcast(SPECIES, factors[at + 7]);
    for (int n = 0; n < WIDTH; n += LANES) {
      FloatVector a = FloatVector.fromArray(SPECIES, work, workRow + n);
      FloatVector b = FloatVector.fromArray(SPECIES, work, workRow + STRIDE + n);
      FloatVector x = FloatVector.fromArray(SPECIES, chunk, row + n);
      a = a0.fma(x, a);
      b = b0.fma(x, b);
      x = FloatVector.fromArray(SPECIES, chunk, row + STRIDE + n);
      a = a1.fma(x, a);
      b = b1.fma(x, b);
      x = FloatVector.fromArray(SPECIES, chunk, row + 2 * STRIDE + n);
      a = a2.fma(x, a);
      b = b2.fma(x, b);
      x = FloatVector.fromArray(SPECIES, chunk, row + 3 * STRIDE + n);
      a = a3.fma(x, a);
      b = b3.fma(x, b);
      a.intoArray(work, workRow + n);
      b.intoArray(work, workRow + STRIDE + n);
    }
  }

  /**
   * Adds the product of a row of a and the complex row that the three planes stand for to the first
   * complex row of {@code work}.
   */
  private static void addProduct(float[] chunk, int row, float[] work, int at, int planeLength) {
    for (int n = 0; n < WIDTH; n += LANES) {
      FloatVector ar = FloatVector.fromArray(SPECIES, chunk, row + n);
      FloatVector ai = FloatVector.fromArray(SPECIES, chunk, row + STRIDE + n);
      FloatVector p = FloatVector.fromArray(SPECIES, work, at + n);
      FloatVector q = FloatVector.fromArray(SPECIES, work, at + planeLength + n);
      FloatVector br = p.sub(q);
      FloatVector bi = FloatVector.fromArray(SPECIES, work, at + 2 * planeLength + n).sub(p).sub(q);
      FloatVector re = ar.fma(br, FloatVector.fromArray(SPECIES, work, n)).sub(ai.mul(bi));
      FloatVector im = ar.fma(bi, ai.fma(br, FloatVector.fromArray(SPECIES, work, STRIDE + n)));
      re.intoArray(work, n);
      im.intoArray(work, STRIDE + n);
    }
  }

  private static void storeAsDoubles(float[] work, int at, double factor, double[] out, int from) {
    int count = Math.min(WIDTH, out.length - from);
    for (int n = 0; n < count; n++) {
      out[from + n] = factor * work[at + n];
    }
  }
}
