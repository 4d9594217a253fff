package org.risdesigner.propagation.mean;

import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.scenario.Vec3;

/**
 * A path from a source to an antenna of 0 dBi.
 *
 * @param gain its power gain, with the source's pattern
 * @param offset the direction in which it leaves the source, times its length
 */
record Departure(double gain, Vec3 offset) {
  static final Departure NONE = new Departure(0, new Vec3(1, 0, 0));

  static Departure along(PropagationPath path, AntennaArray source) {
    Vec3 apparent = path.backwardWave(path.to()).apparentSource(path.from());
    return new Departure(
        path.gain(source.wavelengthM()) * source.gainTowards(apparent),
        apparent.minus(source.position()));
  }

  Departure orStronger(Departure other) {
    return other.gain > gain ? other : this;
  }
}
