package org.risdesigner.ui.results;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.chart.ChartHighlights;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.ResultChart;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobDescription;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.job.UserRows;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.OncePerFrame;
import org.risdesigner.ui.common.SortableTable;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.common.chart.ChartPane;

/**
 * The pages of a result: its charts, its users, the answers to a planner's questions, and the
 * designs to compare it with.
 */
public final class ResultsPane {
  private final WindowServices services;
  private final OptimizationRunner runner;
  private final Playback playback;
  private final ObservableValue<ChartHighlights> highlights;
  private final ObjectProperty<ResultPage> page = new SimpleObjectProperty<>(ResultPage.ALPHA);
  private final ComboBox<JobDescription.Grid> panels = Controls.collapsing(new ComboBox<>());
  private final ResultHeadline headline;
  private final ResultExports exports;
  private final ChartPane convergence;
  private final ChartPane secondChart;
  private final SortableTable users;
  private final AnswerPane answer;
  private final ComparePane compare;
  private final OncePerFrame redraw = new OncePerFrame(this::draw);
  private final HBox actions = Controls.header();
  private final VBox root = new VBox();

  /**
   * Builds the pane.
   *
   * @param highlights what is selected elsewhere
   * @param findings what the checks say of the scenario as it is now
   * @param userClicked receives the index of a user who was clicked in a chart or a table
   * @param restore makes a kept design's job the present one
   */
  public ResultsPane(
      WindowServices services,
      OptimizationRunner runner,
      ObservableValue<ChartHighlights> highlights,
      ObservableValue<List<Finding>> findings,
      IntConsumer userClicked,
      Consumer<Job> restore) {
    this.services = services;
    this.runner = runner;
    this.highlights = highlights;
    playback = runner.playback();
    headline = new ResultHeadline(runner, findings);
    services.notifications().statusBar().getRightItems().add(0, headline.betterStartOffer());
    answer = new AnswerPane(services, runner);
    compare = new ComparePane(services, runner, restore);
    users = new SortableTable("users", userClicked);
    exports = new ResultExports(services, playback, () -> withOwnChoices(ChartHighlights.NONE));
    convergence =
        new ChartPane("convergence-chart", exports.contextMenu(() -> ResultChart.CONVERGENCE));
    secondChart =
        new ChartPane(
                "second-chart",
                exports.contextMenu(() -> page.get().chart().orElse(ResultChart.ALPHA)))
            .onUser(userClicked);
    redraw.on(
        playback.shownProperty(),
        page,
        services.theme(),
        highlights,
        panels.valueProperty(),
        compare.keptProperty(),
        runner.job(),
        runner.runningProperty());
    playback.shownProperty().subscribe(this::listPanels);
    highlights.subscribe(
        now -> now.panels().stream().findFirst().ifPresent(panels.getSelectionModel()::select));
    layOut();
  }

  /** Returns the pages, without the headline. */
  public Region node() {
    return root;
  }

  public ResultHeadline headline() {
    return headline;
  }

  /** Returns the headline above the pages, or a hint until there is a result. */
  public Region withHeadline() {
    VBox both = new VBox(headline.node(), root);
    VBox.setVgrow(root, Priority.ALWAYS);
    both.visibleProperty().bind(playback.shownProperty().map(Optional::isPresent));
    return new StackPane(
        Controls.paragraph(
            "Press Optimize (F5) to find the least transmit power that serves every user.",
            Styles.TEXT_MUTED),
        both);
  }

  public ResultExports exports() {
    return exports;
  }

  public ObjectProperty<ResultPage> pageProperty() {
    return page;
  }

  /** Adds a button beside Export, and follows changes that make no result out of date. */
  public void extend(ObservableValue<?> changes, Button button) {
    redraw.on(changes);
    actions.getChildren().add(1, button);
  }

  /** Runs an action that loses the kept designs, once the user has agreed to that. */
  public void confirmLoss(Runnable proceed) {
    compare.confirmLoss(proceed);
  }

  /** Opens a page, and optimizes first if that is needed. */
  public void open(ResultPage wanted) {
    page.set(wanted);
    if (runner.current().isEmpty() && !runner.runningProperty().get()) {
      runner.start();
    }
  }

  private void layOut() {
    panels.setId("mapped-panel");
    panels.setConverter(Controls.converter(JobDescription.Grid::name));
    panels
        .visibleProperty()
        .bind(
            page.isEqualTo(ResultPage.PHASES).and(Bindings.size(panels.getItems()).greaterThan(1)));
    SegmentedButton tabs =
        Controls.segments(
            "chart",
            page,
            Stream.of(ResultPage.values())
                .filter(
                    choice ->
                        choice != ResultPage.ZONES
                            || runner.job().getValue() instanceof ScenarioJob)
                .toList(),
            choice -> {
              ToggleButton button = new ToggleButton(choice.label());
              button.setTooltip(Controls.tooltip(choice.help()));
              return button;
            });
    actions
        .getChildren()
        .addAll(
            List.of(
                compare.keepButton(() -> page.set(ResultPage.COMPARE)),
                Controls.exportButton(exports.menuItems()),
                panels));
    FlowPane bar = new FlowPane(Controls.header(tabs), actions);
    VBox left = new VBox(convergence.node(), new PlaybackBar(playback).node());
    VBox.setVgrow(convergence.node(), Priority.ALWAYS);
    StackPane right = new StackPane(secondChart.node(), compare.node());
    secondChart.node().visibleProperty().bind(page.isNotEqualTo(ResultPage.COMPARE));
    compare.node().visibleProperty().bind(page.isEqualTo(ResultPage.COMPARE));
    right.setMinSize(0, 0);
    PairPane charts = new PairPane(left, right, 0.47);
    Label help = Controls.paragraph(UserRows.HELP, Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    VBox userPage =
        new VBox(
            users.node(),
            Controls.header(
                new Command("Copy", users::copy)
                    .button("copy-users", Feather.COPY, "Copy the table, for a spreadsheet"),
                help));
    VBox.setVgrow(users.node(), Priority.ALWAYS);
    StackPane body = new StackPane(charts, userPage, answer.node());
    body.setMinSize(0, 0);
    page.subscribe(
        now -> {
          charts.setFirstShare(now == ResultPage.COMPARE ? 0.4 : 0.47);
          userPage.setVisible(now == ResultPage.USERS);
          answer.node().setVisible(now.question().isPresent());
          charts.setVisible(!userPage.isVisible() && now.question().isEmpty());
        });
    BooleanBinding stale = runner.stale();
    Stream.of(left, secondChart.node(), userPage)
        .forEach(
            part -> part.opacityProperty().bind(Bindings.when(stale).then(0.55).otherwise(1.0)));
    VBox.setVgrow(body, Priority.ALWAYS);
    root.getChildren().addAll(List.of(bar, body));
    root.getStyleClass().add("results");
    root.setMinSize(0, 0);
  }

  private ChartHighlights withOwnChoices(ChartHighlights selected) {
    return selected.with(
        mappedPanel(), page.get() == ResultPage.COMPARE ? compare.curves() : List.of());
  }

  private int mappedPanel() {
    return Math.max(0, panels.getSelectionModel().getSelectedIndex());
  }

  private void listPanels(Optional<DisplayedRun> shown) {
    List<JobDescription.Grid> grids =
        shown.map(run -> run.snapshot().description().panels()).orElse(List.of());
    if (!grids.equals(panels.getItems())) {
      int chosen = Math.min(mappedPanel(), grids.size() - 1);
      panels.getItems().setAll(grids);
      panels.getSelectionModel().select(chosen);
    }
  }

  private void draw() {
    answer.follow(page.get().question());
    if (page.get() != ResultPage.COMPARE || playback.shown().isEmpty()) {
      compare.pause();
    }
    playback
        .shown()
        .ifPresent(
            shown -> {
              ChartHighlights marked = withOwnChoices(highlights.getValue());
              ChartStyle style = services.theme().get().charts();
              if (page.get() == ResultPage.USERS) {
                shown.jobResult().ifPresent(jobResult -> users.show(UserRows.of(jobResult)));
                users.select(marked.users());
              } else if (page.get().question().isEmpty()) {
                convergence.show(ResultChart.CONVERGENCE.of(shown.snapshot(), marked, style));
                page.get()
                    .chart()
                    .ifPresentOrElse(
                        chart -> secondChart.show(chart.of(shown.snapshot(), marked, style)),
                        compare::refresh);
              }
            });
  }
}
