package org.risdesigner.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.Emphasis;
import org.risdesigner.chart.Figure;
import org.risdesigner.chart.ResultChart;
import org.risdesigner.chart.Snapshot;
import org.risdesigner.io.ResultFile;
import org.risdesigner.study.Outcome;
import org.risdesigner.ui.charts.ChartExport;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.FilePrompts;
import org.risdesigner.ui.common.Shell;
import org.risdesigner.ui.run.Playback;
import org.risdesigner.ui.run.Shown;

/** Takes the run on screen out of the window, as files or on the clipboard. */
public final class Exports {
  private final Shell shell;
  private final Playback playback;
  private final Supplier<Emphasis> choices;
  private final ChartExport charts;

  Exports(Shell shell, Playback playback, Supplier<Emphasis> choices) {
    this.shell = shell;
    this.playback = playback;
    this.choices = choices;
    charts = new ChartExport(shell);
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
          .add(
              new Command(kind.label(), () -> charts.copy(figure(kind)))
                  .disabledWhen(unfinished)
                  .plainItem());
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

  List<Command> contextMenu(Supplier<ResultChart> kind) {
    return List.of(
        new Command("Export chart…", () -> chart(kind.get())),
        new Command("Copy chart", () -> charts.copy(figure(kind.get()))),
        new Command("Export all charts…", this::all));
  }

  private void chart(ResultChart kind) {
    charts.toFile("Export " + kind.label(), kind.name().toLowerCase(Locale.ROOT), figure(kind));
  }

  private void all() {
    Snapshot run = snapshot();
    Emphasis emphasis = choices.get();
    charts.toFolder(
        "Export all charts",
        (choice, folder) ->
            choice.format().writeAll(ResultChart.all(run, emphasis), choice.size(), folder));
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
