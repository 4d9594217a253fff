package org.risdesigner.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.CellPreset;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Key;
import org.risdesigner.scenario.Panel;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.FieldRows;

/** The fields that describe cells, for panels and for channel files. */
public final class CellFields {
  private static final FieldRows<Cell> ROWS = FieldRows.of(Cell.class);
  private static final Key KIND = ROWS.about("kind");

  private CellFields() {}

  static List<Field<Panel>> ofPanels(List<Item> selected) {
    List<CellResponse.Kind> kinds =
        selected.stream()
            .filter(Panel.class::isInstance)
            .map(item -> ((Panel) item).cell().response().kind())
            .distinct()
            .toList();
    List<Field<Panel>> fields =
        new ArrayList<>(
            List.of(
                Field.heading("Cells"),
                Field.choice(
                    KIND.label(),
                    KIND.help() + " Typical: what real panels come near.",
                    List.of(CellPreset.values()),
                    CellPreset::label,
                    panel -> CellPreset.of(panel.cell(), panel.phaseBits()),
                    (panel, preset) -> preset.applyTo(panel))));
    fields.addAll(
        Field.within(
            Panel::cell,
            Panel::withCell,
            details(kinds.equals(List.of(CellResponse.Kind.VARACTOR)))));
    if (!kinds.contains(CellResponse.Kind.STATES)) {
      fields.add(OptimizerFields.phaseBits(Panel.class));
    }
    fields.addAll(FieldRows.of(Panel.class).only("pattern_exponent"));
    return fields;
  }

  /** Returns the fields of the one cell that all elements of a channel file share. */
  public static List<Field<Cell>> of(Cell now) {
    List<Field<Cell>> fields =
        new ArrayList<>(
            List.of(
                Field.heading("Cells"),
                Field.choice(
                    KIND.label(),
                    KIND.help(),
                    Stream.of(CellPreset.values())
                        .filter(preset -> preset != CellPreset.TYPICAL)
                        .toList(),
                    CellPreset::label,
                    CellPreset::of,
                    (cell, preset) -> preset.cell().withLossDb(cell.lossDb()))));
    fields.addAll(details(now.response() instanceof CellResponse.Varactor));
    return fields;
  }

  private static List<Field<Cell>> details(boolean varactor) {
    List<Field<Cell>> fields = new ArrayList<>(ROWS.except("kind", "design_ghz"));
    if (varactor) {
      fields.addAll(
          Field.<Cell, CellResponse.Varactor>within(
              cell ->
                  cell.response() instanceof CellResponse.Varactor curve
                      ? curve
                      : CellResponse.Varactor.DEFAULT,
              Cell::withResponse,
              FieldRows.of(CellResponse.Varactor.class).except()));
    }
    return fields;
  }
}
