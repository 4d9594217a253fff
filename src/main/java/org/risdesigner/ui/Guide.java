package org.risdesigner.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.risdesigner.ui.common.Controls;

/** The dialogs of the Help menu. */
final class Guide {
  private static final List<List<String>> LINES =
      List.of(
          List.of(
              "The idea",
              "A base station (BS) serves users. A RIS panel reflects its signal where it is"
                  + " wanted. Optimize finds the least power that meets every user's target."),
          List.of("Add", "Drag from the palette. A panel mounts on a wall that is near."),
          List.of(
              "Walls",
              "W, then click each corner. Type a length and Enter for an exact one. Double-click or"
                  + " Esc ends."),
          List.of("Select", "Click, Shift-click, or drag a rectangle on the plan."),
          List.of(
              "Move",
              "Drag, or use the arrows (Shift: 1 m, Alt: 1 cm). Page Up and Page Down change the"
                  + " height. R rotates."),
          List.of("Snapping", "Hold Alt or Ctrl to suspend it. Esc cancels a drag."),
          List.of(
              "Look",
              "Scroll to zoom, drag with the right button or Space to pan, F to fit. In 3D, drag to"
                  + " orbit."),
          List.of(
              "Keyboard",
              "The Insert menu adds things. F6 goes to the outline, F7 to the room, F8 to the"
                  + " inspector."),
          List.of("Optimize", "F5. A beam's width shows how much of a tile serves that user."));

  private Guide() {}

  static void show(Window owner) {
    GridPane grid = new GridPane(14, 8);
    for (List<String> line : LINES) {
      Label topic = Controls.paragraph(line.get(0), Styles.TEXT_BOLD);
      topic.setMinWidth(Region.USE_PREF_SIZE);
      GridPane.setValignment(topic, VPos.TOP);
      Label text = Controls.paragraph(line.get(1));
      text.setPrefWidth(480);
      grid.addRow(grid.getRowCount(), topic, text);
    }
    dialog(owner, "Quick guide", grid);
  }

  static void about(Window owner) {
    Label text =
        Controls.paragraph(
            "RIS Designer "
                + Objects.requireNonNullElse(
                    Guide.class.getPackage().getImplementationVersion(), "")
                + "\n\n"
                + "Implements S. Palmucci, G. Bartoli, A. Abrardo, M. Moretti and M. Di Renzo,"
                + " \"Power Minimization with Rate Constraints for Multi-User MIMO Systems with"
                + " Large-Size RISs\", arXiv:2410.04567.");
    text.setPrefWidth(440);
    dialog(owner, "About RIS Designer", text);
  }

  private static void dialog(Window owner, String title, Node content) {
    Dialog<ButtonType> dialog = new Dialog<>();
    dialog.initOwner(owner);
    dialog.setTitle(title);
    dialog.getDialogPane().setContent(content);
    dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
    dialog.show();
  }
}
