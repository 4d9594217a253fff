package org.risdesigner.propagation;

import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.StationPattern;
import org.risdesigner.scenario.Vec2;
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

  /**
   * Returns the mean gain over all directions, which is the share of its power that a real antenna
   * radiates.
   */
  default double meanGain() {
    int rings = 180;
    double sum = 0;
    for (int ring = 0; ring < rings; ring++) {
      // Rings that are equally far apart in height have equal areas.
      double z = (2.0 * ring + 1) / rings - 1;
      for (int azimuth = 0; azimuth < 360; azimuth += 5) {
        sum += gain(Vec2.heading(azimuth).times(Math.sqrt(1 - z * z)).at(z));
      }
    }
    return sum / rings / 72;
  }

  /** The same gain in all directions. */
  record Isotropic(double peakGain) implements AntennaPattern {
    @Override
    public double gain(Vec3 direction) {
      return peakGain;
    }
  }

  /** A base station's pattern that is not the same in all directions. */
  record Directional(double peakGain, StationPattern shape) implements AntennaPattern {
    @Override
    public double gain(Vec3 direction) {
      return peakGain * Decibels.toRatio(-shape.lossDb(direction));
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
