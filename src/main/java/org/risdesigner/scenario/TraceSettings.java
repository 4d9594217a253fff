package org.risdesigner.scenario;

import lombok.With;

/**
 * The settings of the traced channel model.
 *
 * @param reflections the largest number of specular reflections on one path
 * @param scattering S: a surface scatters S² of the power that it reflects, and reflects the rest
 *     specularly
 * @param diffraction whether paths bend round edges
 * @param tail whether to add the mean power of all rays that are scattered, or that are reflected
 *     more often than {@code reflections}
 */
@With
public record TraceSettings(int reflections, double scattering, boolean diffraction, boolean tail) {
  public static final TraceSettings DEFAULT = new TraceSettings(2, 0.3, true, true);
  public static final int MAX_REFLECTIONS = 8;

  /** Checks the values. */
  public TraceSettings {
    Limits.range("reflections", reflections, 0, MAX_REFLECTIONS);
    Limits.range("scattering", scattering, 0, 1);
  }
}
