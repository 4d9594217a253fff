package org.risdesigner.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.Emphasis;
import org.risdesigner.chart.Figure;
import org.risdesigner.chart.ResultChart;
import org.risdesigner.chart.Snapshot;
import org.risdesigner.io.ChartFormat;
import org.risdesigner.io.ResultFile;
import org.risdesigner.study.Outcome;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.FilePrompts;
import org.risdesigner.ui.common.Shell;
import org.risdesigner.ui.form.Field;
import org.risdesigner.ui.form.FormDialog;
import org.risdesigner.ui.run.Playback;
import org.risdesigner.ui.run.Shown;

/**
 * Takes the run on screen out of the window, as files or on the clipboard. Charts are drawn afresh
 * for print, off the UI thread.
 */
public final class Exports {
  private record Choice(ChartFormat format, ChartFormat.Size size) {}

  private static final String SIZE_HELP =
      "From 200 to 6000. The type grows with the picture, so a larger one is sharper, not emptier.";
  private static final List<Field<Choice>> FIELDS =
      Stream.concat(
              Stream.of(
                  Field.<Choice, ChartFormat>choice(
                      "Format",
                      "PNG is a picture; SVG and PDF stay sharp at any size; CSV holds the"
                          + " numbers.",
                      List.of(ChartFormat.values()),
                      ChartFormat::name,
                      Choice::format,
                      (choice, format) -> new Choice(format, choice.size()))),
              Field.<Choice, ChartFormat.Size>within(
                  Choice::size,
                  (choice, size) -> new Choice(choice.format(), size),
                  List.of(
                      Field.whole(
                          "Width",
                          "px",
                          SIZE_HELP,
                          ChartFormat.Size::width,
                          (size, width) -> new ChartFormat.Size(width, size.height())),
                      Field.whole(
                          "Height",
                          "px",
                          SIZE_HELP,
                          ChartFormat.Size::height,
                          (size, height) -> new ChartFormat.Size(size.width(), height))))
                  .stream())
          .toList();

  private final Shell shell;
  private final Playback playback;
  private final Supplier<Emphasis> choices;
  private Choice last = new Choice(ChartFormat.PNG, ChartFormat.Size.DEFAULT);

  Exports(Shell shell, Playback playback, Supplier<Emphasis> choices) {
    this.shell = shell;
    this.playback = playback;
    this.choices = choices;
  }

  /** Creates the entries of an export menu. */
  public List<MenuItem> menuItems() {
    ObservableValue<Boolean> unfinished =
        playback.shownProperty().map(shown -> shown.flatMap(Shown::outcome).isEmpty());
    List<MenuItem> items = new ArrayList<>();
    Menu copies = new Menu("Copy to clipboard");
    for (ResultChart kind : ResultChart.values()) {
      items.add(
          new Command(kind.label() + " chart…", () -> chart(kind))
              .disabledWhen(unfinished)
              .plainItem());
      copies
          .getItems()
          .add(new Command(kind.label(), () -> copy(kind)).disabledWhen(unfinished).plainItem());
    }
    items.add(new Command("All charts…", this::all).disabledWhen(unfinished).plainItem());
    items.add(copies);
    items.add(new SeparatorMenuItem());
    items.add(
        new Command("Result with V, b and α…", this::result).disabledWhen(unfinished).plainItem());
    items.add(
        new Command("Phases for a controller…", this::phases).disabledWhen(unfinished).plainItem());
    return items;
  }

  void chart(ResultChart kind) {
    Supplier<Figure> figure = figure(kind);
    String name = kind.name().toLowerCase(Locale.ROOT);
    ask(
        "Export " + kind.label(),
        choice ->
            shell
                .prompts()
                .save(
                    shell.stage(),
                    "Export chart",
                    name + "." + choice.format().key(),
                    List.of(new FilePrompts.Type(choice.format().name(), choice.format().key())))
                .ifPresent(
                    file ->
                        shell.write(
                            () -> choice.format().write(figure.get(), choice.size(), file),
                            "Exported " + file)));
  }

  void all() {
    Snapshot run = snapshot();
    Emphasis emphasis = choices.get();
    ask(
        "Export all charts",
        choice ->
            shell
                .prompts()
                .folder(shell.stage(), "Folder for the charts")
                .ifPresent(
                    folder ->
                        shell.write(
                            () -> choice.format().writeAll(ResultChart.all(run, emphasis), choice.size(), folder),
                            "Exported all charts to " + folder)));
  }

  void copy(ResultChart kind) {
    Supplier<Figure> figure = figure(kind);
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

  private void result() {
    Outcome outcome = playback.shown().flatMap(Shown::outcome).orElseThrow();
    shell
        .prompts()
        .save(
            shell.stage(),
            "Export result",
            "result",
            List.of(FilePrompts.MAT, FilePrompts.NPZ, new FilePrompts.Type("JSON", "json")))
        .ifPresent(file -> shell.write(() -> ResultFile.write(outcome, file), "Exported " + file));
  }

  private void phases() {
    Outcome outcome = playback.shown().flatMap(Shown::outcome).orElseThrow();
    shell
        .prompts()
        .folder(shell.stage(), "Folder for the panels' phases")
        .ifPresent(
            folder ->
                shell.write(
                    () -> ResultFile.writePhases(outcome, folder),
                    "Exported the phases to " + folder));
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

  private Supplier<Figure> figure(ResultChart kind) {
    Snapshot run = snapshot();
    Emphasis emphasis = choices.get();
    return () -> kind.of(run, emphasis, ChartStyle.PRINT);
  }

  /** An export never catches the playback halfway. */
  private Snapshot snapshot() {
    if (playback.playingProperty().get()) {
      playback.skip();
    }
    return playback.shown().orElseThrow().snapshot();
  }
}
