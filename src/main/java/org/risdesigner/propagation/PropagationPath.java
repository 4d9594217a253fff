package org.risdesigner.propagation;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.risdesigner.scenario.Vec3;

/**
 * One way from the centre of one array to the centre of another.
 *
 * @param interactions what the path meets, in order
 * @param field the complex amplitude that arrives, relative to that of a path of equal length in
 *     free space
 * @param distanceExponent how fast the power falls with the length: 2, except under a power law
 */
public record PropagationPath(
    Vec3 from,
    Vec3 to,
    List<Interaction> interactions,
    Complex field,
    double lengthM,
    double distanceExponent) {
  /** Returns the power that arrives, relative to that of a path of equal length in free space. */
  public double powerShare() {
    return field.getReal() * field.getReal() + field.getImaginary() * field.getImaginary();
  }

  /** Returns the power gain between antennas of 0 dBi. */
  public double gain(double wavelengthM) {
    double spreading = wavelengthM / (4 * Math.PI * lengthM);
    return powerShare() * spreading * spreading;
  }
}
