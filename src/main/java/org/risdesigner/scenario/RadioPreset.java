package org.risdesigner.scenario;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Equipment that can be chosen by name: a radio, a typical station, and a phone or laptop.
 * docs/hardware.md has the sources.
 */
public enum RadioPreset implements KeyedChoice {
  WIFI_2_4("wifi-2.4", "Wi-Fi at 2.4 GHz", RadioSystem.WIFI, 2.437, 20e6),
  WIFI_5("wifi-5", "Wi-Fi at 5 GHz", RadioSystem.WIFI, 5.5, 80e6),
  WIFI_6("wifi-6", "Wi-Fi at 6 GHz", RadioSystem.WIFI, 6.185, 160e6),
  NR_3_5("5g-3.5", "5G at 3.5 GHz", RadioSystem.FIVE_G, 3.5, 100e6),
  NR_28("5g-28", "5G at 28 GHz", RadioSystem.FIVE_G, 28, 100e6),
  PAPER("paper", "The paper's", RadioSystem.IDEAL, 28, 30e3);

  /** With this many subbands, doubling them changes the power in a usual room by under 0.4 dB. */
  public static final int USUAL_SUBBANDS = 8;

  /** 5G's downlink reaches 0.6 of Shannon's rate, and has 74% of the time. */
  private static final double FIVE_G_EFFICIENCY = 0.444;

  /**
   * With this, the smooth law reaches Wi-Fi's highest rate at the SINR of its highest modulation.
   */
  private static final double WIFI_EFFICIENCY = 0.57;

  private final String key;
  private final String label;
  private final RadioSystem system;
  private final double carrierGhz;
  private final double bandwidthHz;

  RadioPreset(String key, String label, RadioSystem system, double carrierGhz, double bandwidthHz) {
    this.key = key;
    this.label = label;
    this.system = system;
    this.carrierGhz = carrierGhz;
    this.bandwidthHz = bandwidthHz;
  }

  /**
   * Returns the preset with a radio's system and carrier. The paper's must also have its bandwidth
   * and rates.
   */
  public static Optional<RadioPreset> of(Radio radio) {
    return Optional.of(nearest(radio))
        .filter(
            preset ->
                preset.carrierGhz == radio.carrierGhz()
                    && (preset != PAPER
                        || (radio.reachesShannon() && radio.bandwidthHz() == preset.bandwidthHz)));
  }

  /** Returns the preset of a radio's system in whose band its carrier lies. */
  public static RadioPreset nearest(Radio radio) {
    double ghz = radio.carrierGhz();
    return switch (radio.system()) {
      case IDEAL -> PAPER;
      case WIFI -> ghz < 4 ? WIFI_2_4 : ghz < 5.925 ? WIFI_5 : WIFI_6;
      case FIVE_G -> ghz < 24 ? NR_3_5 : NR_28;
    };
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public String label() {
    return label;
  }

  /** Returns the widths that a Wi-Fi band offers, or none for another system. */
  public List<Integer> widthsMhz() {
    return system != RadioSystem.WIFI
        ? List.of()
        : this == WIFI_2_4 ? List.of(20) : List.of(20, 40, 80, 160);
  }

  /** Returns the efficiency with which the smooth rate law fits the system's rates. */
  public double efficiency() {
    return switch (system) {
      case IDEAL -> 1;
      case WIFI -> WIFI_EFFICIENCY;
      case FIVE_G -> FIVE_G_EFFICIENCY;
    };
  }

  /** Returns the SINR above which the rate grows no further. */
  public double maxSinrDb() {
    return switch (this) {
      case WIFI_2_4, WIFI_5, WIFI_6 -> 35.5;
      case NR_3_5 -> 30;
      case NR_28 -> 27;
      case PAPER -> Double.POSITIVE_INFINITY;
    };
  }

  /**
   * Returns a typical laptop or phone. A phone at 28 GHz counts with what it radiates in its median
   * direction.
   */
  public UserRadio user() {
    return switch (this) {
      case WIFI_2_4, WIFI_5, WIFI_6 -> new UserRadio(-2, 15, 2);
      case NR_3_5 -> new UserRadio(0, 23, 2);
      case NR_28 -> new UserRadio(0, 11.5, 2);
      case PAPER -> Radio.DEFAULT.user();
    };
  }

  /** Gives a station the antennas and the watts of a typical one. */
  public BaseStation equip(BaseStation station) {
    BaseStation plain =
        station
            .withArray(station.array().withSpacingM(null))
            .withUsualAntenna(StationPattern.Standard.ISOTROPIC);
    Consumption.OfStation picocell = Consumption.OfStation.PICOCELL;
    return switch (this) {
      case WIFI_2_4, WIFI_5, WIFI_6 ->
          withGrid(plain, 1, 2).withGainDbi(0).withConsumption(Consumption.OfStation.FEMTOCELL);
      case NR_3_5 -> withGrid(plain, 1, 4).withConsumption(picocell.withChains(4));
      case NR_28, PAPER ->
          withGrid(plain, 2, 8)
              .withUsualAntenna(StationPattern.Standard.THREE_GPP)
              .withConsumption(picocell.withChains(16));
    };
  }

  private static BaseStation withGrid(BaseStation station, int rows, int columns) {
    return station.withArray(station.array().withGrid(rows, columns));
  }

  /**
   * Returns this radio with the noise figure of another, and with no fewer subbands than it needs.
   * Wi-Fi keeps the other's region, and is otherwise Europe's.
   */
  public Radio applyTo(Radio radio) {
    Radio own =
        Radio.of(carrierGhz, bandwidthHz, radio.noiseFigureDb())
            .withSubbands(
                this == PAPER
                    ? 1
                    : Math.max(USUAL_SUBBANDS, Objects.requireNonNullElse(radio.subbands(), 1)))
            .asSystem(system);
    return system == RadioSystem.WIFI ? own.inRegion(radio.region().orElse(WifiRegion.EU)) : own;
  }

  /**
   * Switches a scenario to this equipment. Stations and users that were typical of the old radio
   * become typical of this one.
   */
  public Scenario applyTo(Scenario scenario) {
    Radio before = scenario.radio();
    return scenario
        .withRadioAndItsChannels(applyTo(before))
        .withEachStation(
            station -> nearest(before).equip(station).equals(station) ? equip(station) : station)
        .withUsers(
            scenario.items().users().stream()
                .map(
                    placed ->
                        placed.gainDbi() == before.user().gainDbi()
                            ? placed.withGainDbi(user().gainDbi())
                            : placed)
                .toList());
  }
}
