package org.risdesigner.ui.editor.room3d;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.paint.Color;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Vec3;

/**
 * A box, or a ball, that shows an item or a part of one.
 *
 * @param tiltDeg how far its front is turned towards the floor
 * @param size the extent out of its front, across it, and upwards
 * @param colour the colour, which is translucent for walls
 */
record Solid(
    String itemId,
    Vec3 centre,
    double azimuthDeg,
    double tiltDeg,
    Vec3 size,
    Color colour,
    boolean ball) {
  /** Creates an upright solid. */
  Solid(String itemId, Vec3 centre, double azimuthDeg, Vec3 size, Color colour, boolean ball) {
    this(itemId, centre, azimuthDeg, 0, size, colour, ball);
  }

  /** One side of a box. */
  record Face(List<Vec3> corners, Vec3 normal) {}

  /** Returns the box's own directions, each of unit length. */
  private List<Vec3> directions() {
    PlanarArray.Axes axes = PlanarArray.Axes.of(azimuthDeg, tiltDeg);
    return List.of(axes.front(), axes.across(), axes.up());
  }

  private double[] halfSizes() {
    return new double[] {size.x() / 2, size.y() / 2, size.z() / 2};
  }

  /** Returns the sides that can be seen from a point. */
  List<Face> facesSeenFrom(Vec3 eye) {
    List<Vec3> directions = directions();
    double[] halfSizes = halfSizes();
    List<Face> faces = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      double away = eye.minus(centre).dot(directions.get(axis));
      if (Math.abs(away) > halfSizes[axis]) {
        Vec3 normal = directions.get(axis).times(Math.signum(away));
        Vec3 middle = centre.plus(normal.times(halfSizes[axis]));
        Vec3 u = directions.get((axis + 1) % 3).times(halfSizes[(axis + 1) % 3]);
        Vec3 v = directions.get((axis + 2) % 3).times(halfSizes[(axis + 2) % 3]);
        faces.add(
            new Face(
                List.of(
                    middle.minus(u).minus(v),
                    middle.plus(u).minus(v),
                    middle.plus(u).plus(v),
                    middle.minus(u).plus(v)),
                normal));
      }
    }
    return faces;
  }

  /** Returns the multiple of {@code ray} at which it enters the box, or infinity if it misses. */
  double entry(Vec3 eye, Vec3 ray) {
    List<Vec3> directions = directions();
    double[] halfSizes = halfSizes();
    double enters = 0;
    double leaves = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      double offset = centre.minus(eye).dot(directions.get(axis));
      double speed = ray.dot(directions.get(axis));
      enters =
          Math.max(
              enters,
              Math.min((offset - halfSizes[axis]) / speed, (offset + halfSizes[axis]) / speed));
      leaves =
          Math.min(
              leaves,
              Math.max((offset - halfSizes[axis]) / speed, (offset + halfSizes[axis]) / speed));
    }
    return enters > 0 && enters <= leaves ? enters : Double.POSITIVE_INFINITY;
  }
}
