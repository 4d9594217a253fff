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
import org.risdesigner.chart.paper.Exhibit;
import org.risdesigner.io.study.Reproduction;
import org.risdesigner.io.study.StudyCache;
import org.risdesigner.study.paper.Claim;
import org.risdesigner.study.trials.StudyRunner;
import org.risdesigner.ui.charts.ChartExport;
import org.risdesigner.ui.charts.ChartPane;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.Errand;
import org.risdesigner.ui.common.Redraw;
import org.risdesigner.ui.common.Shell;
import org.risdesigner.ui.form.Field;
import org.risdesigner.ui.form.Form;

/** A window that redoes the paper's figures and shows them beside the printed points. */
public final class PaperWindow {
  /** How far a run has come. */
  private record Progress(List<Exhibit> finished, String words, double share) {}

  private final Shell shell;
  private final ObjectProperty<Reproduction> plan;
  private final Form<Reproduction> form;
  private final Errand<Progress> errand;
  private final ObservableMap<Integer, Exhibit> exhibits = FXCollections.observableHashMap();
  private final ListView<Integer> figures =
      new ListView<>(FXCollections.observableArrayList(Exhibit.figures()));
  private final ChartExport export;
  private final ChartPane chart;
  private final GridPane claims = new GridPane(12, 3);
  private final ObservableValue<Boolean> unseen;

  /** Opens the window, and runs some figures at once. */
  public PaperWindow(Shell parent, StudyCache cache, List<Integer> wanted) {
    shell = parent.child();
    plan =
        new SimpleObjectProperty<>(
            new Reproduction(cache.folder("paper"), OptionalInt.empty(), OptionalInt.empty()));
    form = new Form<>(plan::get, (name, change) -> plan.set(change.apply(plan.get())));
    plan.subscribe(
        now ->
            form.show(
                "",
                List.of(
                    Field.whole(
                        "Trials",
                        "",
                        "How many draws each mean rests on. The slow benchmarks and the timings"
                            + " take fewer, as each figure says.",
                        own -> own.trials().orElse(Reproduction.USUAL_TRIALS),
                        (own, trials) ->
                            new Reproduction(
                                own.folder(), OptionalInt.of(trials), own.benchmarkTrials())))));
    errand = new Errand<>(shell, this::show);
    export = new ChartExport(shell);
    unseen =
        Bindings.createBooleanBinding(
            () -> selected().isEmpty(),
            exhibits,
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
                                exhibit ->
                                    export.copy(() -> exhibit.plate().figure(ChartStyle.PRINT))))));

    figures.setId("figures");
    figures.setCellFactory(
        list ->
            new ListCell<>() {
              @Override
              protected void updateItem(@Nullable Integer figure, boolean empty) {
                super.updateItem(figure, empty);
                setText(figure == null ? "" : Exhibit.title(figure));
                setGraphic(
                    figure == null
                        ? null
                        : new FontIcon(
                            exhibits.containsKey(figure) ? Feather.CHECK_CIRCLE : Feather.CIRCLE));
              }
            });
    figures.getStyleClass().add(Styles.DENSE);
    figures.setPrefHeight(290);
    figures.getSelectionModel().select(Reproduction.inOrder(wanted).get(0));
    new Redraw(this::draw).on(figures.getSelectionModel().selectedItemProperty(), shell.theme());
    layOut();
    shell.stage().setOnHidden(event -> errand.cancel());
    errand.runningProperty().subscribe(running -> shell.notices().statusBar().setProgress(0));
    run(wanted);
  }

  private void layOut() {
    Command one =
        new Command(
                "Run this figure",
                () -> run(List.copyOf(figures.getSelectionModel().getSelectedItems())))
            .keys("F5")
            .disabledWhen(errand.runningProperty());
    Command all =
        new Command("Run all", () -> run(Exhibit.figures())).disabledWhen(errand.runningProperty());
    Command cancel =
        new Command(
                "Cancel",
                () -> {
                  errand.cancel();
                  shell
                      .notices()
                      .inform("The finished trials are kept, and the next run goes on from there.");
                })
            .keys("Shift+F5")
            .disabledWhen(errand.runningProperty().not());
    Command report =
        new Command(
                "Export the report…",
                () -> {
                  List<Exhibit> finished = List.copyOf(exhibits.values());
                  export.toFolder(
                      "Export the report",
                      (choice, folder) ->
                          Reproduction.write(
                              finished, List.of(choice.format()), choice.size(), folder));
                })
            .disabledWhen(Bindings.isEmpty(exhibits));
    MenuBar menus =
        new MenuBar(
            Controls.menu(
                "_File",
                exportFigure(),
                report,
                null,
                new Command("Close", shell.stage()::hide).keys("Shortcut+W")),
            Controls.menu("_Run", one, all, cancel));
    ToolBar toolbar =
        new ToolBar(
            Controls.primary(
                one.button("run", Feather.PLAY, "Run the experiments behind the selected figure")),
            all.button(
                "run-all", Feather.FAST_FORWARD, "Run every figure, which takes some minutes"),
            cancel.button("cancel", Feather.X, "Stop; the next run goes on from there"),
            Controls.spring(),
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
    content.visibleProperty().bind(unseen.map(hidden -> !hidden));
    Label empty = Controls.paragraph("", Styles.TEXT_MUTED);
    empty
        .textProperty()
        .bind(
            errand
                .runningProperty()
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
    shell.show(
        new BorderPane(
            shell.notices().around(new StackPane(empty, content)),
            new VBox(menus, toolbar),
            null,
            shell.notices().statusBar(),
            Controls.sidePanel(310, figures, form.node(), about)),
        "The paper's figures");
  }

  private Command exportFigure() {
    return new Command(
            "Export the figure…",
            () ->
                selected()
                    .ifPresent(
                        exhibit ->
                            export.toFile(
                                "Export the figure",
                                exhibit.plate().name(),
                                () -> exhibit.plate().figure(ChartStyle.PRINT))))
        .disabledWhen(unseen);
  }

  private Optional<Exhibit> selected() {
    return Optional.ofNullable(figures.getSelectionModel().getSelectedItem()).map(exhibits::get);
  }

  private void run(List<Integer> wanted) {
    if (!Form.allValid(shell)) {
      return;
    }
    Reproduction reproduction = plan.get();
    shell.notices().clear();
    errand.start(
        (report, checkpoint) -> {
          List<Exhibit> finished = new ArrayList<>();
          for (int figure : Reproduction.inOrder(wanted)) {
            finished.add(
                reproduction.run(
                    figure,
                    new StudyRunner(
                        Runtime.getRuntime().availableProcessors(),
                        tally ->
                            report.accept(
                                new Progress(
                                    List.copyOf(finished),
                                    "Figure "
                                        + figure
                                        + ", "
                                        + tally.results().study().name()
                                        + ": "
                                        + tally.words(),
                                    tally.share())),
                        checkpoint)));
          }
          report.accept(new Progress(List.copyOf(finished), "", 0));
        },
        () -> shell.notices().inform("Done."));
  }

  private void show(Progress progress) {
    shell.notices().inform(progress.words());
    shell.notices().statusBar().setProgress(progress.share());
    for (Exhibit exhibit : progress.finished()) {
      if (!exhibit.equals(exhibits.put(exhibit.figure(), exhibit))) {
        figures.refresh();
        draw();
      }
    }
  }

  private void draw() {
    selected()
        .ifPresent(
            exhibit -> {
              chart.show(exhibit.plate().figure(shell.theme().get().charts()));
              claims.getChildren().clear();
              addRow(Claim.header(), Styles.TEXT_BOLD);
              exhibit.claims().forEach(claim -> addRow(claim.cells(), Styles.TEXT));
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
