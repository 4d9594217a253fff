package org.risdesigner.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.CellPreset;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Panel;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.form.Field;

/** The fields that describe cells, for panels and for channel files. */
public final class CellFields {
  private static final String CELL_HELP =
      "What each element can do to a wave. Ideal: any phase, without loss. Typical: what real"
          + " panels come near. Varactor: the amplitude dips at some phases. The board and measured"
          + " states: only a few settings.";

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
                    "Cell",
                    CELL_HELP,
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
      fields.add(
          Field.choice(
              "Phase bits",
              "This panel's own number of phases: 2 with one bit, 4 with two. Otherwise it takes"
                  + " that of the scenario's settings.",
              IntStream.rangeClosed(-1, OptimizerSettings.MAX_PHASE_BITS).boxed().toList(),
              bits ->
                  bits < 0
                      ? "As in settings"
                      : bits == 0 ? "Continuous" : NumberText.counted(bits, "bit"),
              panel -> Objects.requireNonNullElse(panel.phaseBits(), -1),
              (panel, bits) -> panel.withPhaseBits(bits < 0 ? null : bits)));
    }
    fields.add(
        Field.number(
            "Pattern",
            "cos^q",
            "An element's gain falls as cos^q of the angle off its front. 0 means no fall.",
            Panel::patternExponent,
            Panel::withPatternExponent));
    return fields;
  }

  /** Returns the fields of the one cell that all elements of a channel file share. */
  public static List<Field<Cell>> of(Cell now) {
    List<Field<Cell>> fields =
        new ArrayList<>(
            List.of(
                Field.heading("Cells"),
                Field.choice(
                    "Cell",
                    CELL_HELP,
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
    List<Field<Cell>> fields =
        new ArrayList<>(
            List.of(
                Field.number(
                    "Loss",
                    "dB",
                    "What every reflection loses, on top of what the cell's curve or states say.",
                    Cell::lossDb,
                    Cell::withLossDb)));
    if (varactor) {
      fields.addAll(
          Field.<Cell, CellResponse.Varactor>within(
              cell ->
                  cell.response() instanceof CellResponse.Varactor curve
                      ? curve
                      : CellResponse.Varactor.DEFAULT,
              Cell::withResponse,
              List.of(
                  Field.number(
                      "Least amplitude",
                      "0 to 1",
                      "The amplitude at the worst phase.",
                      CellResponse.Varactor::minAmplitude,
                      CellResponse.Varactor::withMinAmplitude),
                  Field.number(
                      "Shift",
                      "°",
                      "The amplitude is greatest 90° above this phase, and least 90° below it.",
                      CellResponse.Varactor::shiftDeg,
                      CellResponse.Varactor::withShiftDeg),
                  Field.number(
                      "Steepness",
                      "",
                      "The higher it is, the wider the range of weak phases.",
                      CellResponse.Varactor::steepness,
                      CellResponse.Varactor::withSteepness))));
    }
    return fields;
  }
}
