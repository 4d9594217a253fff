package org.risdesigner.ui.results;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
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
import org.risdesigner.job.Job;
import org.risdesigner.job.JobDescription;
import org.risdesigner.project.KeptDesigns;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.OncePerFrame;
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
  private final UsersPage users;
  private final MovementPane movement;
  private final ZonesPage zones;
  private final Assessments assessments;
  private final VerdictRunner verdicts;
  private final VerdictRunner sameUsers;
  private Consumer<Item> itemClicked = item -> {};
  private Runnable opened = () -> {};
  private final ComparePane compare;
  private final OptionRunner options;
  private final BooleanProperty forResearchers = new SimpleBooleanProperty(true);
  private final BooleanProperty asked = new SimpleBooleanProperty();
  private final OncePerFrame redraw = new OncePerFrame(this::draw);
  private final HBox buttons = Controls.header();
  private final VBox root = new VBox();

  /**
   * Builds the pane.
   *
   * @param highlights what is selected elsewhere
   * @param findings what the checks say of the scenario as it is now
   * @param userClicked receives the index of a user who was clicked in a chart or a table
   * @param kept the document's kept designs
   * @param actions what can be done with a kept design
   */
  public ResultsPane(
      WindowServices services,
      OptimizationRunner runner,
      ObservableValue<ChartHighlights> highlights,
      ObservableValue<List<Finding>> findings,
      IntConsumer userClicked,
      ObjectProperty<KeptDesigns> kept,
      DesignActions actions) {
    this.services = services;
    this.runner = runner;
    this.highlights = highlights;
    playback = runner.playback();
    assessments = new Assessments(services, runner, kept, page);
    verdicts =
        new VerdictRunner(
            services,
            Bindings.createObjectBinding(
                () -> runner.job().getValue().scenario().filter(this::needsVerdict),
                runner.job(),
                page));
    sameUsers =
        new VerdictRunner(
            services,
            playback
                .shownProperty()
                .map(shown -> shown.map(DisplayedRun::job))
                .map(
                    job ->
                        job.flatMap(Job::scenario)
                            .map(Scenario::withUsersToServe)
                            .filter(scenario -> scenario.items().hasUsersOrZones())));
    zones = new ZonesPage(verdicts, assessments, item -> itemClicked.accept(item));
    options = new OptionRunner(services, runner.job(), kept);
    headline = new ResultHeadline(runner, findings, sameUsers);
    services.notifications().statusBar().getRightItems().add(0, headline.betterStartOffer());
    movement = new MovementPane(services, runner);
    compare = new ComparePane(services, runner, kept, assessments, options, actions);

    exports = new ResultExports(services, playback, () -> withOwnChoices(ChartHighlights.NONE));
    users = new UsersPage(exports, userClicked);
    convergence =
        new ChartPane("convergence-chart", exports.contextMenu(() -> ResultChart.CONVERGENCE));
    secondChart =
        new ChartPane(
                "second-chart",
                exports.contextMenu(
                    () ->
                        playback
                            .shown()
                            .map(shown -> secondChartOf(shown.snapshot()))
                            .orElse(ResultChart.ALPHA)))
            .onUser(userClicked);
    redraw.on(
        playback.shownProperty(),
        page,
        services.theme(),
        highlights,
        panels.valueProperty(),
        kept,
        assessments.changes(),
        verdicts.verdict(),
        verdicts.updating(),
        options.task().runningProperty(),
        runner.job(),
        runner.runningProperty());
    playback.shownProperty().subscribe(this::listPanels);
    highlights.subscribe(
        now -> now.panels().stream().findFirst().ifPresent(panels.getSelectionModel()::select));
    layOut();
  }

  /**
   * Zones always have their verdict, and stations their channels. Placed users get one while its
   * page is open.
   */
  private boolean needsVerdict(Scenario scenario) {
    Items items = scenario.items();
    return !items.zones().isEmpty()
        || (page.get() == ResultPage.ZONES && !items.users().isEmpty())
        || (items.stations().size() > 1 && scenario.radio().channels().size() > 1);
  }

  /** Returns what keeps the present scenario's verdict up to date. */
  public VerdictRunner verdicts() {
    return verdicts;
  }

  /** Says what to do when the user clicks the row of a zone, a user or a station under Zones. */
  public void onItem(Consumer<Item> clicked) {
    itemClicked = clicked;
  }

  /** Says what to do when a page is asked for from outside, even if it is the present one. */
  public void onOpen(Runnable action) {
    opened = action;
  }

  /** Stops all work, since the window is closing. */
  public void stop() {
    options.cancel();
    assessments.stop();
    verdicts.stop();
    sameUsers.stop();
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
    buttons.getChildren().add(1, button);
  }

  public OptionRunner options() {
    return options;
  }

  /** Returns whether the pages that only a researcher needs are shown. */
  public BooleanProperty forResearchers() {
    return forResearchers;
  }

  /** Returns whether the user has asked for a page that needs no result. */
  public BooleanProperty asked() {
    return asked;
  }

  /** Opens Compare, and tries the options. */
  public void tryOptions() {
    page.set(ResultPage.COMPARE);
    options.start();
  }

  /** Opens a page, and optimizes first if that is needed. */
  public void open(ResultPage wanted) {
    page.set(wanted);
    opened.run();
    asked.set(asked.get() || wanted == ResultPage.ZONES);
    if (wanted != ResultPage.ZONES
        && runner.current().isEmpty()
        && !runner.runningProperty().get()) {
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
                            || runner.job().getValue().scenario().isPresent())
                .toList(),
            choice -> {
              ToggleButton button = new ToggleButton(choice.label());
              button.setTooltip(Controls.tooltip(choice.help()));
              return button;
            });
    showResearchPages(tabs);
    buttons
        .getChildren()
        .addAll(
            List.of(
                compare.keepButton(() -> page.set(ResultPage.COMPARE)),
                Controls.exportButton(exports.menuItems()),
                panels));
    FlowPane bar = new FlowPane(Controls.header(tabs), buttons);
    VBox left = new VBox(convergence.node(), new PlaybackBar(playback).node());
    VBox.setVgrow(convergence.node(), Priority.ALWAYS);

    PairPane charts = new PairPane(left, secondChart.node(), 0.47);
    Region userPage = users.node();
    StackPane body = new StackPane(charts, userPage, movement.node(), zones.node(), compare.node());
    body.setMinSize(0, 0);
    page.subscribe(
        now -> {
          compare.node().setVisible(now == ResultPage.COMPARE);
          userPage.setVisible(now == ResultPage.USERS);
          movement.node().setVisible(now == ResultPage.MOVEMENT);
          zones.node().setVisible(now == ResultPage.ZONES);
          charts.setVisible(now.chart().isPresent());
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

  /** Keeps Phases and Solver behind one button, until that has been pressed. */
  private void showResearchPages(SegmentedButton tabs) {
    List<ToggleButton> all = List.copyOf(tabs.getButtons());
    ToggleButton more = new ToggleButton("More");
    more.setId("more-pages");
    more.setMinWidth(Region.USE_PREF_SIZE);
    more.setTooltip(
        Controls.tooltip(
            "Also shows the phases, the solver's inner steps and the choice of method."));
    more.setOnAction(
        event -> {
          forResearchers.set(true);
          page.set(ResultPage.PHASES);
        });
    forResearchers.subscribe(
        shown -> {
          tabs.getButtons()
              .setAll(
                  shown
                      ? all
                      : Stream.concat(all.stream().limit(all.size() - 2L), Stream.of(more))
                          .toList());
          if (!shown && page.get().compareTo(ResultPage.PHASES) >= 0) {
            page.set(ResultPage.ALPHA);
          }
        });
  }

  private ChartHighlights withOwnChoices(ChartHighlights selected) {
    return selected.withMappedPanel(mappedPanel());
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

  private ResultChart secondChartOf(RunSnapshot run) {
    return page.get().chart().orElse(ResultChart.ALPHA).orUsers(run);
  }

  private void draw() {
    movement.follow(page.get() == ResultPage.MOVEMENT);
    if (page.get() == ResultPage.ZONES) {
      zones.refresh();
    }
    if (page.get() == ResultPage.COMPARE) {
      compare.refresh();
    }
    playback
        .shown()
        .ifPresent(
            shown -> {
              ChartHighlights marked = withOwnChoices(highlights.getValue());
              ChartStyle style = services.theme().get().charts();
              if (page.get() == ResultPage.USERS) {
                users.show(shown, marked, style);
              } else if (page.get().chart().isPresent()) {
                convergence.show(ResultChart.CONVERGENCE.of(shown.snapshot(), marked, style));
                secondChart.show(
                    secondChartOf(shown.snapshot()).of(shown.snapshot(), marked, style));
              }
            });
  }
}
