package org.risdesigner.optimize.cell;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lombok.With;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;

/**
 * The hardware of one panel's elements, which follow those of the panel before it.
 *
 * @param cell as it is at the carrier
 * @param phaseBits the panel's own number of phase bits, if it does not take that of the
 *     optimizer's settings
 * @param bySubband the cell in each subband if it changes with frequency, and otherwise empty
 * @param amplifier present if the panel amplifies
 */
@With
public record PanelCells(
    int count,
    Cell cell,
    OptionalInt phaseBits,
    List<Cell> bySubband,
    Optional<Amplification> amplifier) {
  /**
   * The gain with which a panel runs, and the most that it may send.
   *
   * @param loweredForNoise whether the gain has been lowered because the panel's noise did harm
   */
  @With
  public record Amplification(double gainDb, double maxOutputW, boolean loweredForNoise) {
    /** No gain is lowered further than this. */
    public static final double LOWEST_GAIN_DB = -60;

    public Amplification(double gainDb, double maxOutputW) {
      this(gainDb, maxOutputW, false);
    }
  }

  /** Returns the factor by which the amplifier multiplies each coefficient, or 1. */
  public double amplification() {
    return amplifier.map(own -> Decibels.toRatio(own.gainDb() / 2)).orElse(1.0);
  }

  /**
   * Returns the largest modulus of a coefficient, with the cell's loss and the amplifier's gain.
   */
  public double peakAmplitude() {
    return cell.peakAmplitude() * amplification();
  }

  /** Creates cells that are the same in all subbands. */
  public PanelCells(int count, Cell cell, OptionalInt phaseBits) {
    this(count, cell, phaseBits, List.of(), Optional.empty());
  }

  /** Returns ideal cells that follow the optimizer's settings. */
  public static PanelCells ideal(int count) {
    return new PanelCells(count, Cell.IDEAL, OptionalInt.empty());
  }

  /** Returns the coefficients that these cells can take. */
  public CellModel model(OptimizerSettings settings) {
    return new CellModel(cell.response(), phaseBits.orElse(settings.phaseBits()));
  }
}
