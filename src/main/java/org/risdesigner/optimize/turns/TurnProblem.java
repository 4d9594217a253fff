package org.risdesigner.optimize.turns;

import java.util.List;
import org.risdesigner.linalg.ComplexMatrix;

/**
 * What the users of a band need, and what can serve them.
 *
 * @param channels U×M for each subband, with unit noise
 * @param targets each user's equivalent SINR
 * @param maxSinr the highest SINR of use in a slot
 * @param stationOfAntenna each antenna's station; it may be empty if there is only one
 * @param joint whether all antennas serve every user; otherwise each user has one station
 * @param weights what a watt costs at each station
 */
public record TurnProblem(
    List<ComplexMatrix> channels,
    double[] targets,
    double maxSinr,
    int[] stationOfAntenna,
    boolean joint,
    double[] weights,
    double[] budgetsW) {
  int users() {
    return targets.length;
  }

  int subbands() {
    return channels.size();
  }

  int stations() {
    return weights.length;
  }

  /**
   * Returns the number of servers among which a user chooses. Stations that serve jointly are one.
   */
  int servers() {
    return joint ? 1 : stations();
  }

  /** Returns the rate that a user needs in all subbands together, in nats. */
  double need(int user) {
    return subbands() * Math.log1p(targets[user]);
  }
}
