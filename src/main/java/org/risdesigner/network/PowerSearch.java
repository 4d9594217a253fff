package org.risdesigner.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.risdesigner.task.Progress;

/**
 * Finds the least power that serves a share of each zone's users, if all stations send it whatever
 * their limits.
 *
 * <p>More power can serve fewer, since more stations then wait for each other. So the search rises
 * in steps from the power that serves lone users, and narrows the first step that is enough.
 */
public final class PowerSearch {

  private static final int LOWEST_DBM = -60;
  private static final int STEP_DB = 3;
  private static final double FINE_STEP_DB = 0.5;
  private static final int STEPS = 40;
  private static final int HALVINGS = 6;

  /**
   * The samples of each group that a power serves, those that it would serve alone, and the drops
   * in which it serves everyone.
   */
  private record Counts(int[] served, int[] servedAlone, BitSet wholeDrops) {}

  private final NetworkModel model;
  private final Progress progress;
  private final Map<Double, Counts> tried = new HashMap<>();

  public PowerSearch(NetworkModel model, Progress progress) {
    this.model = model;
    this.progress = progress;
  }

  /** Returns the least power from −60 to 60 dBm, to 0.05 dB, or infinity if none is enough. */
  public double leastDbm(double share) {
    int low = -1;
    int step = STEPS + 1;
    while (step - low > 1) {
      int middle = (low + step) / 2;
      if (reaches(countsAt(dbmOf(middle)).servedAlone(), share)) {
        step = middle;
      } else {
        low = middle;
      }
    }
    double[] steps = IntStream.rangeClosed(step, STEPS).mapToDouble(PowerSearch::dbmOf).toArray();
    double enoughDbm =
        Arrays.stream(steps)
            .filter(dbm -> serves(dbm, share))
            .findFirst()
            .orElseGet(() -> between(steps, share));
    // Whatever the steps have missed, the answer must not contradict the verdict at the set power.
    double setDbm = Math.max(LOWEST_DBM, model.highestSentDbm());
    if (setDbm <= Math.min(enoughDbm - STEP_DB, dbmOf(STEPS)) && serves(setDbm, share)) {
      enoughDbm = setDbm;
    }
    return Double.isFinite(enoughDbm) ? narrowed(enoughDbm, share) : enoughDbm;
  }

  /** Looks more closely round the step that comes nearest to serving, if that serves many. */
  private double between(double[] steps, double share) {
    return Arrays.stream(steps)
        .boxed()
        .max(Comparator.comparingDouble(dbm -> worstShare(countsAt(dbm).served())))
        .filter(dbm -> worstShare(countsAt(dbm).served()) > share / 2)
        .stream()
        .flatMapToDouble(
            dbm ->
                DoubleStream.iterate(
                    dbm - STEP_DB + FINE_STEP_DB,
                    fine -> fine < dbm + STEP_DB,
                    fine -> fine + FINE_STEP_DB))
        .filter(dbm -> Math.abs(dbm) <= -LOWEST_DBM && serves(dbm, share))
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private double narrowed(double servingDbm, double share) {
    double enoughDbm = servingDbm;
    for (int halving = 1; halving <= HALVINGS; halving++) {
      double lowerDbm = enoughDbm - (double) STEP_DB / (1 << halving);
      enoughDbm = lowerDbm >= LOWEST_DBM && serves(lowerDbm, share) ? lowerDbm : enoughDbm;
    }
    return enoughDbm;
  }

  /**
   * Returns the number of drops that leave someone unserved at every power that was tried, and at
   * the highest.
   */
  public int failedDrops() {
    countsAt(dbmOf(STEPS));
    BitSet served = new BitSet();
    tried.values().forEach(counts -> served.or(counts.wholeDrops()));
    return model.drops().count() - served.cardinality();
  }

  /** Returns the share of all users that each step of the power serves. */
  public SortedMap<Double, Double> curve() {
    SortedMap<Double, Double> shares = new TreeMap<>();
    IntStream.rangeClosed(0, STEPS)
        .mapToDouble(PowerSearch::dbmOf)
        .forEach(
            dbm ->
                shares.put(
                    dbm,
                    (double) Arrays.stream(countsAt(dbm).served()).sum()
                        / model.drops().count()
                        / model.drops().users()));
    return shares;
  }

  private static double dbmOf(int step) {
    return LOWEST_DBM + STEP_DB * step;
  }

  private boolean serves(double dbm, double share) {
    return reaches(countsAt(dbm).served(), share);
  }

  private boolean reaches(int[] counts, double share) {
    return worstShare(counts) >= share - 1e-12;
  }

  private double worstShare(int[] counts) {
    return IntStream.range(0, counts.length)
        .mapToDouble(
            g -> (double) counts[g] / model.drops().count() / model.groups().get(g).users())
        .min()
        .orElse(1);
  }

  private Counts countsAt(double dbm) {
    return tried.computeIfAbsent(dbm, this::count);
  }

  private Counts count(double dbm) {
    Network network = model.withPowerDbm(dbm).network();
    Drops drops = model.drops();
    Counts counts =
        new Counts(new int[model.groups().size()], new int[model.groups().size()], new BitSet());
    for (int drop = 0; drop < drops.count(); drop++) {
      progress.checkpoint();
      DropOutcome outcome = new DropOutcome(network, model.groups(), drops, drop);
      boolean everyone = true;
      for (int user = 0; user < drops.users(); user++) {
        boolean served = outcome.serves(user);
        counts.served()[drops.groupOf(user)] += served ? 1 : 0;
        counts.servedAlone()[drops.groupOf(user)] += outcome.linkOf(user).failure() == null ? 1 : 0;
        everyone &= served;
      }
      counts.wholeDrops().set(drop, everyone);
    }
    return counts;
  }
}
