package org.risdesigner.scenario;

import lombok.With;
import org.jspecify.annotations.Nullable;

/** A transmitter. */
@With
public record BaseStation(
    @Key(name = "id", help = Item.ID_HELP) String id,
    @Key(name = "name", label = "Name", help = Item.NAME_HELP) String name,
    @Inline PlanarArray array,
    @Key(
            name = "gain_dbi",
            label = "Antenna gain",
            unit = "dBi",
            min = Limits.MIN_GAIN_DBI,
            max = Limits.MAX_GAIN_DBI,
            byDefault = "3",
            help =
                "The gain of each antenna in its best direction. With the pattern 3gpp its default"
                    + " is 8, and with a vendor's table it has none.")
        double gainDbi,
    @Key(
            name = "pattern",
            label = "Pattern",
            byDefault = "isotropic",
            help =
                "Isotropic: the same gain all round, as in the paper. 3GPP element: a 65° beam, by"
                    + " TR 38.901. It can also be a vendor's table.")
        StationPattern pattern,
    @Key(
            name = "power_budget_dbm",
            label = "Own budget",
            unit = "dBm",
            min = -Limits.POWER_DBM,
            max = Limits.POWER_DBM,
            ifAbsent = "as in settings",
            help =
                "What this station can send. Leave it empty for the power budget of the scenario's"
                    + " settings.")
        @Nullable Double powerBudgetDbm,
    @Key(
            name = "offset_db",
            label = "Offset",
            unit = "dB",
            min = -200,
            max = 200,
            byDefault = "0",
            help =
                "What a survey adds to all levels of this station, beyond its power and antenna."
                    + " Calibrating sets it.")
        double offsetDb,
    @Key(
            name = "channel",
            label = "Channel",
            min = 0,
            max = Radio.MAX_CHANNEL_NUMBER,
            ifAbsent = "automatic",
            help =
                "The number of its channel. Leave it empty, and one of the radio's channels is"
                    + " chosen for it. That happens too if a new band or width lacks it. Optimize"
                    + " takes all stations to share one.")
        @Nullable Integer channel,
    @Key(name = "consumption", help = "What it draws from the mains.")
        Consumption.@Nullable OfStation consumption,
    @Key(
            name = "price",
            label = "Price",
            min = 0,
            max = ArrayDevice.MAX_PRICE,
            help = ArrayDevice.PRICE_HELP)
        @Nullable Double price)
    implements ArrayDevice {
  public static final String DEFAULT_ID = "bs";
  public static final String DEFAULT_NAME = "BS";

  /** Checks the values. */
  public BaseStation {
    FieldTable.check(
        BaseStation.class,
        id,
        name,
        array,
        gainDbi,
        pattern,
        powerBudgetDbm,
        offsetDb,
        channel,
        consumption,
        price);
    Limits.identity(id, name);
    Limits.count("columns", "antennas", array.size(), Limits.ANTENNAS);
  }

  /** Creates a base station with the default settings. */
  public static BaseStation of(String id, String name, PlanarArray array) {
    return FieldTable.of(BaseStation.class).create(id, name, array);
  }

  /**
   * Returns by how much its EIRP exceeds its power: the peak gain of an antenna, and that of its
   * beam.
   */
  public double eirpGainDb() {
    return gainDbi + Decibels.of(array.size());
  }

  /** Returns the same station with a standard pattern and that pattern's usual gain. */
  public BaseStation withUsualAntenna(StationPattern.Standard standard) {
    return withPattern(standard).withGainDbi(standard.usualGainDbi());
  }

  @Override
  public BaseStation withIdentity(String newId, String newName) {
    return withId(newId).withName(newName);
  }
}
