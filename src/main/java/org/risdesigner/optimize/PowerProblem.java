package org.risdesigner.optimize;

import java.util.Arrays;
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
 * @param draws channels of users who have strayed; if there are any, the phases are to minimise the
 *     mean power over them
 */
@With
public record PowerProblem(
    Channels channels,
    double[] sinrTargets,
    List<String> userNames,
    List<PanelCells> cells,
    List<Channels> draws) {
  /** Creates a problem with ideal cells. */
  public PowerProblem(Channels channels, double[] sinrTargets, List<String> userNames) {
    this(
        channels,
        sinrTargets,
        userNames,
        List.of(PanelCells.ideal(channels.elements())),
        List.of());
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
    return new PowerProblem(withLoss(channels), sinrTargets, userNames)
        .withDraws(draws.stream().map(this::withLoss).toList());
  }

  private Channels withLoss(Channels lossless) {
    return cells.stream().allMatch(panel -> panel.cell().peakAmplitude() == 1)
        ? lossless
        : lossless.withReflected(
            new ComplexMatrix(
                users(),
                lossless.elements(),
                i -> timesPeakAmplitudes(lossless.reflected().row(i))));
  }

  /** Returns the problem whose targets are all higher by the same decibels. */
  public PowerProblem raisedBy(double db) {
    return withSinrTargets(
        Arrays.stream(sinrTargets).map(target -> target * Math.pow(10, db / 10)).toArray());
  }

  /** Solves the precoder problem for fixed reflection coefficients. */
  public PrecoderResult precode(ComplexVector b) {
    return Precoder.solve(
        channels.toUnitNoise(new CascadedChannel(channels).effective(b)), sinrTargets);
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
