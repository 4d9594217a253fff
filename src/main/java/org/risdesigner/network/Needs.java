package org.risdesigner.network;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The shares of the time that the users of one drop need, by station. */
final class Needs {

  private final double[] totals;
  private final double[] largest;

  /**
   * Each station's needs, from its entry in {@link #first} on, and in rising order once a limit has
   * been asked for.
   */
  private final double[] needs;

  /** For each of those, the sum of its station's needs before it. */
  private final double[] sumsBefore;

  private final int[] first;
  private final boolean[] sorted;

  /**
   * Takes the need of each user, at the station with this index. One without a link takes no time.
   */
  Needs(int stations, int[] stationOf, IntToDoubleFunction needOf) {
    totals = new double[stations];
    largest = new double[stations];
    first = new int[stations + 1];
    sorted = new boolean[stations];
    for (int user = 0; user < stationOf.length; user++) {
      if (Double.isFinite(needOf.applyAsDouble(user))) {
        first[stationOf[user]]++;
      }
    }
    for (int station = 1; station <= stations; station++) {
      first[station] += first[station - 1];
    }
    needs = new double[first[stations]];
    sumsBefore = new double[needs.length];
    for (int user = 0; user < stationOf.length; user++) {
      double need = needOf.applyAsDouble(user);
      if (Double.isFinite(need)) {
        needs[--first[stationOf[user]]] = need;
        totals[stationOf[user]] += need;
        largest[stationOf[user]] = Math.max(largest[stationOf[user]], need);
      }
    }
  }

  /**
   * Returns the time of a station's users if none gets more than a limit, which may be infinite.
   */
  double sumUpTo(int station, double limit) {
    if (limit >= largest[station]) {
      return totals[station];
    }
    int end = first[station + 1];
    if (!sorted[station]) {
      sorted[station] = true;
      Arrays.sort(needs, first[station], end);
      for (int k = first[station] + 1; k < end; k++) {
        sumsBefore[k] = sumsBefore[k - 1] + needs[k - 1];
      }
    }
    int found = Arrays.binarySearch(needs, first[station], end, limit);
    int over = found < 0 ? -found - 1 : found;
    return sumsBefore[over] + (end - over) * limit;
  }
}
