package org.risdesigner.ui.editor.state;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.ContextMenu;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.engine.CheckRequest;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Survey;
import org.risdesigner.task.Progress;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.CoalescingTask;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.editor.drawing.AdviceLayer;
import org.risdesigner.ui.editor.drawing.BeamLayer;
import org.risdesigner.ui.editor.drawing.BeamPainter;
import org.risdesigner.ui.editor.drawing.MapLayer;
import org.risdesigner.ui.editor.drawing.PathLayer;
import org.risdesigner.ui.editor.drawing.RoomCanvas;
import org.risdesigner.ui.editor.drawing.SurveyLayer;
import org.risdesigner.ui.editor.drawing.VerdictLayer;
import org.risdesigner.ui.editor.edits.ItemKind;

/**
 * The state of the editor around one document.
 *
 * @param placing the kind of item that {@link Tool#PLACE} adds
 * @param mapWanted false while the user has hidden the map
 * @param cursor the pointer's position, as text for the status bar
 * @param contextMenu the commands for the selection
 */
public record EditorState(
    WindowServices services,
    Document document,
    ObjectProperty<Tool> tool,
    ObjectProperty<ItemKind> placing,
    ObjectProperty<BeamLayer> beams,
    ObjectProperty<PathLayer> paths,
    ObjectProperty<Optional<MapLayer>> map,
    BooleanProperty mapWanted,
    ObjectProperty<Optional<AdviceLayer>> advice,
    ObjectProperty<Optional<SurveyLayer>> survey,
    ObjectProperty<VerdictLayer> verdict,
    ObjectProperty<List<Finding>> findings,
    StringProperty cursor,
    ContextMenu contextMenu) {

  /** Starts with the select tool, and keeps the findings up to date in the background. */
  public static EditorState of(WindowServices services, Document document) {
    EditorState editor =
        new EditorState(
            services,
            document,
            new SimpleObjectProperty<>(Tool.SELECT),
            new SimpleObjectProperty<>(ItemKind.USER),
            new SimpleObjectProperty<>(BeamLayer.NONE),
            new SimpleObjectProperty<>(PathLayer.NONE),
            new SimpleObjectProperty<>(Optional.empty()),
            new SimpleBooleanProperty(true),
            new SimpleObjectProperty<>(Optional.empty()),
            new SimpleObjectProperty<>(Optional.empty()),
            new SimpleObjectProperty<>(VerdictLayer.NONE),
            new SimpleObjectProperty<>(List.of()),
            new SimpleStringProperty(""),
            new ContextMenu());
    CoalescingTask<Scenario, List<Finding>> checks =
        new CoalescingTask<>(
            services.background(),
            scenario -> services.engine().run(new CheckRequest(scenario), Progress.NONE),
            (scenario, found) -> editor.findings.set(found),
            services.notifications()::failure);
    document.scenarioProperty().subscribe(checks::request);
    return editor;
  }

  /** Makes a survey the scenario's, and shows it with the notes of its reader. */
  public void takeSurvey(Survey read, List<String> notes) {
    document.edit("Import a survey", scenario -> scenario.withSurvey(read));
    document.select(Set.of());
    services.notifications().problem(String.join(" ", notes));
    services
        .notifications()
        .inform(
            "Read "
                + NumberText.counted(read.readings().size(), "level")
                + ". Calibrate is at the top of Settings.");
  }

  public Theme theme() {
    return services.theme().get();
  }

  /**
   * Returns the map under the room. It gives way to the advisor's marks, which have the same
   * colours.
   */
  public Optional<MapLayer> drawnMap() {
    return map.get().filter(layer -> advice.get().isEmpty());
  }

  /**
   * Draws the beams or the selected user's paths, unless they would hide the advisor's marks or a
   * map that is being studied.
   */
  public void paintRays(RoomCanvas canvas, Scenario scenario, Set<String> selection) {
    if (map.get().filter(layer -> !layer.map().request().quantity().isOfLevels()).isPresent()
        || advice.get().isPresent()) {
      return;
    }
    if (paths.get().lines().isEmpty() && paths.get().pointedAt().isEmpty()) {
      BeamPainter.paint(canvas, scenario, beams.get(), selection, map.get().isPresent());
    } else {
      paths.get().paint(canvas);
    }
  }
}
