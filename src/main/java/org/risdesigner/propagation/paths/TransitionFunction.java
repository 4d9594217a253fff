package org.risdesigner.propagation.paths;

import org.apache.commons.math3.complex.Complex;

/**
 * The transition function of the uniform theory of diffraction, {@code F(x) = 2j·√x·e^(jx)·∫
 * e^(−jτ²) dτ} from √x to infinity. It rises from 0 at a shadow's boundary to 1 far from it.
 */
public final class TransitionFunction {
  /** From here on, five terms of the asymptotic series are exact to 3e-5. */
  private static final double ASYMPTOTIC_FROM = 16;

  private TransitionFunction() {}

  public static Complex at(double x) {
    if (x >= ASYMPTOTIC_FROM) {
      double h = 0.5 / x;
      return new Complex(1 - h * h * (3 - 105 * h * h), h * (1 - 15 * h * h));
    }
    // The integral is its value from 0 to infinity, less the power series of its part up to √x.
    double root = Math.sqrt(x);
    double re = Math.sqrt(Math.PI / 8);
    double im = -re;
    double termRe = root;
    double termIm = 0;
    for (int n = 0; Math.abs(termRe) + Math.abs(termIm) > 1e-9; n++) {
      re -= termRe / (2 * n + 1);
      im -= termIm / (2 * n + 1);
      double nextRe = termIm * x / (n + 1);
      termIm = -termRe * x / (n + 1);
      termRe = nextRe;
    }
    return new Complex(re, im)
        .multiply(new Complex(-2 * root * Math.sin(x), 2 * root * Math.cos(x)));
  }
}
