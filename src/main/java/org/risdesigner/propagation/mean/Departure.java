package org.risdesigner.propagation.mean;

import org.risdesigner.scenario.Vec3;

/**
 * A path from a source to an antenna of 0 dBi.
 *
 * @param gain its power gain, with the source's pattern
 * @param offset the direction in which it leaves the source, times its length
 */
record Departure(double gain, Vec3 offset) {
  static final Departure NONE = new Departure(0, new Vec3(1, 0, 0));

  Departure orStronger(Departure other) {
    return other.gain > gain ? other : this;
  }
}
