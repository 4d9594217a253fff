package org.risdesigner.io.array;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.Reference;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.risdesigner.job.MemoryLimit;
import org.risdesigner.scenario.InvalidInputException;

/**
 * Reads the arrays of an HDF5 file, using the jHDF library. One in a group is named like the field
 * of a struct.
 */
final class Hdf5Reader {
  private static final int MAX_ENTRIES = 100_000;

  /** What MATLAB, h5py and other programs call the parts of a complex number. */
  private static final List<List<String>> COMPLEX_PARTS =
      List.of(List.of("real", "imag"), List.of("r", "i"), List.of("re", "im"));

  private final Path file;

  /** Whether it is a MAT v7.3 file, which lists every array's sizes in reverse. */
  private final boolean matlab;

  /** The entries of MATLAB's cells, by their address. */
  private final Map<Long, Node> entriesByAddress = new HashMap<>();

  private final Set<Long> entered = new HashSet<>();

  Hdf5Reader(Path file, boolean matlab) {
    this.file = file;
    this.matlab = matlab;
  }

  List<ArrayVariable> variables() throws IOException {
    List<ArrayVariable> variables = new ArrayList<>();
    try (HdfFile hdf = new HdfFile(file)) {
      if (matlab && hdf.getChildren().get("#refs#") instanceof Group entries) {
        entries.getChildren().values().stream()
            .filter(node -> !node.isLink())
            .forEach(node -> entriesByAddress.put(node.getAddress(), node));
      }
      addMembers(hdf, "", 0, variables);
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

  private void addMembers(Group group, String prefix, int depth, List<ArrayVariable> variables)
      throws IOException {
    for (Node node : group) {
      ArrayFile.checkCount(variables.size());
      // A link may lead to another file, which the user has not named.
      if (!node.isLink() && !node.getName().startsWith("#")) {
        add(node, prefix + node.getName(), depth, variables);
      }
    }
  }

  private void add(Node node, String name, int depth, List<ArrayVariable> variables)
      throws IOException {
    if (depth > NestedArrays.MAX_DEPTH) {
      variables.add(ArrayVariable.unusable(name, NestedArrays.TOO_DEEP));
    } else if (node.getAttribute("MATLAB_sparse") != null) {
      variables.add(ArrayVariable.unusable(name, "is sparse. Save it after full()"));
    } else if (node instanceof Group wrapper && isFromOctave(wrapper)) {
      // Octave wraps each variable in a group that holds its type and its value.
      String type = String.valueOf(wrapper.getDatasetByPath("type").getData());
      if (type.matches("(float |u?int\\d+ )?(complex )?(matrix|scalar)|(scalar )?struct|cell")) {
        add(wrapper.getByPath("value"), name, depth, variables);
      } else {
        variables.add(
            ArrayVariable.unusable(
                name, "has Octave's type " + type + ". Save it as a plain matrix, with -v7"));
      }
    } else if (node instanceof Group group) {
      variables.add(NestedArrays.struct(name, List.copyOf(group.getChildren().keySet())));
      addMembers(group, name + ".", depth + 1, variables);
    } else if (node instanceof Dataset data) {
      if (matlab && data.getDataType() instanceof Reference) {
        addEntries(data, name, depth + 1, variables);
      } else {
        variables.add(variable(data, name));
      }
    }
  }

  private static boolean isFromOctave(Group group) {
    return group.getAttribute("OCTAVE_NEW_FORMAT") != null;
  }

  /**
   * Adds a cell array, or a field of a struct array. MATLAB stores either as the addresses of its
   * entries, which lie in the group #refs#.
   */
  private void addEntries(Dataset addresses, String name, int depth, List<ArrayVariable> variables)
      throws IOException {
    if (addresses.getSize() > MAX_ENTRIES) {
      variables.add(ArrayVariable.unusable(name, "has too many entries. Save it as a plain array"));
      return;
    }

    boolean cell = addresses.getAttribute("MATLAB_class") != null || !name.contains(".");
    Map<String, String> paths = new HashMap<>();
    List<List<ArrayVariable>> entries = new ArrayList<>();
    for (long address : (long[]) addresses.getDataFlat()) {
      int number = entries.size() + 1;
      String entryName =
          cell
              ? name + "{" + number + "}"
              : name.replaceFirst("\\.(?=[^.]*$)", "(" + number + ").");
      List<ArrayVariable> entry = new ArrayList<>();
      Node node = entriesByAddress.get(address);
      boolean nests = !(node instanceof Dataset data) || data.getDataType() instanceof Reference;
      // A nested struct or cell is entered only once, so that ones which refer to each other cannot
      // multiply.
      if (node == null || (nests && !entered.add(address))) {
        entry.add(
            ArrayVariable.unusable(
                entryName, "is a reference that cannot be followed. Save it with -v7"));
      } else {
        paths.put(entryName, node.getPath());
        add(node, entryName, depth, entry);
      }
      entries.add(entry);
    }
    List<Integer> shape =
        new ArrayList<>(Arrays.stream(addresses.getDimensions()).boxed().toList());
    Collections.reverse(shape);
    variables.addAll(
        NestedArrays.of(
            name,
            shape,
            entries,
            stack -> sink -> read(stack, entry -> paths.getOrDefault(entry.name(), ""), sink)));
  }

  private ArrayVariable variable(Dataset data, String name) {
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
    if (data.getAttribute("MATLAB_empty") != null
        || data.getAttribute("OCTAVE_EMPTY_MATRIX") != null
        || shape.stream().anyMatch(size -> size <= 0)) {
      return ArrayVariable.empty(name);
    }
    boolean columnMajor = matlab || isFromOctave(data.getParent());
    if (columnMajor) {
      Collections.reverse(shape);
    }
    double bytes = ArrayVariable.count(shape) * data.getDataType().getSize();
    String path = data.getPath();
    ArrayVariable variable = new ArrayVariable(name, shape, columnMajor, "", sink -> {});
    return variable.withSource(
        sink -> {
          // jHDF holds three copies of an array while it reads.
          MemoryLimit.require(
              3 * bytes, file + ": " + name, "Save it with -v7, which is read piece by piece");
          read(List.of(variable), entry -> path, sink);
        });
  }

  /** Returns the names of a compound's real and imaginary part, if it is a complex number. */
  private static Optional<List<String>> complexParts(Dataset data) {
    List<String> members =
        ((CompoundDataType) data.getDataType())
            .getMembers().stream().map(CompoundDataType.CompoundDataMember::getName).toList();
    return COMPLEX_PARTS.stream().filter(members::containsAll).findFirst();
  }

  /** Reads arrays of one shape as one stack. */
  private void read(
      List<ArrayVariable> stack, Function<ArrayVariable, String> pathOf, ArrayVariable.Sink sink)
      throws IOException {
    try (HdfFile hdf = new HdfFile(file)) {
      for (int position = 0; position < stack.size(); position++) {
        ArrayVariable entry = stack.get(position);
        read(
            hdf.getDatasetByPath(pathOf.apply(entry)),
            entry.name(),
            NestedArrays.sinkOfEntry(sink, entry, position));
      }
    }
  }

  private void read(Dataset data, String name, ArrayVariable.Sink sink) throws IOException {
    long count = data.getSize();
    try {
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
