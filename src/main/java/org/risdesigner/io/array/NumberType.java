package org.risdesigner.io.array;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How one number is stored. */
enum NumberType {
  INT8(1),
  UINT8(1),
  INT16(2),
  UINT16(2),
  INT32(4),
  UINT32(4),
  INT64(8),
  UINT64(8),
  FLOAT32(4),
  FLOAT64(8);

  /** The largest factor by which a deflated stream can grow when it is inflated. */
  static final double MAX_INFLATION = 1032;

  private static final int CHUNK = 8192;

  private final int bytes;

  NumberType(int bytes) {
    this.bytes = bytes;
  }

  int bytes() {
    return bytes;
  }

  /** Receives the numbers of a stream, with their indices counted from 0. */
  interface Listener {
    void accept(long index, double value);
  }

  /** Reads {@code count} numbers, and passes each to the listener. */
  void stream(InputStream in, ByteOrder order, long count, Listener listener) throws IOException {
    for (long done = 0; done < count; ) {
      ByteBuffer chunk = readExactly(in, (int) Math.min(CHUNK, count - done) * bytes, order);
      while (chunk.hasRemaining()) {
        listener.accept(done++, next(chunk));
      }
    }
  }

  /** Reads exactly {@code length} bytes, or throws if the stream ends first. */
  static ByteBuffer readExactly(InputStream in, int length, ByteOrder order) throws IOException {
    byte[] read = in.readNBytes(length);
    if (read.length < length) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(read).order(order);
  }

  private double next(ByteBuffer from) {
    return switch (this) {
      case INT8 -> from.get();
      case UINT8 -> Byte.toUnsignedInt(from.get());
      case INT16 -> from.getShort();
      case UINT16 -> Short.toUnsignedInt(from.getShort());
      case INT32 -> from.getInt();
      case UINT32 -> (double) Integer.toUnsignedLong(from.getInt());
      case INT64 -> (double) from.getLong();
      case UINT64 -> 2.0 * unsignedHalf(from.getLong());
      case FLOAT32 -> from.getFloat();
      case FLOAT64 -> from.getDouble();
    };
  }

  private static double unsignedHalf(long bits) {
    return (double) (bits >>> 1) + 0.5 * (double) (bits & 1);
  }
}
