package org.risdesigner.scenario;

import java.util.List;
import lombok.With;
import org.jspecify.annotations.Nullable;

/**
 * The hardware of one element of a panel.
 *
 * @param lossDb a loss that comes on top of the response
 * @param designGhz the carrier at which the response holds, or null if that is not known
 */
@With
public record Cell(CellResponse response, double lossDb, @Nullable Double designGhz) {
  public static final Cell IDEAL = new Cell(new CellResponse.Ideal(), 0, null);
  public static final double MAX_LOSS_DB = 60;

  /** Checks the values. */
  public Cell {
    Limits.range("loss_db", lossDb, 0, MAX_LOSS_DB);
    if (designGhz != null) {
      Limits.range("design_ghz", designGhz, 0.01, 1000);
    }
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
