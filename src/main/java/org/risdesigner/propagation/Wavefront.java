package org.risdesigner.propagation;

import org.risdesigner.scenario.Vec3;

/**
 * The wave of one antenna as it arrives along a path. After reflections it is a sphere round the
 * antenna's mirror image. After an edge, it spreads from a ring round that edge.
 *
 * @param origin the mirror image, or the centre of the ring
 * @param edge the direction of the edge, or the zero vector for a sphere
 * @param ringRadiusM the antenna's distance from the edge, or 0 for a sphere
 */
public record Wavefront(Vec3 origin, Vec3 edge, double ringRadiusM) {
  private static final Vec3 NO_EDGE = new Vec3(0, 0, 0);

  /** Returns the wave as it leaves an antenna. */
  static Wavefront leaving(Vec3 antenna) {
    return new Wavefront(antenna, NO_EDGE, 0);
  }

  /** Returns the wave after an interaction. */
  Wavefront after(Interaction interaction) {
    Vec3 axis = interaction.axis();
    Vec3 offset = origin.minus(interaction.point());
    return switch (interaction.kind()) {
      case TRANSMISSION -> this;
      case REFLECTION ->
          new Wavefront(
              origin.minus(axis.times(2 * offset.dot(axis))),
              edge.minus(axis.times(2 * edge.dot(axis))),
              ringRadiusM);
      case DIFFRACTION -> {
        Vec3 foot = interaction.point().plus(axis.times(offset.dot(axis)));
        yield new Wavefront(foot, axis, origin.distanceTo(foot));
      }
    };
  }

  /**
   * Returns where the antenna seems to stand when it is seen from a point. Its distance is the
   * length of the path.
   */
  public Vec3 apparentSource(Vec3 seenFrom) {
    if (ringRadiusM == 0) {
      return origin;
    }
    Vec3 offset = seenFrom.minus(origin);
    Vec3 outward = offset.minus(edge.times(offset.dot(edge)));
    return origin.minus(outward.times(ringRadiusM / Math.max(outward.length(), Double.MIN_NORMAL)));
  }

  /** Returns the length of the path to a point. */
  public double distanceTo(Vec3 point) {
    return apparentSource(point).distanceTo(point);
  }
}
