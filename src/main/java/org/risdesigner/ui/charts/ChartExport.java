package org.risdesigner.ui.charts;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
  public record Choice(ChartFormat format, ChartFormat.Size size, boolean titled) {
    Choice withSize(int width, int height) {
      return new Choice(format, new ChartFormat.Size(width, height), titled);
    }
  }

  private static final String SIZE_HELP =
      "From 200 to 6000. The type grows with the picture, so a larger one is sharper, not emptier."
          + " In a PDF, 1600 px are 188 mm.";

  private static final List<Field<Choice>> FIELDS =
      List.of(
          Field.choice(
              "Format",
              "PNG is a picture; SVG and PDF stay sharp at any size, and suit a paper; CSV holds"
                  + " the numbers.",
              List.of(ChartFormat.values()),
              ChartFormat::name,
              Choice::format,
              (choice, format) -> new Choice(format, choice.size(), choice.titled())),
          Field.whole(
              "Width",
              "px",
              SIZE_HELP,
              choice -> choice.size().width(),
              (choice, width) -> choice.withSize(width, choice.size().height())),
          Field.whole(
              "Height",
              "px",
              SIZE_HELP,
              choice -> choice.size().height(),
              (choice, height) -> choice.withSize(choice.size().width(), height)));

  private static final Field<Choice> TITLE =
      Field.toggle(
          "Title",
          "Leave it out where a caption takes its place.",
          Choice::titled,
          (choice, on) -> new Choice(choice.format(), choice.size(), on));

  private final Shell shell;
  private Choice last = new Choice(ChartFormat.PNG, ChartFormat.Size.DEFAULT, true);

  public ChartExport(Shell shell) {
    this.shell = shell;
  }

  /** Exports one chart; {@code name} is suggested for its file. */
  public void toFile(String title, String name, Supplier<Figure> figure) {
    ask(
        title,
        Stream.concat(FIELDS.stream(), Stream.of(TITLE)).toList(),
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
  public void toFolder(String title, BiConsumer<Choice, Path> writer) {
    ask(
        title,
        FIELDS,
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

  private void ask(String title, List<Field<Choice>> fields, Consumer<Choice> chosen) {
    FormDialog.show(
        shell.stage(),
        title,
        "Charts are exported on white. PDF and SVG suit a paper.",
        "Export…",
        last,
        fields,
        choice -> {
          last = choice;
          // The file dialog opens once this one has closed.
          Platform.runLater(() -> chosen.accept(choice));
        });
  }
}
