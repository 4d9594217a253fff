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

  /** Each element's real part in the high byte and imaginary part in the low, in steps of 1/127. */
  private final short[] parts;

  /**
   * Takes the phases of coefficients of modulus at most 1. Those of weak ones are less accurate.
   */
  public PhaseSnapshot(ComplexVector b) {
    double[] re = b.re();
    double[] im = b.im();
    short[] rounded = new short[re.length];
    for (int n = 0; n < re.length; n++) {
      long real = Double.doubleToRawLongBits(127 * re[n] + ROUNDER);
      long imaginary = Double.doubleToRawLongBits(127 * im[n] + ROUNDER);
      rounded[n] = (short) (real << 8 | (imaginary & 0xff));
    }
    parts = rounded;
  }

  /** Returns an element's phase, from −180° up to 180°. */
  public double degrees(int element) {
    double radians = Math.atan2((byte) parts[element], parts[element] >> 8);
    return (Math.toDegrees(radians) + 540) % 360 - 180;
  }
}
