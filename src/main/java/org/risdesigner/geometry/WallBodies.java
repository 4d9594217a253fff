package org.risdesigner.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/**
 * Gives walls their thickness for rays that run along them. Such a ray never meets the wall's
 * centre plane, but it enters or leaves through one of the wall's ends.
 *
 * <p>A ray that only clips a corner loses nothing here, since diffraction at the wall's end already
 * stands for that. A wall that is thinner than a wavelength stays a sheet.
 */
public final class WallBodies {
  /** The loss sets in at a way of this many thicknesses inside a wall, and is whole at one more. */
  private static final double MIN_THICKNESSES = 2;

  /** The ends stand this far outside, so that a ray which is reflected in a corner misses them. */
  private static final double END_CLEARANCE_M = 1e-3;

  /** The range of thicknesses that a layer can have. */
  private static final double THINNEST_M = 1e-4;

  private static final double THICKEST_M = 10;

  /** Surfaces whose normals have a larger cosine than this count as parallel. */
  private static final double PARALLEL = 0.97;

  /** Walls of one kind that continue each other, so that splitting a wall changes nothing. */
  private record Body(Surface first, Segment line, Layer layer) {}

  /** What a ray loses inside a wall. */
  public record Passage(String wallName, Vec3 entry, Complex transmission) {}

  private final Radio radio;
  private final List<Body> bodies = new ArrayList<>();

  /** Two surfaces for each body, in the order of the bodies. */
  private final SurfaceGrid ends;

  WallBodies(List<Surface> walls, Radio radio) {
    this.radio = radio;
    walls.stream()
        .filter(wall -> wall.slab().layer().thicknessM() >= radio.wavelengthM())
        .collect(
            Collectors.groupingBy(
                wall -> List.of(wall.plane(), wall.slab().layer(), wall.shape().height()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(this::addBodies);
    List<Surface> surfaces = new ArrayList<>();
    for (Body body : bodies) {
      Vec2 half = body.line().direction().left().times(body.layer().thicknessM() / 2);
      for (double along : new double[] {-END_CLEARANCE_M, body.line().length() + END_CLEARANCE_M}) {
        Vec2 middle = body.line().pointAt(along);
        Rectangle shape =
            Rectangle.upright(
                new Segment(middle.minus(half), middle.plus(half)), body.first().shape().height());
        surfaces.add(
            new Surface(
                surfaces.size(), surfaces.size(), "", shape, body.first().slab(), List.of()));
      }
    }
    ends = new SurfaceGrid(surfaces, List.of());
  }

  /** Merges walls that lie in one plane, wherever they are joined. */
  private void addBodies(List<Surface> walls) {
    Rectangle axis = walls.get(0).shape();
    ToDoubleFunction<Surface> start =
        wall ->
            axis.toLocal(wall.shape().at(wall.shape().width() / 2, 0)).x()
                - wall.shape().width() / 2;
    List<Surface> sorted = walls.stream().sorted(Comparator.comparingDouble(start)).toList();
    for (int next = 0; next < sorted.size(); ) {
      Surface first = sorted.get(next);
      double from = start.applyAsDouble(first);
      double to = from;
      while (next < sorted.size()
          && start.applyAsDouble(sorted.get(next)) < to + WallJoints.JOINED_GAP_M) {
        to = Math.max(to, start.applyAsDouble(sorted.get(next)) + sorted.get(next).shape().width());
        next++;
      }
      bodies.add(
          new Body(
              first,
              new Segment(axis.at(from, 0).floor(), axis.at(to, 0).floor()),
              first.slab().layer()));
    }
  }

  /**
   * Returns what a straight piece of a path loses inside the walls that it runs along.
   *
   * @param crossed the surfaces that it crosses, for whose walls it has paid already
   * @param mirrors the surfaces that reflect it at its ends
   */
  public List<Passage> passages(
      Vec3 from, Vec3 direction, double lengthM, List<Surface> crossed, List<Surface> mirrors) {
    Ray ray = new Ray().start(from, direction, lengthM);
    Surface firstEnd = ends.nextHit(ray);
    if (firstEnd == null) {
      return List.of();
    }
    List<Passage> passages = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (Surface end = firstEnd; end != null; end = ends.nextHit(ray)) {
      ray.moveTo(end);
      Body body = bodies.get(end.index() / 2);
      Vec3 entry = ray.position();
      double inside = wayInside(body, from, direction, lengthM);
      double share = Math.min(1, inside / body.layer().thicknessM() - MIN_THICKNESSES);
      if (seen.add(end.index() / 2) && share > 0) {
        // A wall's own reflection stands for one off its face, unless the ray comes from behind
        // that face.
        boolean behindFaces =
            Stream.of(from, from.plus(direction.times(lengthM)))
                .allMatch(
                    point ->
                        Math.abs(body.first().distance(point))
                            < body.layer().thicknessM() / 2 - END_CLEARANCE_M);
        boolean paidFor =
            Stream.concat(crossed.stream(), behindFaces ? Stream.empty() : mirrors.stream())
                .anyMatch(surface -> belongsTo(body, surface, entry));
        if (!paidFor) {
          Layer solid =
              body.layer()
                  .withThicknessM(Math.max(THINNEST_M, Math.min(THICKEST_M, share * inside)));
          passages.add(
              new Passage(
                  body.first().name(),
                  entry,
                  SlabCoefficients.of(solid, radio, 1).transmittedTe()));
        }
      }
    }
    return passages;
  }

  private static boolean belongsTo(Body body, Surface surface, Vec3 entry) {
    return Math.abs(surface.normal().dot(body.first().normal())) > PARALLEL
        && Math.abs(surface.distance(entry)) < body.layer().thicknessM();
  }

  /** Returns the length of the part of a ray that lies inside a body. */
  private static double wayInside(Body body, Vec3 from, Vec3 direction, double lengthM) {
    Segment line = body.line();
    double half = body.layer().thicknessM() / 2;
    // For each axis of the body: the ray's start, its step, and the body's least and greatest
    // value.
    double[][] axes = {
      {line.along(from.floor()), line.direction().dot(direction.floor()), 0, line.length()},
      {line.side(from.floor()), line.direction().cross(direction.floor()), -half, half},
      {from.z(), direction.z(), 0, body.first().shape().height()}
    };
    double enters = 0;
    double leaves = lengthM;
    for (double[] axis : axes) {
      double low = (axis[2] - axis[0]) / axis[1];
      double high = (axis[3] - axis[0]) / axis[1];
      enters = Math.max(enters, Math.min(low, high));
      leaves = Math.min(leaves, Math.max(low, high));
    }
    return leaves - enters;
  }
}
