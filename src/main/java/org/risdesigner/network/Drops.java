package org.risdesigner.network;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Zone;
import org.risdesigner.task.MemoryLimit;

/**
 * Random choices of where all users stand, and of the error on each one's levels. A sample is one
 * user in one drop, and the samples are numbered drop by drop.
 *
 * <p>A group's samples cover its places and the normal distribution evenly, and are then shuffled.
 * That gives a share several times as exactly as independent samples would.
 */
final class Drops {

  private static final int USUAL_COUNT = 200;

  /** By default, each group gets this many samples, as far as the total below allows. */
  private static final int WANTED_SAMPLES = 2000;

  private static final int USUAL_TOTAL = 300_000;
  private static final int LEAST_COUNT = 20;
  private static final int BYTES_PER_SAMPLE = 24;
  private static final double GOLDEN_STEP = (Math.sqrt(5) - 1) / 2;

  private final int count;
  private final int[] groups;
  private final int[] places;
  private final float[] errors;
  private double largestError = 1;

  Drops(List<UserGroup> all, int count, double errorDb, long seed) {
    this.count = count;
    groups =
        IntStream.range(0, all.size())
            .flatMap(g -> IntStream.generate(() -> g).limit(all.get(g).users()))
            .toArray();
    MemoryLimit.require(
        (double) BYTES_PER_SAMPLE * count * groups.length, "Judging so many drops", "Use fewer");
    places = new int[Math.multiplyExact(count, groups.length)];
    errors = new float[places.length];
    for (int g = 0, firstUser = 0, firstPlace = 0; g < all.size(); g++) {
      UserGroup group = all.get(g);
      draw(
          group,
          firstUser,
          firstPlace,
          errorDb,
          new SplittableRandom(
              new SplittableRandom(seed).nextLong() + group.item().id().hashCode()));
      firstUser += group.users();
      firstPlace += group.places().size();
    }
  }

  /** Returns the number of drops that is enough to tell whether each zone and user is served. */
  static int usualCount(Items items) {
    int total = items.zoneUsers() + items.users().size();
    int fewest =
        items.users().isEmpty() ? items.zones().stream().mapToInt(Zone::users).min().orElse(1) : 1;
    int wanted = Math.max(USUAL_COUNT, (WANTED_SAMPLES + fewest - 1) / fewest);
    int least = Math.max(LEAST_COUNT, (Verdict.ENOUGH_SAMPLES + fewest - 1) / fewest);
    return Math.max(least, Math.min(wanted, USUAL_TOTAL / Math.max(1, total)));
  }

  private void draw(
      UserGroup group, int firstUser, int firstPlace, double errorDb, SplittableRandom random) {
    int[] order = new int[count * group.users()];
    for (int k = 0; k < order.length; k++) {
      int other = random.nextInt(k + 1);
      order[k] = order[other];
      order[other] = k;
    }
    int start = random.nextInt(group.places().size());
    double shift = random.nextDouble();
    for (int k = 0; k < order.length; k++) {
      int sample = order[k] / group.users() * groups.length + firstUser + order[k] % group.users();
      double share = Math.max(1e-9, (shift + k * GOLDEN_STEP) % 1);
      places[sample] = firstPlace + (start + k) % group.places().size();
      errors[sample] = (float) Decibels.toRatio(errorDb * normalQuantile(share));
      largestError = Math.max(largestError, errors[sample]);
    }
  }

  /** Returns the value under which a share of a standard normal distribution lies. */
  static double normalQuantile(double share) {
    return Math.sqrt(2) * Erf.erfInv(2 * share - 1);
  }

  int count() {
    return count;
  }

  /** Returns the number of users in each drop. */
  int users() {
    return groups.length;
  }

  int groupOf(int user) {
    return groups[user];
  }

  /** Returns the number of a sample's place, among those of all groups in their order. */
  int placeOf(int sample) {
    return places[sample];
  }

  /** Returns the factor on all of a sample's levels. */
  double errorOf(int sample) {
    return errors[sample];
  }

  double largestError() {
    return largestError;
  }
}
