package org.risdesigner.linalg;

import java.util.Arrays;
import java.util.Optional;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops on the JDK's incubating Vector API. {@link Kernels} loads this class by name, and only
 * if that module is present.
 *
 * <p>Each loop is a separate method that keeps its vectors in local variables. A vector passed to a
 * call that is not inlined is put on the heap, which is a hundred times slower.
 */
public final class VectorLoops implements KernelLoops {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final ScalarLoops TAIL = new ScalarLoops();

  /** The columns per chunk. Three packed rows of this length stay in the first-level cache. */
  private static final int CHUNK = 512;

  /** A buffer for packed rows. It is reused, since fresh memory would not be in the cache. */
  private static final ThreadLocal<double[]> PACKED =
      ThreadLocal.withInitial(() -> new double[6 * CHUNK]);

  private static final double ROUNDER = ScalarLoops.ROUNDER;

  @Override
  public String name() {
    return "vector-" + SPECIES.vectorBitSize();
  }

  private static int vectorEnd(int from, int to) {
    return from + (Math.max(0, to - from) & -LANES);
  }

  @Override
  public void dot(
      ComplexVector a, ComplexVector b, double sign, int from, int to, ComplexVector out, int at) {
    int end = vectorEnd(from, to);
    TAIL.dot(a, b, sign, end, to, out, at);
    if (end > from) {
      addDot(a, b, sign, from, end, out, at);
    }
  }

  private static void addDot(
      ComplexVector a, ComplexVector b, double sign, int from, int to, ComplexVector out, int at) {
    DoubleVector rr = DoubleVector.zero(SPECIES);
    DoubleVector ii = rr;
    DoubleVector ri = rr;
    DoubleVector ir = rr;
    for (int n = from; n < to; n += LANES) {
      DoubleVector ar = DoubleVector.fromArray(SPECIES, a.re(), n);
      DoubleVector ai = DoubleVector.fromArray(SPECIES, a.im(), n);
      DoubleVector br = DoubleVector.fromArray(SPECIES, b.re(), n);
      DoubleVector bi = DoubleVector.fromArray(SPECIES, b.im(), n);
      rr = ar.fma(br, rr);
      ii = ai.fma(bi, ii);
      ri = ar.fma(bi, ri);
      ir = ai.fma(br, ir);
    }
    out.re()[at] += rr.sub(ii.mul(sign)).reduceLanes(VectorOperators.ADD);
    out.im()[at] += ir.add(ri.mul(sign)).reduceLanes(VectorOperators.ADD);
  }

  @Override
  public void addProducts(
      ComplexMatrix a, ComplexVector scale, ComplexMatrix b, int from, int to, ComplexMatrix out) {
    int end = vectorEnd(from, to);
    double[] packed = PACKED.get();
    double[] sums = new double[6];
    for (int start = from; start < end; start += CHUNK) {
      int stop = Math.min(end, start + CHUNK);
      // Three rows of a are multiplied with one row of b at a time. An incomplete group reuses an
      // earlier row, and the surplus sums are discarded.
      for (int i = 0; i < a.rows(); i += 3) {
        int rows = Math.min(3, a.rows() - i);
        for (int k = 0; k < rows; k++) {
          pack(a.row(i + k), scale, start, stop, packed, 2 * k * LANES);
        }
        for (int m = 0; m < b.rows(); m++) {
          threeDotProducts(packed, b.row(m), start, stop, sums);
          for (int k = 0; k < rows; k++) {
            out.row(i + k).re()[m] += sums[2 * k];
            out.row(i + k).im()[m] += sums[2 * k + 1];
          }
        }
      }
    }
    if (end < to) {
      TAIL.addProducts(a, scale, b, end, to, out);
    }
  }

  /**
   * Writes a·scale as one of three interleaved rows, which alternate a vector of real parts with a
   * vector of imaginary parts.
   */
  private static void pack(
      ComplexVector a, ComplexVector scale, int from, int to, double[] packed, int offset) {
    for (int n = from; n < to; n += LANES) {
      DoubleVector ar = DoubleVector.fromArray(SPECIES, a.re(), n);
      DoubleVector ai = DoubleVector.fromArray(SPECIES, a.im(), n);
      DoubleVector br = DoubleVector.fromArray(SPECIES, scale.re(), n);
      DoubleVector bi = DoubleVector.fromArray(SPECIES, scale.im(), n);
      ar.mul(br).sub(ai.mul(bi)).intoArray(packed, 6 * (n - from) + offset);
      ar.fma(bi, ai.mul(br)).intoArray(packed, 6 * (n - from) + offset + LANES);
    }
  }

  /**
   * Computes the dot products of three packed rows with x. Their twelve partial sums just fit the
   * registers of AVX2.
   */
  private static void threeDotProducts(
      double[] packed, ComplexVector x, int from, int to, double[] sums) {
    DoubleVector arr = DoubleVector.zero(SPECIES);
    DoubleVector aii = arr;
    DoubleVector ari = arr;
    DoubleVector air = arr;
    DoubleVector brr = arr;
    DoubleVector bii = arr;
    DoubleVector bri = arr;
    DoubleVector bir = arr;
    DoubleVector crr = arr;
    DoubleVector cii = arr;
    DoubleVector cri = arr;
    DoubleVector cir = arr;
    for (int n = from; n < to; n += LANES) {
      int at = 6 * (n - from);
      DoubleVector xr = DoubleVector.fromArray(SPECIES, x.re(), n);
      DoubleVector xi = DoubleVector.fromArray(SPECIES, x.im(), n);
      DoubleVector part = DoubleVector.fromArray(SPECIES, packed, at);
      arr = part.fma(xr, arr);
      ari = part.fma(xi, ari);
      part = DoubleVector.fromArray(SPECIES, packed, at + LANES);
      air = part.fma(xr, air);
      aii = part.fma(xi, aii);
      part = DoubleVector.fromArray(SPECIES, packed, at + 2 * LANES);
      brr = part.fma(xr, brr);
      bri = part.fma(xi, bri);
      part = DoubleVector.fromArray(SPECIES, packed, at + 3 * LANES);
      bir = part.fma(xr, bir);
      bii = part.fma(xi, bii);
      part = DoubleVector.fromArray(SPECIES, packed, at + 4 * LANES);
      crr = part.fma(xr, crr);
      cri = part.fma(xi, cri);
      part = DoubleVector.fromArray(SPECIES, packed, at + 5 * LANES);
      cir = part.fma(xr, cir);
      cii = part.fma(xi, cii);
    }
    sums[0] = arr.sub(aii).reduceLanes(VectorOperators.ADD);
    sums[1] = ari.add(air).reduceLanes(VectorOperators.ADD);
    sums[2] = brr.sub(bii).reduceLanes(VectorOperators.ADD);
    sums[3] = bri.add(bir).reduceLanes(VectorOperators.ADD);
    sums[4] = crr.sub(cii).reduceLanes(VectorOperators.ADD);
    sums[5] = cri.add(cir).reduceLanes(VectorOperators.ADD);
  }

  @Override
  public void bilinear(
      ComplexMatrix a,
      ComplexMatrix weights,
      ComplexMatrix b,
      int from,
      int to,
      ComplexVector out) {
    int end = vectorEnd(from, to);
    Arrays.fill(out.re(), from, end, 0);
    Arrays.fill(out.im(), from, end, 0);
    double[] packed = PACKED.get();
    double[] factors = new double[12];
    for (int start = from; start < end; start += CHUNK) {
      int stop = Math.min(end, start + CHUNK);
      for (int i = 0; i < a.rows(); i += 3) {
        int rows = Math.min(3, a.rows() - i);
        Arrays.fill(packed, 0, 6 * (stop - start), 0);
        for (int m = 0; m < b.rows(); m += 2) {
          int columns = Math.min(2, b.rows() - m);
          for (int k = 0; k < 6; k++) {
            boolean exists = k % 3 < rows && k / 3 < columns;
            factors[2 * k] = exists ? weights.re(i + k % 3, m + k / 3) : 0;
            factors[2 * k + 1] = exists ? weights.im(i + k % 3, m + k / 3) : 0;
          }
          addWeightedRows(factors, b.row(m), b.row(m + columns - 1), start, stop, packed);
        }
        for (int k = 0; k < rows; k++) {
          addUnpacked(a.row(i + k), packed, 2 * k * LANES, start, stop, out);
        }
      }
    }
    if (end < to) {
      TAIL.bilinear(a, weights, b, end, to, out);
    }
  }

  /** Adds three weighted sums of two rows to three packed rows. The weights stay in registers. */
  private static void addWeightedRows(
      double[] factors, ComplexVector x, ComplexVector y, int from, int to, double[] packed) {
    DoubleVector axRe = DoubleVector.broadcast(SPECIES, factors[0]);
    DoubleVector axIm = DoubleVector.broadcast(SPECIES, factors[1]);
    DoubleVector bxRe = DoubleVector.broadcast(SPECIES, factors[2]);
    DoubleVector bxIm = DoubleVector.broadcast(SPECIES, factors[3]);
    DoubleVector cxRe = DoubleVector.broadcast(SPECIES, factors[4]);
    DoubleVector cxIm = DoubleVector.broadcast(SPECIES, factors[5]);
    DoubleVector ayRe = DoubleVector.broadcast(SPECIES, factors[6]);
    DoubleVector ayIm = DoubleVector.broadcast(SPECIES, factors[7]);
    DoubleVector byRe = DoubleVector.broadcast(SPECIES, factors[8]);
    DoubleVector byIm = DoubleVector.broadcast(SPECIES, factors[9]);
    DoubleVector cyRe = DoubleVector.broadcast(SPECIES, factors[10]);
    DoubleVector cyIm = DoubleVector.broadcast(SPECIES, factors[11]);
    for (int n = from; n < to; n += LANES) {
      DoubleVector xr = DoubleVector.fromArray(SPECIES, x.re(), n);
      DoubleVector xi = DoubleVector.fromArray(SPECIES, x.im(), n);
      DoubleVector yr = DoubleVector.fromArray(SPECIES, y.re(), n);
      DoubleVector yi = DoubleVector.fromArray(SPECIES, y.im(), n);
      DoubleVector xMinus = xi.neg();
      DoubleVector yMinus = yi.neg();
      int at = 6 * (n - from);
      axRe.fma(
              xr,
              axIm.fma(
                  xMinus,
                  ayRe.fma(yr, ayIm.fma(yMinus, DoubleVector.fromArray(SPECIES, packed, at)))))
          .intoArray(packed, at);
      at += LANES;
      axRe.fma(
              xi,
              axIm.fma(xr, ayRe.fma(yi, ayIm.fma(yr, DoubleVector.fromArray(SPECIES, packed, at)))))
          .intoArray(packed, at);
      at += LANES;
      bxRe.fma(
              xr,
              bxIm.fma(
                  xMinus,
                  byRe.fma(yr, byIm.fma(yMinus, DoubleVector.fromArray(SPECIES, packed, at)))))
          .intoArray(packed, at);
      at += LANES;
      bxRe.fma(
              xi,
              bxIm.fma(xr, byRe.fma(yi, byIm.fma(yr, DoubleVector.fromArray(SPECIES, packed, at)))))
          .intoArray(packed, at);
      at += LANES;
      cxRe.fma(
              xr,
              cxIm.fma(
                  xMinus,
                  cyRe.fma(yr, cyIm.fma(yMinus, DoubleVector.fromArray(SPECIES, packed, at)))))
          .intoArray(packed, at);
      at += LANES;
      cxRe.fma(
              xi,
              cxIm.fma(xr, cyRe.fma(yi, cyIm.fma(yr, DoubleVector.fromArray(SPECIES, packed, at)))))
          .intoArray(packed, at);
    }
  }

  /** Adds the product of {@code a} and one packed row to {@code out}. */
  private static void addUnpacked(
      ComplexVector a, double[] packed, int offset, int from, int to, ComplexVector out) {
    for (int n = from; n < to; n += LANES) {
      DoubleVector ar = DoubleVector.fromArray(SPECIES, a.re(), n);
      DoubleVector ai = DoubleVector.fromArray(SPECIES, a.im(), n);
      DoubleVector br = DoubleVector.fromArray(SPECIES, packed, 6 * (n - from) + offset);
      DoubleVector bi = DoubleVector.fromArray(SPECIES, packed, 6 * (n - from) + offset + LANES);
      ar.fma(br, DoubleVector.fromArray(SPECIES, out.re(), n))
          .sub(ai.mul(bi))
          .intoArray(out.re(), n);
      ar.fma(bi, ai.fma(br, DoubleVector.fromArray(SPECIES, out.im(), n))).intoArray(out.im(), n);
    }
  }

  @Override
  public Optional<ProductSums> inSinglePrecision(ComplexMatrix a, ComplexMatrix b) {
    return a.columns() < SinglePrecisionChunks.WIDTH
        ? Optional.empty()
        : Optional.of(new VectorProductSums(a, b));
  }

  @Override
  public void addScaled(double re, double im, ComplexVector x, ComplexVector y, int from, int to) {
    int end = vectorEnd(from, to);
    for (int n = from; n < end; n += LANES) {
      DoubleVector a = DoubleVector.fromArray(SPECIES, x.re(), n);
      DoubleVector b = DoubleVector.fromArray(SPECIES, x.im(), n);
      DoubleVector.fromArray(SPECIES, y.re(), n).add(a.mul(re)).sub(b.mul(im)).intoArray(y.re(), n);
      DoubleVector.fromArray(SPECIES, y.im(), n).add(b.mul(re)).add(a.mul(im)).intoArray(y.im(), n);
    }
    TAIL.addScaled(re, im, x, y, end, to);
  }

  @Override
  public void multiply(ComplexVector a, ComplexVector b, ComplexVector out, int from, int to) {
    int end = vectorEnd(from, to);
    for (int n = from; n < end; n += LANES) {
      DoubleVector ar = DoubleVector.fromArray(SPECIES, a.re(), n);
      DoubleVector ai = DoubleVector.fromArray(SPECIES, a.im(), n);
      DoubleVector br = DoubleVector.fromArray(SPECIES, b.re(), n);
      DoubleVector bi = DoubleVector.fromArray(SPECIES, b.im(), n);
      ar.mul(br).sub(ai.mul(bi)).intoArray(out.re(), n);
      ar.fma(bi, ai.mul(br)).intoArray(out.im(), n);
    }
    TAIL.multiply(a, b, out, end, to);
  }

  @Override
  public void toUnitModulus(ComplexVector x, double zero, int from, int to) {
    int end = vectorEnd(from, to);
    for (int n = from; n < end; n += LANES) {
      DoubleVector re = DoubleVector.fromArray(SPECIES, x.re(), n);
      DoubleVector im = DoubleVector.fromArray(SPECIES, x.im(), n);
      DoubleVector square = re.fma(re, im.mul(im));
      if (square.lt(Double.MIN_NORMAL).anyTrue()) {
        TAIL.toUnitModulus(x, zero, n, n + LANES);
      } else {
        DoubleVector inverse = DoubleVector.broadcast(SPECIES, 1.0).div(square.sqrt());
        re.mul(inverse).intoArray(x.re(), n);
        im.mul(inverse).intoArray(x.im(), n);
      }
    }
    TAIL.toUnitModulus(x, zero, end, to);
  }

  /**
   * Uses the series of {@link ScalarLoops#phasors}. The Vector API's sine is fast only where the
   * JVM ships Intel's library for it.
   */
  @Override
  public void phasors(double[] radians, ComplexVector out, int from, int to) {
    int end = vectorEnd(from, to);
    for (int n = from; n < end; n += LANES) {
      DoubleVector turns = DoubleVector.fromArray(SPECIES, radians, n).mul(0.5 / Math.PI);
      DoubleVector x = turns.sub(turns.add(ROUNDER).sub(ROUNDER)).mul(Math.PI / 4);
      DoubleVector square = x.mul(x);
      DoubleVector sin =
          square
              .mul(-1.0 / 39_916_800)
              .add(1.0 / 362_880)
              .mul(square)
              .add(-1.0 / 5040)
              .mul(square)
              .add(1.0 / 120)
              .mul(square)
              .add(-1.0 / 6)
              .mul(square)
              .fma(x, x);
      sin.intoArray(out.im(), n);
    }
    for (int n = from; n < end; n += LANES) {
      DoubleVector sin = DoubleVector.fromArray(SPECIES, out.im(), n);
      DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
      DoubleVector cos = one.sub(sin.mul(sin)).sqrt();
      DoubleVector sin2 = sin.add(sin).mul(cos);
      DoubleVector cos2 = one.sub(sin.add(sin).mul(sin));
      DoubleVector sin4 = sin2.add(sin2).mul(cos2);
      DoubleVector cos4 = one.sub(sin2.add(sin2).mul(sin2));
      sin4.add(sin4).mul(cos4).intoArray(out.im(), n);
      one.sub(sin4.add(sin4).mul(sin4)).intoArray(out.re(), n);
    }
    TAIL.phasors(radians, out, end, to);
  }

  @Override
  public double inner(double[] a, double[] b, int from, int to) {
    int end = from + (Math.max(0, to - from) & -2 * LANES);
    return (end > from ? vectorInner(a, b, from, end) : 0) + TAIL.inner(a, b, end, to);
  }

  private static double vectorInner(double[] a, double[] b, int from, int end) {
    DoubleVector even = DoubleVector.zero(SPECIES);
    DoubleVector odd = even;
    for (int n = from; n < end; n += 2 * LANES) {
      even = DoubleVector.fromArray(SPECIES, a, n).fma(DoubleVector.fromArray(SPECIES, b, n), even);
      odd =
          DoubleVector.fromArray(SPECIES, a, n + LANES)
              .fma(DoubleVector.fromArray(SPECIES, b, n + LANES), odd);
    }
    return even.add(odd).reduceLanes(VectorOperators.ADD);
  }
}
