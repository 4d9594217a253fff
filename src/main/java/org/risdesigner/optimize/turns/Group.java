package org.risdesigner.optimize.turns;

import java.util.stream.IntStream;
import lombok.With;

/**
 * Users who are served at the same time in one subband. The first four arrays have one entry for
 * each of them.
 *
 * @param users in rising order
 * @param uplinkW the powers of the dual uplink
 * @param stationsW what each station sends meanwhile
 * @param weights the stations' weights, for which the beams were formed
 */
@With
public record Group(
    int subband,
    int[] users,
    int[] servers,
    double[] sinr,
    double[] uplinkW,
    double[] stationsW,
    double[] weights) {
  /** Tells whether every member may use its server. */
  boolean obeys(boolean[][] allowed) {
    return IntStream.range(0, users.length).allMatch(k -> allowed[users[k]][servers[k]]);
  }

  /** Returns one value of each member as a value for each of all users, with 0 for the others. */
  public double[] byUser(double[] byMember, int allUsers) {
    double[] all = new double[allUsers];
    for (int k = 0; k < users.length; k++) {
      all[users[k]] = byMember[k];
    }
    return all;
  }
}
