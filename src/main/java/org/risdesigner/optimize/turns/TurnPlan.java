package org.risdesigner.optimize.turns;

import java.util.List;

/**
 * Groups with their shares of the subbands' time, which together meet every target.
 *
 * @param servers each user's station, or 0 with joint service
 * @param weights the stations' weights at which this plan costs least
 */
public record TurnPlan(List<Turn> turns, int[] servers, double[] weights) {
  /** A group, and its share of its subband. */
  public record Turn(Group group, double share) {}
}
