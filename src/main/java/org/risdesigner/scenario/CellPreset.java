package org.risdesigner.scenario;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Cells that can be chosen by name, each with its source. */
public enum CellPreset {
  IDEAL("Ideal", "Any phase at full amplitude, as in the paper."),
  TYPICAL(
      "Typical: 2 bits, 3 dB loss",
      "Four phases and a loss of 3 dB. This is an assumption, and not one product: the two states"
          + " of the measured OpenSourceRIS board lose 1.8 and 5.1 dB."),
  VARACTOR(
      "Varactor",
      "The amplitude depends on the phase, by the model of Abeywickrama, Zhang, Wu and Yuen"
          + " (2020)."),
  OPEN_SOURCE_RIS(
      "OpenSourceRIS board",
      "The one-bit board of M. Heinrichs and R. Kronberger (2023), with 16×16 cells of 20×13 mm."
          + " Its states, off and on, were read from their measured curves at 5.53 GHz, where they"
          + " are 180° apart."),
  OWN_STATES("Measured states", "Your own table of states.");

  private static final Cell BOARD =
      Cell.of(
              new CellResponse.States(
                  List.of(
                      new CellResponse.State(-5.11, -170.1), new CellResponse.State(-1.82, 9.4))))
          .withDesignGhz(5.53);
  private static final Cell TYPICAL_CELL = Cell.IDEAL.withLossDb(3);
  private static final int TYPICAL_BITS = 2;
  private static final int BOARD_CELLS = 16;
  private static final Vec2 BOARD_SPACING_M = new Vec2(0.020, 0.013);

  private final String label;
  private final String source;

  CellPreset(String label, String source) {
    this.label = label;
    this.source = source;
  }

  /** Returns the preset that describes a cell. */
  public static CellPreset of(Cell cell) {
    return switch (cell.response().kind()) {
      case IDEAL -> IDEAL;
      case VARACTOR -> VARACTOR;
      case STATES -> cell.response().equals(BOARD.response()) ? OPEN_SOURCE_RIS : OWN_STATES;
    };
  }

  /** Returns the preset that describes a cell with a number of phase bits. */
  public static CellPreset of(Cell cell, @Nullable Integer phaseBits) {
    return cell.equals(TYPICAL_CELL) && Objects.equals(phaseBits, TYPICAL_BITS)
        ? TYPICAL
        : of(cell);
  }

  public String label() {
    return label;
  }

  public String source() {
    return source;
  }

  /** Returns the cell. A table of one's own starts as a lossless one-bit cell. */
  public Cell cell() {
    return switch (this) {
      case IDEAL -> Cell.IDEAL;
      case TYPICAL -> TYPICAL_CELL;
      case VARACTOR -> Cell.of(CellResponse.Varactor.DEFAULT);
      case OPEN_SOURCE_RIS -> BOARD;
      case OWN_STATES ->
          Cell.of(
              new CellResponse.States(
                  List.of(new CellResponse.State(0, 0), new CellResponse.State(0, 180))));
    };
  }

  /**
   * Gives a panel this cell. It keeps a loss and phase bits that were set by hand. A real board
   * also brings its size.
   */
  public Panel applyTo(Panel panel) {
    if (this == TYPICAL) {
      return panel.withCell(TYPICAL_CELL).withPhaseBits(TYPICAL_BITS);
    }
    Panel changed =
        of(panel.cell(), panel.phaseBits()) == TYPICAL
            ? panel.withCell(cell()).withPhaseBits(null)
            : panel.withCell(cell().withLossDb(panel.cell().lossDb()));
    return this == OPEN_SOURCE_RIS
        ? changed
            .withTiles(Math.min(panel.tiles(), BOARD_CELLS))
            .withArray(
                panel.array().withGrid(BOARD_CELLS, BOARD_CELLS).withSpacingM(BOARD_SPACING_M))
        : changed;
  }
}
