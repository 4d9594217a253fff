package org.risdesigner.ui.editor.room3d;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Zone;
import org.risdesigner.ui.editor.drawing.Projection;
import org.risdesigner.ui.editor.drawing.RoomCanvas;

/**
 * A perspective camera that circles a point.
 *
 * @param yawDeg the azimuth at which the eye stands, seen from the target
 * @param pitchDeg how far above the horizon it stands
 * @param width the view's size in pixels
 */
record OrbitCamera(
    Vec3 target,
    double yawDeg,
    double pitchDeg,
    double distanceM,
    double width,
    double height,
    Axes axes)
    implements Projection {
  static final double FIELD_OF_VIEW_DEG = 35;
  private static final Point2D OFF_SCREEN = new Point2D(-1e5, -1e5);

  /** The camera's own directions in the room, and its place. */
  record Axes(Vec3 right, Vec3 down, Vec3 forward, Vec3 eye) {}

  static OrbitCamera of(
      Vec3 target, double yawDeg, double pitchDeg, double distanceM, double width, double height) {
    double pitch = Math.toRadians(pitchDeg);
    Vec2 outward = Vec2.heading(yawDeg);
    Vec3 forward = outward.times(-Math.cos(pitch)).at(-Math.sin(pitch));
    Axes axes =
        new Axes(
            outward.left().at(0),
            outward.times(Math.sin(pitch)).at(-Math.cos(pitch)),
            forward,
            target.minus(forward.times(distanceM)));
    return new OrbitCamera(
        target, yawDeg, pitchDeg, distanceM, Math.max(1, width), Math.max(1, height), axes);
  }

  OrbitCamera turnedTo(double newYawDeg, double newPitchDeg) {
    return of(
        target, newYawDeg, Math.max(2, Math.min(89.9, newPitchDeg)), distanceM, width, height);
  }

  OrbitCamera sized(double newWidth, double newHeight) {
    return of(target, yawDeg, pitchDeg, distanceM, newWidth, newHeight);
  }

  private OrbitCamera aimed(Vec3 newTarget, double newDistanceM) {
    return of(newTarget, yawDeg, pitchDeg, newDistanceM, width, height);
  }

  OrbitCamera panned(Point2D pixels) {
    double scale = distanceM / focalPixels();
    return aimed(
        target
            .minus(axes.right().times(pixels.getX() * scale))
            .minus(axes.down().times(pixels.getY() * scale)),
        distanceM);
  }

  /** Moves along the ray through a pixel, so that what is there stays there. */
  OrbitCamera zoomed(Point2D pixel, double factor) {
    double next = Math.max(0.2, Math.min(10 * Limits.EXTENT_M, distanceM / factor));
    Vec3 fixed = axes.eye().plus(ray(pixel).times(distanceM));
    return aimed(fixed.plus(target.minus(fixed).times(next / distanceM)), next);
  }

  /** Centres a room, and moves as close as possible with all its corners in view. */
  OrbitCamera fitting(Extent floor, double heightM) {
    List<Vec3> corners =
        Stream.of(0.0, heightM)
            .flatMap(z -> RoomCanvas.at(Zone.rectangle(floor.low(), floor.high()), z).stream())
            .toList();
    OrbitCamera camera =
        aimed(
            floor.low().plus(floor.high()).at(heightM).times(0.5),
            3 * floor.size().at(heightM).length());
    // Perspective makes the near side larger, so centring and distance depend on each other.
    for (int round = 0; round < 8; round++) {
      List<Point2D> pixels = camera.toScreen(corners);
      DoubleSummaryStatistics xs = pixels.stream().mapToDouble(Point2D::getX).summaryStatistics();
      DoubleSummaryStatistics ys = pixels.stream().mapToDouble(Point2D::getY).summaryStatistics();
      camera =
          camera.panned(
              new Point2D(width - xs.getMin() - xs.getMax(), height - ys.getMin() - ys.getMax())
                  .multiply(0.5));
      double needed = 0;
      for (Vec3 corner : corners) {
        Vec3 offset = corner.minus(camera.target);
        double reach =
            Math.max(
                Math.abs(offset.dot(axes.right())) / width,
                Math.abs(offset.dot(axes.down())) / height);
        needed = Math.max(needed, reach * 2.25 * focalPixels() - offset.dot(axes.forward()));
      }
      camera = camera.aimed(camera.target, needed);
    }
    return camera;
  }

  double nearM() {
    return distanceM / 50;
  }

  private double focalPixels() {
    return height / 2 / Math.tan(Math.toRadians(FIELD_OF_VIEW_DEG / 2));
  }

  /** Returns how far in front of the eye a point lies. */
  double depth(Vec3 point) {
    return point.minus(axes.eye()).dot(axes.forward());
  }

  /** Returns the direction through a pixel, scaled to a depth of 1. */
  Vec3 ray(Point2D pixel) {
    return axes.forward()
        .plus(axes.right().times((pixel.getX() - width / 2) / focalPixels()))
        .plus(axes.down().times((pixel.getY() - height / 2) / focalPixels()));
  }

  @Override
  public Point2D toScreen(Vec3 point) {
    double depth = depth(point);
    if (depth < nearM() / 2) {
      return OFF_SCREEN;
    }
    Vec3 offset = point.minus(axes.eye()).times(focalPixels() / depth);
    return new Point2D(width / 2 + offset.dot(axes.right()), height / 2 + offset.dot(axes.down()));
  }

  @Override
  public List<Point2D> toScreen(List<Vec3> corners) {
    List<Point2D> visible = new ArrayList<>();
    for (int c = 0; c < corners.size(); c++) {
      Vec3 from = corners.get(c);
      Vec3 to = corners.get((c + 1) % corners.size());
      double before = depth(from) - nearM();
      double after = depth(to) - nearM();
      if (before >= 0) {
        visible.add(toScreen(from));
      }
      if (before * after < 0) {
        visible.add(toScreen(from.plus(to.minus(from).times(before / (before - after)))));
      }
    }
    return visible;
  }

  /** A pixel above the horizon stands for a far point in its direction. */
  @Override
  public Vec2 toFloor(Point2D pixel, double z) {
    Vec3 ray = ray(pixel);
    double depth = (z - axes.eye().z()) / ray.z();
    return axes.eye()
        .plus(ray.times(depth > 0 ? Math.min(depth, 4 * distanceM) : 4 * distanceM))
        .floor();
  }

  @Override
  public double metresPerPixel(Vec3 point) {
    return Math.max(nearM(), depth(point)) / focalPixels();
  }
}
