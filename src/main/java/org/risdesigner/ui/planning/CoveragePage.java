package org.risdesigner.ui.planning;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.chart.CoverageChart;
import org.risdesigner.coverage.CoverageQuantity;
import org.risdesigner.coverage.MapSettings;
import org.risdesigner.engine.MapRequest;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.ui.common.BackgroundTask;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.OncePerFrame;
import org.risdesigner.ui.common.chart.ChartExport;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.Form;
import org.risdesigner.ui.editor.drawing.MapLayer;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;
import org.risdesigner.ui.results.DisplayedRun;
import org.risdesigner.ui.results.OptimizationRunner;

/** Chooses what to map, and keeps the map in step with the result while the page is open. */
public final class CoveragePage {
  /** The number of cells along the room's longer side in each pass, from coarse to fine. */
  private static final List<Integer> CELLS_PER_PASS = List.of(16, 80, 300);

  /** A map of rates has no fringes, and so needs fewer cells. */
  private static final List<Integer> RATE_CELLS_PER_PASS = List.of(16, 60, 160);

  /**
   * What the user has chosen.
   *
   * @param userId empty for all streams
   * @param heightM empty for the users' height, until a height is typed
   */
  private record Choice(CoverageQuantity quantity, String userId, OptionalDouble heightM) {
    MapSettings toSettings(Scenario scenario) {
      List<User> users = scenario.items().users();
      OptionalInt user =
          IntStream.range(0, users.size())
              .filter(
                  i ->
                      users.get(i).id().equals(userId)
                          || (quantity == CoverageQuantity.SINR && i == 0))
              .max();
      return new MapSettings(
          users.isEmpty() && quantity == CoverageQuantity.SINR ? CoverageQuantity.POWER : quantity,
          user,
          heightM.orElseGet(() -> MapSettings.usualHeightM(scenario, user)));
    }
  }

  private final EditorState editor;
  private final OptimizationRunner runner;
  private final ObservableValue<Boolean> open;
  private final ObjectProperty<Choice> choice =
      new SimpleObjectProperty<>(new Choice(CoverageQuantity.SERVICE, "", OptionalDouble.empty()));
  private final Form<Choice> form =
      new Form<>(choice::get, (name, change) -> choice.set(change.apply(choice.get())));
  private final Label state = Controls.paragraph("", Styles.TEXT_MUTED);
  private final Label smallPrint = Controls.paragraph("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
  private final Label explanation = Controls.paragraph("");
  private final BackgroundTask<MapLayer> task;

  private final Node root;
  private Optional<MapRequest> mapped = Optional.empty();

  /** Builds the page; {@code open} tells whether this page is the one in view. */
  public CoveragePage(
      EditorState editor, OptimizationRunner runner, ObservableValue<Boolean> open) {
    this.editor = editor;
    this.runner = runner;
    this.open = open;
    task = new BackgroundTask<>(editor.services(), layer -> editor.map().set(Optional.of(layer)));
    state.setId("coverage-state");
    ChartExport export = new ChartExport(editor.services());
    Command save =
        new Command(
                "Export the map…",
                () ->
                    editor
                        .map()
                        .get()
                        .ifPresent(
                            layer ->
                                export.toFile(
                                    "Export the map",
                                    "coverage",
                                    () -> CoverageChart.of(layer.map()))))
            .disabledWhen(task.runningProperty().or(editor.map().isEqualTo(Optional.empty())));
    root =
        Controls.sidePanel(
            280,
            form.node(),
            explanation,
            state,
            save.button(
                "export-map", Feather.DOWNLOAD, "Save the map as a picture, or its values as CSV"),
            smallPrint);

    Document document = editor.document();
    new OncePerFrame(this::refresh)
        .on(
            open,
            choice,
            document.scenarioProperty(),
            document.historyProperty(),
            editor.map(),
            runner.playback().shownProperty(),
            task.runningProperty(),
            runner.runningProperty());
    open.subscribe((before, now) -> optimizeIfNeeded());
    choice.map(own -> own.quantity().isOfLoneUser()).subscribe((before, now) -> optimizeIfNeeded());
    document
        .selectionProperty()
        .subscribe(
            ids ->
                document.selectedItems().stream()
                    .filter(item -> open.getValue() && item instanceof User)
                    .findFirst()
                    .ifPresent(
                        user ->
                            choice.set(
                                new Choice(
                                    choice.get().quantity(), user.id(), choice.get().heightM()))));
  }

  public Node node() {
    return root;
  }

  private void optimizeIfNeeded() {
    if (open.getValue()
        && !choice.get().quantity().isOfLoneUser()
        && current().isEmpty()
        && !runner.runningProperty().get()) {
      runner.start();
    }
  }

  /** Returns the run on screen, if it has ended and the scenario has not been edited since. */
  private Optional<DisplayedRun> current() {
    return runner
        .playback()
        .shown()
        .filter(
            shown ->
                shown.jobResult().isPresent()
                    && shown.job().equals(new ScenarioJob(editor.document().scenario())));
  }

  private void refresh() {
    boolean rate = choice.get().quantity().isOfLoneUser();
    // A map of rates waits for the end of a drag, and stays in view meanwhile.
    Scenario scenario =
        (rate ? editor.document().committed() : editor.document().scenario()).withUsersToServe();
    Optional<DisplayedRun> current = open.getValue() ? current() : Optional.empty();
    Optional<FeasibleSolution> solution =
        current.filter(run -> !rate).flatMap(DisplayedRun::jobResult).flatMap(JobResult::solution);
    boolean complete =
        !scenario.items().stations().isEmpty() && !scenario.items().users().isEmpty();
    Optional<MapRequest> wanted =
        Optional.of(
                new MapRequest(
                    scenario,
                    choice.get().toSettings(scenario),
                    solution,
                    rate ? RATE_CELLS_PER_PASS : CELLS_PER_PASS))
            .filter(inputs -> rate ? open.getValue() && complete : solution.isPresent());
    if (!wanted.equals(mapped)) {
      mapped = wanted;
      task.cancel();
      editor.map().set(Optional.empty());
      wanted.ifPresent(this::start);
    }
    if (open.getValue()) {
      form.show("", fields(scenario));
      explanation.setText(
          switch (choice.get().quantity()) {
            case SERVICE ->
                "The rate that one user alone would get at each spot within the budget, with"
                    + " everything steered to it. "
                    + editor.map().get().map(MapLayer::summary).orElse("");
            case ADDED -> "How much of a lone user's rate is owed to the panels.";
            case STATION ->
                "The base station that would give a lone user the highest rate at each spot.";
            case POWER -> "The power that a receiver would pick up at each spot.";
            case SINR ->
                "How far one user's signal stands above the others' and the noise, at each spot.";
            case GAIN ->
                "How much stronger each spot is than if the panels reflected nothing. Their beams"
                    + " stand out.";
          });
      smallPrint.setText(
          rate
              ? (choice.get().quantity() == CoverageQuantity.SERVICE
                      ? "Blue reaches the target, and orange does not. "
                      : "")
                  + "Values are means, and several users must share the power."
              : "The map shows the mean that one more receiver would get at each spot. The users'"
                  + " signals are also tuned to their own fading, so they meet their targets even"
                  + " where the map is far lower.");
      state.setText(
          wanted.isPresent()
              ? task.runningProperty().get()
                  ? "Refining the map…"
                  : "Move the pointer over the map to read it. Click a user to see its own map."
              : !complete
                  ? "Add a base station, and users or a zone."
                  : runner.runningProperty().get()
                      ? "Optimizing…"
                      : current.isPresent()
                          ? "There is no result to map: the targets are not met."
                          : "Press Optimize (F5) to map the scenario as it is now.");
    }
  }

  private void start(MapRequest request) {
    double[] sinr = request.solution().map(FeasibleSolution::sinr).orElse(new double[0]);
    task.start(task.asking(request, map -> MapLayer.of(map, sinr)));
  }

  private List<Field<Choice>> fields(Scenario scenario) {
    List<User> users = scenario.items().users();
    // Names may repeat, and a list needs distinct ones.
    IntFunction<String> name =
        i ->
            i < 0
                ? "All users"
                : users.get(i).name()
                    + (users.stream()
                                .filter(other -> other.name().equals(users.get(i).name()))
                                .count()
                            > 1
                        ? " (" + (i + 1) + ")"
                        : "");
    Supplier<Scenario> now = () -> editor.document().scenario().withUsersToServe();
    return List.of(
        Field.choice(
            "Show",
            "What the colours stand for.",
            Stream.of(CoverageQuantity.values())
                .filter(
                    quantity ->
                        quantity != CoverageQuantity.STATION
                            || scenario.items().stations().size() > 1
                            || quantity == choice.get().quantity())
                .toList(),
            CoverageQuantity::label,
            Choice::quantity,
            (own, quantity) -> new Choice(quantity, own.userId(), own.heightM())),
        Field.choice(
            choice.get().quantity().isOfLoneUser() ? "Target of" : "Stream",
            "The base station sends each user a signal of its own. Map one, or their sum. A map of"
                + " rates takes that user's antenna and target, or the highest target.",
            IntStream.range(choice.get().quantity() == CoverageQuantity.SINR ? 0 : -1, users.size())
                .boxed()
                .toList(),
            name::apply,
            own -> own.toSettings(scenario).user().orElse(-1),
            (own, i) -> new Choice(own.quantity(), i < 0 ? "" : users.get(i).id(), own.heightM())),
        Field.number(
            "Height",
            "m",
            "The height of the map above the floor. Beams are narrow, and meet the users at their"
                + " own.",
            own -> own.toSettings(now.get()).heightM(),
            (own, height) -> {
              Choice next = new Choice(own.quantity(), own.userId(), OptionalDouble.of(height));
              return new Choice(
                  own.quantity(),
                  own.userId(),
                  OptionalDouble.of(next.toSettings(now.get()).heightM()));
            }));
  }
}
