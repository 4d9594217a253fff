package org.risdesigner.scenario;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** The band, the receivers' noise, and the rates that the radio makes of an SINR. */
@With
public record Radio(
    @Key(
            name = "carrier_ghz",
            label = "Carrier",
            unit = "GHz",
            min = 0.01,
            max = 1000,
            byDefault = "28",
            help = "Sets the wavelength, and with it the size of panels and the loss in walls.")
        double carrierGhz,
    @Key(
            name = "bandwidth_hz",
            label = "Bandwidth",
            unit = "Hz",
            min = 1,
            max = 1e11,
            byDefault = "30000",
            help = "Noise grows with it, and so does the data rate at a given SINR.")
        double bandwidthHz,
    @Key(
            name = "noise_figure_db",
            label = "Noise figure",
            unit = "dB",
            min = 0,
            max = 60,
            byDefault = "8",
            help = "How much noise the users' receivers add.")
        double noiseFigureDb,
    @Key(
            name = "subbands",
            label = "Subbands",
            min = 1,
            max = Radio.MAX_SUBBANDS,
            ifAbsent = "as needed",
            flag = "--subbands",
            help =
                "The band is computed at this many frequencies, each with its own beams. Leave it"
                    + " empty for as many as a traced room needs, and for one in the statistical"
                    + " model. In a channel file, it is the length of the last axis.")
        @Nullable Integer subbands,
    @Key(
            name = "efficiency",
            label = "Efficiency",
            unit = "0 to 1",
            min = 0.01,
            max = 1,
            byDefault = "1",
            help =
                "The share of Shannon's limit, log₂(1 + SINR), that the radio reaches. With Wi-Fi"
                    + " and 5G only Optimize uses it, and its default fits their rates.")
        double efficiency,
    @Key(
            name = "max_sinr_db",
            label = "Highest SINR",
            unit = "dB",
            min = -20,
            max = 80,
            mayBeInfinite = true,
            byDefault = "inf",
            ifAbsent = "none",
            help = "Above this, the rate grows no further. Leave it empty for no such limit.")
        double maxSinrDb,
    @Key(
            name = "system",
            label = "System",
            byDefault = "ideal",
            help =
                "The equipment by which zones are judged. Wi-Fi has the rates of 802.11ax, and its"
                    + " stations wait for each other. 5G's stations interfere with each other."
                    + " Ideal is like 5G, but with the efficiency and the highest SINR that you"
                    + " set, and with no floor and no uplink.")
        RadioSystem system,
    @Key(
            name = "channels",
            min = 0,
            max = Radio.MAX_CHANNEL_NUMBER,
            help =
                "The numbers of the channels that the stations may use, none of which may overlap"
                    + " another. Without any, all stations share one channel.")
        List<Integer> channels,
    @Key(
            name = "max_eirp_dbm",
            label = "EIRP limit",
            unit = "dBm",
            min = -Limits.POWER_DBM,
            max = Limits.POWER_DBM,
            ifAbsent = "none",
            help =
                "The most that a station may radiate in its best direction, with the gain of its"
                    + " antenna and of its beam. A station sends less than its budget if this"
                    + " demands it. Optimize ignores it.")
        @Nullable Double maxEirpDbm,
    @Key(
            name = "user",
            byDefault = "{}",
            help = "The users' phone or laptop. Wi-Fi and 5G have their own defaults.")
        UserRadio user) {

  static final int MAX_CHANNEL_NUMBER = 9_999_999;
  private static final int MAX_CHANNELS = 256;
  public static final Radio DEFAULT = FieldTable.of(Radio.class).create();
  public static final int MAX_SUBBANDS = 64;
  public static final double LIGHT_M_PER_S = 299_792_458;

  private static final double LIGHT_M_PER_NS = 0.299_792_458;
  private static final double THERMAL_DBM_PER_HZ = -174;

  /** Checks the values. */
  public Radio {
    FieldTable.check(
        Radio.class,
        carrierGhz,
        bandwidthHz,
        noiseFigureDb,
        subbands,
        efficiency,
        maxSinrDb,
        system,
        channels,
        maxEirpDbm,
        user);
    channels = channels.stream().distinct().toList();
    Limits.count("channels", "channels", channels.size(), MAX_CHANNELS);
    if (subbands != null && subbands > 1 && bandwidthHz >= 2e9 * carrierGhz) {
      throw new InvalidValueException(
          "bandwidth_hz",
          "must be less than twice the carrier, or some subbands would lie below 0 Hz");
    }
  }

  /** Creates a radio that reaches Shannon's rate. */
  public static Radio of(double carrierGhz, double bandwidthHz, double noiseFigureDb) {
    return FieldTable.of(Radio.class).create(carrierGhz, bandwidthHz, noiseFigureDb);
  }

  /** Returns the radio as another system, with that system's rate law and its typical user. */
  public Radio asSystem(RadioSystem other) {
    RadioPreset preset = RadioPreset.nearest(withSystem(other));
    return withSystem(other)
        .withEfficiency(preset.efficiency())
        .withMaxSinrDb(preset.maxSinrDb())
        .withUser(preset.user());
  }

  /** Returns the width of a Wi-Fi channel, if the bandwidth is one that its band offers. */
  public Optional<Integer> wifiWidthMhz() {
    return RadioPreset.nearest(this).widthsMhz().stream()
        .filter(mhz -> mhz * 1e6 == bandwidthHz)
        .findAny();
  }

  /**
   * Gives a Wi-Fi radio another width, and the channels of that width in its region, or else in
   * Europe.
   */
  public Radio withWifiWidthMhz(int mhz) {
    return withBandwidthHz(mhz * 1e6).inRegion(region().orElse(WifiRegion.EU));
  }

  /**
   * Gives a Wi-Fi radio the channels and the EIRP limit of a region. Any other radio stays as it
   * is.
   */
  public Radio inRegion(WifiRegion region) {
    RadioPreset band = RadioPreset.nearest(this);
    return wifiWidthMhz()
        .map(
            mhz ->
                withChannels(region.channels(band, mhz))
                    .withMaxEirpDbm(region.maxEirpDbm(band, mhz)))
        .orElse(this);
  }

  /** Returns the region whose channels and EIRP limit a Wi-Fi radio has, if there is one. */
  public Optional<WifiRegion> region() {
    return Stream.of(WifiRegion.values())
        .filter(region -> wifiWidthMhz().isPresent() && inRegion(region).equals(this))
        .findFirst();
  }

  /** Returns the channels among which the stations choose, of which there is at least one. */
  public List<Integer> usableChannels() {
    return channels.isEmpty() ? List.of(1) : channels;
  }

  /**
   * Returns the channel whose time a station shares that is set to a number. In Wi-Fi, whose
   * numbers lie 5 MHz apart, that is the nearest listed one that it overlaps.
   */
  public int sharedChannel(int number) {
    return channels.stream()
        .min(Comparator.comparingInt(listed -> Math.abs(listed - number)))
        .filter(
            nearest -> system == RadioSystem.WIFI && 5e6 * Math.abs(nearest - number) < bandwidthHz)
        .orElse(number);
  }

  public double wavelengthM() {
    return LIGHT_M_PER_NS / carrierGhz;
  }

  public double noiseDbm() {
    return THERMAL_DBM_PER_HZ + Decibels.of(bandwidthHz) + noiseFigureDb;
  }

  /** Returns the frequency of a subband, counted from 0. */
  public double subbandGhz(Subbands band, int subband) {
    return carrierGhz + band.offsetHz(subband) / 1e9;
  }

  /** Returns the highest useful SINR as a ratio. */
  public double maxSinr() {
    return Decibels.toRatio(maxSinrDb);
  }

  /** Tells whether rates are Shannon's limit, which no real radio reaches. */
  public boolean reachesShannon() {
    return efficiency == 1 && Double.isInfinite(maxSinrDb);
  }

  /** Returns the rate per hertz at a linear SINR. */
  public double bitsPerHertz(double sinr) {
    return efficiency * (Math.log1p(Math.min(sinr, maxSinr())) / Math.log(2));
  }

  /** Returns the rate at a linear SINR. */
  public double bitsPerSecond(double sinr) {
    return bitsPerHertz(sinr) * bandwidthHz;
  }
}
