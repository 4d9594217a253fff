package org.risdesigner.propagation.paths;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.scenario.Vec3;

/**
 * Collects the paths of one link, and keeps those within 40 dB of the strongest. Their strength is
 * their power share over their squared length.
 */
public final class StrongPaths {
  private static final double MIN_SHARE_OF_STRONGEST = 1e-4;

  /**
   * A path that loses more than 1000 dB counts as blocked. This keeps products of gains from
   * underflowing.
   */
  private static final double MIN_STRENGTH = 1e-100;

  /** Paths whose corners are this close are the same path. */
  private static final double SAME_PLACE_M = 1e-6;

  private final List<PropagationPath> paths = new ArrayList<>();
  private double minStrength;

  /** Starts a collection that ignores paths which are weaker than {@code minStrength}. */
  public StrongPaths(double minStrength) {
    this.minStrength = Math.max(MIN_STRENGTH, minStrength);
  }

  /** Returns the power share below which a path of this length can be abandoned. */
  double minPowerShare(double lengthM) {
    return minStrength * lengthM * lengthM;
  }

  void add(PropagationPath path) {
    if (strength(path) >= minStrength) {
      paths.add(path);
      minStrength = Math.max(minStrength, MIN_SHARE_OF_STRONGEST * strength(path));
    }
  }

  /**
   * Returns the paths, the strongest first. Surfaces that lie on top of each other give a path only
   * once.
   */
  public List<PropagationPath> sorted() {
    paths.sort(Comparator.comparingDouble(path -> -strength(path)));
    List<PropagationPath> kept = new ArrayList<>();
    for (PropagationPath path : paths) {
      if (strength(path) >= minStrength && !repeatsOne(path, kept)) {
        kept.add(path);
      }
    }
    return kept;
  }

  private static boolean repeatsOne(PropagationPath path, List<PropagationPath> others) {
    for (PropagationPath other : others) {
      if (Math.abs(other.lengthM() - path.lengthM()) < SAME_PLACE_M) {
        List<Vec3> points = path.points();
        List<Vec3> otherPoints = other.points();
        if (points.size() == otherPoints.size()
            && IntStream.range(0, points.size())
                .allMatch(i -> points.get(i).distanceTo(otherPoints.get(i)) < SAME_PLACE_M)) {
          return true;
        }
      }
    }
    return false;
  }

  public static double strength(PropagationPath path) {
    return path.powerShare() / (path.lengthM() * path.lengthM());
  }
}
