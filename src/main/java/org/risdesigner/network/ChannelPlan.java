package org.risdesigner.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Scenario;

/**
 * Chooses the channels that the user has not set, so as to keep the highest airtime low. Each
 * station in turn takes its best channel, until none gains by a change. The best of several such
 * runs is kept, and the same stations always get the same channels.
 */
final class ChannelPlan {

  private static final int MOST_RUNS = 40;

  /** All runs together look at about this many pairs of stations in each pass. */
  private static final int PAIRS = 400_000;

  private static final int MOST_PASSES = 20;

  private final ChannelCosts costs;

  /** The number of channels among which a station may choose. They come first. */
  private final int offered;

  /** The index of each station's channel, or −1 while it has none. */
  private final int[] chosen;

  private final double[] airtimes;

  private ChannelPlan(ChannelCosts costs, int offered, int[] set) {
    this.costs = costs;
    this.offered = offered;
    chosen = new int[set.length];
    airtimes = costs.own().clone();
    Arrays.fill(chosen, -1);
    IntStream.range(0, set.length).filter(s -> set[s] >= 0).forEach(s -> join(s, set[s]));
  }

  /** Tells whether any station has several channels to choose from, and a neighbour to mind. */
  static boolean hasChoice(Scenario scenario) {
    List<BaseStation> stations = scenario.items().stations();
    return stations.size() > 1
        && scenario.radio().channels().size() > 1
        && stations.stream().anyMatch(station -> station.channel() == null);
  }

  /**
   * Returns the number of the channel whose time each station shares. The costs are asked for only
   * if there is a choice.
   */
  static int[] of(Scenario scenario, Supplier<ChannelCosts> costs) {
    List<BaseStation> stations = scenario.items().stations();
    List<Integer> offered = scenario.radio().usableChannels();
    int[] given =
        stations.stream()
            .map(BaseStation::channel)
            .mapToInt(number -> number == null ? -1 : scenario.radio().sharedChannel(number))
            .toArray();
    if (!hasChoice(scenario)) {
      return Arrays.stream(given).map(number -> number < 0 ? offered.get(0) : number).toArray();
    }
    List<Integer> numbers =
        Stream.concat(offered.stream(), Arrays.stream(given).filter(number -> number >= 0).boxed())
            .distinct()
            .toList();
    int[] set = Arrays.stream(given).map(numbers::indexOf).toArray();
    return Arrays.stream(best(costs.get(), offered.size(), set)).map(numbers::get).toArray();
  }

  private static int[] best(ChannelCosts costs, int offered, int[] set) {
    List<Integer> free =
        new ArrayList<>(IntStream.range(0, set.length).filter(s -> set[s] < 0).boxed().toList());
    Random random = new Random(0);
    int[] best = set;
    double least = Double.POSITIVE_INFINITY;
    for (int run = 0;
        run < Math.max(1, Math.min(MOST_RUNS, PAIRS / (set.length * set.length)));
        run++) {
      ChannelPlan plan = new ChannelPlan(costs, offered, set);
      plan.settle(free);
      double badness = Arrays.stream(plan.airtimes).map(ChannelPlan::badness).sum();
      if (run == 0 || badness < least * (1 - 1e-6)) {
        least = badness;
        best = plan.chosen;
      }
      Collections.shuffle(free, random);
    }
    return best;
  }

  /** The fourth power lets the highest airtime decide, and the others still count. */
  private static double badness(double airtime) {
    return airtime * airtime * airtime * airtime;
  }

  private void settle(List<Integer> free) {
    boolean changed = true;
    for (int pass = 0; changed && pass < MOST_PASSES; pass++) {
      changed = false;
      for (int station : free) {
        int before = chosen[station];
        leave(station);
        join(station, bestChannel(station, before));
        changed |= chosen[station] != before;
      }
    }
  }

  private int bestChannel(int station, int before) {
    double[] own = new double[offered];
    double[] rise = new double[offered];
    Arrays.fill(own, costs.own()[station]);
    for (int other = 0; other < chosen.length; other++) {
      if (chosen[other] >= 0 && chosen[other] < offered) {
        own[chosen[other]] += costs.added()[other][station];
        rise[chosen[other]] +=
            badness(airtimes[other] + costs.added()[station][other]) - badness(airtimes[other]);
      }
    }
    int best = Math.max(0, before);
    for (int channel = 0; channel < offered; channel++) {
      best =
          rise[channel] + badness(own[channel]) < (1 - 1e-9) * (rise[best] + badness(own[best]))
              ? channel
              : best;
    }
    return best;
  }

  private void join(int station, int channel) {
    chosen[station] = channel;
    addPairs(station, 1);
  }

  private void leave(int station) {
    if (chosen[station] >= 0) {
      addPairs(station, -1);
      chosen[station] = -1;
    }
  }

  private void addPairs(int station, int sign) {
    for (int other = 0; other < chosen.length; other++) {
      if (chosen[other] == chosen[station]) {
        airtimes[station] += sign * (double) costs.added()[other][station];
        airtimes[other] += sign * (double) costs.added()[station][other];
      }
    }
  }
}
