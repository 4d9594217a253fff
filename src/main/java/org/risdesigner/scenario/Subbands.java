package org.risdesigner.scenario;

import java.util.IntSummaryStatistics;

/** A band that is cut into equal parts, each of which is represented by its middle. */
public record Subbands(int count, double bandwidthHz) {
  /** The carrier alone, whatever the bandwidth is. */
  public static final Subbands CARRIER = new Subbands(1, 0);

  /**
   * The delay spread of a room is taken to be at most this many times the time that light takes to
   * cross it.
   */
  private static final double SPREAD_PER_CROSSING = 2;

  /** So many subbands are a fair sample of a band, however often it fades. */
  private static final int FAIR_SAMPLE = 16;

  /** A station with few antennas needs more, until antennas times subbands reach this number. */
  private static final int FAIR_COEFFICIENTS = 64;

  /** Returns the subbands that a scenario names, or else those that it needs. */
  public static Subbands of(Scenario scenario) {
    Radio radio = scenario.radio();
    Integer named = radio.subbands();
    int count =
        named != null
            ? named
            : scenario.channelSettings().isTraced()
                    && radio.bandwidthHz() < 2e9 * radio.carrierGhz()
                ? needed(scenario)
                : 1;
    return count == 1 ? CARRIER : new Subbands(count, radio.bandwidthHz());
  }

  /**
   * The count rests on the room's size and not on its paths, so it stays the same while devices
   * move and in all trials of a study. Users who outnumber a station's antennas must be able to
   * take turns.
   */
  private static int needed(Scenario scenario) {
    IntSummaryStatistics antennas =
        scenario.items().stations().stream()
            .mapToInt(station -> station.array().size())
            .summaryStatistics();
    int users =
        scenario.items().users().isEmpty()
            ? scenario.items().zoneUsers()
            : scenario.items().users().size();
    int resolving =
        resolving(
            SPREAD_PER_CROSSING * scenario.room().size().length() / Radio.LIGHT_M_PER_S,
            scenario.radio().bandwidthHz(),
            Math.max(FAIR_SAMPLE, FAIR_COEFFICIENTS / Math.max(1, antennas.getMin())));
    return Math.max(resolving, users > Math.max(1, antennas.getMax()) ? 2 : 1);
  }

  /**
   * Returns how many subbands follow the fading of a delay spread, or else are a fair sample of it.
   */
  public static int resolving(double spreadS, double bandwidthHz) {
    return resolving(spreadS, bandwidthHz, FAIR_SAMPLE);
  }

  /**
   * Fading with the delay spread τ keeps half of its power correlated over ±1/(2πτ), so a subband
   * should be no wider than 1/(πτ).
   */
  private static int resolving(double spreadS, double bandwidthHz, int most) {
    int count = 1;
    while (2 * count <= most && count < Math.PI * spreadS * bandwidthHz) {
      count *= 2;
    }
    return count;
  }

  /** Returns how far a subband, counted from 0, lies above the carrier. */
  public double offsetHz(int subband) {
    return (subband + 0.5 - count / 2.0) * bandwidthHz / count;
  }

  /** Returns how much a subband's wavenumber exceeds the carrier's, in radians per metre. */
  public double wavenumberOffset(int subband) {
    return 2 * Math.PI * offsetHz(subband) / Radio.LIGHT_M_PER_S;
  }
}
