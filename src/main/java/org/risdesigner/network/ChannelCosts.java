package org.risdesigner.network;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.risdesigner.coverage.SignalLevels;
import org.risdesigner.scenario.Decibels;

/**
 * Estimates, for the choice of channels, how much airtime each station needs, and what each other
 * station adds to that if the two share a channel.
 *
 * @param added for each station, what it adds to the airtime of each other
 */
record ChannelCosts(double[] own, float[][] added) {

  /**
   * A station that a user hears, but the user's station does not, causes collisions. Its airtime
   * counts this many times.
   */
  private static final double HIDDEN_FACTOR = 2;

  /** A link that interference breaks counts as needing this many times its time. */
  private static final double BROKEN_FACTOR = 10;

  /** Interference under this share of the noise is ignored. */
  private static final double FAINT = 0.05;

  /**
   * Every station counts with this share of the mean airtime more, so that idle ones get different
   * channels too.
   */
  private static final double IDLE_SHARE = 0.01;

  /** What the users at each place of all groups need in the mean, if nothing interferes. */
  private record Traffic(double[] users, double[] airtime) {}

  static ChannelCosts of(
      List<UserGroup> groups,
      SignalLevels levels,
      StationHearing hearing,
      LinkRates rates,
      double errorDb) {
    int count = levels.stations();
    Traffic traffic = trafficOf(groups, levels, rates);
    double[] own = new double[count];

    int[] linked =
        IntStream.range(0, levels.places()).filter(place -> traffic.users()[place] > 0).toArray();
    for (int place : linked) {
      own[levels.stationAt(place)] += traffic.airtime()[place];
    }
    double idle = IDLE_SHARE * (linked.length == 0 ? 1 : StatUtils.mean(own));
    float[][] added = new float[count][count];
    for (int from = 0; from < count; from++) {
      own[from] += idle;
      double[] hearers = new double[count];
      double[] slowed = new double[count];
      boolean[] waits = new boolean[count];
      for (int to = 0; to < count; to++) {
        waits[to] = rates.listens() && hearing.hears(to, from, levels);
      }
      float[] gains = levels.directGains(from);
      for (int place : linked) {
        double otherW = levels.powerW(from) * gains[place];
        int to = levels.stationAt(place);
        if (to != from && otherW > FAINT * rates.noiseW() && !waits[to]) {
          double heard = rates.listens() ? chanceOfHearing(otherW, errorDb) : 0;
          hearers[to] += heard * traffic.users()[place];
          slowed[to] +=
              heard == 1
                  ? 0
                  : (1 - heard)
                      * traffic.airtime()[place]
                      * (slowing(levels, place, otherW, rates) - 1);
        }
      }
      for (int to = 0; to < count; to++) {
        // One user who hears it is enough to make the worst-off wait.
        double cost =
            waits[to]
                ? own[from]
                : slowed[to] + HIDDEN_FACTOR * Math.min(1, hearers[to]) * own[from];
        // Of two plans that are otherwise equal, the one whose neighbours are fainter wins.
        double nearness = Math.log1p(hearing.levelW(from, to, levels) / rates.noiseW());
        added[from][to] = to == from ? 0 : (float) (cost + IDLE_SHARE * idle * nearness);
      }
    }
    return new ChannelCosts(own, added);
  }

  /** A logistic curve is within 0.01 of the normal distribution, and far quicker. */
  private static double chanceOfHearing(double levelW, double errorDb) {
    if (errorDb == 0) {
      return levelW >= LinkRates.WIFI_HEARD_W ? 1 : 0;
    }
    return 1 / (1 + Math.exp(1.702 * Decibels.of(LinkRates.WIFI_HEARD_W / levelW) / errorDb));
  }

  private static Traffic trafficOf(List<UserGroup> groups, SignalLevels levels, LinkRates rates) {
    Traffic traffic = new Traffic(new double[levels.places()], new double[levels.places()]);
    int place = 0;
    for (UserGroup group : groups) {
      for (int end = place + group.places().size(); place < end; place++) {
        int station = levels.stationAt(place);
        Link link =
            station < 0
                ? Link.none(Reason.WEAK_SIGNAL)
                : rates.link(
                    group.demand(),
                    levels.antennas(station),
                    levels.powerW(station),
                    levels.levelW(place),
                    rates.noiseW(),
                    0);
        if (link.exists()) {
          traffic.users()[place] = (double) group.users() / group.places().size();
          traffic.airtime()[place] = traffic.users()[place] * Math.min(1, link.need());
        }
      }
    }
    return traffic;
  }

  private static double slowing(SignalLevels levels, int place, double otherW, LinkRates rates) {
    int antennas = levels.antennas(levels.stationAt(place));
    return Math.min(
        BROKEN_FACTOR,
        rates.downlinkBps(levels.levelW(place) / rates.noiseW(), antennas)
            / rates.downlinkBps(levels.levelW(place) / (rates.noiseW() + otherW), antennas));
  }
}
