package org.risdesigner.io.array;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

/** Writes a level 5 MAT file, using the MFL library. */
final class MatWriter implements ArrayWriter {
  private final MatFile mat = Mat5.newMatFile();

  @Override
  public void matrices(String name, List<ComplexMatrix> pages) {
    int rows = pages.get(0).rows();
    int columns = pages.get(0).columns();
    Matrix array =
        Mat5.newComplex(
            pages.size() == 1
                ? new int[] {rows, columns}
                : new int[] {rows, columns, pages.size()});
    int index = 0;
    for (ComplexMatrix page : pages) {
      for (int column = 0; column < columns; column++) {
        for (int row = 0; row < rows; row++, index++) {
          array.setDouble(index, page.re(row, column));
          array.setImaginaryDouble(index, page.im(row, column));
        }
      }
    }
    mat.addArray(name, array);
  }

  @Override
  public void vector(String name, ComplexVector values) {
    matrices(name, List.of(new ComplexMatrix(1, values.length(), row -> values).transpose()));
  }

  @Override
  public void value(String name, JsonNode value) {
    mat.addArray(name, arrayOf(value));
  }

  private static Array arrayOf(JsonNode value) {
    if (value.isObject() || value.path(0).isObject()) {
      List<JsonNode> records = value.isObject() ? List.of(value) : value.valueStream().toList();
      Struct struct = Mat5.newStruct(records.size(), 1);
      for (int i = 0; i < records.size(); i++) {
        for (Map.Entry<String, JsonNode> field : records.get(i).properties()) {
          struct.set(field.getKey(), i, arrayOf(field.getValue()));
        }
      }
      return struct;
    }
    if (value.isArray()) {
      Matrix column = Mat5.newMatrix(value.size(), 1);
      IntStream.range(0, value.size())
          .forEach(i -> column.setDouble(i, value.get(i).asDouble(Double.POSITIVE_INFINITY)));
      return column;
    }
    if (value.isIntegralNumber() && (long) value.doubleValue() != value.longValue()) {
      Matrix exact = Mat5.newMatrix(1, 1, MatlabType.Int64);
      exact.setLong(0, value.longValue());
      return exact;
    }
    if (value.isTextual()) {
      return Mat5.newString(withinBasicPlane(value.textValue()));
    }
    return value.isNull()
        ? Mat5.newMatrix(0, 0)
        : value.isBoolean()
            ? Mat5.newLogicalScalar(value.booleanValue())
            : Mat5.newScalar(value.doubleValue());
  }

  /**
   * Spells out characters such as emoji, as in "[U+1F4F1]". MATLAB counts each as two characters
   * and SciPy as one, so no length of the text would suit both.
   */
  private static String withinBasicPlane(String text) {
    return text.codePoints()
        .mapToObj(
            point ->
                Character.isBmpCodePoint(point) && !Character.isSurrogate((char) point)
                    ? Character.toString(point)
                    : String.format(Locale.ROOT, "[U+%X]", point))
        .collect(Collectors.joining());
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    // Channel data does not compress, and without compression the writer need not seek.
    try (mat;
        Sink sink = Sinks.wrapNonSeeking(CloseShieldOutputStream.wrap(out))) {
      Mat5.newWriter(sink).setDeflateLevel(Deflater.NO_COMPRESSION).writeMat(mat);
    }
  }
}
