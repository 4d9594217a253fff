package org.risdesigner.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.CellPreset;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.WindowServices;

/** Shows a cell's plot and source under its fields, with the buttons for its states. */
public final class CellPane {
  private final WindowServices services;
  private final CellPlot plot = new CellPlot();
  private final Label source = Controls.paragraph("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
  private final Button edit;
  private final VBox root;
  private Cell cell = Cell.IDEAL;
  private OptionalDouble carrierGhz = OptionalDouble.empty();

  /** Builds the pane. {@code changed} receives the cell once its states have been edited. */
  public CellPane(WindowServices services, Consumer<Cell> changed) {
    this.services = services;
    edit =
        Controls.collapsing(
            new Command(
                    "Edit the states…",
                    () -> StatesDialog.show(services, cell, carrierGhz, changed))
                .button(
                    "edit-states",
                    Feather.EDIT_2,
                    "Type, paste or load the measured gains and phases"));
    edit.getStyleClass().add(Styles.SMALL);
    root = Controls.collapsing(new VBox(4, plot.node(), source, edit));
    root.setAlignment(Pos.TOP_CENTER);
  }

  public Node node() {
    return root;
  }

  /** Shows a cell that works with this many phase bits. A channel file has no carrier. */
  public void show(Cell now, int phaseBits, OptionalDouble carrier) {
    cell = now;
    carrierGhz = carrier;
    plot.show(now.at(carrier.orElse(0)), phaseBits, services.theme().get());
    source.setText(CellPreset.of(now, phaseBits).source());
    edit.setVisible(now.response() instanceof CellResponse.States);
  }
}
