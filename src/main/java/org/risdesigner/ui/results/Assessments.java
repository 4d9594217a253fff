package org.risdesigner.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.risdesigner.engine.AssessRequest;
import org.risdesigner.engine.OptimizeRequest;
import org.risdesigner.job.Job;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.network.NetworkModel;
import org.risdesigner.planning.options.ComparedDesign;
import org.risdesigner.planning.zones.DesignFigures;
import org.risdesigner.planning.zones.ZoneAssessment;
import org.risdesigner.project.KeptDesign;
import org.risdesigner.project.KeptDesigns;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.ui.common.BackgroundTask;
import org.risdesigner.ui.common.WindowServices;

/**
 * Finds in the background the figures that take more than a verdict: those of the present scenario
 * while Zones or Compare is open, and then those that the kept designs in Compare lack.
 */
final class Assessments {
  private static final Duration QUIET_TIME = Duration.millis(300);
  private static final int REMEMBERED = 12;

  /**
   * What is known of one scenario.
   *
   * @param failure why there will be no figures, if that is so
   */
  record State(
      Scenario scenario,
      Optional<ZoneAssessment> zones,
      Optional<DesignFigures> figures,
      Optional<String> failure) {}

  private final OptimizationRunner runner;
  private final ObservableValue<ResultPage> page;
  private final ObjectProperty<KeptDesigns> kept;
  private final BackgroundTask<State> task;
  private final ObjectProperty<List<State>> states = new SimpleObjectProperty<>(List.of());
  private final PauseTransition quiet = new PauseTransition(QUIET_TIME);
  private Optional<Scenario> running = Optional.empty();

  Assessments(
      WindowServices services,
      OptimizationRunner runner,
      ObjectProperty<KeptDesigns> kept,
      ObservableValue<ResultPage> page) {
    this.page = page;
    this.runner = runner;
    this.kept = kept;
    task = new BackgroundTask<>(services, this::store);
    quiet.setOnFinished(event -> next());
    // Jobs that differ only in their zones are equal, so a listener for changes would miss a new
    // zone.
    runner.job().subscribe(quiet::playFromStart);
    Stream.of(runner.runningProperty(), kept, page)
        .forEach(state -> state.subscribe((before, now) -> quiet.playFromStart()));
    // Optimizing again is how the user asks for another try.
    runner
        .runningProperty()
        .subscribe(
            () ->
                states.set(
                    states.get().stream()
                        .filter(
                            state -> !runner.runningProperty().get() || state.failure().isEmpty())
                        .toList()));
  }

  /** Returns what changes whenever more is known. */
  ObservableValue<List<State>> changes() {
    return states;
  }

  /** Returns what is known of a job's scenario. */
  Optional<State> of(Job job) {
    return job.scenario()
        .flatMap(
            scenario ->
                states.get().stream()
                    .filter(state -> state.scenario().equals(scenario))
                    .findFirst());
  }

  void stop() {
    quiet.stop();
    task.cancel();
  }

  private void fail(Scenario scenario, String reason) {
    task.cancel();
    store(new State(scenario, Optional.empty(), Optional.empty(), Optional.of(reason)));
  }

  private void store(State state) {
    List<State> others =
        states.get().stream()
            .filter(other -> !other.scenario().equals(state.scenario()))
            .limit(REMEMBERED)
            .toList();
    states.set(Stream.concat(Stream.of(state), others.stream()).toList());
    next();
  }

  private void next() {
    List<Job> awaited = new ArrayList<>();
    for (KeptDesign design :
        page.getValue() == ResultPage.COMPARE ? kept.get().all() : List.<KeptDesign>of()) {
      awaitingFigures(design)
          .ifPresent(
              row ->
                  of(row.job())
                      .flatMap(State::figures)
                      .ifPresentOrElse(
                          figures ->
                              kept.set(
                                  kept.get()
                                      .replaced(
                                          design,
                                          design.judgedAs(row.withFigures(Optional.of(figures))))),
                          () -> awaited.add(row.job())));
    }
    Optional<Scenario> wanted =
        Stream.concat(
                Stream.of(runner.job().getValue())
                    .filter(
                        job ->
                            job.scenarioWithZones().isPresent()
                                && (page.getValue() == ResultPage.ZONES
                                    || page.getValue() == ResultPage.COMPARE)),
                awaited.stream())
            .filter(job -> !runner.runningProperty().get() && of(job).isEmpty())
            .flatMap(job -> job.scenario().stream())
            .findFirst();
    if (!wanted.equals(running) || !task.runningProperty().get()) {
      running = wanted;
      task.cancel();
      wanted.ifPresent(
          scenario ->
              task.start(
                  assessing(scenario),
                  () -> {},
                  error ->
                      fail(
                          scenario,
                          error instanceof InvalidInputException
                              ? String.valueOf(error.getMessage())
                              : "The assessment failed: " + error)));
    }
  }

  /**
   * Returns a design in the present building, if it lacks its figures there. An option without them
   * is out of date, and only trying the options again mends that.
   */
  private Optional<ComparedDesign> awaitingFigures(KeptDesign design) {
    return runner
        .job()
        .getValue()
        .scenario()
        .filter(present -> design.option().isEmpty() && design.whyUnusableIn(present).isEmpty())
        .map(design::in)
        .filter(row -> row.figures().isEmpty());
  }

  /** Without zones, one result gives the figures. */
  private BackgroundTask.Work<State> assessing(Scenario scenario) {
    if (scenario.items().zones().isEmpty()) {
      return task.asking(
          new OptimizeRequest(new ScenarioJob(scenario)),
          jobResult ->
              new State(
                  scenario,
                  Optional.empty(),
                  Optional.of(DesignFigures.of(jobResult)),
                  Optional.empty()));
    }
    return task.asking(
        new AssessRequest(scenario, NetworkModel.usualDrops(scenario)),
        found ->
            new State(
                scenario, Optional.of(found), Optional.of(found.figures()), Optional.empty()));
  }
}
