package org.risdesigner.scenario;

/** A band that is cut into equal parts, each of which is represented by its middle. */
public record Subbands(int count, double bandwidthHz) {
  /** The carrier alone, whatever the bandwidth is. */
  public static final Subbands CARRIER = new Subbands(1, 0);

  /** Returns how far a subband, counted from 0, lies above the carrier. */
  public double offsetHz(int subband) {
    return (subband + 0.5 - count / 2.0) * bandwidthHz / count;
  }

  /** Returns how much a subband's wavenumber exceeds the carrier's, in radians per metre. */
  public double wavenumberOffset(int subband) {
    return 2 * Math.PI * offsetHz(subband) / Radio.LIGHT_M_PER_S;
  }
}
