package org.risdesigner.ui.scene;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.ContextMenu;
import org.risdesigner.channel.Finding;
import org.risdesigner.channel.Findings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.ui.common.Latest;
import org.risdesigner.ui.common.Shell;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.document.Document;
import org.risdesigner.ui.edit.Kind;

/**
 * The state of the editor around one document.
 *
 * @param placing what {@link Tool#PLACE} drops
 * @param cursor where the pointer is, in words
 * @param contextMenu the commands for the selection
 */
public record Workspace(
    Shell shell,
    Document document,
    ObjectProperty<Tool> tool,
    ObjectProperty<Kind> placing,
    ObjectProperty<Beams> beams,
    ObjectProperty<Optional<MapLayer>> map,
    ObjectProperty<Optional<AdviceLayer>> advice,
    ObjectProperty<List<Finding>> findings,
    StringProperty cursor,
    ContextMenu contextMenu) {

  /** Starts with the select tool, and keeps the findings up to date in the background. */
  public static Workspace of(Shell shell, Document document) {
    Workspace workspace =
        new Workspace(
            shell,
            document,
            new SimpleObjectProperty<>(Tool.SELECT),
            new SimpleObjectProperty<>(Kind.USER),
            new SimpleObjectProperty<>(Beams.NONE),
            new SimpleObjectProperty<>(Optional.empty()),
            new SimpleObjectProperty<>(Optional.empty()),
            new SimpleObjectProperty<>(List.of()),
            new SimpleStringProperty(""),
            new ContextMenu());
    Latest<Scenario, List<Finding>> checks =
        new Latest<>(
            shell.background(),
            Findings::of,
            (scenario, found) -> workspace.findings.set(found),
            shell.notices()::failure);
    document.scenarioProperty().subscribe(checks::request);
    return workspace;
  }

  public Theme theme() {
    return shell.theme().get();
  }

  /**
   * Returns the beams to draw as lines: none over a map or the advisor's marks, which they would
   * hide.
   */
  public Beams beamLines() {
    return map.get().isPresent() || advice.get().isPresent() ? Beams.NONE : beams.get();
  }
}
