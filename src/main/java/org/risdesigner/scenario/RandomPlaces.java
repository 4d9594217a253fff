package org.risdesigner.scenario;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Places a user at random, evenly over the part of an area where it may stand. The users of zones,
 * of studies and of moves are all placed so. Each caller draws the points of its own area.
 */
public final class RandomPlaces {
  /** An area counts as full once this many of its points have been refused. */
  private static final int MAX_TRIES = 2000;

  private RandomPlaces() {}

  /** Returns the first of some random points of the floor at which a user may stand. */
  public static Optional<Vec3> first(Stream<Vec2> points, double heightM, Predicate<Vec3> allowed) {
    return points.limit(MAX_TRIES).map(point -> point.at(heightM)).filter(allowed).findFirst();
  }
}
