package org.risdesigner.optimize;

import java.util.List;
import org.risdesigner.channel.Channels;

/**
 * What to solve: the least transmit power that gives every user its target.
 *
 * @param sinrTargets linear, one per user
 * @param userNames the names that messages use
 */
public record PowerProblem(Channels channels, double[] sinrTargets, List<String> userNames) {
  public int users() {
    return sinrTargets.length;
  }

  /** Solves the precoder problem for the direct link alone. */
  public PrecoderResult precodeWithoutPanels() {
    return Precoder.solve(channels.toUnitNoise(channels.direct().copy()), sinrTargets);
  }
}
