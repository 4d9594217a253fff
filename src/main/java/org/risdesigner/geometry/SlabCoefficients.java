package org.risdesigner.geometry;

import org.apache.commons.math3.complex.Complex;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Material;
import org.risdesigner.scenario.Radio;

/**
 * How one homogeneous slab reflects and transmits a plane wave, by Recommendation ITU-R P.2040-3
 * (2023), equations (43a), (43b) and (44).
 *
 * <p>With the complex permittivity η, {@code r = sqrt(η − sin²θ)}, {@code q = 2π·thickness·r/λ} and
 * the Fresnel coefficient R of one face, the slab reflects {@code R·(1 − e^(−2jq)) / (1 −
 * R²·e^(−2jq))} and transmits {@code (1 − R²)·e^(−jq) / (1 − R²·e^(−2jq))}. TE is the polarisation
 * whose electric field is parallel to the slab, and TM is the other one.
 *
 * <p>A path's length already counts the way across the slab as if it were air. So the transmission
 * here has the further factor {@code e^(+j·2π·thickness·cos θ/λ)}, and a slab of air transmits 1.
 */
public record SlabCoefficients(
    Complex reflectedTe, Complex reflectedTm, Complex transmittedTe, Complex transmittedTm) {
  /** 1/(2π·ε0), for a conductivity in S/m and a frequency in GHz. */
  private static final double CONDUCTIVITY_TO_PERMITTIVITY = 17.98;

  /**
   * Works out the coefficients. Metal transmits nothing, however thin it is.
   *
   * @param cosine the cosine of the angle θ between the ray and the slab's normal; it must be above
   *     0
   */
  public static SlabCoefficients of(Layer drawn, Radio radio, double cosine) {
    Layer layer = drawn.solid();
    double ghz = radio.carrierGhz();
    Material material = layer.material();
    if (material.statedLossDb(ghz).isPresent()) {
      return ofStatedLoss(material, ghz, cosine);
    }
    Complex eta =
        new Complex(
            material.permittivity(ghz),
            -CONDUCTIVITY_TO_PERMITTIVITY * material.conductivity(ghz) / ghz);
    Complex r = eta.subtract(1).add(cosine * cosine).sqrt();
    Complex delay =
        material == ItuMaterial.METAL
            ? Complex.ZERO
            : r.multiply(new Complex(0, -2 * Math.PI * layer.thicknessM() / radio.wavelengthM()))
                .exp();
    Complex te = fresnel(new Complex(cosine), r);
    Complex tm = fresnel(eta.multiply(cosine), r);
    Complex shortcut =
        new Complex(0, 2 * Math.PI * layer.thicknessM() * cosine / radio.wavelengthM()).exp();
    return new SlabCoefficients(
        reflected(te, delay),
        reflected(tm, delay),
        transmitted(te, delay).multiply(shortcut),
        transmitted(tm, delay).multiply(shortcut));
  }

  /**
   * A slab with a stated loss has two faces, and no echoes between them. Its inside absorbs what
   * they leave of that loss head on, and more along a slanted way. A metal coat reflects what it
   * does not let through.
   */
  private static SlabCoefficients ofStatedLoss(Material material, double ghz, double cosine) {
    double permittivity = material.permittivity(ghz);
    double index = Math.sqrt(permittivity);
    double r = Math.sqrt(permittivity - 1 + cosine * cosine);
    double through = Math.sqrt(Decibels.toRatio(-material.statedLossDb(ghz).orElseThrow()));
    double inside = Math.pow(through / (1 - Math.pow((1 - index) / (1 + index), 2)), index / r);
    Complex te = fresnel(new Complex(cosine), new Complex(r));
    Complex tm = fresnel(new Complex(permittivity * cosine), new Complex(r));
    boolean coated = material == ItuMaterial.COATED_GLASS;
    return new SlabCoefficients(
        coated ? new Complex(through - 1) : te,
        coated ? new Complex(1 - through) : tm,
        oneMinusSquare(te).multiply(inside),
        oneMinusSquare(tm).multiply(inside));
  }

  /** Returns the share of the power that is reflected, as the mean of both polarisations. */
  public double reflectedPower() {
    return meanPower(reflectedTe, reflectedTm);
  }

  /** Returns the share of the power that gets through, as the mean of both polarisations. */
  public double transmittedPower() {
    return meanPower(transmittedTe, transmittedTm);
  }

  private static Complex fresnel(Complex outside, Complex inside) {
    return outside.subtract(inside).divide(outside.add(inside));
  }

  private static Complex reflected(Complex face, Complex delay) {
    return face.multiply(oneMinusSquare(delay)).divide(oneMinusSquare(face.multiply(delay)));
  }

  private static Complex transmitted(Complex face, Complex delay) {
    return oneMinusSquare(face).multiply(delay).divide(oneMinusSquare(face.multiply(delay)));
  }

  private static Complex oneMinusSquare(Complex value) {
    return Complex.ONE.subtract(value.multiply(value));
  }

  private static double meanPower(Complex te, Complex tm) {
    return (te.abs() * te.abs() + tm.abs() * tm.abs()) / 2;
  }
}
