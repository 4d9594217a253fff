package org.risdesigner.io.array;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.risdesigner.job.MemoryLimit;

/**
 * Reads the top-level arrays of an HDF5 file, using the jHDF library.
 *
 * @param matlab whether it is a MAT v7.3 file, which lists every array's sizes in reverse
 */
record Hdf5Reader(Path file, boolean matlab) {
  List<ArrayVariable> variables() throws IOException {
    List<ArrayVariable> variables = new ArrayList<>();
    try (HdfFile hdf = new HdfFile(file)) {
      ArrayFile.checkCount(hdf.getChildren().size());
      for (Node node : hdf) {
        // A link may lead to another file, which the user has not named.
        if (!node.isLink() && !node.getName().startsWith("#")) {
          variables.add(
              node instanceof Dataset data
                  ? variable(data)
                  : ArrayVariable.unusable(
                      node.getName(), "is a struct, a group or sparse. Save it as a plain matrix"));
        }
      }
    }
    return variables;
  }

  private ArrayVariable variable(Dataset data) {
    String name = data.getName();
    Attribute matlabClass = data.getAttribute("MATLAB_class");
    boolean numeric =
        data.isCompound()
            || data.getJavaType().isPrimitive()
            || Number.class.isAssignableFrom(data.getJavaType());
    if (!numeric
        || (matlabClass != null
            && !String.valueOf(matlabClass.getData()).matches("double|single|u?int\\d+"))) {
      return ArrayVariable.unusable(name, "does not hold numbers. Save it as a plain matrix");
    }
    List<Integer> shape =
        Arrays.stream(data.getDimensions())
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    if (data.getAttribute("MATLAB_empty") != null || shape.stream().anyMatch(size -> size <= 0)) {
      return new ArrayVariable(name, List.of(0, 0), true, "", sink -> {});
    }
    if (matlab) {
      Collections.reverse(shape);
    }
    double bytes = ArrayVariable.count(shape) * data.getDataType().getSize();
    return new ArrayVariable(
        name,
        shape,
        matlab,
        "",
        sink -> {
          // jHDF holds three copies of an array while it reads.
          MemoryLimit.require(
              3 * bytes, file + ": " + name, "Save it with -v7, which is read piece by piece");
          read(name, (long) ArrayVariable.count(shape), sink);
        });
  }

  private void read(String name, long count, ArrayVariable.Sink sink) throws IOException {
    try (HdfFile hdf = new HdfFile(file)) {
      Dataset data = hdf.getDatasetByPath(name);
      Object values = data.isScalar() ? data.getData() : data.getDataFlat();
      if (values instanceof Map<?, ?> parts) {
        // MATLAB and h5py name the parts of a complex number differently.
        sendToSink(parts.get(parts.containsKey("real") ? "real" : "r"), count, false, sink);
        sendToSink(parts.get(parts.containsKey("imag") ? "imag" : "i"), count, true, sink);
      } else {
        sendToSink(values, count, false, sink);
      }
    }
  }

  private static void sendToSink(
      @Nullable Object values, long count, boolean imaginary, ArrayVariable.Sink sink)
      throws IOException {
    Object array = values instanceof Number single ? new Number[] {single} : values;
    if (array == null || Array.getLength(array) != count) {
      throw new IOException("an array's values do not match its shape");
    }
    for (int index = 0; index < count; index++) {
      sink.accept(index, imaginary, ((Number) Array.get(array, index)).doubleValue());
    }
  }
}
