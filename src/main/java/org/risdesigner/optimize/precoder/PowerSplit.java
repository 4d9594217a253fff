package org.risdesigner.optimize.precoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.risdesigner.linalg.ComplexMatrix;

/**
 * Precoders that share the power among the stations so that each fits its budget. If no split does,
 * the busiest station sends as little as it can.
 *
 * @param precoders their cost is free of the stations' weights
 * @param load the {@link Stations#load} of the precoders
 */
public record PowerSplit(BandPrecoder precoders, double load) {
  /** The name under which the search is reported. */
  public static final String SHARING = "sharing the power among the stations";

  private static final int MAX_STEPS = 40;
  private static final double TOLERANCE = 1e-3;

  /** This many of the ways to share the users are balanced by themselves, the latest first. */
  private static final int MAX_HELD_CHOICES = 4;

  private static final int MAX_MOVES = 64;

  /** Up to this many ways to share the users are all tried, if nothing else fits. */
  private static final int MAX_EXHAUSTIVE_CHOICES = 32;

  /** Over the budget, a decibel less in all is worth this many at the busiest station. */
  private static final double WORTH_OF_TOTAL = 0.02;

  public boolean fits() {
    return load <= 1;
  }

  /** Tells whether this is the better answer of two. One that fits always is. */
  public boolean isBetterThan(PowerSplit other) {
    return isBetterThan(other, 1);
  }

  /** Tells whether this is the better answer, although its power counts by a factor. */
  boolean isBetterThan(PowerSplit other, double factor) {
    return fits() != other.fits() ? fits() : factor * merit() < other.merit();
  }

  private double merit() {
    return fits() ? precoders.costW() : load * Math.pow(precoders.costW(), WORTH_OF_TOTAL);
  }

  /**
   * Finds the split for fixed channels, unless no power meets the targets.
   *
   * @param anyThatFits whether the search may end once it knows if some split fits
   */
  public static Optional<PowerSplit> of(
      Precoding precoding,
      List<ComplexMatrix> channels,
      double[] targets,
      @Nullable BandPrecoder nearby,
      boolean anyThatFits) {
    Stations stations = precoding.stations();
    Stations plain = new Stations(stations.ofAntenna(), stations.budgetsW(), stations.joint());
    if (precoding instanceof LeastPower least && channels.size() > 1) {
      return new BandSearch(least.withStations(plain), channels, targets)
          .split(least.similar(nearby, channels.size()), anyThatFits);
    }
    if (stations.count() == 1) {
      return precoding
          .solve(channels, targets, nearby)
          .map(found -> new PowerSplit(found, found.powerW() / stations.budgetsW()[0]));
    }
    Search search = new Search(precoding, channels, targets, anyThatFits);
    search.balance(plain, nearby);
    // The weights cannot come to rest where a user jumps to and fro between two stations.
    List<int[]> choices = List.copyOf(search.choices);
    for (int k = 0;
        choices.size() > 1 && k < Math.min(MAX_HELD_CHOICES, choices.size()) && !search.decided;
        k++) {
      search.balance(plain.withHeld(Optional.of(choices.get(k))), null);
    }
    search.moveUsers(plain);
    search.tryEveryChoice(plain);
    return Optional.ofNullable(search.best);
  }

  /**
   * Shifts the power among the stations, from their present weights and within the slots of some
   * precoders.
   */
  static Optional<PowerSplit> balanced(
      LeastPower aim, List<ComplexMatrix> channels, double[] targets, BandPrecoder start) {
    Search search = new Search(aim, channels, targets, false);
    search.balance(aim.stations(), start);
    return Optional.ofNullable(search.best);
  }

  private static final class Search {
    private final Precoding precoding;
    private final List<ComplexMatrix> channels;
    private final double[] targets;
    private final boolean anyThatFits;
    private final List<int[]> choices = new ArrayList<>();
    private @Nullable PowerSplit best;
    private boolean decided;

    /** Whether the weighted power has shown that no split fits. */
    private boolean impossible;

    Search(
        Precoding precoding, List<ComplexMatrix> channels, double[] targets, boolean anyThatFits) {
      this.precoding = precoding;
      this.channels = channels;
      this.targets = targets;
      this.anyThatFits = anyThatFits;
    }

    /**
     * No weights favour some ways to share the users that fit all the same. They lie near the best
     * way so far.
     */
    void moveUsers(Stations plain) {
      for (int move = 0, tried = 0;
          plain.servesSingly()
              && best != null
              && !best.fits()
              && !impossible
              && tried < Math.min(MAX_MOVES, targets.length * plain.count());
          move++, tried++) {
        PowerSplit before = best;
        int[] servers = plain.servers(before.precoders());
        int user = move / plain.count() % targets.length;
        if (servers[user] != move % plain.count()) {
          servers[user] = move % plain.count();
          balance(plain.withHeld(Optional.of(servers)), null);
          tried = Objects.requireNonNull(best).load() < before.load() * (1 - TOLERANCE) ? 0 : tried;
        }
      }
    }

    /** The way that fits may differ from the best so far in several users at once. */
    void tryEveryChoice(Stations plain) {
      double ways = Math.pow(plain.count(), targets.length);
      if (!plain.servesSingly()
          || best == null
          || best.fits()
          || impossible
          || ways > MAX_EXHAUSTIVE_CHOICES) {
        return;
      }
      for (int way = 0;
          way < ways && !(anyThatFits && Objects.requireNonNull(best).fits());
          way++) {
        int[] servers = new int[targets.length];
        for (int user = 0, rest = way; user < servers.length; user++, rest /= plain.count()) {
          servers[user] = rest % plain.count();
        }
        if (choices.stream().noneMatch(tried -> Arrays.equals(tried, servers))) {
          balance(plain.withHeld(Optional.of(servers)), null);
        }
      }
    }

    void balance(Stations start, @Nullable BandPrecoder nearby) {
      StationWeights weights = new StationWeights(start, TOLERANCE, false);
      BandPrecoder last = nearby;
      for (int step = 0; step < MAX_STEPS; step++) {
        precoding.progress().checkpoint();
        if (step > 0) {
          precoding.progress().report(SHARING, (double) step / MAX_STEPS);
        }
        Precoding weighted = precoding.withStations(weights.stations());
        last =
            weighted
                .solve(channels, targets, precoding instanceof SumRate && step > 0 ? null : last)
                .orElse(null);
        if (last == null) {
          return;
        }
        BandPrecoder candidate = weighted.asCandidate(last);
        PowerSplit split = new PowerSplit(candidate, start.load(start.powersW(candidate)));
        best = best == null || split.isBetterThan(best) ? split : best;
        double[] powersW = start.powersW(last);
        if (start.servesSingly()) {
          int[] servers = start.servers(last);
          choices.removeIf(earlier -> Arrays.equals(earlier, servers));
          choices.add(0, servers);
        }
        boolean over = weights.meanLoad(powersW) > 1;
        impossible |= over && start.held().isEmpty();
        boolean hopeless = over && anyThatFits;
        decided = anyThatFits && (split.fits() || (hopeless && start.held().isEmpty()));
        if (decided || hopeless || !weights.step(powersW)) {
          return;
        }
      }
    }
  }
}
