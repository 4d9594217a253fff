package org.risdesigner.optimize;

import java.util.OptionalInt;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.OptimizerSettings;

/**
 * The hardware of one panel's elements, which follow those of the panel before it.
 *
 * @param phaseBits the panel's own number of phase bits, if it does not take that of the
 *     optimizer's settings
 */
public record PanelCells(int count, Cell cell, OptionalInt phaseBits) {
  /** Returns ideal cells that follow the optimizer's settings. */
  public static PanelCells ideal(int count) {
    return new PanelCells(count, Cell.IDEAL, OptionalInt.empty());
  }

  /** Returns the coefficients that these cells can take. */
  public CellModel model(OptimizerSettings settings) {
    return new CellModel(cell.response(), phaseBits.orElse(settings.phaseBits()));
  }
}
