package org.risdesigner.ui.editor.drawing;

import java.util.List;
import java.util.Optional;
import javafx.scene.paint.Color;
import org.risdesigner.propagation.Interaction;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.ui.common.Theme;

/**
 * The strongest paths to the selected user, as the room shows them.
 *
 * @param user the user's index in the scenario, which selects the colour
 * @param pointedAt the path whose row in the inspector is under the mouse
 */
public record PathLayer(List<Line> lines, int user, Optional<PropagationPath> pointedAt) {
  public static final PathLayer NONE = new PathLayer(List.of(), 0, Optional.empty());

  /** A path this far below the strongest is drawn at its faintest. */
  private static final double FAINTEST_DB = 25;

  /**
   * A path to draw.
   *
   * @param gain the power gain that the user gets over it, to compare it with the others
   */
  public record Line(PropagationPath path, double gain) {}

  /** Returns the same paths with one of them, or none, highlighted. */
  public PathLayer pointingAt(Optional<PropagationPath> path) {
    return new PathLayer(lines, user, path);
  }

  /** Draws the paths, each as wide as it is strong. While one is pointed at, the others fade. */
  public void paint(RoomCanvas canvas) {
    double strongest = lines.stream().mapToDouble(Line::gain).max().orElse(1);
    for (Line line : lines) {
      double strength = Math.max(0, 1 + Decibels.of(line.gain() / strongest) / FAINTEST_DB);
      paint(
          canvas,
          line.path(),
          RoomCanvas.withOpacity(
              Theme.user(user), pointedAt.isPresent() ? 0.35 : 0.55 + 0.45 * strength),
          0.8 + 1.7 * strength);
    }
    pointedAt.ifPresent(path -> paint(canvas, path, canvas.theme().text(), 2.8));
  }

  /** A dot marks a reflection, and a ring marks a diffraction. */
  private static void paint(RoomCanvas canvas, PropagationPath path, Color colour, double pixels) {
    canvas.polyline(path.points(), colour, pixels);
    for (Interaction interaction : path.interactions()) {
      if (interaction.kind() != Interaction.Kind.TRANSMISSION) {
        boolean reflects = interaction.kind() == Interaction.Kind.REFLECTION;
        canvas.dot(
            canvas.projection().toScreen(interaction.point()),
            reflects ? 1.8 : 3.5,
            reflects ? colour : canvas.theme().floor(),
            colour);
      }
    }
  }
}
