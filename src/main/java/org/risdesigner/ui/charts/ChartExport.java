package org.risdesigner.ui.charts;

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
import org.risdesigner.io.ChartFormat;
import org.risdesigner.ui.common.FilePrompts;
import org.risdesigner.ui.common.Shell;
import org.risdesigner.ui.form.Field;
import org.risdesigner.ui.form.FormDialog;

/**
 * Asks how and where to export charts, which are then drawn afresh for print, off the UI thread.
 */
public final class ChartExport {
  /** What the user has chosen. */
  public record Choice(ChartFormat format, ChartFormat.Size size) {}

  private static final String SIZE_HELP =
      "From 200 to 6000. The type grows with the picture, so a larger one is sharper, not emptier.";

  private static final List<Field<Choice>> FIELDS =
      List.of(
          Field.choice(
              "Format",
              "PNG is a picture; SVG and PDF stay sharp at any size, and suit a paper; CSV holds"
                  + " the numbers.",
              List.of(ChartFormat.values()),
              ChartFormat::name,
              Choice::format,
              (choice, format) -> new Choice(format, choice.size())),
          Field.whole(
              "Width",
              "px",
              SIZE_HELP,
              choice -> choice.size().width(),
              (choice, width) ->
                  new Choice(choice.format(), new ChartFormat.Size(width, choice.size().height()))),
          Field.whole(
              "Height",
              "px",
              SIZE_HELP,
              choice -> choice.size().height(),
              (choice, height) ->
                  new Choice(
                      choice.format(), new ChartFormat.Size(choice.size().width(), height))));

  private final Shell shell;
  private Choice last = new Choice(ChartFormat.PNG, ChartFormat.Size.DEFAULT);

  public ChartExport(Shell shell) {
    this.shell = shell;
  }

  /** Exports one chart; {@code name} is suggested for its file. */
  public void toFile(String title, String name, Supplier<Figure> figure) {
    ask(
        title,
        choice ->
            shell
                .prompts()
                .save(
                    shell.stage(),
                    title,
                    name + "." + choice.format().key(),
                    List.of(new FilePrompts.Type(choice.format().name(), choice.format().key())))
                .ifPresent(
                    file ->
                        shell.write(
                            () -> choice.format().write(figure.get(), choice.size(), file),
                            "Exported " + file)));
  }

  /** Exports whatever {@code writer} puts into a folder. */
  public void toFolder(String title, BiConsumer<Choice, Path> writer) {
    ask(
        title,
        choice ->
            shell
                .prompts()
                .folder(shell.stage(), title)
                .ifPresent(
                    folder ->
                        shell.write(() -> writer.accept(choice, folder), "Exported to " + folder)));
  }

  /** Puts a chart on the clipboard. */
  public void copy(Supplier<Figure> figure) {
    ChartFormat.Size size = last.size();
    shell
        .background()
        .compute(
            () -> SwingFXUtils.toFXImage(figure.get().render(size.width(), size.height()), null),
            image -> {
              Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
              shell.notices().inform("Copied the chart to the clipboard");
            },
            shell.notices()::failure);
  }

  private void ask(String title, Consumer<Choice> chosen) {
    FormDialog.show(
        shell.stage(),
        title,
        "Charts are exported on white, with a title.",
        "Export…",
        last,
        FIELDS,
        choice -> {
          last = choice;
          // The file dialog opens once this one has closed.
          Platform.runLater(() -> chosen.accept(choice));
        });
  }
}
