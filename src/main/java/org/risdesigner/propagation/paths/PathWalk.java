package org.risdesigner.propagation.paths;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.risdesigner.geometry.BuildingGeometry;
import org.risdesigner.geometry.Ray;
import org.risdesigner.geometry.SlabTable;
import org.risdesigner.geometry.Surface;
import org.risdesigner.geometry.SurfaceGrid;
import org.risdesigner.geometry.WallBodies;
import org.risdesigner.propagation.Interaction;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.scenario.Vec3;

/**
 * Carries a field along one path, corner by corner and through every surface between the corners.
 * Each step returns false once the path is too weak to go on.
 */
public final class PathWalk {
  /**
   * A leg stops this far short of an edge, so that it does not hit the faces that form the edge.
   */
  private static final double EDGE_CLEARANCE_M = 1e-4;

  private final BuildingGeometry building;

  /** The share of the amplitude that a reflection keeps, because the rest is scattered. */
  private final double mirroredAmplitude;

  private final double minPowerShare;
  private final Ray ray = new Ray();
  private final List<Interaction> interactions = new ArrayList<>();
  private Vec3 position;
  private Vec3 direction;
  private FieldVector field;

  /** The surface that reflected the path at its position, if one did. */
  private @Nullable Surface mirror;

  private boolean onEdge;

  /** Starts at the source, heading for the first corner. */
  public PathWalk(
      BuildingGeometry building,
      TraceSettings settings,
      Endpoint source,
      Vec3 firstCorner,
      double minPowerShare) {
    this.building = building;
    this.minPowerShare = minPowerShare;
    mirroredAmplitude = Math.sqrt(1 - settings.scattering() * settings.scattering());
    position = source.point();
    direction = firstCorner.minus(position).unit();
    field = FieldVector.sent(source.array().polarisation(), direction);
  }

  /** Goes on to a point of a surface, and is reflected there. */
  boolean reflect(Surface surface, Vec3 point) {
    Surface.Inset part = surface.partAt(point);
    SlabTable slab = part.slab();
    if (slab == null || !travel(point, surface, 0)) {
      return false;
    }
    Vec3 normal = surface.normal();
    double cosine = direction.dot(normal);
    Vec3 after = direction.minus(normal.times(2 * cosine));
    FieldVector reflected =
        field
            .atSurface(normal, direction, after, slab.reflection(cosine))
            .times(mirroredAmplitude, 0);
    direction = after;
    return record(Interaction.Kind.REFLECTION, part.name(), point, normal, reflected);
  }

  /** Goes on to a point of an edge, and is diffracted there towards the next corner. */
  boolean diffract(
      WedgeDiffraction diffraction, Vec3 point, Vec3 nextCorner, boolean withReflectionTerms) {
    if (!travel(point, null, EDGE_CLEARANCE_M)) {
      return false;
    }
    Vec3 after = nextCorner.minus(point).unit();
    FieldVector diffracted =
        diffraction.apply(
            field, point, direction, after, withReflectionTerms ? mirroredAmplitude : 0);
    direction = after;
    onEdge = true;
    return record(
        Interaction.Kind.DIFFRACTION,
        diffraction.edge().ownerName(),
        point,
        diffraction.edge().axis(),
        diffracted);
  }

  /** Goes on to the target, and adds the finished path to the others. */
  void finish(Endpoint source, Endpoint target, StrongPaths paths) {
    if (travel(target.point(), null, 0)) {
      paths.add(
          PropagationPath.traced(
              source.array().position(),
              target.array().position(),
              interactions,
              field.received(target.array().polarisation(), direction)));
    }
  }

  /**
   * Goes on to an upright antenna, and returns the power that it receives, relative to free space.
   */
  public double uprightShareAt(Vec3 point) {
    return travel(point, null, 0) ? field.uprightPower(direction.z()) : 0;
  }

  /** Goes on to a point, whatever is lost on the way, and returns all that was passed. */
  public List<Interaction> obstaclesUpTo(Vec3 point) {
    travel(point, null, 0);
    return interactions;
  }

  private boolean travel(Vec3 end, @Nullable Surface nextMirror, double clearanceM) {
    double start = onEdge ? EDGE_CLEARANCE_M : 0;
    ray.start(
        position.plus(direction.times(start)),
        direction,
        position.distanceTo(end) - start - clearanceM);
    ray.startPlane = mirror == null ? Ray.NO_PLANE : mirror.plane();
    ray.endPlane = nextMirror == null ? Ray.NO_PLANE : nextMirror.plane();
    SurfaceGrid grid = building.grid();
    List<Surface> crossed = new ArrayList<>();
    for (Surface hit = grid.nextHit(ray); hit != null; hit = grid.nextHit(ray)) {
      ray.moveTo(hit);
      crossed.add(hit);
      Surface.Inset part = hit.partAt(ray.x, ray.y, ray.z);
      SlabTable slab = part.slab();
      if (slab != null
          && !record(
              Interaction.Kind.TRANSMISSION,
              part.name(),
              ray.position(),
              hit.normal(),
              field.atSurface(
                  hit.normal(),
                  direction,
                  direction,
                  slab.transmission(ray.along(hit.normal()))))) {
        return false;
      }
    }
    List<Surface> mirrors = new ArrayList<>(2);
    if (mirror != null) {
      mirrors.add(mirror);
    }
    if (nextMirror != null) {
      mirrors.add(nextMirror);
    }
    for (WallBodies.Passage passage :
        building
            .bodies()
            .passages(position, direction, position.distanceTo(end), crossed, mirrors)) {
      if (!record(
          Interaction.Kind.TRANSMISSION,
          passage.wallName(),
          passage.entry(),
          direction,
          field.times(passage.transmission()))) {
        return false;
      }
    }
    position = end;
    mirror = nextMirror;
    onEdge = false;
    return true;
  }

  private boolean record(
      Interaction.Kind kind, String partName, Vec3 point, Vec3 axis, FieldVector after) {
    interactions.add(new Interaction(kind, partName, point, axis, after.power() / field.power()));
    field = after;
    return after.power() > minPowerShare;
  }
}
