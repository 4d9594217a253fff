package org.risdesigner.ui.inspector;

import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;

/**
 * Asks what a new carrier should do to a room's panels. Their elements lie half a wavelength apart,
 * so either their size or their number must change.
 */
final class CarrierChange {
  /** A smaller change of size than this is not worth a question. */
  private static final double NOTICEABLE_SHARE = 0.1;

  private CarrierChange() {}

  /**
   * Makes an edit at once, or after the question if it changes the size of panels in a room.
   *
   * @throws InvalidInputException if the result is not a valid scenario
   */
  static void apply(EditorState editor, String name, UnaryOperator<Scenario> change) {
    Document document = editor.document();
    Scenario before = document.committed();
    Scenario after = change.apply(before);
    double growth = after.radio().wavelengthM() / before.radio().wavelengthM();
    Optional<Panel> example =
        after.items().panels().stream()
            .filter(panel -> panel.array().spacingM() == null)
            .findFirst();
    boolean inRoom = after.channelSettings().isTraced() || !after.items().walls().isEmpty();
    if (!inRoom || example.isEmpty() || Math.abs(growth - 1) < NOTICEABLE_SHARE) {
      document.apply(name, unchanged -> after);
      return;
    }
    PlanarArray array = example.get().array();
    ButtonType keepSize = new ButtonType("Keep the size", ButtonBar.ButtonData.YES);
    String details =
        String.format(
            Locale.ROOT,
            "%s is %s wide and has %,d elements, half a wavelength apart. At %s GHz, that size"
                + " holds %,d elements, and the same elements take %s.",
            example.get().name(),
            NumberText.distance(array.widthM(before.radio().wavelengthM())),
            array.size(),
            NumberText.plain(after.radio().carrierGhz()),
            (long) count(array.rows(), growth) * count(array.columns(), growth),
            NumberText.distance(array.widthM(after.radio().wavelengthM())));
    // The field that made the edit finishes first, since the dialog takes its focus away.
    Platform.runLater(
        () ->
            Controls.ask(
                editor.services().stage(),
                "Should the panels keep their size or their elements?",
                details,
                answer ->
                    document.edit(
                        name,
                        now ->
                            answer.equals(keepSize)
                                ? change
                                    .apply(now)
                                    .withEachPanel(panel -> withSameSize(panel, growth))
                                : change.apply(now)),
                keepSize,
                new ButtonType("Keep the elements", ButtonBar.ButtonData.OTHER),
                ButtonType.CANCEL));
  }

  private static Panel withSameSize(Panel panel, double growth) {
    if (panel.array().spacingM() != null) {
      return panel;
    }
    PlanarArray array =
        panel
            .array()
            .withGrid(count(panel.array().rows(), growth), count(panel.array().columns(), growth));
    return panel.withTiles(1).withArray(array).withTiles(Math.min(panel.tiles(), array.columns()));
  }

  private static int count(int elements, double growth) {
    return (int) Math.max(1, Math.round(elements / growth));
  }
}
