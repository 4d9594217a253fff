package org.risdesigner.ui.window;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.risdesigner.chart.ChartHighlights;
import org.risdesigner.engine.BeamLinksRequest;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;
import org.risdesigner.ui.common.CoalescingTask;
import org.risdesigner.ui.editor.drawing.BeamLayer;
import org.risdesigner.ui.editor.drawing.BeamRoutes;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;
import org.risdesigner.ui.results.DisplayedRun;
import org.risdesigner.ui.results.OptimizationRunner;

/**
 * Shows the displayed run's beams in the room, and highlights the room's selection in the charts.
 */
final class ResultOverlay {
  private final Document document;
  private final OptimizationRunner runner;
  private final ObservableValue<ChartHighlights> highlights;
  private final ObjectProperty<BeamRoutes> routes = new SimpleObjectProperty<>(BeamRoutes.NONE);

  ResultOverlay(EditorState editor, OptimizationRunner runner) {
    this.document = editor.document();
    this.runner = runner;
    ObservableValue<Optional<DisplayedRun>> shown = runner.playback().shownProperty();
    BooleanBinding stale = runner.stale();
    CoalescingTask<Scenario, BeamRoutes> routeFinder =
        new CoalescingTask<>(
            editor.services().background(),
            scenario ->
                BeamRoutes.of(
                    editor.services().engine().run(new BeamLinksRequest(scenario), Progress.NONE)),
            (scenario, found) -> routes.set(found),
            editor.services().notifications()::failure);
    shown
        .map(run -> run.map(DisplayedRun::job))
        .subscribe(job -> solvedScenario().ifPresent(routeFinder::request));
    editor
        .beams()
        .bind(Bindings.createObjectBinding(() -> beams(stale.get()), shown, stale, routes));
    highlights =
        Bindings.createObjectBinding(
            () ->
                solvedScenario()
                    .map(
                        scenario ->
                            new ChartHighlights(
                                selected(scenario.items().users()),
                                selected(scenario.items().panels())))
                    .orElse(ChartHighlights.NONE),
            shown,
            document.selectionProperty());
  }

  ObservableValue<ChartHighlights> highlights() {
    return highlights;
  }

  /** Selects the user with this index in the scenario that was solved. */
  void selectUser(int index) {
    solvedScenario()
        .filter(scenario -> index < scenario.items().users().size())
        .ifPresent(scenario -> document.select(Set.of(scenario.items().users().get(index).id())));
  }

  private Optional<Scenario> solvedScenario() {
    return runner
        .playback()
        .shown()
        .flatMap(shown -> shown.job().scenario())
        .map(Scenario::withUsersToServe);
  }

  private BeamLayer beams(boolean stale) {
    return runner
        .playback()
        .shown()
        .flatMap(shown -> shown.snapshot().iteration())
        .map(
            step ->
                BeamLayer.of(
                    solvedScenario().orElseThrow(),
                    step.weights(),
                    step.servers(),
                    routes.get(),
                    stale))
        .orElse(BeamLayer.NONE);
  }

  private Set<Integer> selected(List<? extends Item> items) {
    return IntStream.range(0, items.size())
        .filter(i -> document.selection().contains(items.get(i).id()))
        .boxed()
        .collect(Collectors.toSet());
  }
}
