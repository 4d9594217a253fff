package org.risdesigner.propagation.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.risdesigner.geometry.BuildingGeometry;
import org.risdesigner.geometry.Surface;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/**
 * The mirror images of one source, from which the image method finds the reflected paths to any
 * target.
 *
 * <p>An image is mirrored again only in the surfaces that its beam can reach, so the images are far
 * fewer than all sequences of surfaces.
 */
public final class MirrorImages {
  /** The number of random descents from which the number of images is estimated. */
  private static final int DESCENTS = 48;

  /**
   * The source as mirrored in a surface.
   *
   * @param parent the image that was mirrored, or null if that was the source itself
   */
  private record Image(double x, double y, double z, Surface surface, @Nullable Image parent) {}

  private final BuildingGeometry building;
  private final TraceSettings settings;
  private final Endpoint source;

  /**
   * The images with one reflection, then those with two, and so on. Strong paths are so found
   * first.
   */
  private final List<List<Image>> byOrder = new ArrayList<>();

  private MirrorImages(MirrorImages all, Endpoint source) {
    building = all.building;
    settings = all.settings;
    this.source = source;
  }

  public MirrorImages(
      BuildingGeometry building, TraceSettings settings, Endpoint source, Progress progress) {
    this.building = building;
    this.settings = settings;
    this.source = source;
    while (byOrder.size() < settings.reflections()) {
      byOrder.add(new ArrayList<>());
    }
    if (settings.reflections() > 0) {
      addImages(RayBundle.from(source), null, 0, progress);
    }
  }

  private void addImages(RayBundle beam, @Nullable Image parent, int order, Progress progress) {
    progress.checkpoint();
    for (Surface surface :
        mirrors(building, source, beam, parent == null ? null : parent.surface())) {
      Vec3 point = surface.mirror(beam.apex());
      Image image = new Image(point.x(), point.y(), point.z(), surface, parent);
      boolean last = order + 1 == settings.reflections();
      RayBundle reflected = last ? null : beam.reflectedBy(surface);
      if (last || reflected != null) {
        byOrder.get(order).add(image);
      }
      if (reflected != null) {
        addImages(reflected, image, order + 1, progress);
      }
    }
  }

  /**
   * Returns the surfaces that may reflect a beam which has left the source or the surface {@code
   * last}.
   */
  private static List<Surface> mirrors(
      BuildingGeometry building, Endpoint source, RayBundle beam, @Nullable Surface last) {
    List<Surface> mirrors = new ArrayList<>();
    for (Surface surface : building.surfaces()) {
      if ((last == null ? !source.liesIn(surface) : surface.plane() != last.plane())
          && beam.mayReach(surface)) {
        mirrors.add(surface);
      }
    }
    return mirrors;
  }

  /**
   * Estimates the number of images with 0, 1, 2 and more reflections without making them, by
   * Knuth's random descents through their tree.
   */
  public static double[] estimateCounts(
      BuildingGeometry building, Endpoint source, int reflections) {
    double[] counts = new double[reflections + 1];
    counts[0] = 1;
    SplittableRandom random = new SplittableRandom(0);
    for (int descent = 0; descent < DESCENTS; descent++) {
      RayBundle beam = RayBundle.from(source);
      Surface last = null;
      double branches = 1;
      for (int order = 1; order <= reflections && beam != null; order++) {
        List<Surface> mirrors = mirrors(building, source, beam, last);
        if (mirrors.isEmpty()) {
          break;
        }
        branches *= mirrors.size();
        counts[order] += branches / DESCENTS;
        last = mirrors.get(random.nextInt(mirrors.size()));
        beam = beam.reflectedBy(last);
      }
    }
    return counts;
  }

  /**
   * Returns the images that may give a path if the source or the target moves by up to a distance.
   */
  public MirrorImages near(Endpoint target, double distanceM) {
    MirrorImages few = new MirrorImages(this, source);
    byOrder.forEach(
        images ->
            few.byOrder.add(
                images.stream()
                    .filter(image -> comesNear(image, target.point(), distanceM))
                    .toList()));
    return few;
  }

  private static boolean comesNear(Image last, Vec3 target, double distanceM) {
    Vec3 next = target;
    for (Image image = last; image != null; image = image.parent()) {
      Surface surface = image.surface();
      double ahead = surface.distance(next);
      double behind = surface.distance(image.x(), image.y(), image.z());
      if (ahead * behind >= 0) {
        return Math.min(Math.abs(ahead), Math.abs(behind)) < distanceM;
      }
      Vec3 ray = new Vec3(image.x(), image.y(), image.z()).minus(next);
      next = next.plus(ray.times(ahead / (ahead - behind)));
      // The point of reflection moves the further, the flatter the ray meets the surface.
      if (!surface.comesWithin(next, distanceM * ray.length() / Math.abs(ahead - behind))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the same sequences of mirrors for a source that stands nearby. */
  public MirrorImages movedTo(Endpoint nearby) {
    MirrorImages moved = new MirrorImages(this, nearby);
    byOrder.forEach(
        images ->
            moved.byOrder.add(images.stream().map(image -> moved(image, nearby.point())).toList()));
    return moved;
  }

  private static Image moved(Image image, Vec3 source) {
    Image parent = image.parent() == null ? null : moved(image.parent(), source);
    Vec3 point =
        image
            .surface()
            .mirror(parent == null ? source : new Vec3(parent.x(), parent.y(), parent.z()));
    return new Image(point.x(), point.y(), point.z(), image.surface(), parent);
  }

  /** Adds the straight path to a target. */
  public void findStraightPath(Endpoint target, StrongPaths paths) {
    follow(
        List.of(),
        new Vec3[] {target.point()},
        source.point().distanceTo(target.point()),
        target,
        paths);
  }

  /** Adds the path over one sequence of mirrors, if there is such a path. */
  public void findPath(List<Surface> surfaces, Endpoint target, StrongPaths paths) {
    Vec3 point = source.point();
    Image image = null;
    for (Surface surface : surfaces) {
      point = surface.mirror(point);
      image = new Image(point.x(), point.y(), point.z(), surface, image);
    }
    Vec3[] corners = new Vec3[surfaces.size() + 1];
    corners[surfaces.size()] = target.point();
    if (image != null && findCorners(image, corners)) {
      follow(surfaces, corners, point.distanceTo(target.point()), target, paths);
    }
  }

  /** Adds the straight path and every reflected path to a target. */
  public void findPaths(Endpoint target, StrongPaths paths, Progress progress) {
    findStraightPath(target, paths);
    for (int order = 0; order < byOrder.size(); order++) {
      progress.checkpoint();
      Vec3[] corners = new Vec3[order + 2];
      corners[order + 1] = target.point();
      for (Image image : byOrder.get(order)) {
        if (findCorners(image, corners) && !target.liesIn(image.surface())) {
          Surface[] surfaces = new Surface[order + 1];
          int i = order;
          for (Image step = image; step != null; step = step.parent()) {
            surfaces[i--] = step.surface();
          }
          follow(
              Arrays.asList(surfaces),
              corners,
              new Vec3(image.x(), image.y(), image.z()).distanceTo(target.point()),
              target,
              paths);
        }
      }
    }
  }

  /**
   * Fills in the points of reflection backwards from the target, which is the last corner. Returns
   * false if one misses its surface.
   */
  private static boolean findCorners(Image last, Vec3[] corners) {
    int i = corners.length - 1;
    for (Image image = last; image != null; image = image.parent()) {
      Vec3 next = corners[i];
      Surface surface = image.surface();
      double ahead = surface.distance(next);
      double behind = surface.distance(image.x(), image.y(), image.z());
      if (ahead * behind >= 0) {
        return false;
      }
      double share = ahead / (ahead - behind);
      double x = next.x() + share * (image.x() - next.x());
      double y = next.y() + share * (image.y() - next.y());
      double z = next.z() + share * (image.z() - next.z());
      if (!surface.contains(x, y, z)) {
        return false;
      }
      corners[--i] = new Vec3(x, y, z);
    }
    return true;
  }

  private void follow(
      List<Surface> surfaces, Vec3[] corners, double lengthM, Endpoint target, StrongPaths paths) {
    if (!source.sees(corners[0])
        || !target.sees(surfaces.isEmpty() ? source.point() : corners[surfaces.size() - 1])) {
      return;
    }
    PathWalk walk =
        new PathWalk(building, settings, source, corners[0], paths.minPowerShare(lengthM));
    for (int i = 0; i < surfaces.size(); i++) {
      if (!walk.reflect(surfaces.get(i), corners[i])) {
        return;
      }
    }
    walk.finish(source, target, paths);
  }
}
