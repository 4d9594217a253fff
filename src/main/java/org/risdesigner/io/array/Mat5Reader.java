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
 * skips structs and cells unread. The library that writes our MAT files would allocate whatever a
 * damaged header declares.
 */
record Mat5Reader(Path file, ByteOrder order) {
  static final int HEADER_BYTES = 128;

  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;
  private static final int COMPLEX_FLAG = 0x800;
  private static final int LONGEST_HEADER_PART = 1024;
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

  /** What precedes a run of data, which {@code padding} bytes then follow. */
  private record Tag(int type, long bytes, int padding) {}

  private record Header(String name, int kind, boolean complex, List<Integer> shape) {}

  List<ArrayVariable> variables() throws IOException {
    List<ArrayVariable> variables = new ArrayList<>();
    long size = Files.size(file);
    for (long at = HEADER_BYTES; at < size; ) {
      ArrayFile.checkCount(variables.size());
      try (InputStream in = openAt(at)) {
        Tag tag = tag(in);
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

  private ArrayVariable variable(Header header, long start, double mostBytes) throws IOException {
    if (header.kind() < 6 || header.kind() > 15) {
      return ArrayVariable.unusable(
          header.name(),
          switch (header.kind()) {
            case 2 -> "is a struct. Save its fields as variables, with save(file, '-struct', name)";
            case 4 -> "is text. Save it as numbers";
            case 5 -> "is sparse. Save it after full()";
            default -> "is a cell array or an object. Save it as a plain matrix";
          });
    }
    if (ArrayVariable.count(header.shape()) > mostBytes) {
      throw new IOException("an array declares more values than the file holds");
    }
    return new ArrayVariable(header.name(), header.shape(), true, "", sink -> read(start, sink));
  }

  private void read(long start, ArrayVariable.Sink sink) throws IOException {
    try (InputStream raw = openAt(start)) {
      Tag outer = tag(raw);
      try (InputStream in = content(raw, outer)) {
        Header header = header(in);
        long count = (long) ArrayVariable.count(header.shape());
        for (boolean imaginary : header.complex() ? List.of(false, true) : List.of(false)) {
          Tag tag = tag(in);
          NumberType type = TYPES.get(tag.type());
          if (type == null || tag.bytes() != count * type.bytes()) {
            throw new IOException("an array's values do not match its shape");
          }
          type.stream(in, order, count, (place, value) -> sink.accept(place, imaginary, value));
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
    if ((tag.type() == COMPRESSED ? tag(content) : tag).type() != MATRIX) {
      throw new IOException("it holds something other than arrays");
    }
    return content;
  }

  private Header header(InputStream in) throws IOException {
    int flags = part(in).getInt();
    int kind = flags & 0xFF;
    List<Integer> shape = new ArrayList<>();
    // Objects of MATLAB's newer classes, such as strings and tables, have no shape.
    for (ByteBuffer sizes = kind == 17 ? ByteBuffer.allocate(0) : part(in);
        sizes.hasRemaining(); ) {
      shape.add(sizes.getInt());
    }
    if (shape.stream().anyMatch(size -> size < 0)) {
      throw new IOException("an array has a negative size");
    }
    return new Header(
        StandardCharsets.UTF_8.decode(part(in)).toString(),
        kind,
        (flags & COMPLEX_FLAG) != 0,
        shape);
  }

  private ByteBuffer part(InputStream in) throws IOException {
    Tag tag = tag(in);
    if (tag.bytes() > LONGEST_HEADER_PART) {
      throw new IOException("an array's header is too long");
    }
    return NumberType.exactly(in, (int) tag.bytes() + tag.padding(), order)
        .limit((int) tag.bytes());
  }

  /** Up to four bytes of data share one word with their type and length. */
  private Tag tag(InputStream in) throws IOException {
    int word = NumberType.exactly(in, 4, order).getInt();
    if (word >>> 16 != 0) {
      return new Tag(word & 0xFFFF, word >>> 16, -(word >>> 16) & 3);
    }
    long bytes = Integer.toUnsignedLong(NumberType.exactly(in, 4, order).getInt());
    return new Tag(word, bytes, (int) (-bytes & 7));
  }
}
