package org.risdesigner.io.array;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.FloatingPoint;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.risdesigner.job.MemoryLimit;
import org.risdesigner.scenario.InvalidInputException;

/**
 * Reads the top-level arrays of an HDF5 file, using the jHDF library.
 *
 * @param matlab whether it is a MAT v7.3 file, which lists every array's sizes in reverse
 */
record Hdf5Reader(Path file, boolean matlab) {
  /** What MATLAB, h5py and other programs call the parts of a complex number. */
  private static final List<List<String>> COMPLEX_PARTS =
      List.of(List.of("real", "imag"), List.of("r", "i"), List.of("re", "im"));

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
    } catch (HdfException e) {
      throw explained(e, file.toString());
    }
    return variables;
  }

  /**
   * Turns a failure on a valid file into a message that names the cause. Any other failure stays as
   * it is.
   */
  private static RuntimeException explained(HdfException failure, String place) {
    return Hdf5Limits.unsupportedFeature(failure)
        .<RuntimeException>map(
            feature ->
                new InvalidInputException(
                    place
                        + " cannot be read, because it uses "
                        + feature
                        + ". "
                        + Hdf5Limits.CURE
                        + ".",
                    failure))
        .orElse(failure);
  }

  private ArrayVariable variable(Dataset data) {
    String name = data.getName();
    Attribute matlabClass = data.getAttribute("MATLAB_class");
    if (!data.isCompound()
        && data.getDataType() instanceof FloatingPoint
        && data.getDataType().getSize() > Double.BYTES) {
      return ArrayVariable.unusable(name, "holds long doubles. Save it in double precision");
    }
    boolean numeric =
        data.isCompound()
            ? complexParts(data).isPresent()
            : data.getJavaType().isPrimitive() || Number.class.isAssignableFrom(data.getJavaType());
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

  /** Returns the names of a compound's real and imaginary part, if it is a complex number. */
  private static Optional<List<String>> complexParts(Dataset data) {
    List<String> members =
        ((CompoundDataType) data.getDataType())
            .getMembers().stream().map(CompoundDataType.CompoundDataMember::getName).toList();
    return COMPLEX_PARTS.stream().filter(members::containsAll).findFirst();
  }

  private void read(String name, long count, ArrayVariable.Sink sink) throws IOException {
    try (HdfFile hdf = new HdfFile(file)) {
      Dataset data = hdf.getDatasetByPath(name);
      Optional<String> defect =
          data instanceof ChunkedDataset chunked
              ? Hdf5Limits.defectOfChunks(chunked)
              : Optional.empty();
      if (defect.isPresent()) {
        throw new InvalidInputException(
            file + ": " + name + " " + defect.get() + ". " + Hdf5Limits.CURE + ".");
      }
      Object values = data.isScalar() ? data.getData() : data.getDataFlat();
      if (values instanceof Map<?, ?> parts) {
        List<String> names = complexParts(data).orElseThrow();
        sendToSink(parts.get(names.get(0)), count, false, sink);
        sendToSink(parts.get(names.get(1)), count, true, sink);
      } else {
        sendToSink(values, count, false, sink);
      }
    } catch (HdfException e) {
      throw explained(e, file + ": " + name);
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
