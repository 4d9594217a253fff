package org.risdesigner.scenario;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where Wi-Fi is used, which decides its channels and its EIRP limit. docs/hardware.md has the
 * sources.
 */
public enum WifiRegion implements KeyedChoice {
  EU("Europe"),
  US("United States");

  private static final int BASIC_MHZ = 20;

  /** The numbers of neighbouring channels of 20 MHz lie this far apart. */
  private static final int NUMBER_STEP = 4;

  private final String label;

  WifiRegion(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }

  /** Returns the channels of a band that do not overlap, by the numbers of their middles. */
  List<Integer> channels(RadioPreset band, int widthMhz) {
    Stream<IntStream> blocks =
        switch (band) {
          case WIFI_5 ->
              this == EU
                  ? Stream.of(bonded(36, 64, widthMhz), bonded(100, 140, widthMhz))
                  : Stream.of(
                      bonded(36, 64, widthMhz),
                      bonded(100, 144, widthMhz),
                      bonded(149, 165, widthMhz));
          case WIFI_6 -> Stream.of(bonded(1, this == EU ? 93 : 233, widthMhz));
          default -> Stream.of(IntStream.of(1, 6, 11));
        };
    return blocks.flatMap(IntStream::boxed).toList();
  }

  /** Joins the channels of 20 MHz from one number to another into wider ones. */
  private static IntStream bonded(int first, int last, int widthMhz) {
    int span = NUMBER_STEP * (widthMhz / BASIC_MHZ - 1);
    return IntStream.iterate(first, low -> low + span <= last, low -> low + span + NUMBER_STEP)
        .map(low -> low + span / 2);
  }

  /**
   * Returns the limit that holds on all those channels. At 6 GHz, the United States limit the power
   * per megahertz.
   */
  double maxEirpDbm(RadioPreset band, int widthMhz) {
    return switch (band) {
      case WIFI_5 -> this == EU ? 20 : 30;
      case WIFI_6 -> this == EU ? 23 : Math.floor(5 + Decibels.of(widthMhz));
      default -> this == EU ? 20 : 36;
    };
  }
}
