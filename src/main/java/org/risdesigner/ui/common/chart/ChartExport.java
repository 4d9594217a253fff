package org.risdesigner.ui.common.chart;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.risdesigner.chart.Figure;
import org.risdesigner.io.chart.ChartSize;
import org.risdesigner.ui.common.FilePrompts;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.common.form.FormDialog;

/**
 * Asks how and where to export charts, which are then drawn afresh for print, off the UI thread.
 */
public final class ChartExport {
  private final WindowServices services;
  private ExportChoice lastChoice = ExportChoice.DEFAULT;

  public ChartExport(WindowServices services) {
    this.services = services;
  }

  /** Exports one chart; {@code name} is suggested for its file. */
  public void toFile(String title, String name, Supplier<Figure> figure) {
    ask(
        title,
        true,
        choice ->
            services
                .prompts()
                .save(
                    services.stage(),
                    title,
                    name + "." + choice.format().key(),
                    List.of(new FilePrompts.Type(choice.format().name(), choice.format().key())))
                .ifPresent(
                    file ->
                        services.write(
                            () ->
                                choice
                                    .format()
                                    .write(
                                        choice.titled() ? figure.get() : figure.get().untitled(),
                                        choice.size(),
                                        file),
                            "Exported " + file)));
  }

  /** Exports whatever {@code writer} puts into a folder. */
  public void toFolder(String title, BiConsumer<ExportChoice, Path> writer) {
    ask(
        title,
        false,
        choice ->
            services
                .prompts()
                .folder(services.stage(), title)
                .ifPresent(
                    folder ->
                        services.write(
                            () -> writer.accept(choice, folder), "Exported to " + folder)));
  }

  /** Puts a chart on the clipboard. */
  public void copy(Supplier<Figure> figure) {
    ChartSize size = lastChoice.size();
    services
        .background()
        .compute(
            () -> SwingFXUtils.toFXImage(size.render(figure.get()), null),
            image -> {
              Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
              services.notifications().inform("Copied the chart to the clipboard");
            },
            services.notifications()::failure);
  }

  private void ask(String title, boolean single, Consumer<ExportChoice> chosen) {
    FormDialog.show(
        services.stage(),
        title,
        "Charts are exported on white.",
        "Export…",
        lastChoice,
        choice -> choice.fields(single),
        choice -> {
          lastChoice = choice;
          // The file dialog opens once this one has closed.
          Platform.runLater(() -> chosen.accept(choice));
        });
  }
}
