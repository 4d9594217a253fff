package org.risdesigner.network;

import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.RadioSystem;
import org.risdesigner.scenario.UserTarget;

/**
 * What a radio's system makes of a level. With M antennas and n streams, each stream has the SINR
 * times M/n², and a link takes the best n that both ends have.
 */
final class LinkRates {

  /** Under this level, Wi-Fi has no link, and does not wait for another station. */
  static final double WIFI_HEARD_W = Decibels.toWatts(-82);

  /** 5G has the attenuated Shannon bound of ITU-R M.2101, with nothing under this SINR. */
  private static final double FIVE_G_LEAST_SINR = 0.1;

  /** Its uplink reaches 0.4 of Shannon's rate, and has 23% of the time. */
  private static final double FIVE_G_UPLINK_EFFICIENCY = 0.4 * 0.23;

  private final RadioSystem system;
  private final WifiRates wifi;

  /** The smooth law's rate for each neper of 1 + SINR. */
  private final double bitsPerNeper;

  private final double uplinkBitsPerNeper;
  private final double leastSinr;
  private final double maxSinr;
  private final int streams;
  private final double noiseW;
  private final double userW;
  private final Radio radio;

  LinkRates(Radio given) {
    system = given.system();
    radio = system == RadioSystem.IDEAL ? given : given.asSystem(system);
    wifi = new WifiRates(radio.bandwidthHz());
    bitsPerNeper = radio.efficiency() * radio.bandwidthHz() / Math.log(2);
    uplinkBitsPerNeper = FIVE_G_UPLINK_EFFICIENCY * radio.bandwidthHz() / Math.log(2);
    leastSinr = system == RadioSystem.FIVE_G ? FIVE_G_LEAST_SINR : 0;
    maxSinr = radio.maxSinr();
    streams = given.user().streams();
    noiseW = Decibels.toWatts(radio.noiseDbm());
    userW = Decibels.toWatts(given.user().powerDbm());
  }

  /** Tells whether stations and users wait for the other stations that they hear. */
  boolean listens() {
    return system == RadioSystem.WIFI;
  }

  double noiseW() {
    return noiseW;
  }

  /**
   * A target in decibels stands for the rate of one stream at that SINR, and in Wi-Fi for no less
   * than the lowest.
   */
  double targetBps(UserTarget target) {
    return switch (target.unit()) {
      case RATE_BPS -> target.value();
      case RATE_BPS_HZ -> target.value() * radio.bandwidthHz();
      case SINR_DB ->
          listens()
              ? Math.max(wifi.lowestBps(), wifi.bitsPerSecond(target.sinr(radio)))
              : radio.bitsPerSecond(target.sinr(radio));
    };
  }

  private double bitsPerSecond(double sinr, int antennas, double perNeper) {
    double best = 0;
    for (int n = 1; n <= Math.min(antennas, streams); n++) {
      double own = sinr * antennas / (n * n);
      double rate =
          n
              * (listens()
                  ? wifi.bitsPerSecond(own)
                  : own < leastSinr ? 0 : perNeper * Math.log1p(own < maxSinr ? own : maxSinr));
      best = rate > best ? rate : best;
    }
    return best;
  }

  /** Returns the downlink's rate at a linear SINR, which has no beamforming in it. */
  double downlinkBps(double sinr, int antennas) {
    return bitsPerSecond(sinr, antennas, bitsPerNeper);
  }

  /** Returns the highest rate of a link, which may be infinite. */
  double peakBps(int antennas) {
    return downlinkBps(Double.POSITIVE_INFINITY, antennas);
  }

  /**
   * Returns a link to a station that sends a power.
   *
   * @param ownNoiseW the receiver's noise, with that of any amplifiers on the route
   */
  Link link(
      Demand demand,
      int antennas,
      double powerW,
      double levelW,
      double ownNoiseW,
      double interferenceW) {
    double quietBps =
        listens() && levelW < WIFI_HEARD_W ? 0 : downlinkBps(levelW / ownNoiseW, antennas);
    if (quietBps == 0) {
      return Link.none(Reason.WEAK_SIGNAL);
    }
    double quietNeed = demand.targetBps() / quietBps;
    boolean weak =
        levelW < demand.minLevelW()
            || (quietNeed > Link.ALL_TIME
                && demand.targetBps() <= Link.ALL_TIME * peakBps(antennas));
    double uplinkNeed = uplinkNeed(demand, antennas, userW * levelW / powerW);
    if (Double.isInfinite(uplinkNeed)) {
      return Link.none(weak ? Reason.WEAK_SIGNAL : Reason.UPLINK);
    }
    double rateBps =
        interferenceW == 0 ? quietBps : downlinkBps(levelW / (ownNoiseW + interferenceW), antennas);
    // Wi-Fi's two directions share the time.
    double added = listens() ? uplinkNeed : 0;
    double need = demand.targetBps() / rateBps + added;
    Reason failure = null;
    if (weak) {
      failure = Reason.WEAK_SIGNAL;
    } else if (quietNeed > Link.ALL_TIME) {
      failure = Reason.AIRTIME;
    } else if (Math.max(quietNeed + added, uplinkNeed) > Link.ALL_TIME) {
      failure = Reason.UPLINK;
    } else if (need > Link.ALL_TIME) {
      failure = Reason.INTERFERENCE;
    }
    return new Link(rateBps, need, quietNeed + added, uplinkNeed - added, failure);
  }

  private double uplinkNeed(Demand demand, int antennas, double levelW) {
    if (system == RadioSystem.IDEAL) {
      return 0;
    }
    double rateBps =
        listens() && levelW < WIFI_HEARD_W
            ? 0
            : bitsPerSecond(levelW / noiseW, antennas, uplinkBitsPerNeper);
    return rateBps == 0 ? Double.POSITIVE_INFINITY : demand.uplinkBps() / rateBps;
  }

  /**
   * Returns the least level at which a lone user is served, if nothing interferes. A demand that no
   * level meets counts as the most that a link carries.
   */
  double neededDbm(Demand demand, int antennas, double powerW) {
    double high = 100;
    Demand possible =
        link(demand, antennas, powerW, Decibels.toWatts(high), noiseW, 0).failure() == null
            ? demand
            : new Demand(Math.min(demand.targetBps(), peakBps(antennas)), 0, demand.minLevelW());
    double low = -300;
    while (high - low > 1e-9) {
      double middle = (low + high) / 2;
      if (link(possible, antennas, powerW, Decibels.toWatts(middle), noiseW, 0).failure() == null) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
