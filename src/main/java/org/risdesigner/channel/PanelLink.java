package org.risdesigner.channel;

import java.util.List;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Vec3;

/**
 * The link between a panel's elements and one antenna.
 *
 * <p>At distance d and angle θ off the normal, it is {@code sqrt(gain·π·cos^q θ) · λ/(4πd) ·
 * (ray·e^(−j2πd/λ) + scatter·CN(0,1))}, and zero behind the panel. Distances are exact for each
 * element, so this holds in the near field too, down to about a wavelength.
 *
 * @param gain the antenna's power gain times the walls' transmission
 * @param key with the seed, selects the fading
 */
record PanelLink(
    PlanarArray array,
    double patternExponent,
    double wavelengthM,
    Vec3 antenna,
    double gain,
    Rice rice,
    long seed,
    List<String> key)
    implements Link {
  /**
   * Returns the mean power gain between an element at a panel's centre and an isotropic antenna.
   */
  static double centreGain(Panel panel, Radio radio, Vec3 antenna) {
    Vec3 offset = antenna.minus(panel.position());
    double ahead = offset.floor().dot(panel.array().normal());
    return ahead > 0
        ? Math.pow(
            amplitude(ahead, offset.length(), panel.patternExponent(), radio.wavelengthM()), 2)
        : 0;
  }

  private static double amplitude(
      double aheadM, double distanceM, double exponent, double wavelengthM) {
    return Math.sqrt(Math.PI)
        * Math.pow(aheadM / distanceM, exponent / 2)
        * wavelengthM
        / (4 * Math.PI * distanceM);
  }

  @Override
  public int size() {
    return array.size();
  }

  @Override
  public ComplexVector draw() {
    ComplexVector link = new ComplexVector(size());
    double ahead = antenna.minus(array.centre()).floor().dot(array.normal());
    if (ahead <= 0 || gain == 0) {
      return link;
    }
    Vec3 offset = antenna.minus(array.element(0, wavelengthM));
    double right = offset.floor().dot(array.across());
    double[] amplitudes = new double[size()];
    double[] phases = new double[size()];
    int n = 0;
    for (int column = 0; column < array.columns(); column++) {
      double sideways = right - column * wavelengthM / 2;
      for (int row = 0; row < array.rows(); row++, n++) {
        double up = offset.z() + row * wavelengthM / 2;
        double distance = Math.sqrt(ahead * ahead + sideways * sideways + up * up);
        amplitudes[n] = Math.sqrt(gain) * amplitude(ahead, distance, patternExponent, wavelengthM);
        phases[n] = -2 * Math.PI / wavelengthM * distance;
      }
    }
    Kernels.loops().phasors(phases, link, 0, size());
    if (rice.scatter() > 0) {
      link.scale(rice.ray())
          .add(
              rice.scatter(),
              new RandomStream(seed, key.toArray(String[]::new)).complexNormal(size()));
    }
    for (n = 0; n < amplitudes.length; n++) {
      link.set(n, amplitudes[n] * link.re()[n], amplitudes[n] * link.im()[n]);
    }
    return link;
  }
}
