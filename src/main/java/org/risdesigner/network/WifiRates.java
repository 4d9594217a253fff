package org.risdesigner.network;

import java.util.stream.DoubleStream;
import org.risdesigner.scenario.Decibels;

/** The rates of one stream of IEEE 802.11ax, after the overhead of the medium access. */
final class WifiRates {

  /** For each modulation and coding scheme, the data bits of a tone. */
  private static final double[] BITS = {0.5, 1, 1.5, 2, 3, 4, 4.5, 5, 6, 20.0 / 3, 7.5, 25.0 / 3};

  /** The SINR from which the ideal rate control of ns-3 chooses each. */
  private static final double[] LEAST_SINR =
      DoubleStream.of(2, 5, 8, 11, 14, 18, 19.5, 21, 25, 27, 33, 35.5)
          .map(db -> Decibels.toRatio(db - 1e-9))
          .toArray();

  private static final double SYMBOL_S = 13.6e-6;

  /** The share of the time that carries data, with full aggregation. */
  private static final double MAC_EFFICIENCY = 0.9;

  private final double tonesPerSecond;

  /** A width that the standard lacks has the tones per hertz of the next narrower one. */
  WifiRates(double bandwidthHz) {
    double tonesPerHz = bandwidthHz < 80e6 ? 234 / 20e6 : 980 / 80e6;
    tonesPerSecond = MAC_EFFICIENCY * tonesPerHz * bandwidthHz / SYMBOL_S;
  }

  double bitsPerSecond(double sinr) {
    int scheme = BITS.length - 1;
    while (scheme >= 0 && sinr < LEAST_SINR[scheme]) {
      scheme--;
    }
    return scheme < 0 ? 0 : BITS[scheme] * tonesPerSecond;
  }

  double lowestBps() {
    return BITS[0] * tonesPerSecond;
  }
}
