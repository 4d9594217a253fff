package org.risdesigner.propagation;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/**
 * The points at which mean gains are wanted. Each has an upright antenna with the same gain all
 * round. Equal places share what has been found for them.
 */
public final class Places {
  private final List<Vec3> points;
  private final double gainDbi;
  private final int hash;

  public Places(List<Vec3> points, double gainDbi) {
    this.points = List.copyOf(points);
    this.gainDbi = gainDbi;
    hash = Objects.hash(points, gainDbi);
  }

  public List<Vec3> points() {
    return points;
  }

  public int size() {
    return points.size();
  }

  /** Returns their antenna, which still has to be put in its place. */
  public AntennaArray antenna(double wavelengthM) {
    return new AntennaArray(
        "place",
        AntennaArray.Role.USER,
        new PlanarArray(Vec2.ZERO.at(0), 0, 1, 1),
        new AntennaPattern.Isotropic(Decibels.toRatio(gainDbi)),
        wavelengthM);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Places places
            && hash == places.hash
            && gainDbi == places.gainDbi
            && points.equals(places.points));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
