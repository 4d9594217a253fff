package org.risdesigner.linalg;

/**
 * The hot loops. Each covers the indices from {@code from} up to {@code to}, and none allocates.
 */
public final class Kernels {
  private Kernels() {}

  /** Overwrites {@code out[at]} with {@code Σ a_n · b_n}. */
  public static void dot(
      ComplexVector a, ComplexVector b, int from, int to, ComplexVector out, int at) {
    dot(a, b, 1, from, to, out, at);
  }

  private static void dot(
      ComplexVector a, ComplexVector b, double sign, int from, int to, ComplexVector out, int at) {
    double[] ar = a.re();
    double[] ai = a.im();
    double[] br = b.re();
    double[] bi = b.im();
    double rr = 0;
    double ii = 0;
    double ri = 0;
    double ir = 0;
    for (int n = from; n < to; n++) {
      rr += ar[n] * br[n];
      ii += ai[n] * bi[n];
      ri += ar[n] * bi[n];
      ir += ai[n] * br[n];
    }
    out.set(at, rr - sign * ii, ir + sign * ri);
  }

  /** Overwrites {@code out[at]} with {@code Σ a_n · conj(b_n)}. */
  public static void dotConjugate(
      ComplexVector a, ComplexVector b, int from, int to, ComplexVector out, int at) {
    dot(a, b, -1, from, to, out, at);
  }

  /** Adds {@code (re + j·im) · x_n} to {@code y_n}. */
  public static void addScaled(
      double re, double im, ComplexVector x, ComplexVector y, int from, int to) {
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

  /** Overwrites {@code out_n} with {@code a_n · b_n}; {@code out} may be either of them. */
  public static void multiply(
      ComplexVector a, ComplexVector b, ComplexVector out, int from, int to) {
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

  /** Divides every entry by its modulus, in place. A zero becomes {@code zero}. */
  public static void toUnitModulus(ComplexVector x, double zero) {
    double[] re = x.re();
    double[] im = x.im();
    for (int n = 0; n < re.length; n++) {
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
}
