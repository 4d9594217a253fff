package org.risdesigner.propagation;

import org.apache.commons.math3.complex.Complex;
import org.risdesigner.scenario.Material;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Slab;

/**
 * The transmission of a plane wave through one homogeneous slab, by Recommendation ITU-R P.2040-3
 * (2023), equations (43b) and (44).
 */
public final class SlabLoss {
  /** 1/(2π·ε0) for a conductivity in S/m and a frequency in GHz. */
  private static final double CONDUCTIVITY_TO_PERMITTIVITY = 17.98;

  private SlabLoss() {}

  /**
   * Returns the share of power that gets through, as the mean of the TE and TM polarisations.
   *
   * <p>{@code T = (1−R²)·e^(−jq) / (1−R²·e^(−2jq))} with {@code q = 2π·thickness·r/λ} and {@code r
   * = sqrt(η − sin²θ)}.
   *
   * @param cosine the cosine of the angle θ between the ray and the slab's normal
   */
  public static double transmission(Slab slab, Radio radio, double cosine) {
    if (slab.material() == Material.METAL) {
      return 0;
    }
    double ghz = radio.carrierGhz();
    Complex eta =
        new Complex(
            slab.material().permittivity(),
            -CONDUCTIVITY_TO_PERMITTIVITY * slab.material().conductivity(ghz) / ghz);
    Complex r = eta.subtract(1 - cosine * cosine).sqrt();
    Complex delay =
        r.multiply(new Complex(0, -2 * Math.PI * slab.thicknessM() / radio.wavelengthM())).exp();
    return (polarised(new Complex(cosine), r, delay) + polarised(eta.multiply(cosine), r, delay))
        / 2;
  }

  private static double polarised(Complex outside, Complex r, Complex delay) {
    Complex reflection = outside.subtract(r).divide(outside.add(r));
    Complex squared = reflection.multiply(reflection);
    double amplitude =
        Complex.ONE.subtract(squared).multiply(delay).abs()
            / Complex.ONE.subtract(squared.multiply(delay).multiply(delay)).abs();
    return amplitude * amplitude;
  }
}
