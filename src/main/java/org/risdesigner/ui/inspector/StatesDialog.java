package org.risdesigner.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.io.hardware.StateTable;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.FilePrompts;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.common.form.FieldRows;
import org.risdesigner.ui.common.form.FormDialog;

/** Lets the user type, paste or load a cell's measured states, and plots them meanwhile. */
final class StatesDialog {
  private static final FilePrompts.Type TABLE =
      new FilePrompts.Type("Table of states", "csv", "tsv", "txt");

  private final WindowServices services;
  private final OptionalDouble carrierGhz;
  private final TextArea table = new TextArea();
  private final CellPlot plot = new CellPlot();
  private final Label problem = Controls.paragraph("", Styles.DANGER, Styles.TEXT_SMALL);
  private final ObjectProperty<Cell> cell;

  private StatesDialog(WindowServices services, Cell first, OptionalDouble carrierGhz) {
    this.services = services;
    this.carrierGhz = carrierGhz;
    cell = new SimpleObjectProperty<>(first);
    table.setId("states");
    table.setPrefSize(260, 200);
    table.textProperty().subscribe((before, text) -> parse(text));
    show(first);
  }

  /** Shows the dialog for a cell that has states. {@code accepted} receives the changed cell. */
  static void show(
      WindowServices services, Cell cell, OptionalDouble carrierGhz, Consumer<Cell> accepted) {
    StatesDialog dialog = new StatesDialog(services, cell, carrierGhz);
    Command load = new Command("Read a CSV file…", dialog::load);
    Node editor =
        new VBox(
            8,
            new HBox(8, dialog.table, dialog.plot.node()),
            load.button(
                "read-states",
                Feather.FOLDER,
                "Reads the columns gain_db and phase_deg. With a column such as f_ghz, the states"
                    + " change across the band."),
            dialog.problem);

    FormDialog.show(
        services.stage(),
        "Measured states",
        "Type or paste one row for each state: its gain in dB, and its phase in degrees. The"
            + " controller's state numbers count the rows from 0.",
        "Use",
        dialog.cell,
        now -> FieldRows.of(Cell.class).only("design_ghz"),
        form -> new VBox(8, editor, form),
        chosen ->
            accepted.accept(
                chosen.withResponse(
                    StateTable.parse("The table", dialog.table.getText(), carrierGhz, note -> {})
                        .response())));
  }

  private void show(Cell read) {
    table.setText(StateTable.text((CellResponse.States) read.response()));
    cell.set(cell.get().withDesignGhz(read.designGhz()));
  }

  private void parse(String text) {
    try {
      List<String> notes = new ArrayList<>();
      Cell read = StateTable.parse("The table", text, carrierGhz, notes::add);
      plot.show(read.at(carrierGhz.orElse(0)), 0, services.theme().get());
      problem.setText(String.join(" ", notes));
      if (read.designGhz() != null) {
        cell.set(cell.get().withDesignGhz(read.designGhz()));
      }
    } catch (InvalidInputException e) {
      problem.setText(e.getMessage());
    }
  }

  private void load() {
    List<String> notes = new ArrayList<>();
    services
        .prompts()
        .open(table.getScene().getWindow(), "Measured states", TABLE)
        .ifPresent(
            file ->
                services
                    .background()
                    .file(
                        () -> StateTable.read(file, carrierGhz, notes::add),
                        read -> {
                          show(read);
                          problem.setText(String.join(" ", notes));
                        },
                        error -> problem.setText(error.getMessage())));
  }
}
