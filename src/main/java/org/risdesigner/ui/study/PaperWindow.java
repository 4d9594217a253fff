package org.risdesigner.ui.study;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.paper.PaperFigure;
import org.risdesigner.io.study.PaperReproduction;
import org.risdesigner.io.study.StudyCache;
import org.risdesigner.study.StudyRunner;
import org.risdesigner.study.paper.ClaimText;
import org.risdesigner.ui.common.BackgroundTask;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.Mnemonics;
import org.risdesigner.ui.common.OncePerFrame;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.common.chart.ChartExport;
import org.risdesigner.ui.common.chart.ChartPane;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.Form;

/** A window that redoes the paper's figures and shows them beside the printed points. */
public final class PaperWindow {
  /** How far a run has come. */
  private final WindowServices services;

  private final ObjectProperty<PaperReproduction> reproductionSettings;
  private final Form<PaperReproduction> form;
  private final BackgroundTask<List<PaperFigure>> task;
  private final ObservableMap<Integer, PaperFigure> paperFigures =
      FXCollections.observableHashMap();
  private final ListView<Integer> figures =
      new ListView<>(FXCollections.observableArrayList(PaperFigure.figures()));
  private final ChartExport export;
  private final ChartPane chart;
  private final GridPane claims = new GridPane(12, 3);
  private final ObservableValue<Boolean> noFigureToShow;

  /** Opens the window with one figure selected. Nothing runs until the user asks. */
  public PaperWindow(WindowServices parent, StudyCache cache, int firstFigure) {
    services = parent.child();
    reproductionSettings =
        new SimpleObjectProperty<>(
            new PaperReproduction(cache.folder("paper"), OptionalInt.empty(), OptionalInt.empty()));
    form =
        new Form<>(
            reproductionSettings::get,
            (name, change) -> reproductionSettings.set(change.apply(reproductionSettings.get())));
    reproductionSettings.subscribe(
        now ->
            form.show(
                "",
                List.of(
                    Field.integer(
                        "Trials",
                        "",
                        "How many draws each mean rests on. The slow benchmarks and the timings"
                            + " take fewer, as each figure says.",
                        settings -> settings.trials().orElse(PaperReproduction.USUAL_TRIALS),
                        (settings, trials) ->
                            new PaperReproduction(
                                settings.folder(),
                                OptionalInt.of(trials),
                                settings.benchmarkTrials())))));
    task = new BackgroundTask<>(services, this::show);
    export = new ChartExport(services);
    noFigureToShow =
        Bindings.createBooleanBinding(
            () -> selected().isEmpty(),
            paperFigures,
            figures.getSelectionModel().selectedItemProperty());
    chart =
        new ChartPane(
            "paper-chart",
            List.of(
                exportFigure(),
                new Command(
                    "Copy chart",
                    () ->
                        selected()
                            .ifPresent(
                                paperFigure ->
                                    export.copy(
                                        () -> paperFigure.multiPlot().figure(ChartStyle.PRINT))))));

    figures.setId("figures");
    figures.setCellFactory(
        list ->
            new ListCell<>() {
              @Override
              protected void updateItem(@Nullable Integer figure, boolean empty) {
                super.updateItem(figure, empty);
                setText(figure == null ? "" : PaperFigure.title(figure));
                setGraphic(
                    figure == null
                        ? null
                        : new FontIcon(
                            paperFigures.containsKey(figure)
                                ? Feather.CHECK_CIRCLE
                                : Feather.CIRCLE));
              }
            });
    figures.getStyleClass().add(Styles.DENSE);
    figures.setPrefHeight(290);
    figures.getSelectionModel().select(Integer.valueOf(firstFigure));
    new OncePerFrame(this::draw)
        .on(figures.getSelectionModel().selectedItemProperty(), services.theme());
    layOut();
    services.stage().setOnHidden(event -> task.cancel());
    task.showInStatusBar("Working");
  }

  private void layOut() {
    Command runSelected =
        new Command(
                "Run this figure",
                () -> run(List.copyOf(figures.getSelectionModel().getSelectedItems())))
            .keys("F5")
            .disabledWhen(task.runningProperty());
    Command runAll =
        new Command("Run all", () -> run(PaperFigure.figures()))
            .disabledWhen(task.runningProperty());
    Command cancel =
        new Command(
                "Cancel",
                () -> {
                  task.cancel();
                  services
                      .notifications()
                      .inform("The finished trials are kept, and the next run goes on from there.");
                })
            .keys("Shift+F5")
            .disabledWhen(task.runningProperty().not());
    Command report =
        new Command(
                "Export the report…",
                () -> {
                  List<PaperFigure> finished = List.copyOf(paperFigures.values());
                  export.toFolder(
                      "Export the report",
                      (choice, folder) ->
                          PaperReproduction.write(
                              finished, List.of(choice.format()), choice.size(), folder));
                })
            .disabledWhen(Bindings.isEmpty(paperFigures));
    MenuBar menus =
        new MenuBar(
            Controls.menu(
                "_File",
                exportFigure(),
                report,
                null,
                new Command("Close", services.stage()::hide).keys("Shortcut+W")),
            Controls.menu("_Run", runSelected, runAll, cancel));
    ToolBar toolbar =
        new ToolBar(
            Controls.primary(
                runSelected.button(
                    "run", Feather.PLAY, "Run the experiments behind the selected figure")),
            runAll.button(
                "run-all", Feather.FAST_FORWARD, "Run every figure, which takes some minutes"),
            cancel.button("cancel", Feather.X, "Stop; the next run goes on from there"),
            Controls.spacer(),
            exportFigure()
                .button("export-figure", Feather.IMAGE, "Save the figure as a picture or as data"),
            report.button(
                "export-report",
                Feather.DOWNLOAD,
                "Save the finished figures, their data, Table I and the claims, with one web"
                    + " page"));

    claims.getStyleClass().add("inspector");
    VBox content = new VBox(chart.node(), claims);
    VBox.setVgrow(chart.node(), Priority.ALWAYS);
    content.getStyleClass().add("results");
    content.visibleProperty().bind(noFigureToShow.map(hidden -> !hidden));
    Label empty = Controls.paragraph("", Styles.TEXT_MUTED);
    empty
        .textProperty()
        .bind(
            task.runningProperty()
                .map(
                    running ->
                        running
                            ? "Each figure appears when its trials are done."
                            : "Press Run this figure (F5)."));
    Label about =
        Controls.paragraph(
            "Our results stand beside the points printed by Palmucci et al. At 28 GHz the paper's"
                + " stated parameters give powers 46 to 55 dB below its figures; nothing is shifted"
                + " to hide that.",
            Styles.TEXT_MUTED,
            Styles.TEXT_SMALL);
    services.show(
        new BorderPane(
            services.notifications().around(new StackPane(empty, content)),
            new VBox(Mnemonics.of(menus), toolbar),
            null,
            services.notifications().statusBar(),
            Controls.sidePanel(310, figures, form.node(), about)),
        "The paper's figures");
  }

  private Command exportFigure() {
    return new Command(
            "Export the figure…",
            () ->
                selected()
                    .ifPresent(
                        paperFigure ->
                            export.toFile(
                                "Export the figure",
                                paperFigure.multiPlot().name(),
                                () -> paperFigure.multiPlot().figure(ChartStyle.PRINT))))
        .disabledWhen(noFigureToShow);
  }

  private Optional<PaperFigure> selected() {
    return Optional.ofNullable(figures.getSelectionModel().getSelectedItem())
        .map(paperFigures::get);
  }

  private void run(List<Integer> figureNumbers) {
    if (!Form.allValid(services)) {
      return;
    }
    PaperReproduction reproduction = reproductionSettings.get();
    services.notifications().clear();
    task.start(
        (report, progress) -> {
          List<PaperFigure> finished = new ArrayList<>();
          for (int figure : PaperReproduction.inOrder(figureNumbers)) {
            finished.add(reproduction.run(figure, StudyRunner.onAllCores(progress, partial -> {})));
            report.accept(List.copyOf(finished));
          }
        },
        () -> services.notifications().inform("Done."));
  }

  private void show(List<PaperFigure> finished) {
    for (PaperFigure paperFigure : finished) {
      if (!paperFigure.equals(paperFigures.put(paperFigure.figure(), paperFigure))) {
        figures.refresh();
        draw();
      }
    }
  }

  private void draw() {
    selected()
        .ifPresent(
            paperFigure -> {
              chart.show(paperFigure.multiPlot().figure(services.theme().get().charts()));
              claims.getChildren().clear();
              addRow(ClaimText.header(), Styles.TEXT_BOLD);
              paperFigure.claims().stream()
                  .flatMap(claim -> ClaimText.rows(claim).stream())
                  .forEach(cells -> addRow(cells, Styles.TEXT));
            });
  }

  /** Adds a row of the table of claims, without the figure's number. */
  private void addRow(List<String> cells, String style) {
    int row = claims.getRowCount();
    for (int column = 1; column < cells.size(); column++) {
      Label cell = Controls.paragraph(cells.get(column), Styles.TEXT_SMALL, style);
      cell.setMinWidth(column > 2 ? Region.USE_PREF_SIZE : 0);
      claims.add(cell, column - 1, row);
    }
  }
}
