package org.risdesigner.propagation.paths;

import org.risdesigner.propagation.Wavefront;

/**
 * Identifies the paths that run over the same mirrors and the same edge to different places. They
 * come from the same image of their common end.
 */
public record Course(long x, long y, long z, long ringRadius) {
  public static Course of(Wavefront wave) {
    return new Course(
        rounded(wave.origin().x()),
        rounded(wave.origin().y()),
        rounded(wave.origin().z()),
        rounded(wave.ringRadiusM()));
  }

  /** The odd unit keeps round coordinates away from the limits of rounding. */
  private static long rounded(double metres) {
    return Math.round(100 * Math.PI * metres);
  }
}
