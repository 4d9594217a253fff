package org.risdesigner.propagation;

import org.risdesigner.scenario.Vec3;

/** The power gain of one antenna or panel element in each direction. */
public sealed interface AntennaPattern {
  /**
   * Returns the linear gain in a direction.
   *
   * @param direction a unit vector in the array's own axes: x is out of its front, y across and z
   *     up
   */
  double gain(Vec3 direction);

  /** Returns the gain in the best direction. */
  double peakGain();

  /** The same gain in all directions. */
  record Isotropic(double peakGain) implements AntennaPattern {
    @Override
    public double gain(Vec3 direction) {
      return peakGain;
    }
  }

  /** The gain {@code peakGain·cos^exponent θ} at the angle θ off the front, and none behind. */
  record Cosine(double peakGain, double exponent) implements AntennaPattern {
    @Override
    public double gain(Vec3 direction) {
      return direction.x() > 0 ? peakGain * Math.pow(direction.x(), exponent) : 0;
    }
  }
}
