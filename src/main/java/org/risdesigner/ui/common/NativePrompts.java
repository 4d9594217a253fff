package org.risdesigner.ui.common;

import java.io.File;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.risdesigner.io.file.FileAccess;

/** The system's own file dialogs, which open where the last one left off. */
public final class NativePrompts implements FilePrompts {
  private @Nullable File folder;

  @Override
  public Optional<Path> open(Window owner, String title, Type type) {
    FileChooser chooser = chooser(title, List.of(type));
    chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
    return showDialog(() -> chooser.showOpenDialog(owner), () -> chooser.setInitialDirectory(null));
  }

  @Override
  public List<Path> openSeveral(Window owner, String title, Type type) {
    FileChooser chooser = chooser(title, List.of(type));
    chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
    List<File> chosen = new ArrayList<>();
    showDialog(
        () -> {
          Optional.ofNullable(chooser.showOpenMultipleDialog(owner)).ifPresent(chosen::addAll);
          return chosen.isEmpty() ? null : chosen.get(0);
        },
        () -> chooser.setInitialDirectory(null));
    return chosen.stream().map(File::toPath).toList();
  }

  @Override
  public Optional<Path> save(Window owner, String title, String suggestedName, List<Type> types) {
    FileChooser chooser = chooser(title, types);
    chooser.setInitialFileName(suggestedName.replaceAll("[\\\\/:*?\"<>|]", "-"));
    while (true) {
      Optional<Path> chosen =
          showDialog(() -> chooser.showSaveDialog(owner), () -> chooser.setInitialDirectory(null));
      if (chosen.isEmpty()
          || types.stream()
              .anyMatch(type -> type.extensions().contains(FileAccess.extension(chosen.get())))) {
        return chosen;
      }
      Type type =
          types.get(
              Math.max(
                  0, chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter())));
      Path completed = Path.of(chosen.get() + "." + type.extensions().get(0));
      if (!Files.exists(completed)) {
        return Optional.of(completed);
      }
      // The dialog has not asked about replacing this file, so show it again with the full name.
      chooser.setInitialDirectory(folder);
      chooser.setInitialFileName(String.valueOf(completed.getFileName()));
    }
  }

  @Override
  public Optional<Path> folder(Window owner, String title) {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(folder);
    return showDialog(() -> chooser.showDialog(owner), () -> chooser.setInitialDirectory(null));
  }

  private FileChooser chooser(String title, List<Type> types) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(folder);
    for (Type type : types) {
      chooser
          .getExtensionFilters()
          .add(
              new FileChooser.ExtensionFilter(
                  type.description(),
                  type.extensions().stream()
                      .flatMap(
                          ending ->
                              Stream.of("*." + ending, "*." + ending.toUpperCase(Locale.ROOT)))
                      .toList()));
    }
    return chooser;
  }

  private Optional<Path> showDialog(Supplier<@Nullable File> dialog, Runnable forgetFolder) {
    File file;
    try {
      file = dialog.get();
    } catch (IllegalArgumentException folderIsGone) {
      forgetFolder.run();
      file = dialog.get();
    }
    if (file != null) {
      folder = file.getParentFile();
    }
    return Optional.ofNullable(file).map(File::toPath);
  }
}
