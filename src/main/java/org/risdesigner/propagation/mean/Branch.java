package org.risdesigner.propagation.mean;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.risdesigner.geometry.Ray;
import org.risdesigner.geometry.Surface;
import org.risdesigner.propagation.paths.FieldVector;

/**
 * A ray on its way, with what it carries. The shooter uses each again and again, so it is changed
 * in place.
 */
final class Branch {
  final Ray ray = new Ray();

  /**
   * The share of the power of a 0 dBi antenna that it carries, as the mean of both polarisations.
   */
  double weight;

  /**
   * The weight that it would have if the surfaces took nothing. It has grown with each roulette
   * that the ray has survived.
   */
  double losslessWeight;

  /** Its field, for as long as it runs along a path that the tracer would list. */
  @Nullable FieldVector field;

  /**
   * Selects its random choices, so that they change little when the source or the building does.
   */
  long seed;

  /**
   * The surfaces that have mirrored it, for as long as it has a field. Only a panel's rays keep
   * them.
   */
  List<Surface> mirrors = List.of();

  int reflections;
  int hits;
  double lengthM;

  void copy(Branch other) {
    ray.x = other.ray.x;
    ray.y = other.ray.y;
    ray.z = other.ray.z;
    ray.dx = other.ray.dx;
    ray.dy = other.ray.dy;
    ray.dz = other.ray.dz;
    ray.reach = other.ray.reach;
    ray.startPlane = other.ray.startPlane;
    ray.endPlane = other.ray.endPlane;
    weight = other.weight;
    losslessWeight = other.losslessWeight;
    field = other.field;
    mirrors = other.mirrors;
    reflections = other.reflections;
    hits = other.hits;
    lengthM = other.lengthM;
  }

  /** Returns one of its random numbers, from 0 up to 1. */
  double uniform(int choice) {
    return (seedOf(choice) >>> 11) * 0x1p-53;
  }

  /**
   * Returns the seed of the ray that comes of one of its choices. This is the SplitMix64 generator,
   * whose class in Java would have to be created for each number.
   */
  long seedOf(int choice) {
    long bits = seed + choice * 0x9E3779B97F4A7C15L;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }
}
