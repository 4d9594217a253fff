package org.risdesigner.ui.results;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.risdesigner.chart.ChartHighlights;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.ResultChart;
import org.risdesigner.chart.RunSnapshot;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.job.JobDescription;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.JobResultText;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.OncePerFrame;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.common.chart.ChartPane;

/**
 * The result in one line, the convergence chart, and beside it one other chart of the user's
 * choice.
 */
public final class ResultsPane {
  private static final PseudoClass UNSERVED = PseudoClass.getPseudoClass("unserved");

  private final WindowServices services;
  private final Playback playback;
  private final ObjectProperty<ResultChart> secondChart =
      new SimpleObjectProperty<>(ResultChart.ALPHA);
  private final ComboBox<JobDescription.Grid> panels = new ComboBox<>();
  private final Label headline = Controls.paragraph("", "headline");
  private final Label remarks = Controls.collapsing(Controls.paragraph("", "remarks"));
  private final Label empty =
      Controls.paragraph(
          "Press Optimize (F5) to find the least transmit power that serves every user. Help"
              + " explains the terms.",
          Styles.TEXT_MUTED);
  private final VBox content = Controls.collapsing(new VBox());
  private final GridPane charts = new GridPane();
  private final StackPane root = new StackPane(empty, content);
  private final ResultExports exports;
  private final QuestionBar questions;
  private final ObservableValue<String> movement;
  private final List<ChartPane> panes;
  private final Supplier<ChartHighlights> highlights;
  private final ObservableValue<List<Finding>> findings;
  private final BooleanBinding stale;
  private final OncePerFrame redraw;
  private final ObjectProperty<Optional<RunSnapshot>> pinned;
  private final Label boundLabel = Controls.paragraph("", "proof");

  /**
   * Builds the pane.
   *
   * @param highlights what is selected elsewhere
   * @param findings what the checks say of the scenario as it is now
   * @param userClicked receives the index of a user who was clicked in a chart
   */
  public ResultsPane(
      WindowServices services,
      OptimizationRunner runner,
      ObservableValue<ChartHighlights> highlights,
      ObservableValue<List<Finding>> findings,
      IntConsumer userClicked) {
    this.services = services;
    this.highlights = highlights::getValue;
    this.findings = findings;
    playback = runner.playback();
    stale = runner.stale();
    pinned = runner.pinned();
    questions = new QuestionBar(services, runner);
    movement = runner.movement();
    exports =
        new ResultExports(
            services, playback, () -> ChartHighlights.NONE.with(mappedPanel(), pinned.get()));
    panes =
        List.of(
            new ChartPane("convergence-chart", exports.contextMenu(() -> ResultChart.CONVERGENCE)),
            new ChartPane("second-chart", exports.contextMenu(secondChart::get))
                .onUser(userClicked));
    redraw =
        new OncePerFrame(this::draw)
            .on(
                playback.shownProperty(),
                secondChart,
                services.theme(),
                highlights,
                panels.valueProperty(),
                pinned);
    playback.shownProperty().subscribe(this::describe);
    movement.subscribe(() -> describe(playback.shown()));
    findings.subscribe(this::showRemarks);
    stale.addListener((property, before, now) -> showRemarks());
    highlights.subscribe(
        now -> now.panels().stream().findFirst().ifPresent(panels.getSelectionModel()::select));
    layOut();
  }

  public Region node() {
    return root;
  }

  public QuestionBar questions() {
    return questions;
  }

  public ResultExports exports() {
    return exports;
  }

  /** Returns the choice of the chart beside the convergence. */
  public ObjectProperty<ResultChart> secondProperty() {
    return secondChart;
  }

  private void layOut() {

    headline.setId("headline");

    headline.setTooltip(
        Controls.tooltip(
            "The base station's transmit power, and how much less that is than without panels. 3 dB"
                + " less is half the power, and 10 dB less a tenth. Each figure is rounded by"
                + " itself, so their last digits need not add up."));
    boundLabel.setTooltip(
        Controls.tooltip(
            "No phases of these panels need less than the lower bound. The gap to it is rounded up."
                + " A wide gap may be the bound's own slack."));
    remarks.setId("remarks");
    Label badge =
        Controls.badge(
            "Something has changed since this result. Press Optimize to bring it up to date.");
    badge.visibleProperty().bind(stale);
    charts.opacityProperty().bind(Bindings.when(stale).then(0.55).otherwise(1.0));

    SegmentedButton tabs =
        Controls.segments(
            "chart",
            secondChart,
            List.of(ResultChart.ALPHA, ResultChart.USERS, ResultChart.DUAL, ResultChart.PHASES),
            ResultsPane::tab);
    HBox header =
        Controls.header(
            headline,
            badge,
            Controls.spacer(),
            new PinButton(playback, pinned).node(),
            tabs,
            Controls.exportButton(exports.menuItems()));

    VBox left = new VBox(panes.get(0).node(), new PlaybackBar(playback).node());
    VBox right = new VBox(panes.get(1).node(), panelChooser());
    panes.forEach(pane -> VBox.setVgrow(pane.node(), Priority.ALWAYS));
    for (VBox half : List.of(left, right)) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(50);
      charts.getColumnConstraints().add(column);
      GridPane.setVgrow(half, Priority.ALWAYS);
    }
    charts.addRow(0, left, right);
    StackPane body = new StackPane(charts, questions.answerNode());
    charts.visibleProperty().bind(questions.chosen().map(Optional::isEmpty));
    questions.answerNode().visibleProperty().bind(charts.visibleProperty().not());
    tabs.addEventFilter(ActionEvent.ACTION, event -> questions.chosen().set(Optional.empty()));
    VBox.setVgrow(body, Priority.ALWAYS);
    content.getChildren().addAll(List.of(header, boundLabel, remarks, questions.node(), body));
    root.getStyleClass().add("results");
    root.setMinSize(0, 0);
  }

  private static ToggleButton tab(ResultChart kind) {
    ToggleButton button = new ToggleButton(kind.label());
    button.setTooltip(
        Controls.tooltip(
            switch (kind) {
              case USERS ->
                  "Each user's signal quality, data rate and share of the transmit power.";
              case DUAL ->
                  "How the inner step that weights the beams converges, in the iteration shown.";
              case PHASES -> "The phase shift of every element of a panel.";
              default -> "Which tile serves whom: the weight α of each user's beam on each tile.";
            }));
    return button;
  }

  private Node panelChooser() {
    panels.setId("mapped-panel");
    panels.setConverter(Controls.converter(JobDescription.Grid::name));
    HBox row = Controls.collapsing(new HBox(6, new Label("Panel"), panels));
    row.setAlignment(Pos.CENTER);
    row.getStyleClass().add("playback");
    row.visibleProperty()
        .bind(
            secondChart
                .isEqualTo(ResultChart.PHASES)
                .and(Bindings.size(panels.getItems()).greaterThan(1)));
    return row;
  }

  private int mappedPanel() {
    return Math.max(0, panels.getSelectionModel().getSelectedIndex());
  }

  private void describe(Optional<DisplayedRun> shown) {
    content.setVisible(shown.isPresent());
    empty.setVisible(shown.isEmpty());
    Optional<JobResult> jobResult = shown.flatMap(DisplayedRun::jobResult);
    headline.setText(
        jobResult.map(finished -> new JobResultText(finished).headline()).orElse("Optimizing…"));
    headline.pseudoClassStateChanged(UNSERVED, !jobResult.map(JobResult::served).orElse(true));
    showRemarks();
    boundLabel.setText(
        jobResult.stream()
            .flatMap(
                finished ->
                    Stream.concat(
                        new JobResultText(finished).inWatts().stream(),
                        new JobResultText(finished).gapToBound().stream()))
            .collect(Collectors.joining(" ", "", " " + movement.getValue()))
            .strip());
    List<JobDescription.Grid> grids =
        shown.map(run -> run.snapshot().description().panels()).orElse(List.of());
    if (!grids.equals(panels.getItems())) {
      int chosen = Math.min(mappedPanel(), grids.size() - 1);
      panels.getItems().setAll(grids);
      panels.getSelectionModel().select(chosen);
    }
    redraw.start();
  }

  private void showRemarks() {
    remarks.setText(
        playback.shown().flatMap(DisplayedRun::jobResult).stream()
            .flatMap(
                finished ->
                    Stream.concat(
                        firstDoubt().stream(),
                        new JobResultText(finished).remarks("The Placement tab").stream()))
            .collect(Collectors.joining(" ")));
    remarks.setVisible(!remarks.getText().isEmpty());
  }

  /**
   * Returns the first warning, or note on the whole scenario, if the result is of that scenario.
   */
  private Optional<String> firstDoubt() {
    List<Finding> doubts =
        findings.getValue().stream()
            .filter(
                finding ->
                    !stale.get()
                        && (finding.severity() == Finding.Severity.WARNING
                            || (finding.severity() == Finding.Severity.NOTE
                                && finding.itemId().isEmpty())))
            .toList();
    return doubts.stream()
        .findFirst()
        .map(
            first ->
                first.message()
                    + (doubts.size() > 1
                        ? " Settings lists " + (doubts.size() - 1) + " more."
                        : ""));
  }

  private void draw() {
    playback
        .shown()
        .ifPresent(
            shown -> {
              ChartHighlights currentHighlights =
                  highlights.get().with(mappedPanel(), pinned.get());
              ChartStyle style = services.theme().get().charts();
              panes
                  .get(0)
                  .show(ResultChart.CONVERGENCE.of(shown.snapshot(), currentHighlights, style));
              panes.get(1).show(secondChart.get().of(shown.snapshot(), currentHighlights, style));
            });
  }
}
