package org.risdesigner.io.array;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.io.file.Checksums;
import org.risdesigner.job.InputSource;

/** The arrays in a file, or in several files that are read as one. */
public final class ArrayFile {
  private static final int MAX_VARIABLES = 10_000;

  /** A name followed by subscripts, such as {@code H(:,1,:)}. */
  private static final Pattern SUBSCRIPTED = Pattern.compile("(.+)\\(([\\d:, ]{1,200})\\)");

  private final List<Path> files;
  private final List<ArrayVariable> variables;
  private final Map<String, ArrayVariable> kept = new ConcurrentHashMap<>();
  private volatile boolean keepsValues;
  private @Nullable List<InputSource.Input> inputs;

  private ArrayFile(List<Path> files, List<ArrayVariable> variables) {
    this.files = files;
    this.variables = variables;
  }

  /** Tells whether a file is meant to hold arrays, by its ending or its first bytes. */
  public static boolean looksLikeArrayFile(Path file) {
    return ArrayFormats.looksLikeArrayFile(file);
  }

  /** Reads the names and shapes in one file. */
  public static ArrayFile open(Path file) {
    return open(List.of(file));
  }

  /**
   * Reads the names and shapes in several files. A name that more than one file has must be written
   * with its file, as in {@code a.mat:H}.
   */
  public static ArrayFile open(List<Path> named) {
    List<Path> files = named.stream().distinct().toList();
    boolean fileNamesDiffer =
        files.stream().map(Path::getFileName).distinct().count() == files.size();
    Map<String, Map<String, ArrayVariable>> byName = new LinkedHashMap<>();
    for (Path file : files) {
      for (ArrayVariable variable : ArrayFormats.variables(file)) {
        byName
            .computeIfAbsent(variable.name(), name -> new LinkedHashMap<>())
            .put((fileNamesDiffer ? file.getFileName() : file) + ":" + variable.name(), variable);
      }
    }
    List<ArrayVariable> variables = new ArrayList<>();
    byName.forEach(
        (name, copies) -> {
          if (copies.size() == 1) {
            variables.addAll(copies.values());
          } else {
            variables.add(
                ArrayVariable.unusable(
                    name,
                    "is in more than one file. Write it as "
                        + String.join(" or ", copies.keySet())));
            copies.forEach((fullName, variable) -> variables.add(variable.withName(fullName)));
          }
        });
    return new ArrayFile(files, List.copyOf(variables));
  }

  static void checkCount(int variables) throws IOException {
    if (variables > MAX_VARIABLES) {
      throw new IOException("it has more than " + MAX_VARIABLES + " variables");
    }
  }

  /** Returns the files' paths, for the start of a message. */
  public String place() {
    return files.stream().map(Path::toString).collect(Collectors.joining(", "));
  }

  /** Returns the files' names without their folders. */
  public String name() {
    return files.stream()
        .map(file -> String.valueOf(file.getFileName()))
        .collect(Collectors.joining(", "));
  }

  /** Returns the name and checksum of each file. The first call reads the files. */
  public synchronized List<InputSource.Input> inputs() {
    if (inputs == null) {
      inputs = files.stream().map(Checksums::of).toList();
    }
    return inputs;
  }

  public List<ArrayVariable> variables() {
    return variables;
  }

  /**
   * From now on, keeps in memory the values of each variable that is read, as far as they fit. This
   * saves going through the whole file again for every realisation.
   */
  public void keepValues() {
    keepsValues = true;
  }

  /**
   * Finds a variable by its name, in which a slash may stand for a dot. Subscripts as in MATLAB,
   * counted from 1, select a part of it: {@code H(:,1,:)}.
   */
  public Optional<ArrayVariable> find(String name) {
    Optional<ArrayVariable> found = whole(name).or(() -> part(name));
    return keepsValues
        ? found.map(
            variable ->
                kept.computeIfAbsent(name, key -> variable.withSource(new KeptValues(variable))))
        : found;
  }

  /** Returns the name of the variable that a name refers to, without any subscripts. */
  public String wholeName(String name) {
    Matcher subscripted = SUBSCRIPTED.matcher(name);
    return whole(name)
        .or(() -> subscripted.matches() ? whole(subscripted.group(1)) : Optional.empty())
        .map(ArrayVariable::name)
        .orElse(name);
  }

  private Optional<ArrayVariable> whole(String name) {
    return Stream.of(name, name.replaceFirst("^/", "").replace('/', '.'))
        .flatMap(
            spelling -> variables.stream().filter(variable -> variable.name().equals(spelling)))
        .findFirst();
  }

  private Optional<ArrayVariable> part(String name) {
    Matcher subscripted = SUBSCRIPTED.matcher(name);
    return subscripted.matches()
        ? whole(subscripted.group(1))
            .map(variable -> variable.part(name, List.of(subscripted.group(2).split(",", -1))))
        : Optional.empty();
  }
}
