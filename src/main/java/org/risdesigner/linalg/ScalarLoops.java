package org.risdesigner.linalg;

/**
 * The loops in plain Java. They are used where the Vector API is absent, and for the last entries
 * of an array, which do not fill a whole vector.
 */
public final class ScalarLoops implements KernelLoops {
  /** Adding and then subtracting this constant rounds a double to a whole number. */
  static final double ROUNDER = 0x1.8p52;

  @Override
  public String name() {
    return "scalar";
  }

  @Override
  public void dot(
      ComplexVector a, ComplexVector b, double sign, int from, int to, ComplexVector out, int at) {
    out.set(at, 0, 0);
    addDot(a, 0, b, sign, from, to, out, at);
  }

  /**
   * Works like {@link #dot}, but adds to {@code out[at]}, and reads a at index {@code n + shift}.
   */
  private static void addDot(
      ComplexVector a,
      int shift,
      ComplexVector b,
      double sign,
      int from,
      int to,
      ComplexVector out,
      int at) {
    double[] ar = a.re();
    double[] ai = a.im();
    double[] br = b.re();
    double[] bi = b.im();
    double rr = 0;
    double ii = 0;
    double ri = 0;
    double ir = 0;
    for (int n = from; n < to; n++) {
      rr += ar[n + shift] * br[n];
      ii += ai[n + shift] * bi[n];
      ri += ar[n + shift] * bi[n];
      ir += ai[n + shift] * br[n];
    }
    out.re()[at] += rr - sign * ii;
    out.im()[at] += ir + sign * ri;
  }

  @Override
  public void addProducts(
      ComplexMatrix a, ComplexVector scale, ComplexMatrix b, int from, int to, ComplexMatrix out) {
    ComplexVector scaled = new ComplexVector(to - from);
    for (int i = 0; i < a.rows(); i++) {
      double[] ar = a.row(i).re();
      double[] ai = a.row(i).im();
      for (int n = from; n < to; n++) {
        scaled.set(
            n - from,
            ar[n] * scale.re()[n] - ai[n] * scale.im()[n],
            ar[n] * scale.im()[n] + ai[n] * scale.re()[n]);
      }
      for (int m = 0; m < b.rows(); m++) {
        addDot(scaled, -from, b.row(m), 1, from, to, out.row(i), m);
      }
    }
  }

  @Override
  public void bilinear(
      ComplexMatrix a,
      ComplexMatrix weights,
      ComplexMatrix b,
      int from,
      int to,
      ComplexVector out) {
    double[] column = new double[2 * b.rows()];
    for (int n = from; n < to; n++) {
      for (int m = 0; m < b.rows(); m++) {
        column[2 * m] = b.re(m, n);
        column[2 * m + 1] = b.im(m, n);
      }
      double sumRe = 0;
      double sumIm = 0;
      for (int i = 0; i < a.rows(); i++) {
        double[] wr = weights.row(i).re();
        double[] wi = weights.row(i).im();
        double re = 0;
        double im = 0;
        for (int m = 0; m < wr.length; m++) {
          re += wr[m] * column[2 * m] - wi[m] * column[2 * m + 1];
          im += wr[m] * column[2 * m + 1] + wi[m] * column[2 * m];
        }
        sumRe += a.re(i, n) * re - a.im(i, n) * im;
        sumIm += a.re(i, n) * im + a.im(i, n) * re;
      }
      out.set(n, sumRe, sumIm);
    }
  }

  @Override
  public void addScaled(double re, double im, ComplexVector x, ComplexVector y, int from, int to) {
    double[] xr = x.re();
    double[] xi = x.im();
    double[] yr = y.re();
    double[] yi = y.im();
    for (int n = from; n < to; n++) {
      double a = xr[n];
      double b = xi[n];
      yr[n] += re * a - im * b;
      yi[n] += re * b + im * a;
    }
  }

  @Override
  public void multiply(ComplexVector a, ComplexVector b, ComplexVector out, int from, int to) {
    double[] ar = a.re();
    double[] ai = a.im();
    double[] br = b.re();
    double[] bi = b.im();
    double[] or = out.re();
    double[] oi = out.im();
    for (int n = from; n < to; n++) {
      double re = ar[n] * br[n] - ai[n] * bi[n];
      oi[n] = ar[n] * bi[n] + ai[n] * br[n];
      or[n] = re;
    }
  }

  @Override
  public void toUnitModulus(ComplexVector x, double zero, int from, int to) {
    double[] re = x.re();
    double[] im = x.im();
    for (int n = from; n < to; n++) {
      double square = re[n] * re[n] + im[n] * im[n];
      if (square >= Double.MIN_NORMAL) {
        double inverse = 1 / Math.sqrt(square);
        re[n] *= inverse;
        im[n] *= inverse;
      } else {
        re[n] = zero;
        im[n] = 0;
      }
    }
  }

  /**
   * Evaluates the sine's Taylor series at an eighth of the angle, and then doubles the angle three
   * times. That is several times faster than Math.sin and Math.cos.
   */
  @Override
  public void phasors(double[] radians, ComplexVector out, int from, int to) {
    double[] re = out.re();
    double[] im = out.im();
    for (int n = from; n < to; n++) {
      double turns = radians[n] * (0.5 / Math.PI);
      double x = (turns - (turns + ROUNDER - ROUNDER)) * (Math.PI / 4);
      double square = x * x;
      double series =
          (((square * (-1.0 / 39_916_800) + 1.0 / 362_880) * square - 1.0 / 5040) * square
                      + 1.0 / 120)
                  * square
              - 1.0 / 6;
      double sin = series * square * x + x;
      double sin2 = 2 * sin * Math.sqrt(1 - sin * sin);
      double sin4 = 2 * sin2 * (1 - 2 * sin * sin);
      im[n] = 2 * sin4 * (1 - 2 * sin2 * sin2);
      re[n] = 1 - 2 * sin4 * sin4;
    }
  }

  @Override
  public double inner(double[] a, double[] b, int from, int to) {
    double sum = 0;
    for (int n = from; n < to; n++) {
      sum += a[n] * b[n];
    }
    return sum;
  }
}
