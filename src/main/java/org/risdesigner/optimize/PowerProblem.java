package org.risdesigner.optimize;

import java.util.List;
import lombok.With;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;

/**
 * What to solve: the least transmit power that gives every user its target.
 *
 * @param sinrTargets linear, one per user
 * @param userNames the names that messages use
 * @param cells the hardware of each panel, in the order of the elements
 */
@With
public record PowerProblem(
    Channels channels, double[] sinrTargets, List<String> userNames, List<PanelCells> cells) {
  /** Creates a problem with ideal cells. */
  public PowerProblem(Channels channels, double[] sinrTargets, List<String> userNames) {
    this(channels, sinrTargets, userNames, List.of(PanelCells.ideal(channels.elements())));
  }

  public int users() {
    return sinrTargets.length;
  }

  /** Solves the precoder problem for the direct link alone. */
  public PrecoderResult precodeWithoutPanels() {
    return Precoder.solve(channels.toUnitNoise(channels.direct().copy()), sinrTargets);
  }

  /**
   * Returns the problem whose channels include each panel's peak amplitude, and whose cells are
   * ideal. Methods and the bound work on it, with coefficients of at most 1.
   */
  public PowerProblem withLossInChannels() {
    if (cells.stream().allMatch(panel -> panel.cell().peakAmplitude() == 1)) {
      return new PowerProblem(channels, sinrTargets, userNames);
    }
    ComplexMatrix reflected =
        new ComplexMatrix(
            users(), channels.elements(), i -> timesPeakAmplitudes(channels.reflected().row(i)));
    return new PowerProblem(
        new Channels(
            channels.direct(),
            channels.incident(),
            reflected,
            channels.lineOfSight(),
            channels.noiseW(),
            channels.tiling()),
        sinrTargets,
        userNames);
  }

  /** Returns a copy of one value per element, each multiplied by the peak amplitude of its cell. */
  ComplexVector timesPeakAmplitudes(ComplexVector values) {
    ComplexVector scaled = values.copy();
    int from = 0;
    for (PanelCells panel : cells) {
      scaled.scale(panel.cell().peakAmplitude(), from, from + panel.count());
      from += panel.count();
    }
    return scaled;
  }
}
