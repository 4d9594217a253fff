package org.risdesigner.optimize.problem;

import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.ProductSums;
import org.risdesigner.optimize.cell.SubbandCells;

/**
 * The channels and the cells in one part of the band.
 *
 * @param sums computes the sums over the elements
 */
public record Subband(Channels channels, ProductSums sums, SubbandCells cells) {
  /** Creates a subband whose sums are in double precision. */
  public Subband(Channels channels, SubbandCells cells) {
    this(channels, new CascadedChannel(channels), cells);
  }

  /** Returns the same subband with its sums in single precision, where that is faster. */
  public Subband fastest() {
    return new Subband(channels, new CascadedChannel(channels).fastest(), cells);
  }

  /** Returns {@code Hd + Hr·diag(b)·G}, with each user's row divided by its noise amplitude. */
  ComplexMatrix effective(ComplexVector b) {
    ComplexVector own = cells.reflection(b);
    return channels.withNoiseAt(own).toUnitNoise(sums.products(own).add(channels.direct()));
  }

  /**
   * Turns a derivative by {@link #effective}'s entries into one by b, and overwrites {@code
   * byEntry} and {@code z}. The noise of amplifiers counts as constant, as it is along a phase.
   */
  void toElements(ComplexVector b, ComplexMatrix byEntry, ComplexVector z) {
    sums.bilinear(
        (channels.amplifies() ? channels.withNoiseAt(cells.reflection(b)) : channels)
            .toUnitNoise(byEntry),
        z);
    cells.timesFactors(z);
  }
}
