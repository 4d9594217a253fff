package org.risdesigner.ui;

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
import org.risdesigner.chart.Emphasis;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.study.ScenarioJob;
import org.risdesigner.ui.common.Latest;
import org.risdesigner.ui.document.Document;
import org.risdesigner.ui.run.Runner;
import org.risdesigner.ui.run.Shown;
import org.risdesigner.ui.scene.Beams;
import org.risdesigner.ui.scene.Workspace;

/** Carries the run on screen over to the room, and the room's selection over to the charts. */
final class RunOverlay {
  private final Document document;
  private final Runner runner;
  private final ObservableValue<Emphasis> emphasis;
  private final ObjectProperty<Set<Beams.Route>> idle = new SimpleObjectProperty<>(Set.of());

  RunOverlay(Workspace workspace, Runner runner) {
    this.document = workspace.document();
    this.runner = runner;
    ObservableValue<Optional<Shown>> shown = runner.playback().shownProperty();
    BooleanBinding stale = runner.stale();
    Latest<Scenario, Set<Beams.Route>> routes =
        new Latest<>(
            workspace.shell().background(),
            Beams::idleRoutes,
            (scenario, found) -> idle.set(found),
            workspace.shell().notices()::failure);
    shown.map(run -> run.map(Shown::job)).subscribe(job -> solved().ifPresent(routes::request));
    workspace
        .beams()
        .bind(Bindings.createObjectBinding(() -> beams(stale.get()), shown, stale, idle));
    emphasis =
        Bindings.createObjectBinding(
            () ->
                solved()
                    .map(
                        scenario ->
                            new Emphasis(
                                selected(scenario.items().users()),
                                selected(scenario.items().panels())))
                    .orElse(Emphasis.NONE),
            shown,
            document.selectionProperty());
  }

  ObservableValue<Emphasis> emphasis() {
    return emphasis;
  }

  /** Selects the user at a place in the list of the scenario that was solved. */
  void selectUser(int index) {
    solved()
        .filter(scenario -> index < scenario.items().users().size())
        .ifPresent(scenario -> document.select(Set.of(scenario.items().users().get(index).id())));
  }

  private Optional<Scenario> solved() {
    return runner.playback().shown().map(shown -> ((ScenarioJob) shown.job()).scenario());
  }

  private Beams beams(boolean stale) {
    return runner
        .playback()
        .shown()
        .flatMap(shown -> shown.snapshot().iteration())
        .map(step -> Beams.of(solved().orElseThrow(), step.weights(), idle.get(), stale))
        .orElse(Beams.NONE);
  }

  private Set<Integer> selected(List<? extends Item> items) {
    return IntStream.range(0, items.size())
        .filter(i -> document.selection().contains(items.get(i).id()))
        .boxed()
        .collect(Collectors.toSet());
  }
}
