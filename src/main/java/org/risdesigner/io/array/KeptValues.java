package org.risdesigner.io.array;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.risdesigner.task.MemoryLimit;

/**
 * A variable's values, which are loaded at their first use and then kept. If they would take too
 * much of the memory, they are streamed from the file every time.
 */
final class KeptValues implements ArrayVariable.Source {
  /** The share of the usable memory that one variable may take. A channel has three large ones. */
  private static final double MEMORY_SHARE = 0.2;

  private final ArrayVariable variable;
  private double @Nullable [][] parts;

  KeptValues(ArrayVariable variable) {
    this.variable = variable;
  }

  @Override
  public void readInto(ArrayVariable.Sink sink) throws IOException {
    readInto(sink, 1, 1, 0);
  }

  @Override
  public void readInto(ArrayVariable.Sink sink, long stride, int size, int position)
      throws IOException {
    double count = ArrayVariable.count(variable.shape());
    if (2 * Double.BYTES * count > Math.min(MEMORY_SHARE * MemoryLimit.usableBytes(), 1e10)) {
      variable.source().readInto(sink, stride, size, position);
      return;
    }
    double[][] values = loaded((int) count);
    for (long start = position * stride; start < count; start += size * stride) {
      for (int index = (int) start; index < start + stride; index++) {
        sink.accept(index, false, values[0][index]);
        sink.accept(index, true, values[1][index]);
      }
    }
  }

  private synchronized double[][] loaded(int count) throws IOException {
    if (parts == null) {
      double[][] values = new double[2][count];
      variable
          .source()
          .readInto((index, imaginary, value) -> values[imaginary ? 1 : 0][(int) index] = value);
      parts = values;
    }
    return parts;
  }
}
