package org.risdesigner.io.drawing;

import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.scenario.Vec2;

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

  /**
   * Tells whether it was drawn on a plane seen from below, as mirrored parts are. Its x then runs
   * the other way.
   */
  boolean isMirrored() {
    return number(230, 1) < 0;
  }
}
