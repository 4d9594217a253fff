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
import java.util.List;
import java.util.Map;
import java.util.zip.InflaterInputStream;

/**
 * Reads the numeric arrays of a level 5 MAT file, which MATLAB's -v6 and -v7 write. It streams, and
 * skips structs and cells unread. The library that writes our MAT files is not used here, because
 * it would allocate whatever a damaged header declares.
 */
record Mat5Reader(Path file, ByteOrder order) {
  static final int HEADER_BYTES = 128;

  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;
  private static final int COMPLEX_FLAG = 0x800;
  private static final int MAX_HEADER_PART_BYTES = 1024;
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
        try (InputStream content = content(in, tag)) {
          variables.add(
              variable(
                  header(content),
                  start,
                  tag.bytes() * (tag.type() == COMPRESSED ? NumberType.MAX_INFLATION : 1)));
        }
      }
    }
    return variables;
  }

  private ArrayVariable variable(Header header, long start, double maxBytes) throws IOException {
    if (header.arrayClass() < 6 || header.arrayClass() > 15) {
      return ArrayVariable.unusable(
          header.name(),
          switch (header.arrayClass()) {
            case 2 -> "is a struct. Save its fields as variables, with save(file, '-struct', name)";
            case 4 -> "is text. Save it as numbers";
            case 5 -> "is sparse. Save it after full()";
            default -> "is a cell array or an object. Save it as a plain matrix";
          });
    }
    if (ArrayVariable.count(header.shape()) > maxBytes) {
      throw new IOException("an array declares more values than the file holds");
    }
    return new ArrayVariable(header.name(), header.shape(), true, "", sink -> read(start, sink));
  }

  private void read(long start, ArrayVariable.Sink sink) throws IOException {
    try (InputStream raw = openAt(start)) {
      Tag outer = readTag(raw);
      try (InputStream in = content(raw, outer)) {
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
        // Reaching the end of a compressed stream verifies its checksum.
        if (outer.type() == COMPRESSED && in.readNBytes(16).length == 16) {
          throw new IOException("more follows an array's values");
        }
      }
    }
  }

  private InputStream openAt(long position) throws IOException {
    return new BufferedInputStream(
        Channels.newInputStream(FileChannel.open(file).position(position)));
  }

  /** Returns the stream of an array's parts, inflated if need be. */
  private InputStream content(InputStream in, Tag tag) throws IOException {
    InputStream content = tag.type() == COMPRESSED ? new InflaterInputStream(in) : in;
    if ((tag.type() == COMPRESSED ? readTag(content) : tag).type() != MATRIX) {
      throw new IOException("it holds something other than arrays");
    }
    return content;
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
