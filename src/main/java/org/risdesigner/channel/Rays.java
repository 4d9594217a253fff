package org.risdesigner.channel;

import java.util.Arrays;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Vec3;

/**
 * The straight rays between a panel's elements and one point. It is a workspace that can be aimed
 * again and again, by one thread at a time.
 *
 * <p>At distance d and angle θ off the normal, a ray is {@code sqrt(π·cos^q
 * θ)·λ/(4πd)·e^(−j2πd/λ)}. Distances are exact for each element, so this holds in the near field
 * too, down to about a wavelength.
 */
final class Rays {
  /**
   * Up to this spread of the squared distances, a series is faster than a power for each element.
   */
  private static final double SERIES_REACH = 0.5;

  private static final double SERIES_ERROR = 1e-14;
  private static final int MOST_TERMS = 100;

  private final PlanarArray array;
  private final double patternExponent;
  private final double wavelengthM;
  private final double[] heights;
  private final double[] work;
  private final double[] amplitudes;
  private final double[] terms = new double[MOST_TERMS];
  private final ComplexVector phasors;

  Rays(PlanarArray array, double patternExponent, double wavelengthM) {
    this.array = array;
    this.patternExponent = patternExponent;
    this.wavelengthM = wavelengthM;
    heights = new double[array.rows()];
    work = new double[array.size()];
    amplitudes = new double[array.size()];
    phasors = new ComplexVector(array.size());
  }

  /** Returns the amplitude of the ray from the panel's centre; 0 for a point behind it. */
  static double centreAmplitude(
      PlanarArray array, double patternExponent, double wavelengthM, Vec3 point) {
    Vec3 offset = point.minus(array.centre());
    double ahead = offset.floor().dot(array.normal());
    return ahead > 0
        ? Math.sqrt(Math.PI)
            * Math.pow(ahead / offset.length(), patternExponent / 2)
            * wavelengthM
            / (4 * Math.PI * offset.length())
        : 0;
  }

  /** Returns each ray's amplitude. The caller may overwrite it. */
  double[] amplitudes() {
    return amplitudes;
  }

  /** Returns each ray's {@code e^(−j2πd/λ)}. The caller may overwrite it. */
  ComplexVector phasors() {
    return phasors;
  }

  /** Computes the rays to a point in front of the panel, whose antenna has this power gain. */
  void aim(Vec3 point, double gain) {
    Vec3 offset = point.minus(array.element(0, wavelengthM));
    double ahead = offset.floor().dot(array.normal());
    double right = offset.floor().dot(array.across());
    for (int row = 0; row < heights.length; row++) {
      heights[row] = Math.pow(offset.z() + row * wavelengthM / 2, 2);
    }
    for (int column = 0; column < array.columns(); column++) {
      double level = ahead * ahead + Math.pow(right - column * wavelengthM / 2, 2);
      for (int row = 0, n = column * heights.length; row < heights.length; row++, n++) {
        work[n] = level + heights[row];
      }
    }
    double centre = point.distanceTo(array.centre());
    double radius = Math.hypot(array.widthM(wavelengthM), array.heightM(wavelengthM)) / 2;
    fade(
        Math.sqrt(gain) * centreAmplitude(array, patternExponent, wavelengthM, point),
        centre * centre,
        Math.pow(1 + radius / centre, 2) - 1);
    double wavenumber = -2 * Math.PI / wavelengthM;
    for (int n = 0; n < work.length; n++) {
      work[n] = wavenumber * Math.sqrt(work[n]);
    }
    Kernels.loops().phasors(work, phasors, 0, work.length);
  }

  /**
   * Every element is equally far behind the point, so its amplitude is the centre's times {@code
   * (1+u)^(−1/2−q/4)}, where 1+u is the ratio of their squared distances and |u| is at most {@code
   * spread}.
   */
  private void fade(double atCentre, double centreSquare, double spread) {
    double power = -0.5 - patternExponent / 4;
    double inverse = 1 / centreSquare;
    if (spread > SERIES_REACH) {
      Arrays.setAll(amplitudes, n -> atCentre * Math.pow(work[n] * inverse, power));
      return;
    }
    terms[0] = 1;
    int last = 0;
    for (double reach = 1; Math.abs(terms[last]) * reach > SERIES_ERROR; last++, reach *= spread) {
      terms[last + 1] = terms[last] * (power - last) / (last + 1);
    }
    Arrays.fill(amplitudes, atCentre * terms[last]);
    for (int k = last - 1; k >= 0; k--) {
      horner(amplitudes, work, inverse, atCentre * terms[k]);
    }
  }

  /** A loop by itself, which the compiler vectorises. */
  private static void horner(double[] sums, double[] squares, double inverse, double term) {
    for (int n = 0; n < sums.length; n++) {
      sums[n] = sums[n] * (squares[n] * inverse - 1) + term;
    }
  }
}
