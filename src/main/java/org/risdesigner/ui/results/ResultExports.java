package org.risdesigner.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.risdesigner.chart.ChartHighlights;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.Figure;
import org.risdesigner.chart.ResultChart;
import org.risdesigner.chart.RunSnapshot;
import org.risdesigner.io.result.ResultFile;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.FilePrompts;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.common.chart.ChartExport;

/** Exports the run on screen to files or to the clipboard. */
public final class ResultExports {
  private final WindowServices services;
  private final Playback playback;
  private final Supplier<ChartHighlights> currentHighlights;
  private final ChartExport charts;

  ResultExports(
      WindowServices services, Playback playback, Supplier<ChartHighlights> currentHighlights) {
    this.services = services;
    this.playback = playback;
    this.currentHighlights = currentHighlights;
    charts = new ChartExport(services);
  }

  /** Creates the entries of an export menu. */
  public List<MenuItem> menuItems() {
    ObservableValue<Boolean> unfinished =
        playback.shownProperty().map(shown -> shown.flatMap(DisplayedRun::jobResult).isEmpty());
    List<MenuItem> items = new ArrayList<>();
    Menu copyMenu = new Menu("Copy to clipboard");
    for (ResultChart kind : ResultChart.values()) {
      items.add(
          new Command(kind.label() + " chart…", () -> exportChart(kind))
              .disabledWhen(unfinished)
              .plainItem());
      copyMenu
          .getItems()
          .add(
              new Command(kind.label(), () -> charts.copy(figure(kind)))
                  .disabledWhen(unfinished)
                  .plainItem());
    }
    items.add(
        new Command("All charts…", this::exportAllCharts).disabledWhen(unfinished).plainItem());
    items.add(copyMenu);
    items.add(new SeparatorMenuItem());
    items.add(
        new Command("Result with V, b and α…", this::exportResult)
            .disabledWhen(unfinished)
            .plainItem());
    items.add(
        new Command("Phases for a controller…", this::exportPhases)
            .disabledWhen(unfinished)
            .plainItem());
    return items;
  }

  List<Command> contextMenu(Supplier<ResultChart> kind) {
    return List.of(
        new Command("Export chart…", () -> exportChart(kind.get())),
        new Command("Copy chart", () -> charts.copy(figure(kind.get()))),
        new Command("Export all charts…", this::exportAllCharts));
  }

  private void exportChart(ResultChart kind) {
    charts.toFile("Export " + kind.label(), kind.name().toLowerCase(Locale.ROOT), figure(kind));
  }

  private void exportAllCharts() {
    RunSnapshot run = snapshot();
    ChartHighlights highlights = currentHighlights.get();
    charts.toFolder(
        "Export all charts",
        (choice, folder) ->
            choice.format().writeAll(ResultChart.all(run, highlights), choice.size(), folder));
  }

  private void exportResult() {
    Job job = playback.shown().orElseThrow().job();
    JobResult jobResult = playback.shown().flatMap(DisplayedRun::jobResult).orElseThrow();
    services
        .prompts()
        .save(
            services.stage(),
            "Export result",
            "result",
            List.of(FilePrompts.MAT, FilePrompts.NPZ, new FilePrompts.Type("JSON", "json")))
        .ifPresent(
            file ->
                services.write(
                    () -> ResultFile.write(jobResult, ResultFile.sourceOf(job), file),
                    "Exported " + file));
  }

  private void exportPhases() {
    JobResult jobResult = playback.shown().flatMap(DisplayedRun::jobResult).orElseThrow();
    services
        .prompts()
        .folder(services.stage(), "Folder for the panels' phases")
        .ifPresent(
            folder ->
                services.write(
                    () -> ResultFile.writePhases(jobResult, folder),
                    "Exported the phases to " + folder));
  }

  private Supplier<Figure> figure(ResultChart kind) {
    RunSnapshot run = snapshot();
    ChartHighlights highlights = currentHighlights.get();
    return () -> kind.of(run, highlights, ChartStyle.PRINT);
  }

  /** Returns the run to export. A playback in progress is first skipped to its end. */
  private RunSnapshot snapshot() {
    if (playback.playingProperty().get()) {
      playback.skip();
    }
    return playback.shown().orElseThrow().snapshot();
  }
}
