package org.risdesigner.io.drawing;

import java.awt.geom.AffineTransform;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.risdesigner.scenario.Vec2;

/** Decodes the escapes and formatting codes in the names and texts of a DXF file. */
final class DxfText {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:U\\+|M\\+([1-5]))(\\p{XDigit}{4})");

  /** The code pages that the digit after M+ selects. */
  private static final List<String> DOUBLE_BYTE_CHARSETS =
      List.of("windows-31j", "x-windows-950", "x-windows-949", "x-Johab", "GBK");

  private DxfText() {}

  /** Returns a name with its escaped characters written out, and without control characters. */
  static String readableName(String name) {
    return ESCAPE
        .matcher(name)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group(1) == null
                        ? Character.toString(Integer.parseInt(match.group(2), 16))
                        : new String(
                            HexFormat.of().parseHex(match.group(2)),
                            Charset.forName(
                                DOUBLE_BYTE_CHARSETS.get(Integer.parseInt(match.group(1)) - 1)))))
        .replaceAll("\\p{Cc}", " ");
  }

  /** Returns the label of a TEXT, an MTEXT or a block's ATTRIB, if the entity is one. */
  static Optional<Drawing.Label> label(DxfEntity entity, String layer, AffineTransform place) {
    boolean paragraph = entity.type().equals("MTEXT");
    if (!paragraph
        && !entity.type().equals("TEXT")
        && !(entity.type().equals("ATTRIB") && !entity.hasFlag(70, 1))) {
      return Optional.empty();
    }
    // A second line that starts with a digit gives the room's area or size, not its name.
    String text =
        readableName(entity.text(paragraph ? 3 : 1, entity.text(1, "")))
            .replaceAll("\\\\[ACcFfHpQSTW][^;]*;|\\\\[LlOoKk]|[{}]|%%[uUoOkK]", "")
            .replaceFirst("(?<=\\p{L}.{0,9})\\\\P\\s*\\d.*", "")
            .replaceAll("(\\\\[P~]|\\s)+", " ")
            .strip();
    // A text that is not aligned to the left is anchored at its second point.
    boolean aligned = !paragraph && entity.number(72, 0) != 0 && !entity.text(11, "").isEmpty();
    Vec2 anchor = entity.point(aligned ? 11 : 10);
    return Optional.of(
        new Drawing.Label(
            layer,
            text,
            PlanGeometry.moved(
                paragraph ? anchor : PlanGeometry.moved(anchor, entity.plane()), place),
            entity.number(40, 0) * Math.sqrt(Math.abs(place.getDeterminant()))));
  }
}
