package org.risdesigner.ui.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.image.Image;
import org.risdesigner.engine.ReportRequest;
import org.risdesigner.io.report.ReportWriter;
import org.risdesigner.planning.options.OptionSearch;
import org.risdesigner.project.Project;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.ui.common.BackgroundTask;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.FilePrompts;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.editor.state.EditorState;

/**
 * Writes the report in the background, with its progress and a Cancel button in the bar above the
 * room.
 */
final class ReportExport {
  private static final double PICTURE_PIXELS = 1600;

  private final EditorState editor;
  private final WindowServices services;
  private final RoomViews views;
  private final BackgroundTask<Path> task;

  private final Function<Scenario, OptionSearch> searches;

  ReportExport(EditorState editor, RoomViews views, Function<Scenario, OptionSearch> searches) {
    this.searches = searches;
    this.editor = editor;
    this.views = views;
    services = editor.services();
    task = new BackgroundTask<>(services, this::written);
    task.onStatus(status -> showProgress(status.text()));
  }

  Command command() {
    return new Command("Report…", this::start).keys("Shortcut+P");
  }

  private void start() {
    Scenario scenario = editor.document().committed();
    Project project = editor.document().project();
    OptionSearch search = searches.apply(scenario);
    services
        .prompts()
        .save(
            services.stage(),
            "Report for a client",
            scenario.name() + ".html",
            List.of(new FilePrompts.Type("Web page", "html")))
        .ifPresent(
            file -> {
              Image picture = views.picture3D(PICTURE_PIXELS);
              showProgress("starting");
              task.start(
                  (report, progress) -> {
                    new ReportWriter(
                            services
                                .engine()
                                .run(new ReportRequest(search, project.comparison()), progress),
                            Optional.of(SwingFXUtils.fromFXImage(picture, null)))
                        .write(file);
                    report.accept(file);
                  });
            });
  }

  private void written(Path file) {
    task.cancel();
    services.notifications().clear();
    services
        .notifications()
        .inform("Wrote " + file + ". Open it in a browser, which can also print it as a PDF.");
  }

  private void showProgress(String step) {
    services.notifications().offer("Writing the report: " + step + "…", "Cancel", task::cancel);
  }
}
