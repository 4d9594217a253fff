package org.risdesigner.ui.window;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.risdesigner.text.ProgramVersion;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.KeyNames;

/** The dialogs of the Help menu. */
final class HelpDialogs {
  private static final List<List<String>> QUICK_GUIDE =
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
          List.of(
              "Select",
              "Click, Shift-click, or drag a rectangle on the plan. A selected user shows its"
                  + " strongest paths."),
          List.of(
              "Move",
              "Drag, or use the arrows (Shift: 1 m, "
                  + KeyNames.ALT
                  + ": 1 cm). Page Up and Page Down change the"
                  + " height. R rotates."),
          List.of(
              "Snapping",
              "Hold "
                  + KeyNames.ALT
                  + " or "
                  + KeyNames.SHORTCUT
                  + " to suspend it. Esc cancels a drag."),
          List.of(
              "Look",
              "Scroll to zoom, drag with the right button or Space to pan, F to fit. In 3D, drag to"
                  + " orbit."),
          List.of(
              "Keyboard",
              "The Insert menu adds things. F6 goes to the outline, F7 to the room, F8 to the"
                  + " inspector."),
          List.of(
              "Optimize",
              "F5. A beam's width shows how much of a tile serves that user. One that carries next"
                  + " to nothing, as through concrete, is not drawn."),
          List.of(
              "Drawings",
              "File ▸ From a drawing makes the walls from a DXF file, or lays a PDF under the plan"
                  + " to trace."),
          List.of(
              "Options",
              "Draw a zone, and press Options (F3). It tries moving the station, another station"
                  + " and each kind of panel, and recommends one."),
          List.of(
              "Compare",
              "Keep a result, change the design, and optimize again. Compare lists both, and"
                  + " returns to either."),
          List.of(
              "Go further",
              "The colours on the floor are the signal level; H hides them. Coverage and Placement,"
                  + " at the right, have other maps and find places for panels. The Study menu"
                  + " averages over many trials."));

  private static final List<List<String>> GLOSSARY =
      List.of(
          List.of(
              "BS, RIS, UE", "The base station, a reflecting panel, and a user (user equipment)."),
          List.of("dB, dBm", "3 dB is twice the power and 10 dB ten times. 0 dBm is a milliwatt."),
          List.of(
              "SINR",
              "How far a user's signal stands above interference plus noise. It sets the data"
                  + " rate."),
          List.of(
              "Signal level",
              "The mean power that a receiver gets from a station at its set power, without"
                  + " beamforming."),
          List.of(
              "Zone, drop",
              "A zone is an area to serve. A drop is one random choice of its users' places."),
          List.of(
              "Airtime",
              "The share of the time that a station's worst-off user needs or waits. Users take"
                  + " turns, so over 100% is overload."),
          List.of(
              "EIRP",
              "What a station radiates in its best direction: its power, with the gains of its"
                  + " antenna and its beam. The law limits it."),
          List.of(
              "Draw, trial",
              "A draw is one random choice of the fading, of errors or of users' moves. A trial is"
                  + " one repetition in a study."),
          List.of(
              "Subband",
              "A part of the band. The channels differ from one to the next, but a panel has one"
                  + " setting for all."),
          List.of(
              "Slot",
              "A share of a subband's time, in which some of the users are served. Users take turns"
                  + " in slots where that saves power."),
          List.of("Headroom", "How far all SINR targets can be raised within the power budget."),
          List.of(
              "The paper",
              "Palmucci et al., arXiv:2410.04567. Its method, called tiles here, improves the BS's"
                  + " signals and the panels in turn."),
          List.of(
              "Refined",
              "The default method: the paper's, and then each element's phase by itself."),
          List.of(
              "Tile, α",
              "A tile is a part of a panel. It mixes one beam per user, with the weights α."
                  + " \"Other\" is what no such mix explains."),
          List.of(
              "Relaxed",
              "The power if elements could also amplify. The paper's method works with that, then"
                  + " returns to real elements."),
          List.of(
              "Dual, MSE",
              "Each iteration picks the α with the least mean squared error (MSE) at the users."
                  + " Newton steps adjust the prices λ of the targets and μ of the tiles' power,"
                  + " until the dual function has climbed to that least error."),
          List.of(
              "Lower bound",
              "A power that no setting of the panels can beat. The true best lies between it and"
                  + " the result."),
          List.of(
              "Traced, tail",
              "The traced model follows rays that pass through walls, bounce off them and bend"
                  + " round edges (diffraction). The tail is all that has scattered or bounced more"
                  + " often."),
          List.of(
              "Fading, Rice",
              "The random, scattered part of a link. In the statistical model, the Rice factor says"
                  + " how much stronger the straight ray is."),
          List.of(
              "SDR, SCA",
              "Semidefinite relaxation and successive convex approximation: two slower methods that"
                  + " the paper compares itself with."));

  private HelpDialogs() {}

  static void quickGuide(Window owner) {
    table(owner, "Quick guide", QUICK_GUIDE);
  }

  static void glossary(Window owner) {
    table(owner, "What the words mean", GLOSSARY);
  }

  private static void table(Window owner, String title, List<List<String>> lines) {
    GridPane grid = new GridPane(14, 8);
    for (List<String> line : lines) {
      Label topic = Controls.paragraph(line.get(0), Styles.TEXT_BOLD);
      topic.setMinWidth(Region.USE_PREF_SIZE);
      GridPane.setValignment(topic, VPos.TOP);
      Label text = Controls.paragraph(line.get(1));
      text.setPrefWidth(480);
      grid.addRow(grid.getRowCount(), topic, text);
    }
    dialog(owner, title, grid);
  }

  static void about(Window owner) {
    Label text =
        Controls.paragraph(
            ProgramVersion.text()
                + "\n\n"
                + "Implements S. Palmucci, G. Bartoli, A. Abrardo, M. Moretti and M. Di Renzo,"
                + " \"Power Minimization with Rate Constraints for Multi-User MIMO Systems with"
                + " Large-Size RISs\", arXiv:2410.04567.\n\n"
                + "Free software under the GNU General Public License, version 3 or later, with no"
                + " warranty.");
    text.setPrefWidth(440);
    dialog(owner, "About RIS Designer", text);
  }

  private static void dialog(Window owner, String title, Node content) {
    Dialog<ButtonType> dialog = new Dialog<>();
    dialog.initOwner(owner);
    dialog.setTitle(title);
    content.getStyleClass().add("form-dialog");
    dialog.getDialogPane().setContent(content);
    dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
    dialog.show();
  }
}
