package org.risdesigner.propagation;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Radio;

/**
 * A propagation model's answer for two arrays: the paths between them, and the mean power of all
 * that is not listed. Equal answers give equal channel coefficients, so they serve as cache keys.
 */
public final class LinkPaths {
  /**
   * A block of a panel's elements that has paths of its own, because the panel is partly in shadow.
   *
   * @param link has that block in place of the whole panel
   */
  public record Part(int firstRow, int firstColumn, LinkPaths link) {
    /** Returns the index that each of the block's elements has in the whole panel. */
    public int[] elementsOf(PlanarArray whole) {
      int rows = link.panel().grid().rows();
      return IntStream.range(0, link.panel().grid().size())
          .map(k -> (firstColumn + k / rows) * whole.rows() + firstRow + k % rows)
          .toArray();
    }
  }

  private final AntennaArray from;
  private final AntennaArray to;
  private final List<PropagationPath> paths;
  private final double tailGain;
  private final double riceFactor;
  private final double decayS;
  private final List<Part> parts;
  private final List<Part> tailParts;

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
    this(from, to, paths, tailGain, riceFactor, 0, List.of(), List.of());
  }

  private LinkPaths(
      AntennaArray from,
      AntennaArray to,
      List<PropagationPath> paths,
      double tailGain,
      double riceFactor,
      double decayS,
      List<Part> parts,
      List<Part> tailParts) {
    this.decayS = decayS;
    this.parts = parts;
    this.tailParts = tailParts;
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

  /** Returns the end that is a panel. One of the two must be. */
  public AntennaArray panel() {
    return to.isPanel() ? to : from;
  }

  /** Returns the paths between the two centres, the strongest first. */
  public List<PropagationPath> paths() {
    return paths;
  }

  /** Returns the mean power gain of all that the paths leave out, with both antenna patterns. */
  public double tailGain() {
    return tailGain;
  }

  /** Returns the blocks that cover the panel, or none if the centre's paths serve all elements. */
  public List<Part> parts() {
    return parts;
  }

  /**
   * Returns the blocks whose tail differs from the centre's, because a wall stands between them.
   */
  public List<Part> tailParts() {
    return tailParts;
  }

  /** Returns this link with its panel cut into blocks. */
  public LinkPaths withParts(List<Part> blocks) {
    List<Part> ownTails = blocks.stream().filter(part -> part.link().tailGain != tailGain).toList();
    return new LinkPaths(from, to, paths, tailGain, riceFactor, decayS, blocks, ownTails);
  }

  /** Returns these paths with the tail of another link that has the same panel, or none. */
  public LinkPaths withTailOf(LinkPaths other) {
    return new LinkPaths(
        from, to, paths, other.tailGain, riceFactor, other.decayS, parts, other.tailParts);
  }

  /** Returns this link with fading whose power falls by the factor e in this time. */
  public LinkPaths withDecayS(double seconds) {
    return new LinkPaths(from, to, paths, tailGain, riceFactor, seconds, parts, tailParts);
  }

  /**
   * Returns the decay time of the tail and of all other fading. Their power arrives from {@link
   * #straightDelayS} on, and falls exponentially.
   */
  public double decayS() {
    return decayS;
  }

  /** Returns the time that light takes on the straight line between the two centres. */
  public double straightDelayS() {
    return from.position().distanceTo(to.position()) / Radio.LIGHT_M_PER_S;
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

  /**
   * Returns the power gain of the paths and the tail together, in the mean over a panel's elements.
   */
  public double totalGain() {
    return parts.isEmpty()
        ? pathGain() + tailGain
        : parts.stream()
                .map(Part::link)
                .mapToDouble(part -> part.totalGain() * part.panel().grid().size())
                .sum()
            / panel().grid().size();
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
            && contents().equals(link.contents()));
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = contents().hashCode();
    }
    return hash;
  }

  private List<Object> contents() {
    return List.of(from, to, paths, tailGain, riceFactor, decayS, parts, tailParts);
  }
}
