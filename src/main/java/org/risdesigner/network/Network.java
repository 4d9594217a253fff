package org.risdesigner.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.risdesigner.coverage.SignalLevels;

/**
 * The stations on their channels, as a user at each of some places meets them.
 *
 * <p>A user takes the strongest station. In Wi-Fi it waits for every station on its channel that it
 * or its station hears, and the others on that channel interfere. In the other systems it waits
 * only for its own station's users, and all other stations on the channel interfere. An error is a
 * factor on all levels of one user.
 */
final class Network {

  private final SignalLevels levels;
  private final LinkRates rates;
  private final int[] channels;

  /** For each station, those for which all its users wait, with itself. */
  private final int[][] neighbours;

  /** For each place, the sum of the levels that interfere with any error. */
  private final double[] interferencesW;

  /**
   * The hidden stations of a place, which its station does not hear but a user there may. Those of
   * a place begin at its entry in {@link #firstHidden}.
   */
  private final int[] hidden;

  private final float[] hiddenW;
  private final int[] firstHidden;

  /** Receives a station on the channel of a place, for which that place's station does not wait. */
  @FunctionalInterface
  private interface Interferer {
    void accept(int place, int station, double levelW);
  }

  /** Sets up a network in which no user will have more than the largest error. */
  Network(
      SignalLevels levels,
      StationHearing hearing,
      int[] channels,
      LinkRates rates,
      double largestError) {
    this.levels = levels;
    this.rates = rates;
    this.channels = channels;
    neighbours =
        IntStream.range(0, channels.length)
            .mapToObj(
                to ->
                    IntStream.range(0, channels.length)
                        .filter(
                            from ->
                                from == to
                                    || (rates.listens()
                                        && channels[from] == channels[to]
                                        && hearing.hears(to, from, levels)))
                        .toArray())
            .toArray(int[][]::new);
    double audibleW =
        rates.listens() ? LinkRates.WIFI_HEARD_W / largestError : Double.POSITIVE_INFINITY;
    interferencesW = new double[levels.places()];
    firstHidden = new int[levels.places() + 1];
    forEachInterferer(
        (place, station, levelW) -> {
          if (levelW < audibleW) {
            interferencesW[place] += levelW;
          } else {
            firstHidden[place]++;
          }
        });
    for (int place = 1; place < firstHidden.length; place++) {
      firstHidden[place] += firstHidden[place - 1];
    }
    hidden = new int[firstHidden[levels.places()]];
    hiddenW = new float[hidden.length];
    forEachInterferer(
        (place, station, levelW) -> {
          if (levelW >= audibleW) {
            hidden[--firstHidden[place]] = station;
            hiddenW[firstHidden[place]] = (float) levelW;
          }
        });
  }

  private void forEachInterferer(Interferer interferer) {
    Map<Integer, int[]> placesOn = new HashMap<>();
    for (int from = 0; from < channels.length; from++) {
      boolean[] waits = new boolean[channels.length];
      for (int to = 0; to < channels.length; to++) {
        waits[to] =
            channels[to] == channels[from] && Arrays.binarySearch(neighbours[to], from) >= 0;
      }
      float[] gains = levels.directGains(from);
      for (int place : placesOn.computeIfAbsent(channels[from], this::placesOn)) {
        if (!waits[levels.stationAt(place)]) {
          interferer.accept(place, from, levels.powerW(from) * gains[place]);
        }
      }
    }
  }

  private int[] placesOn(int channel) {
    return IntStream.range(0, levels.places())
        .filter(
            place -> levels.stationAt(place) >= 0 && channels[levels.stationAt(place)] == channel)
        .toArray();
  }

  SignalLevels levels() {
    return levels;
  }

  int channelOf(int station) {
    return channels[station];
  }

  private double noiseW(int place, double error) {
    return rates.noiseW() * (1 + error * levels.noiseRatio(place));
  }

  private double interferenceW(int place, double error) {
    double sumW = interferencesW[place];
    for (int k = firstHidden[place]; k < firstHidden[place + 1]; k++) {
      sumW += error * hiddenW[k] < LinkRates.WIFI_HEARD_W ? hiddenW[k] : 0;
    }
    return error * sumW;
  }

  /**
   * Returns the level over the noise and the interference, without beamforming and without error.
   */
  double sinr(int place) {
    return levels.levelW(place) / (noiseW(place, 1) + interferenceW(place, 1));
  }

  Link link(int place, double error, Demand demand) {
    int station = levels.stationAt(place);
    return station < 0
        ? Link.none(Reason.WEAK_SIGNAL)
        : rates.link(
            demand,
            levels.antennas(station),
            levels.powerW(station),
            error * levels.levelW(place),
            noiseW(place, error),
            interferenceW(place, error));
  }

  /**
   * Returns the time of all for whom a user waits, with itself, if none gets more than a limit. It
   * stops adding once the time exceeds {@code enough}.
   */
  double busyTime(int place, double error, Needs needs, double limit, double enough) {
    double time = 0;
    int[] own = neighbours[levels.stationAt(place)];
    for (int k = 0; k < own.length && time <= enough; k++) {
      time += needs.sumUpTo(own[k], limit);
    }
    for (int k = firstHidden[place]; k < firstHidden[place + 1] && time <= enough; k++) {
      time += error * hiddenW[k] < LinkRates.WIFI_HEARD_W ? 0 : needs.sumUpTo(hidden[k], limit);
    }
    return time;
  }
}
