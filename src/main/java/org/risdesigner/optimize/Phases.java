package org.risdesigner.optimize;

import org.risdesigner.linalg.ComplexVector;

/**
 * Every element's phase to 1/256 of a turn: enough for a picture, and small enough to keep for each
 * iteration.
 */
public final class Phases {
  private final byte[] steps;

  /** Takes the phases of reflection coefficients. */
  public Phases(ComplexVector b) {
    steps = new byte[b.length()];
    for (int n = 0; n < steps.length; n++) {
      steps[n] = (byte) Math.round(128 / Math.PI * angle(b.re()[n], b.im()[n]));
    }
  }

  /** An arctangent good to 0.004 rad, a sixth of a step, at a tenth of the exact one's cost. */
  private static double angle(double re, double im) {
    double x = Math.abs(re);
    double y = Math.abs(im);
    double ratio = Math.min(x, y) / (Math.max(x, y) + Double.MIN_NORMAL);
    double octant = ratio * (Math.PI / 4 + 0.273 * (1 - ratio));
    double quadrant = Math.PI / 4 + Math.copySign(Math.PI / 4 - octant, y - x - Double.MIN_NORMAL);
    return Math.copySign(Math.PI / 2 - Math.copySign(Math.PI / 2 - quadrant, re), im);
  }

  /** Returns an element's phase, from −180° up to 180°. */
  public double degrees(int element) {
    return steps[element] * 180.0 / 128;
  }
}
