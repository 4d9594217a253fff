package org.risdesigner.io.array;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BoundedInputStream;

/**
 * Reads the numeric arrays of a level 5 MAT file, which MATLAB's -v6 and -v7 write. It streams, and
 * also finds the arrays inside structs and cells. The library that writes our MAT files is not used
 * here, because it would allocate whatever a damaged header declares.
 */
record Mat5Reader(Path file, ByteOrder order) {
  static final int HEADER_BYTES = 128;

  private static final int CELL = 1;
  private static final int STRUCT = 2;
  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;
  private static final int COMPLEX_FLAG = 0x800;
  private static final int MAX_HEADER_PART_BYTES = 65_536;

  /** The most entries, counted over all its fields, of a cell or struct that is entered. */
  private static final int MAX_ENTRIES = 300_000;

  private static final Map<Integer, NumberType> TYPES =
      Map.of(
          1,
          NumberType.INT8,
          2,
          NumberType.UINT8,
          3,
          NumberType.INT16,
          4,
          NumberType.UINT16,
          5,
          NumberType.INT32,
          6,
          NumberType.UINT32,
          7,
          NumberType.FLOAT32,
          9,
          NumberType.FLOAT64,
          12,
          NumberType.INT64,
          13,
          NumberType.UINT64);

  /**
   * The type and length that precede a block of data. The data is followed by {@code padding}
   * bytes.
   */
  private record Tag(int type, long bytes, int padding) {}

  private record Header(String name, int arrayClass, boolean complex, List<Integer> shape) {}

  List<ArrayVariable> variables() throws IOException {
    List<ArrayVariable> variables = new ArrayList<>();
    long size = Files.size(file);
    for (long at = HEADER_BYTES; at < size; ) {
      ArrayFile.checkCount(variables.size());
      try (InputStream in = openAt(at)) {
        Tag tag = readTag(in);
        long start = at;
        at += 8 + tag.bytes() + (tag.type() == COMPRESSED ? 0 : tag.padding());
        if (start + 8 + tag.bytes() > size) {
          throw new EOFException();
        }
        try (BoundedInputStream content = content(in, tag)) {
          Header header = header(content);
          variables.addAll(
              new Element(
                      start,
                      tag.bytes() * (tag.type() == COMPRESSED ? NumberType.MAX_INFLATION : 1))
                  .variables(content, header.name(), header, 0, 0));
        }
      }
    }
    return variables;
  }

  /**
   * One variable at the top level of the file. An array within it is found again by its offset in
   * the variable's inflated content.
   */
  private final class Element {
    private final long start;
    private final double maxBytes;

    /** The offset of each numeric array, by its name. */
    private final Map<String, Long> offsets = new HashMap<>();

    Element(long start, double maxBytes) {
      this.start = start;
      this.maxBytes = maxBytes;
    }

    /** Lists an array, whose header has just been read, and the arrays that are nested in it. */
    List<ArrayVariable> variables(
        BoundedInputStream in, String name, Header header, long offset, int depth)
        throws IOException {
      if (header.arrayClass() == CELL || header.arrayClass() == STRUCT) {
        return depth < NestedArrays.MAX_DEPTH
            ? nested(in, name, header, depth)
            : List.of(ArrayVariable.unusable(name, NestedArrays.TOO_DEEP));
      }
      if (header.arrayClass() < 6 || header.arrayClass() > 15) {
        return List.of(
            ArrayVariable.unusable(
                name,
                switch (header.arrayClass()) {
                  case 4 -> "is text. Save it as numbers";
                  case 5 -> "is sparse. Save it after full()";
                  default -> "is an object. Save it as a plain matrix";
                }));
      }
      if (ArrayVariable.count(header.shape()) > maxBytes) {
        throw new IOException("an array declares more values than the file holds");
      }
      offsets.put(name, offset);
      ArrayVariable variable = new ArrayVariable(name, header.shape(), true, "", sink -> {});
      return List.of(variable.withSource(sink -> read(List.of(variable), sink)));
    }

    private List<ArrayVariable> nested(BoundedInputStream in, String name, Header header, int depth)
        throws IOException {
      boolean cell = header.arrayClass() == CELL;
      List<String> fields = cell ? List.of("") : fieldNames(in);
      double count = ArrayVariable.count(header.shape());
      if (count * Math.max(1, fields.size()) + offsets.size() > MAX_ENTRIES) {
        return List.of(
            ArrayVariable.unusable(name, "has too many entries. Save it as a plain array"));
      }
      Map<String, List<List<ArrayVariable>>> byField = new LinkedHashMap<>();
      for (int number = 1; number <= count; number++) {
        String entry = name + (cell ? "{" + number + "}" : count > 1 ? "(" + number + ")." : ".");
        for (String field : fields) {
          byField
              .computeIfAbsent(field, key -> new ArrayList<>())
              .add(entry(in, entry + field, depth + 1));
        }
      }
      List<ArrayVariable> variables = new ArrayList<>();
      if (!cell || count == 0) {
        variables.add(count == 0 ? ArrayVariable.empty(name) : NestedArrays.struct(name, fields));
      }
      byField.forEach(
          (field, entries) ->
              variables.addAll(
                  !cell && count == 1
                      ? entries.get(0)
                      : NestedArrays.of(
                          cell ? name : name + "." + field,
                          header.shape(),
                          entries,
                          stack -> sink -> read(stack, sink))));
      return variables;
    }

    private List<ArrayVariable> entry(BoundedInputStream in, String name, int depth)
        throws IOException {
      Tag tag = readTag(in);
      long offset = in.getCount();
      List<ArrayVariable> variables =
          tag.bytes() == 0
              ? List.of(ArrayVariable.empty(name))
              : variables(in, name, header(in), offset, depth);
      // Octave may declare a few bytes more than the last entry has.
      IOUtils.skip(in, Math.max(0, offset + tag.bytes() - in.getCount()));
      return variables;
    }

    /** Reads arrays of one shape, which are in the order of the file, as one stack. */
    private void read(List<ArrayVariable> stack, ArrayVariable.Sink sink) throws IOException {
      try (InputStream raw = openAt(start)) {
        Tag outer = readTag(raw);
        try (BoundedInputStream in = content(raw, outer)) {
          for (int position = 0; position < stack.size(); position++) {
            ArrayVariable entry = stack.get(position);
            IOUtils.skipFully(in, offsets.getOrDefault(entry.name(), 0L) - in.getCount());
            readValues(in, NestedArrays.sinkOfEntry(sink, entry, position));
          }
          // Reaching the end of a compressed stream verifies its checksum.
          if (outer.type() == COMPRESSED) {
            IOUtils.consume(in);
          }
        }
      }
    }
  }

  private void readValues(InputStream in, ArrayVariable.Sink sink) throws IOException {
    Header header = header(in);
    long count = (long) ArrayVariable.count(header.shape());
    for (boolean imaginary : header.complex() ? List.of(false, true) : List.of(false)) {
      Tag tag = readTag(in);
      NumberType type = TYPES.get(tag.type());
      if (type == null || tag.bytes() != count * type.bytes()) {
        throw new IOException("an array's values do not match its shape");
      }
      type.stream(in, order, count, (index, value) -> sink.accept(index, imaginary, value));
      in.readNBytes(tag.padding());
    }
  }

  /** Reads a struct's field names, which are padded with zeros to one length. */
  private List<String> fieldNames(InputStream in) throws IOException {
    int length = readHeaderPart(in).getInt();
    ByteBuffer names = readHeaderPart(in);
    return IntStream.range(0, length < 1 ? 0 : names.limit() / length)
        .mapToObj(
            n ->
                StandardCharsets.UTF_8
                    .decode(names.slice(n * length, length))
                    .toString()
                    .replaceFirst("(?s)\0.*", ""))
        .toList();
  }

  private InputStream openAt(long position) throws IOException {
    return new BufferedInputStream(
        Channels.newInputStream(FileChannel.open(file).position(position)));
  }

  /** Returns the stream of an array's parts, which is inflated if need be and counts its bytes. */
  private BoundedInputStream content(InputStream in, Tag tag) throws IOException {
    InputStream content =
        tag.type() == COMPRESSED ? new BufferedInputStream(new InflaterInputStream(in)) : in;
    if ((tag.type() == COMPRESSED ? readTag(content) : tag).type() != MATRIX) {
      throw new IOException("it holds something other than arrays");
    }
    return BoundedInputStream.builder().setInputStream(content).get();
  }

  private Header header(InputStream in) throws IOException {
    int flags = readHeaderPart(in).getInt();
    int arrayClass = flags & 0xFF;
    List<Integer> shape = new ArrayList<>();
    // Objects of MATLAB's newer classes, such as strings and tables, have no shape.
    for (ByteBuffer sizes = arrayClass == 17 ? ByteBuffer.allocate(0) : readHeaderPart(in);
        sizes.hasRemaining(); ) {
      shape.add(sizes.getInt());
    }
    if (shape.stream().anyMatch(size -> size < 0)) {
      throw new IOException("an array has a negative size");
    }
    return new Header(
        StandardCharsets.UTF_8.decode(readHeaderPart(in)).toString(),
        arrayClass,
        (flags & COMPLEX_FLAG) != 0,
        shape);
  }

  private ByteBuffer readHeaderPart(InputStream in) throws IOException {
    Tag tag = readTag(in);
    if (tag.bytes() > MAX_HEADER_PART_BYTES) {
      throw new IOException("an array's header is too long");
    }
    return NumberType.readExactly(in, (int) tag.bytes() + tag.padding(), order)
        .limit((int) tag.bytes());
  }

  /**
   * Reads a tag. For up to four bytes of data, the format packs the type and the length into one
   * word.
   */
  private Tag readTag(InputStream in) throws IOException {
    int word = NumberType.readExactly(in, 4, order).getInt();
    if (word >>> 16 != 0) {
      return new Tag(word & 0xFFFF, word >>> 16, -(word >>> 16) & 3);
    }
    long bytes = Integer.toUnsignedLong(NumberType.readExactly(in, 4, order).getInt());
    return new Tag(word, bytes, (int) (-bytes & 7));
  }
}
