package org.risdesigner.ui.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.text.NumberText;

/**
 * What the window remembers, in a properties file. A missing or damaged value means the default;
 * unknown keys are kept.
 */
public final class Preferences {
  private static final int MAX_RECENT = 8;

  private final Path home;
  private final Properties values = new Properties();

  private Preferences(Path home) {
    this.home = home;
  }

  /**
   * Returns the folder for preferences and autosaves: RIS_DESIGNER_HOME, or the system's place for
   * such things.
   */
  public static Path defaultHome() {
    return pathFromEnvironment("RIS_DESIGNER_HOME")
        .orElseGet(
            () ->
                pathFromEnvironment("APPDATA")
                    .or(() -> pathFromEnvironment("XDG_CONFIG_HOME"))
                    .orElseGet(() -> Path.of(System.getProperty("user.home"), ".config"))
                    .resolve("ris-designer"));
  }

  private static Optional<Path> pathFromEnvironment(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank()).map(Path::of);
  }

  /** Reads the preferences in a folder. Do not call this on the UI thread. */
  public static Preferences load(Path home) {
    Preferences preferences = new Preferences(home);
    try (InputStream in = Files.newInputStream(preferences.file())) {
      preferences.values.load(in);
    } catch (IOException | IllegalArgumentException absentOrDamaged) {
      preferences.values.clear();
    }
    return preferences;
  }

  public Path home() {
    return home;
  }

  private Path file() {
    return home.resolve("window.properties");
  }

  /** Writes the preferences. Do not call this on the UI thread. */
  public void save() {
    FileAccess.createFolder(home);
    FileAccess.write(file(), out -> values.store(out, "RIS Designer"));
  }

  /** Returns a stored number, if it is one. */
  public OptionalDouble number(String key) {
    return NumberText.parse(values.getProperty(key, "")).stream()
        .filter(Double::isFinite)
        .findAny();
  }

  public void put(String key, double value) {
    values.setProperty(key, NumberText.plain(value));
  }

  /** Restores a choice, and remembers it whenever it changes. */
  public <E extends Enum<E>> void bind(String key, ObjectProperty<E> choice) {
    Arrays.stream(choice.get().getDeclaringClass().getEnumConstants())
        .filter(constant -> constant.name().equals(values.getProperty(key)))
        .findFirst()
        .ifPresent(choice::set);
    choice.subscribe(now -> values.setProperty(key, now.name()));
  }

  /** Returns the files last used, the newest first. */
  public List<String> recent() {
    return IntStream.range(0, MAX_RECENT)
        .mapToObj(i -> values.getProperty("recent." + i, ""))
        .filter(path -> !path.isEmpty())
        .toList();
  }

  void remember(Path file) {
    List<String> paths =
        Stream.concat(Stream.of(file.toAbsolutePath().normalize().toString()), recent().stream())
            .distinct()
            .limit(MAX_RECENT)
            .toList();
    for (int i = 0; i < paths.size(); i++) {
      values.setProperty("recent." + i, paths.get(i));
    }
  }
}
