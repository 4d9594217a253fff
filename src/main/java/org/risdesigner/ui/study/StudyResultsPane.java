package org.risdesigner.ui.study;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.CurveSelection;
import org.risdesigner.chart.Figure;
import org.risdesigner.chart.StudyChart;
import org.risdesigner.io.study.StudyFolder;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.study.Measure;
import org.risdesigner.study.Study;
import org.risdesigner.study.StudyResults;
import org.risdesigner.ui.common.CoalescingTask;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.OncePerFrame;
import org.risdesigner.ui.common.TableColumns;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.common.chart.ChartExport;
import org.risdesigner.ui.common.chart.ChartPane;

/** A study's charts, its summary and its trials. */
final class StudyResultsPane {
  private enum Page {
    CHARTS,
    SUMMARY,
    TRIALS
  }

  private final ObservableValue<Optional<StudyResults>> results;
  private final ChartExport export;
  private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.CHARTS);
  private final ComboBox<String> cases = Controls.collapsing(new ComboBox<>());
  private final Label warnings = Controls.collapsing(Controls.paragraph("", "remarks"));
  private final Label comparison = Controls.paragraph("", "proof");
  private final List<ChartPane> panes = new ArrayList<>();
  private final TableView<StudyViewData.Mean> means;
  private final TableView<StudyResults.Entry> entries;
  private final VBox root = new VBox();
  private Study displayedStudy;

  /**
   * Builds the pane; {@code heading} stands at its top left, and {@code openInEditor} opens a trial
   * in the editor.
   */
  StudyResultsPane(
      WindowServices services,
      Study first,
      ObservableValue<Optional<StudyResults>> results,
      Node heading,
      Consumer<Scenario> openInEditor) {
    this.results = results;
    displayedStudy = first;
    export = new ChartExport(services);
    means =
        TableColumns.table(
            "summary",
            List.of(
                TableColumns.text("Case", 170, row -> displayedStudy.describe(row.point())),
                    TableColumns.text("Method", 110, row -> row.method().displayName()),
                TableColumns.number("Trials", 0, StudyViewData.Mean::trials),
                    TableColumns.number("Failed", 0, StudyViewData.Mean::failed),
                TableColumns.number("Mean (dBm)", 2, StudyViewData.Mean::mean),
                    TableColumns.number("± 95% (dB)", 2, StudyViewData.Mean::confidenceHalfWidth),
                TableColumns.number("Median (dBm)", 2, StudyViewData.Mean::median),
                    TableColumns.number("Time (ms)", 1, StudyViewData.Mean::medianMs)));
    entries =
        TableColumns.table(
            "trials",
            List.of(
                TableColumns.text("Case", 170, row -> displayedStudy.describe(row.point())),
                    TableColumns.number("Trial", 0, StudyResults.Entry::trial),
                TableColumns.text("Method", 110, row -> row.method().displayName()),
                    TableColumns.number(
                        "Power (dBm)", 2, row -> displayedStudy.measure().of(row.result())),
                TableColumns.text("Status", 110, row -> row.result().status().key()),
                    TableColumns.sentences("Remark", 200, StudyResultsPane::remark)));
    CoalescingTask<StudyViewData.Request, StudyViewData> viewUpdates =
        new CoalescingTask<>(
            services.background(),
            StudyViewData::of,
            (request, viewData) -> show(viewData),
            services.notifications()::failure);
    new OncePerFrame(
            () ->
                results
                    .getValue()
                    .ifPresent(
                        current ->
                            viewUpdates.request(
                                new StudyViewData.Request(
                                    current,
                                    selectedCurves(current),
                                    services.theme().get().charts()))))
        .on(results, cases.valueProperty(), services.theme());

    Map<Page, Node> pages =
        Map.of(Page.CHARTS, charts(), Page.SUMMARY, means, Page.TRIALS, trials(openInEditor));
    StackPane body = new StackPane();
    page.subscribe(
        current -> body.getChildren().setAll(List.of(Objects.requireNonNull(pages.get(current)))));
    VBox.setVgrow(body, Priority.ALWAYS);
    warnings.setId("warnings");
    root.getChildren().addAll(List.of(header(heading), comparison, warnings, body));
    root.visibleProperty().bind(results.map(Optional::isPresent));
    root.getStyleClass().add("results");
  }

  Node node() {
    return root;
  }

  /** Creates the entries of an export menu. */
  List<MenuItem> exportItems() {
    ObservableValue<Boolean> noResults = results.map(Optional::isEmpty);
    return Stream.concat(
            Arrays.stream(StudyChart.values())
                .map(chart -> exportCommand(chart, chart.label() + " chart…")),
            Stream.of(
                new Command(
                    "Tables and all charts…",
                    () -> {
                      StudyResults current = results.getValue().orElseThrow();
                      export.toFolder(
                          "Export the study",
                          (choice, folder) ->
                              new StudyFolder(folder)
                                  .writeAll(current, List.of(choice.format()), choice.size()));
                    })))
        .map(command -> command.disabledWhen(noResults).plainItem())
        .toList();
  }

  private static String remark(StudyResults.Entry row) {
    return row.result().message().isEmpty() && row.result().status() == SolverStatus.ITERATION_LIMIT
        ? "Valid; more iterations might save a little."
        : row.result().message();
  }

  private Node header(Node heading) {
    Label label = Controls.collapsing(new Label("Curves for"));
    label.setMinWidth(Region.USE_PREF_SIZE);
    label.visibleProperty().bind(cases.visibleProperty());
    cases.setId("case");
    cases.setTooltip(
        Controls.tooltip(
            "What the lower two charts compare: the cases by one method, or the methods in one"
                + " case."));
    cases
        .visibleProperty()
        .bind(Bindings.size(cases.getItems()).greaterThan(1).and(page.isEqualTo(Page.CHARTS)));
    return Controls.header(
        heading,
        Controls.spacer(),
        label,
        cases,
        Controls.segments(
            "page",
            page,
            List.of(Page.values()),
            choice ->
                new ToggleButton(
                    choice == Page.CHARTS
                        ? "Charts"
                        : choice == Page.SUMMARY ? "Summary" : "Trials")),
        Controls.exportButton(exportItems()));
  }

  private Node charts() {
    GridPane grid = new GridPane(6, 2);
    for (StudyChart chart : StudyChart.values()) {
      ChartPane pane =
          new ChartPane(
              "study-" + chart.key(),
              List.of(
                  exportCommand(chart, "Export chart…"),
                  new Command("Copy chart", () -> export.copy(figureForExport(chart)))));
      Label caption = Controls.paragraph("", "caption");
      caption
          .textProperty()
          .bind(
              results.map(
                  now ->
                      chart.caption(
                          now.map(current -> current.study().measure()).orElse(Measure.POWER))));
      VBox cell = new VBox(caption, pane.node());
      cell.setPrefSize(100, 100);
      VBox.setVgrow(pane.node(), Priority.ALWAYS);
      GridPane.setHgrow(cell, Priority.ALWAYS);
      GridPane.setVgrow(cell, Priority.ALWAYS);
      grid.add(cell, panes.size() % 2, panes.size() / 2);
      panes.add(pane);
    }
    return grid;
  }

  private Node trials(Consumer<Scenario> openInEditor) {
    Command open =
        new Command(
                "Open in a new window",
                () ->
                    Optional.ofNullable(entries.getSelectionModel().getSelectedItem())
                        .ifPresent(
                            row ->
                                openInEditor.accept(
                                    displayedStudy
                                        .scenarioOf(row.point(), row.trial(), row.method())
                                        .withName("Trial " + row.trial()))))
            .disabledWhen(entries.getSelectionModel().selectedItemProperty().isNull());
    entries.setRowFactory(
        table -> {
          TableRow<StudyResults.Entry> row = new TableRow<>();
          row.setOnMouseClicked(
              event -> {
                if (event.getClickCount() == 2 && !row.isEmpty()) {
                  open.run();
                }
              });
          return row;
        });
    VBox.setVgrow(entries, Priority.ALWAYS);
    return new VBox(
        entries,
        Controls.header(
            open.button(
                "open-trial",
                Feather.EXTERNAL_LINK,
                "Show this trial's users and fading in a window of its own"),
            Controls.paragraph("Click a heading to sort.", Styles.TEXT_MUTED)));
  }

  private Command exportCommand(StudyChart chart, String text) {
    return new Command(
        text, () -> export.toFile("Export " + chart.label(), chart.key(), figureForExport(chart)));
  }

  private Supplier<Figure> figureForExport(StudyChart chart) {
    StudyResults current = results.getValue().orElseThrow();
    CurveSelection selection = selectedCurves(current);
    return () -> chart.forSelection(current, selection, ChartStyle.PRINT);
  }

  private CurveSelection selectedCurves(StudyResults current) {
    List<CurveSelection> choices = CurveSelection.all(current.study());
    return choices.stream()
        .filter(choice -> choice.displayName(current.study()).equals(cases.getValue()))
        .findFirst()
        .orElse(choices.get(0));
  }

  private void show(StudyViewData viewData) {
    StudyResults.Entry selected = entries.getSelectionModel().getSelectedItem();
    displayedStudy = (Study) viewData.results().study();
    List<String> names =
        CurveSelection.all(displayedStudy).stream()
            .map(choice -> choice.displayName(displayedStudy))
            .toList();
    if (!names.equals(cases.getItems())) {
      cases.getItems().setAll(names);
      cases.getSelectionModel().selectFirst();
    }
    Measure measure = displayedStudy.measure();
    means.getColumns().get(4).setText("Mean (" + measure.unit() + ")");
    means.getColumns().get(5).setText("± 95% (" + measure.differenceUnit() + ")");
    means.getColumns().get(6).setText("Median (" + measure.unit() + ")");
    entries.getColumns().get(3).setText(measure.label());
    comparison.setText(viewData.comparison());
    warnings.setText(viewData.warnings());
    warnings.setVisible(!viewData.warnings().isEmpty());
    IntStream.range(0, panes.size()).forEach(n -> panes.get(n).show(viewData.figures().get(n)));
    means.getItems().setAll(viewData.means());
    means.sort();
    entries.getItems().setAll(viewData.entries());
    entries.sort();
    entries.getSelectionModel().clearAndSelect(entries.getItems().indexOf(selected));
    List.of(means, entries)
        .forEach(table -> table.getColumns().get(0).setVisible(names.size() > 1));
  }
}
