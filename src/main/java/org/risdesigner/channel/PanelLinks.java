package org.risdesigner.channel;

import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Vec3;

/**
 * The links between one panel's elements and single antennas.
 *
 * <p>At distance d and angle θ off the normal, a link is {@code sqrt(gain·π·cos^q θ) · λ/(4πd) ·
 * (ray·e^(−j2πd/λ) + scatter·CN(0,1))}, and zero behind the panel. Distances are exact for each
 * element, so this holds in the near field too, down to about a wavelength.
 */
final class PanelLinks {
  private final Panel panel;
  private final double wavelengthM;

  PanelLinks(Panel panel, Radio radio) {
    this.panel = panel;
    this.wavelengthM = radio.wavelengthM();
  }

  /** Returns the mean power gain between an element at the centre and an isotropic antenna. */
  double centreGain(Vec3 antenna) {
    Vec3 offset = antenna.minus(panel.position());
    double ahead = offset.floor().dot(panel.array().normal());
    return ahead > 0 ? Math.pow(amplitude(ahead, offset.length()), 2) : 0;
  }

  /**
   * Returns the link to each element.
   *
   * @param gain the antenna's power gain times the walls' transmission
   * @param draws a CN(0,1) value for each element, which the result overwrites
   */
  ComplexVector to(Vec3 antenna, double gain, Rice rice, ComplexVector draws) {
    PlanarArray array = panel.array();
    Vec3 offset = antenna.minus(array.element(0, wavelengthM));
    double ahead = antenna.minus(array.centre()).floor().dot(array.normal());
    if (ahead <= 0) {
      return new ComplexVector(array.size());
    }
    double right = offset.floor().dot(array.across());
    double scale = Math.sqrt(gain);
    double[] re = draws.re();
    double[] im = draws.im();
    int n = 0;
    for (int column = 0; column < array.columns(); column++) {
      double sideways = right - column * wavelengthM / 2;
      for (int row = 0; row < array.rows(); row++, n++) {
        double up = offset.z() + row * wavelengthM / 2;
        double distance = Math.sqrt(ahead * ahead + sideways * sideways + up * up);
        double amplitude = scale * amplitude(ahead, distance);
        double phase = -2 * Math.PI * distance / wavelengthM;
        re[n] = amplitude * (rice.ray() * Math.cos(phase) + rice.scatter() * re[n]);
        im[n] = amplitude * (rice.ray() * Math.sin(phase) + rice.scatter() * im[n]);
      }
    }
    return draws;
  }

  private double amplitude(double aheadM, double distanceM) {
    return Math.sqrt(Math.PI)
        * Math.pow(aheadM / distanceM, panel.patternExponent() / 2)
        * wavelengthM
        / (4 * Math.PI * distanceM);
  }
}
