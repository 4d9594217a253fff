package org.risdesigner.io.array;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;

/** Writes a NumPy archive that loads without pickle. */
final class NpzWriter implements ArrayWriter {
  private final Map<String, FileAccess.Content> arrays = new LinkedHashMap<>();

  @Override
  public void matrices(String name, List<ComplexMatrix> pages) {
    complex(
        name,
        pages.get(0).rows()
            + ", "
            + pages.get(0).columns()
            + (pages.size() == 1 ? "" : ", " + pages.size()),
        pages);
  }

  @Override
  public void vector(String name, ComplexVector values) {
    complex(
        name, values.length() + ",", List.of(new ComplexMatrix(1, values.length(), row -> values)));
  }

  private void complex(String name, String shape, List<ComplexMatrix> pages) {
    arrays.put(
        name,
        out -> {
          out.write(header("'<c16'", shape));
          ByteBuffer line = ByteBuffer.allocate(16 * pages.get(0).columns() * pages.size());
          line.order(ByteOrder.LITTLE_ENDIAN);
          for (int row = 0; row < pages.get(0).rows(); row++) {
            line.clear();
            for (int column = 0; column < pages.get(0).columns(); column++) {
              for (ComplexMatrix page : pages) {
                line.putDouble(page.re(row, column)).putDouble(page.im(row, column));
              }
            }
            out.write(line.array());
          }
        });
  }

  @Override
  public void value(String name, JsonNode value) {
    List<JsonNode> entries =
        value.isArray() || value.isNull() ? value.valueStream().toList() : List.of(value);
    arrays.put(
        name,
        out -> {
          boolean records = entries.stream().anyMatch(JsonNode::isObject);
          List<String> keys =
              records
                  ? entries.get(0).propertyStream().map(Map.Entry::getKey).toList()
                  : List.of("");
          List<String> types =
              keys.stream()
                  .map(
                      key ->
                          typeOf(
                              entries.stream()
                                  .map(entry -> records ? entry.path(key) : entry)
                                  .toList()))
                  .toList();
          String description =
              records
                  ? IntStream.range(0, keys.size())
                      .mapToObj(
                          k ->
                              "('"
                                  + keys.get(k)
                                  + "', '"
                                  + types.get(k)
                                  + "'"
                                  + (entries.get(0).path(keys.get(k)).isArray()
                                      ? ", (" + entries.get(0).path(keys.get(k)).size() + ",))"
                                      : ")"))
                      .collect(Collectors.joining(", ", "[", "]"))
                  : "'" + types.get(0) + "'";
          out.write(
              header(description, value.isArray() || value.isNull() ? entries.size() + "," : ""));
          for (JsonNode entry : entries) {
            for (int k = 0; k < keys.size(); k++) {
              JsonNode field = records ? entry.path(keys.get(k)) : entry;
              for (JsonNode part : field.isArray() ? field : List.of(field)) {
                out.write(bytesOf(part, types.get(k)));
              }
            }
          }
        });
  }

  private static String typeOf(List<JsonNode> values) {
    if (values.stream().anyMatch(JsonNode::isTextual)) {
      return "<U"
          + values.stream()
              .map(JsonNode::asText)
              .mapToInt(text -> text.codePointCount(0, text.length()))
              .reduce(1, Math::max);
    }
    if (values.stream().anyMatch(JsonNode::isBoolean)) {
      return "|b1";
    }
    return !values.isEmpty() && values.stream().allMatch(JsonNode::isIntegralNumber)
        ? "<i8"
        : "<f8";
  }

  private static byte[] bytesOf(JsonNode value, String type) {
    return switch (type) {
      case "|b1" -> new byte[] {(byte) (value.booleanValue() ? 1 : 0)};
      case "<i8" -> buffer(8).putLong(value.longValue()).array();
      case "<f8" -> buffer(8).putDouble(value.asDouble(Double.POSITIVE_INFINITY)).array();
      default ->
          Arrays.copyOf(
              value.asText().getBytes(Charset.forName("UTF-32LE")),
              4 * Integer.parseInt(type.substring(2)));
    };
  }

  /** Returns a header in version 1.0 of the NPY format, padded to a multiple of 64 bytes. */
  private static byte[] header(String description, String shape) {
    String text =
        "{'descr': " + description + ", 'fortran_order': False, 'shape': (" + shape + "), }";
    text += " ".repeat(-(text.length() + 11) & 63) + "\n";
    return buffer(10 + text.length())
        .put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
        .putShort((short) text.length())
        .put(text.getBytes(StandardCharsets.ISO_8859_1))
        .array();
  }

  private static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(CloseShieldOutputStream.wrap(out))) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (Map.Entry<String, FileAccess.Content> array : arrays.entrySet()) {
        ZipEntry entry = new ZipEntry(array.getKey() + ".npy");
        // The date is fixed, so that equal content gives an equal file.
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        array.getValue().writeTo(zip);
      }
    }
  }
}
