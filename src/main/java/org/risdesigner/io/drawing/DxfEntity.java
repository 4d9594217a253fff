package org.risdesigner.io.drawing;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/**
 * One record of a DXF file: its type, and the values that follow it, each under a group code.
 *
 * @param line the line of the file on which it starts
 */
record DxfEntity(String type, int line, List<Tag> tags) {
  private static final double MAX_COORDINATE = 1e15;

  /** A value under its group code. */
  record Tag(int code, String value) {}

  String text(int code, String fallback) {
    return tags.stream()
        .filter(tag -> tag.code() == code)
        .map(Tag::value)
        .findFirst()
        .orElse(fallback);
  }

  double number(int code, double fallback) {
    for (Tag tag : tags) {
      if (tag.code() == code) {
        return numberOf(tag);
      }
    }
    return fallback;
  }

  double[] numbers(int code) {
    return tags.stream().filter(tag -> tag.code() == code).mapToDouble(this::numberOf).toArray();
  }

  double numberOf(Tag tag) {
    double value;
    try {
      // Some programs write a decimal comma, although the format forbids it.
      value = Double.parseDouble(tag.value().replace(',', '.'));
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!(Math.abs(value) < MAX_COORDINATE)) {
      throw DxfFile.damaged(
          line, "the " + type + " there has no usable number under the code " + tag.code());
    }
    return value;
  }

  /** Returns the point whose x has this code. Its y has the code that is 10 higher. */
  Vec2 point(int code) {
    return new Vec2(number(code, 0), number(code + 10, 0));
  }

  List<Vec2> points(int code) {
    double[] xs = numbers(code);
    double[] ys = numbers(code + 10);
    return IntStream.range(0, Math.min(xs.length, ys.length))
        .mapToObj(i -> new Vec2(xs[i], ys[i]))
        .toList();
  }

  boolean hasFlag(int code, int bit) {
    return ((int) number(code, 0) & bit) != 0;
  }

  Vec3 point3(int code) {
    return point(code).at(number(code + 20, 0));
  }

  /** Returns the repeated parts of the record, each of which starts with this code. */
  List<DxfEntity> splitAt(int code) {
    List<DxfEntity> parts = new ArrayList<>();
    for (Tag tag : tags) {
      if (tag.code() == code) {
        parts.add(new DxfEntity(type, line, new ArrayList<>()));
      }
      if (!parts.isEmpty()) {
        parts.get(parts.size() - 1).tags().add(tag);
      }
    }
    return parts;
  }

  /** Returns the unit normal of the plane on which it was drawn. */
  Vec3 normal() {
    Vec3 normal = new Vec3(number(210, 0), number(220, 0), number(230, 1));
    return normal.length() > 0 ? normal.times(1 / normal.length()) : new Vec3(0, 0, 1);
  }

  /**
   * Returns the projection of its own plane onto the floor, by the format's "arbitrary axis
   * algorithm". A plane seen from below mirrors x, and an upright one shrinks to a line.
   */
  AffineTransform plane() {
    Vec3 normal = normal();
    boolean level = Math.max(Math.abs(normal.x()), Math.abs(normal.y())) < 1.0 / 64;
    Vec3 across = (level ? new Vec3(0, 1, 0) : new Vec3(0, 0, 1)).cross(normal);
    Vec3 x = across.times(1 / across.length());
    Vec3 y = normal.cross(x);
    Vec3 origin = normal.times(number(38, number(30, 0)));
    return new AffineTransform(x.x(), x.y(), y.x(), y.y(), origin.x(), origin.y());
  }
}
