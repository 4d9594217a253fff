package org.risdesigner.io.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/** Turns the hatches and the 3D faces of a DXF file into the lines that they show on a plan. */
final class DxfSurfaces {
  /** A face counts as upright if its normal rises by less than this. */
  private static final double UPRIGHT_SINE = 0.02;

  private DxfSurfaces() {}

  /** Returns the boundaries of a hatch, on its own plane. */
  static List<DxfCurves.Curve> hatch(DxfEntity hatch) {
    // The boundaries stand between the codes 91 and 75. Each starts with 92.
    List<DxfEntity.Tag> tags =
        hatch.tags().stream()
            .dropWhile(tag -> tag.code() != 91)
            .takeWhile(tag -> tag.code() != 75)
            .toList();
    List<DxfCurves.Curve> curves = new ArrayList<>();
    for (DxfEntity path : new DxfEntity(hatch.type(), hatch.line(), tags).splitAt(92)) {
      if (path.hasFlag(92, 2)) {
        curves.addAll(DxfCurves.polyline(path.splitAt(10), true, 0));
      } else if (!path.hasFlag(92, 8)) {
        // The flag 8 marks the box round a text.
        path.splitAt(72).forEach(edge -> curves.add(new DxfCurves.Curve(edge(edge))));
      }
    }
    return curves;
  }

  /** Returns a hatch's edge, which is a line, an arc, an elliptic arc or a spline. */
  private static List<Vec2> edge(DxfEntity edge) {
    // A clockwise arc counts its angles clockwise.
    boolean clockwise = edge.number(73, 1) == 0;
    double from = Math.toRadians(clockwise ? -edge.number(51, 0) : edge.number(50, 0));
    double to = Math.toRadians(clockwise ? -edge.number(50, 0) : edge.number(51, 0));
    return switch ((int) edge.number(72, 0)) {
      case 1 -> List.of(edge.point(10), edge.point(11));
      case 2 -> DxfCurves.arc(edge.point(10), edge.number(40, 0), from, to);
      case 3 -> {
        double ratio = edge.number(40, 1);
        yield DxfCurves.ellipse(
            edge.point(10),
            edge.point(11),
            edge.point(11).left().times(ratio),
            Math.atan2(Math.sin(from), ratio * Math.cos(from)),
            Math.atan2(Math.sin(to), ratio * Math.cos(to)));
      }
      default -> DxfSplines.points(edge, (int) edge.number(94, 3), edge.numbers(42), false);
    };
  }

  /** Returns the trace of a 3DFACE. */
  static List<DxfCurves.Curve> face(DxfEntity face) {
    return trace(
        IntStream.rangeClosed(10, face.text(13, "").isEmpty() ? 12 : 13)
            .mapToObj(face::point3)
            .toList());
  }

  /** Returns the traces of a polyface mesh, whose records are its corners and then its faces. */
  static List<DxfCurves.Curve> mesh(List<DxfEntity> records) {
    List<Vec3> corners =
        records.stream()
            .filter(entry -> entry.hasFlag(70, 64))
            .map(entry -> entry.point3(10))
            .toList();
    return records.stream()
        .filter(entry -> !entry.hasFlag(70, 64))
        .flatMap(
            face ->
                trace(
                    IntStream.rangeClosed(71, 74)
                        .map(code -> (int) Math.abs(face.number(code, 0)))
                        .filter(number -> number >= 1 && number <= corners.size())
                        .mapToObj(number -> corners.get(number - 1))
                        .toList())
                    .stream())
        .toList();
  }

  /** Returns the line on which an upright face stands. Floors and roofs give none. */
  private static List<DxfCurves.Curve> trace(List<Vec3> corners) {
    if (corners.size() < 3) {
      return List.of();
    }
    Vec3 normal = corners.get(1).minus(corners.get(0)).cross(corners.get(2).minus(corners.get(0)));
    return Math.abs(normal.z()) < UPRIGHT_SINE * normal.length()
        ? List.of(new DxfCurves.Curve(corners.stream().map(Vec3::floor).toList()))
        : List.of();
  }
}
