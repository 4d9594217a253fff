package org.risdesigner.ui.planning;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.risdesigner.coverage.CoverageMap;
import org.risdesigner.coverage.MapGrid;
import org.risdesigner.engine.MapRequest;
import org.risdesigner.engine.Request;
import org.risdesigner.engine.ResultMapRequest;
import org.risdesigner.job.JobResult;
import org.risdesigner.propagation.Detail;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.ProgressTracker;
import org.risdesigner.ui.common.BackgroundTask;
import org.risdesigner.ui.common.CoalescingTask;
import org.risdesigner.ui.common.OncePerFrame;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.editor.drawing.MapLayer;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;
import org.risdesigner.ui.results.OptimizationRunner;

/**
 * Keeps the map under the room in step with the scenario, even during a drag. A rough map is made
 * for the newest position and no move cancels it, so pictures keep coming. The fine map follows
 * once the scenario holds still.
 */
public final class RoomMap {

  /**
   * The map of a result has fringes. These are its cells along the room's longer side in each pass,
   * from coarse to fine.
   */
  private static final List<Integer> RESULT_CELLS_PER_PASS = List.of(16, 80, 300);

  private final EditorState editor;
  private final OptimizationRunner runner;
  private final ObservableValue<Boolean> pageOpen;
  private final ObjectProperty<MapChoice> choice = new SimpleObjectProperty<>(MapChoice.USUAL);
  private final CoalescingTask<MapRequest, Optional<MapLayer>> rough;
  private final BackgroundTask<MapLayer> fine;
  private Optional<Request<CoverageMap>> wanted = Optional.empty();

  /** Is cancelled when another scenario is opened, whose first map should not wait. */
  private volatile ProgressTracker ofDocument = new ProgressTracker();

  /** Starts mapping; {@code pageOpen} tells whether the page with the map's settings is in view. */
  public RoomMap(EditorState editor, OptimizationRunner runner, ObservableValue<Boolean> pageOpen) {
    this.editor = editor;
    this.runner = runner;
    this.pageOpen = pageOpen;
    WindowServices services = editor.services();
    fine = new BackgroundTask<>(services, layer -> editor.map().set(Optional.of(layer)));
    rough =
        new CoalescingTask<>(
            services.background(),
            this::preview,
            (request, layer) -> layer.ifPresent(found -> showRough(request, found)),
            services.notifications()::failure);
    Document document = editor.document();
    OncePerFrame update =
        new OncePerFrame(this::refresh)
            .on(
                pageOpen,
                choice,
                editor.mapWanted(),
                document.scenarioProperty(),
                document.historyProperty(),
                runner.playback().shownProperty());
    document.onLoad(
        () -> {
          ofDocument.cancel();
          ofDocument = new ProgressTracker();
          choice.set(MapChoice.USUAL);
          want(Optional.empty());
          update.start();
        });
    update.start();
  }

  ObjectProperty<MapChoice> choice() {
    return choice;
  }

  ReadOnlyBooleanProperty refining() {
    return fine.runningProperty();
  }

  private void refresh() {
    MapChoice shown = pageOpen.getValue() ? choice.get() : choice.get().inBackground();
    Document document = editor.document();
    Scenario scenario = shown.mapped(document.scenario());
    if (!editor.mapWanted().get() || scenario.items().stations().isEmpty()) {
      want(Optional.empty());
    } else if (shown.quantity().isOfResult()) {
      want(
          runner
              .current()
              .flatMap(JobResult::solution)
              .map(
                  solution ->
                      new ResultMapRequest(
                          scenario, shown.toSettings(scenario), solution, RESULT_CELLS_PER_PASS)));
    } else {
      // A user who is being dragged changes no level, and should leave the cores to Live.
      Scenario still = scenario.withUsers(document.committed().items().users());
      want(
          Optional.of(
              new MapRequest(
                  still, shown.toSettings(still), MapGrid.cellsAlong(still.room()), Detail.ROUGH)));
    }
  }

  private void want(Optional<Request<CoverageMap>> request) {
    if (request.equals(wanted)) {
      return;
    }
    wanted = request;
    fine.cancel();
    if (request.orElse(null) instanceof MapRequest fromTable) {
      rough.request(fromTable);
      editor.map().set(editor.map().get().filter(this::standsIn));
      return;
    }
    editor.map().set(Optional.empty());
    if (request.orElse(null) instanceof ResultMapRequest ofResult) {
      double[] sinr = ofResult.solution().sinr();
      fine.start(fine.asking(ofResult, map -> MapLayer.of(map, sinr)));
    }
  }

  /** Tells whether a map may be shown until the wanted one is ready. */
  private boolean standsIn(MapLayer layer) {
    return wanted.orElse(null) instanceof MapRequest request
        && request.settings().quantity() == layer.map().request().quantity()
        && request.scenario().room().size().equals(layer.map().scenario().room().size());
  }

  private Optional<MapLayer> preview(MapRequest request) {
    try {
      return Optional.of(MapLayer.preview(editor.services().engine().run(request, ofDocument)));
    } catch (CancellationException anotherWasOpened) {
      return Optional.empty();
    }
  }

  private void showRough(MapRequest request, MapLayer layer) {
    if (standsIn(layer)) {
      editor.map().set(Optional.of(layer));
    }
    if (wanted.equals(Optional.of(request))) {
      fine.start(
          fine.asking(request.withDetail(Detail.FINE), map -> MapLayer.of(map, new double[0])));
    }
  }
}
