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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.task.MemoryLimit;

/**
 * Reads the arrays of an HDF5 file, using the jHDF library. One in a group is named like the field
 * of a struct.
 */
final class Hdf5Reader {
  private static final int MAX_ENTRIES = 100_000;

  /** What MATLAB, h5py and other programs call the parts of a complex number. */
  private static final List<List<String>> COMPLEX_PARTS =
      List.of(List.of("real", "imag"), List.of("r", "i"), List.of("re", "im"));

  private static final long WHOLE_FILE_BYTES = 1 << 22;

  private final Path file;

  /** Whether it is a MAT v7.3 file, which lists every array's sizes in reverse. */
  private final boolean matlab;

  /** The addresses of the entries of MATLAB's cells. */
  private final Set<Long> cellEntries = new HashSet<>();

  private final Set<Long> entered = new HashSet<>();

  Hdf5Reader(Path file, boolean matlab) {
    this.file = file;
    this.matlab = matlab;
  }

  /**
   * Reading from a file, jHDF allocates whatever length a damaged header claims, up to 2 GB.
   * Reading from memory, it cannot, so small files are read whole.
   */
  private HdfFile open() throws IOException {
    return Files.size(file) <= WHOLE_FILE_BYTES
        ? HdfFile.fromBytes(Files.readAllBytes(file))
        : new HdfFile(file);
  }

  List<ArrayVariable> variables() throws IOException {
    List<ArrayVariable> variables = new ArrayList<>();
    try (HdfFile hdf = open()) {
      Hdf5Objects objects = new Hdf5Objects(hdf);
      Map<String, Long> members = objects.members(hdf.getAddress());
      if (matlab && members.containsKey("#refs#")) {
        cellEntries.addAll(objects.members(members.get("#refs#")).values());
      }
      addMembers(objects, members, "", 0, variables);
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

  private void addMembers(
      Hdf5Objects objects,
      Map<String, Long> members,
      String prefix,
      int depth,
      List<ArrayVariable> variables)
      throws IOException {
    for (Map.Entry<String, Long> member : members.entrySet()) {
      ArrayFile.checkCount(variables.size());
      if (!member.getKey().startsWith("#")) {
        add(objects, member.getValue(), prefix + member.getKey(), depth, variables);
      }
    }
  }

  /** Adds an object. One that cannot be read is an error only if it is used. */
  private void add(
      Hdf5Objects objects, long address, String name, int depth, List<ArrayVariable> variables)
      throws IOException {
    Node node;
    try {
      node = objects.load(address);
    } catch (HdfException e) {
      variables.add(
          ArrayVariable.unusable(
              name,
              Hdf5Limits.unsupportedFeature(e)
                      .map(feature -> "cannot be read, because it uses " + feature)
                      .orElse("is damaged, or of a kind that cannot be read")
                  + ". "
                  + Hdf5Limits.CURE));
      return;
    }
    if (depth > NestedArrays.MAX_DEPTH) {
      variables.add(ArrayVariable.unusable(name, NestedArrays.TOO_DEEP));
    } else if (node.getAttribute("MATLAB_sparse") != null) {
      variables.add(ArrayVariable.unusable(name, "is sparse. Save it after full()"));
    } else if (node instanceof Group && node.getAttribute("OCTAVE_NEW_FORMAT") != null) {
      addFromOctave(objects, objects.members(address), name, depth, variables);
    } else if (node instanceof Group) {
      Map<String, Long> members = objects.members(address);
      variables.add(NestedArrays.struct(name, List.copyOf(members.keySet())));
      addMembers(objects, members, name + ".", depth + 1, variables);
    } else if (node instanceof Dataset data) {
      if (matlab && data.getDataType() instanceof Reference) {
        addEntries(objects, data, name, depth + 1, variables);
      } else {
        variables.add(variable(data, name, matlab));
      }
    }
  }

  /** Octave wraps each variable in a group that holds its type and its value. */
  private void addFromOctave(
      Hdf5Objects objects,
      Map<String, Long> wrapper,
      String name,
      int depth,
      List<ArrayVariable> variables)
      throws IOException {
    String type =
        String.valueOf(
            ((Dataset) objects.load(Objects.requireNonNull(wrapper.get("type")))).getData());
    if (type.matches("(float |u?int\\d+ )?(complex )?(matrix|scalar)")) {
      variables.add(
          variable(
              (Dataset) objects.load(Objects.requireNonNull(wrapper.get("value"))), name, true));
    } else if (type.matches("(scalar )?struct|cell")) {
      add(objects, Objects.requireNonNull(wrapper.get("value")), name, depth, variables);
    } else {
      variables.add(
          ArrayVariable.unusable(
              name, "has Octave's type " + type + ". Save it as a plain matrix, with -v7"));
    }
  }

  /**
   * Adds a cell array, or a field of a struct array. MATLAB stores either as the addresses of its
   * entries, which lie in the group #refs#.
   */
  private void addEntries(
      Hdf5Objects objects, Dataset addresses, String name, int depth, List<ArrayVariable> variables)
      throws IOException {
    if (addresses.getSize() > MAX_ENTRIES) {
      variables.add(ArrayVariable.unusable(name, "has too many entries. Save it as a plain array"));
      return;
    }
    boolean cell = addresses.getAttribute("MATLAB_class") != null || !name.contains(".");
    Map<String, Long> addressByName = new HashMap<>();
    List<List<ArrayVariable>> entries = new ArrayList<>();
    for (long address : (long[]) addresses.getDataFlat()) {
      int number = entries.size() + 1;
      String entryName =
          cell
              ? name + "{" + number + "}"
              : name.replaceFirst("\\.(?=[^.]*$)", "(" + number + ").");
      List<ArrayVariable> entry = new ArrayList<>();
      // A nested struct or cell is entered only once, so that ones which refer to each other cannot
      // multiply.
      if (!cellEntries.contains(address)
          || ((!(objects.load(address) instanceof Dataset data)
                  || data.getDataType() instanceof Reference)
              && !entered.add(address))) {
        entry.add(
            ArrayVariable.unusable(
                entryName, "is a reference that cannot be followed. Save it with -v7"));
      } else {
        addressByName.put(entryName, address);
        add(objects, address, entryName, depth, entry);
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
            stack ->
                sink -> read(stack, entry -> addressByName.getOrDefault(entry.name(), -1L), sink)));
  }

  private ArrayVariable variable(Dataset data, String name, boolean columnMajor) {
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

    if (columnMajor) {
      Collections.reverse(shape);
    }
    double bytes = ArrayVariable.count(shape) * data.getDataType().getSize();
    long address = data.getAddress();
    ArrayVariable variable = new ArrayVariable(name, shape, columnMajor, "", sink -> {});
    return variable.withSource(
        sink -> {
          // jHDF holds three copies of an array while it reads.
          MemoryLimit.require(
              3 * bytes, file + ": " + name, "Save it with -v7, which is read piece by piece");
          read(List.of(variable), entry -> address, sink);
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
      List<ArrayVariable> stack, ToLongFunction<ArrayVariable> addressOf, ArrayVariable.Sink sink)
      throws IOException {
    try (HdfFile hdf = open()) {
      for (int position = 0; position < stack.size(); position++) {
        ArrayVariable entry = stack.get(position);
        read(
            (Dataset) new Hdf5Objects(hdf).load(addressOf.applyAsLong(entry)),
            entry.name(),
            NestedArrays.sinkOfEntry(sink, entry, position));
      }
    }
  }

  private void read(Dataset data, String name, ArrayVariable.Sink sink) throws IOException {
    long count = data.getSize();
    if (data.getDataType() instanceof CompoundDataType compound && !holdsItsMembers(compound)) {
      throw new IOException("a part of a complex number is larger than the number");
    }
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

  /** jHDF allocates whatever size a damaged header claims for a member of a compound. */
  private static boolean holdsItsMembers(CompoundDataType compound) {
    return compound.getMembers().stream()
        .allMatch(member -> member.getDataType().getSize() <= compound.getSize());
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
