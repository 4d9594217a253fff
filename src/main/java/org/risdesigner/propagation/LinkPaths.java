package org.risdesigner.propagation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A propagation model's answer for two arrays: the paths between them, and the mean power of all
 * that is not listed. Equal answers give equal channel coefficients, so they serve as cache keys.
 */
public final class LinkPaths {
  private final AntennaArray from;
  private final AntennaArray to;
  private final List<PropagationPath> paths;
  private final double tailGain;
  private final double riceFactor;

  /** The hash code, or 0 until it is asked for. */
  private int hash;

  /**
   * Creates an answer.
   *
   * @param riceFactor the power ratio of each path's steady part to its fading part; may be
   *     infinite
   */
  public LinkPaths(
      AntennaArray from,
      AntennaArray to,
      List<PropagationPath> paths,
      double tailGain,
      double riceFactor) {
    this.from = from;
    this.to = to;
    this.paths = paths;
    this.tailGain = tailGain;
    this.riceFactor = riceFactor;
  }

  public AntennaArray from() {
    return from;
  }

  public AntennaArray to() {
    return to;
  }

  /** Returns the paths, the strongest first. */
  public List<PropagationPath> paths() {
    return paths;
  }

  /** Returns the mean power gain of all that the paths leave out, with both antenna patterns. */
  public double tailGain() {
    return tailGain;
  }

  public LinkPaths withTailGain(double gain) {
    return new LinkPaths(from, to, paths, gain, riceFactor);
  }

  /** Returns the share of each path's power that does not fade: κ/(κ+1) for the Rice factor κ. */
  public double steadyShare() {
    return Double.isInfinite(riceFactor) ? 1 : riceFactor / (riceFactor + 1);
  }

  /** Returns the share of each path's power that fades at random from element to element. */
  public double fadingShare() {
    return 1 / (riceFactor + 1);
  }

  /** Returns the gain of the first array's pattern along a path. */
  public double departureGain(PropagationPath path) {
    return from.pattern() instanceof AntennaPattern.Isotropic isotropic
        ? isotropic.peakGain()
        : from.gainTowards(path.backwardWave(path.to()).apparentSource(path.from()));
  }

  /** Returns the gain of the second array's pattern along a path. */
  public double arrivalGain(PropagationPath path) {
    return to.pattern() instanceof AntennaPattern.Isotropic isotropic
        ? isotropic.peakGain()
        : to.gainTowards(path.forwardWave(path.from()).apparentSource(path.to()));
  }

  /**
   * Returns the power gain of a path from one antenna or element to one other, with both patterns.
   */
  public double gainOf(PropagationPath path) {
    return path.gain(from.wavelengthM()) * departureGain(path) * arrivalGain(path);
  }

  /** Returns the sum of the paths' power gains, with both patterns. */
  public double pathGain() {
    return paths.stream().mapToDouble(this::gainOf).sum();
  }

  /** Returns the mean power gain of the paths and the tail together. */
  public double totalGain() {
    return pathGain() + tailGain;
  }

  /** Returns the power gain that the two arrays would have with nothing around them. */
  public double freeSpaceGain() {
    double spreading =
        from.wavelengthM() / (4 * Math.PI * from.position().distanceTo(to.position()));
    return spreading
        * spreading
        * from.gainTowards(to.position())
        * to.gainTowards(from.position());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof LinkPaths link
            && hashCode() == link.hashCode()
            && parts().equals(link.parts()));
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = parts().hashCode();
    }
    return hash;
  }

  private List<Object> parts() {
    return List.of(from, to, paths, tailGain, riceFactor);
  }
}
