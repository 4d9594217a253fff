package org.risdesigner.scenario;

import java.util.List;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** The hardware of one element of a panel. */
@With
public record Cell(
    @Key(
            name = "kind",
            label = "Cell",
            byDefault = "ideal",
            help =
                "What each element can do to a wave. Ideal: any phase, without loss. Varactor: the"
                    + " amplitude dips at some phases. Measured states: only a few settings.")
        CellResponse response,
    @Key(
            name = "loss_db",
            label = "Loss",
            unit = "dB",
            min = 0,
            max = 60,
            byDefault = "0",
            flag = "--cell-loss",
            help = "What every reflection loses, on top of what the cell's curve or states say.")
        double lossDb,
    @Key(
            name = "design_ghz",
            label = "Measured at",
            unit = "GHz",
            min = 0.01,
            max = 1000,
            ifAbsent = "not known",
            help =
                "The carrier at which the cell's response holds. If you give it, a warning appears"
                    + " when the carrier is far from it.")
        @Nullable Double designGhz) {
  public static final Cell IDEAL = FieldTable.of(Cell.class).create(new CellResponse.Ideal());

  /** Checks the values. */
  public Cell {
    FieldTable.check(Cell.class, response, lossDb, designGhz);
  }

  /** Returns a cell with this response, no further loss and no design frequency. */
  public static Cell of(CellResponse response) {
    return IDEAL.withResponse(response);
  }

  /** Returns the frequencies of a table of states that changes over them, or else none. */
  public List<Double> measuredGhz() {
    return response instanceof CellResponse.States table ? table.ghz() : List.of();
  }

  /** Returns the cell as it is at one frequency. */
  public Cell at(double ghz) {
    return response instanceof CellResponse.States table ? withResponse(table.at(ghz)) : this;
  }

  /** Returns the largest amplitude of any setting, with the loss. */
  public double peakAmplitude() {
    double peakDb =
        response instanceof CellResponse.States table
            ? table.states().stream().mapToDouble(CellResponse.State::gainDb).max().orElseThrow()
            : 0;
    return Decibels.toRatio((peakDb - lossDb) / 2);
  }
}
