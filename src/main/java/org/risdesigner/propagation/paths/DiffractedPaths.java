package org.risdesigner.propagation.paths;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.geometry.BuildingGeometry;
import org.risdesigner.geometry.Edge;
import org.risdesigner.geometry.Surface;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.scenario.Vec3;

/**
 * Finds the paths of one source that bend round one edge.
 *
 * <p>A path round an upright edge may also be reflected by the floor and the ceiling. Those
 * reflections cast the same shadows on the plan as the straight ray, so without them the field
 * would jump there. A diffracted path is never reflected by a wall.
 */
public final class DiffractedPaths {
  /** An end that is closer to an edge than this lies on it. */
  private static final double MIN_RADIUS_M = 1e-3;

  /** An edge, and where the source lies as seen from it. */
  private record LitEdge(Edge edge, Edge.Place source) {}

  private final BuildingGeometry building;
  private final TraceSettings settings;
  private final Endpoint source;
  private final List<LitEdge> edges = new ArrayList<>();

  /** The sequences of reflections off floor and ceiling, starting with the empty one. */
  private final List<List<Surface>> bounces = new ArrayList<>(List.of(List.of()));

  public DiffractedPaths(
      BuildingGeometry building, List<Edge> allEdges, TraceSettings settings, Endpoint source) {
    this.building = building;
    this.settings = settings;
    this.source = source;
    for (Edge edge : allEdges) {
      Edge.Place place = edge.locate(source.point());
      if (isInOpenSpace(edge, place)) {
        edges.add(new LitEdge(edge, place));
      }
    }
    List<Surface> covers = building.floorAndCeiling();
    for (int count = 1;
        count
            <= (covers.size() == 2 ? settings.reflections() : Math.min(1, settings.reflections()));
        count++) {
      for (int first = 0; first < covers.size(); first++) {
        bounces.add(
            IntStream.range(first, first + count)
                .mapToObj(i -> covers.get(i % covers.size()))
                .toList());
      }
    }
  }

  /** Tells whether an end lies outside an edge's wedge, and not on the edge. */
  public static boolean isInOpenSpace(Edge edge, Edge.Place place) {
    return place.angle() < edge.openAngle() && place.radiusM() > MIN_RADIUS_M;
  }

  /** Adds the diffracted paths to a target. */
  public void findPaths(Endpoint target, StrongPaths paths) {
    for (LitEdge lit : edges) {
      findPaths(lit.edge(), lit.source(), target, paths);
    }
  }

  /** Adds the paths round one edge, given where the source lies as seen from it. */
  public void findPaths(Edge edge, Edge.Place from, Endpoint target, StrongPaths paths) {
    Edge.Place place = edge.locate(target.point());
    if (isInOpenSpace(edge, place)) {
      WedgeDiffraction diffraction =
          new WedgeDiffraction(edge, from, place, 2 * Math.PI / building.wavelengthM());
      double amplitude = diffraction.maxAmplitude();
      if (amplitude * amplitude > paths.minPowerShare(from.radiusM() + place.radiusM())) {
        for (List<Surface> sequence : edge.axis().z() == 1 ? bounces : bounces.subList(0, 1)) {
          follow(diffraction, sequence, target, paths);
        }
      }
    }
  }

  /**
   * Follows the path over an edge with some reflections off floor and ceiling, if there is such a
   * path.
   */
  private void follow(
      WedgeDiffraction diffraction, List<Surface> sequence, Endpoint target, StrongPaths paths) {
    Edge edge = diffraction.edge();
    // Mirroring the target unfolds the path into two straight legs, which meet the edge at equal
    // angles.
    Vec3 image = target.point();
    for (int i = sequence.size() - 1; i >= 0; i--) {
      image = sequence.get(i).mirror(image);
    }
    Edge.Place from = diffraction.source();
    double radii = from.radiusM() + diffraction.target().radiusM();
    double rise = image.minus(source.point()).dot(edge.axis());
    Vec3 bend = edge.start().plus(edge.axis().times(from.alongM() + rise * from.radiusM() / radii));
    // Each reflection folds all that lies beyond it back into the room.
    List<Vec3> corners = new ArrayList<>();
    Vec3 position = source.point();
    int bendIndex = -1;
    for (Surface surface : sequence) {
      if (bendIndex < 0 && surface.distance(position) * surface.distance(bend) > 0) {
        bendIndex = corners.size();
        corners.add(bend);
        position = bend;
      }
      Vec3 ahead = bendIndex < 0 ? bend : image;
      double before = surface.distance(position);
      double after = surface.distance(ahead);
      position = position.plus(ahead.minus(position).times(before / (before - after)));
      if (before * after >= 0 || !surface.contains(position.x(), position.y(), position.z())) {
        return;
      }
      corners.add(position);
      image = surface.mirror(image);
      bend = bendIndex < 0 ? surface.mirror(bend) : bend;
    }
    if (bendIndex < 0) {
      bendIndex = corners.size();
      corners.add(bend);
    }
    double along = bend.minus(edge.start()).dot(edge.axis());
    boolean endLiesInMirror =
        !sequence.isEmpty()
            && (source.liesIn(sequence.get(0)) || target.liesIn(sequence.get(sequence.size() - 1)));
    if (along < 0
        || along >= edge.lengthM()
        || endLiesInMirror
        || edge.isHiddenAt(bend)
        || !source.sees(corners.get(0))
        || !target.sees(corners.get(corners.size() - 1))) {
      return;
    }
    corners.add(target.point());
    PathWalk walk =
        new PathWalk(
            building,
            settings,
            source,
            corners.get(0),
            paths.minPowerShare(Math.sqrt(radii * radii + rise * rise)));
    for (int i = 0; i <= sequence.size(); i++) {
      // A face's reflection needs smoothing only if the image method lists it, which it does up to
      // the limit on reflections.
      boolean goesOn =
          i == bendIndex
              ? walk.diffract(
                  diffraction, bend, corners.get(i + 1), sequence.size() < settings.reflections())
              : walk.reflect(sequence.get(i < bendIndex ? i : i - 1), corners.get(i));
      if (!goesOn) {
        return;
      }
    }
    walk.finish(source, target, paths);
  }
}
