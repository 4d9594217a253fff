package org.risdesigner.optimize;

import org.risdesigner.linalg.ComplexVector;

/**
 * Every element's phase, accurate to half a degree. That is enough for a picture, and is cheap
 * enough to store for each iteration.
 */
public final class PhaseSnapshot {
  /**
   * Adding this constant to a double puts the nearest whole number in its lowest bits, which is far
   * faster than a cast.
   */
  private static final double ROUNDER = 0x1.8p52;

  /** The real and imaginary parts in turn, in steps of 1/127. */
  private final byte[] parts;

  /**
   * Takes the phases of coefficients of modulus at most 1. Those of weak ones are less accurate.
   */
  public PhaseSnapshot(ComplexVector b) {
    double[] re = b.re();
    double[] im = b.im();
    byte[] rounded = new byte[2 * re.length];
    for (int n = 0; n < re.length; n++) {
      rounded[2 * n] = (byte) Double.doubleToRawLongBits(127 * re[n] + ROUNDER);
      rounded[2 * n + 1] = (byte) Double.doubleToRawLongBits(127 * im[n] + ROUNDER);
    }
    parts = rounded;
  }

  /** Returns an element's phase, from −180° up to 180°. */
  public double degrees(int element) {
    return (Math.toDegrees(Math.atan2(parts[2 * element + 1], parts[2 * element])) + 540) % 360
        - 180;
  }
}
