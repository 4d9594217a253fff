package org.risdesigner.ui.window;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.stage.Stage;
import org.risdesigner.engine.Engine;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.ui.common.BackgroundThreads;
import org.risdesigner.ui.common.NativePrompts;
import org.risdesigner.ui.common.Notifications;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.files.Preferences;

/** Starts JavaFX, shows the main window, and returns when it has closed. */
public final class DesignerApp {
  /** A strong reference, since a logger that is garbage-collected loses its filter. */
  private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

  private DesignerApp() {}

  /**
   * Runs the window, on a file if one is given.
   *
   * @return false if JavaFX cannot start, as without a display
   */
  public static boolean open(String... files) {
    // JavaFX warns when it runs from the class path, but it has to: some libraries are not modules.
    TOOLKIT_LOG.setFilter(
        entry -> !entry.getMessage().startsWith("Unsupported JavaFX configuration"));
    Preferences preferences = Preferences.load(Preferences.defaultHome());

    // Computations wait for the window, which would otherwise share the cores with them.
    CompletableFuture<Boolean> shown = new CompletableFuture<>();
    BackgroundThreads background = new BackgroundThreads(shown);
    CompletableFuture<Scenario> loading = CompletableFuture.supplyAsync(Sample.OFFICE::load);
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    try {
      Platform.startup(() -> {});
    } catch (RuntimeException | UnsatisfiedLinkError noToolkit) {
      return false;
    }
    try {
      Scenario sample = loading.join();
      CompletableFuture.runAsync(
              () -> {
                // The theme comes before the first control, which would otherwise load JavaFX's
                // own.
                ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
                preferences.bind("theme", theme);
                theme.get().install();
                WindowServices services =
                    new WindowServices(
                        new Stage(), background, new Notifications(), new NativePrompts(), theme);
                MainWindow window =
                    new MainWindow(services, preferences, sample, () -> closed.complete(true));
                window.show(Arrays.stream(files).map(Path::of).findFirst());
                Thread.currentThread()
                    .setUncaughtExceptionHandler(
                        new DefectDialog(services, preferences.home().resolve("errors.log")));
              },
              Platform::runLater)
          .join();
      shown.complete(true);
      // Solving a sample warms up the JIT compiler before the user's first run.
      background.computations().execute(() -> Engine.warmUp(sample));
      closed.join();
      background.finish();
    } finally {
      Platform.exit();
    }
    return true;
  }
}
