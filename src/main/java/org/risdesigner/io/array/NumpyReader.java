package org.risdesigner.io.array;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.function.IOConsumer;

/** Reads the numeric arrays of a NumPy archive or of a lone .npy file. It never unpickles. */
record NumpyReader(Path file) {
  private static final int MAX_HEADER_BYTES = 65_536;
  private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([<>|=])([a-zA-Z]\\d*)'");
  private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(([\\d\\s,L]{0,400})\\)");
  private static final Map<String, NumberType> TYPES =
      Map.ofEntries(
          Map.entry("i1", NumberType.INT8),
          Map.entry("u1", NumberType.UINT8),
          Map.entry("i2", NumberType.INT16),
          Map.entry("u2", NumberType.UINT16),
          Map.entry("i4", NumberType.INT32),
          Map.entry("u4", NumberType.UINT32),
          Map.entry("i8", NumberType.INT64),
          Map.entry("u8", NumberType.UINT64),
          Map.entry("f4", NumberType.FLOAT32),
          Map.entry("f8", NumberType.FLOAT64),
          Map.entry("c8", NumberType.FLOAT32),
          Map.entry("c16", NumberType.FLOAT64));

  List<ArrayVariable> archivedVariables() throws IOException {
    List<ArrayVariable> variables = new ArrayList<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ArrayFile.checkCount(zip.size());
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().endsWith(".npy")) {
          try (InputStream in = zip.getInputStream(entry)) {
            variables.add(
                variable(
                    entry.getName().replaceFirst("\\.npy$", ""),
                    header(in),
                    Math.min((double) entry.getSize(), Files.size(file) * NumberType.MAX_INFLATION),
                    action -> readEntry(entry, action)));
          }
        }
      }
    }
    return variables;
  }

  /** Returns the array of a .npy file, which is named after the file. */
  ArrayVariable loneVariable() throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return variable(
          String.valueOf(file.getFileName()).replaceFirst("(?i)\\.npy$", ""),
          header(in),
          (double) Files.size(file),
          action -> {
            try (InputStream again = Files.newInputStream(file)) {
              action.accept(again);
            }
          });
    }
  }

  private void readEntry(ZipEntry entry, IOConsumer<InputStream> action) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile());
        CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      action.accept(in);
      if (in.read() >= 0 || in.getChecksum().getValue() != entry.getCrc()) {
        throw new IOException("the checksum of " + entry.getName() + " is wrong");
      }
    }
  }

  /** Describes an array. {@code opener} runs an action on a new stream of the array's bytes. */
  private static ArrayVariable variable(
      String name, String header, double maxBytes, IOConsumer<IOConsumer<InputStream>> opener)
      throws IOException {
    Matcher type = TYPE.matcher(header);
    Matcher sizes = SHAPE.matcher(header);
    boolean typed = type.find();
    NumberType number = typed ? TYPES.get(type.group(2)) : null;
    if (number == null || !sizes.find()) {
      return ArrayVariable.unusable(
          name,
          typed && type.group(2).startsWith("O")
              ? "is a pickled object array, which is never loaded. Save plain arrays, a dictionary"
                  + " with numpy.savez(FILE, **dictionary)"
              : "is not of integers or of single or double precision numbers. Save it after"
                  + " .astype(complex)");
    }
    List<Integer> shape =
        Pattern.compile("\\d+")
            .matcher(sizes.group(1))
            .results()
            .map(size -> Integer.valueOf(size.group()))
            .toList();
    int parts = type.group(2).startsWith("c") ? 2 : 1;
    double numbers = ArrayVariable.count(shape) * parts;
    if (numbers * number.bytes() > maxBytes) {
      throw new IOException(name + " declares more values than the file holds");
    }
    ByteOrder order = type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    return new ArrayVariable(
        name,
        shape,
        Pattern.compile("'fortran_order':\\s*True").matcher(header).find(),
        "",
        sink ->
            opener.accept(
                in -> {
                  header(in);
                  number.stream(
                      in,
                      order,
                      (long) numbers,
                      (index, value) -> sink.accept(index / parts, index % parts == 1, value));
                }));
  }

  private static String header(InputStream in) throws IOException {
    ByteBuffer start = NumberType.readExactly(in, 8, ByteOrder.LITTLE_ENDIAN);
    if (!StandardCharsets.ISO_8859_1.decode(start.slice(1, 5)).toString().equals("NUMPY")) {
      throw new IOException("an entry is not a NumPy array");
    }
    int length =
        start.get(6) == 1
            ? Short.toUnsignedInt(NumberType.readExactly(in, 2, ByteOrder.LITTLE_ENDIAN).getShort())
            : NumberType.readExactly(in, 4, ByteOrder.LITTLE_ENDIAN).getInt();
    if (length < 0 || length > MAX_HEADER_BYTES) {
      throw new IOException("an array's header is too long");
    }
    return StandardCharsets.ISO_8859_1
        .decode(NumberType.readExactly(in, length, ByteOrder.LITTLE_ENDIAN))
        .toString();
  }
}
