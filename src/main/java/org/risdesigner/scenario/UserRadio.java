package org.risdesigner.scenario;

import lombok.With;

/** The phone or laptop that the users of zones have. A placed user has its own gain. */
@With
public record UserRadio(
    @Key(
            name = "gain_dbi",
            label = "Users' antenna",
            unit = "dBi",
            min = Limits.MIN_GAIN_DBI,
            max = Limits.MAX_GAIN_DBI,
            byDefault = "3",
            help = "The antenna gain of the zones' users, and of a placed user that names none.")
        double gainDbi,
    @Key(
            name = "power_dbm",
            label = "Users send",
            unit = "dBm",
            min = -Limits.POWER_DBM,
            max = Limits.POWER_DBM,
            byDefault = "23",
            help =
                "What a user sends on the uplink, which must hold too. The ideal system has no"
                    + " uplink.")
        double powerDbm,
    @Key(
            name = "streams",
            label = "Users' streams",
            min = 1,
            max = 8,
            byDefault = "1",
            help =
                "How many streams of data a user can take at once. Phones and laptops take two."
                    + " Optimize always sends one.")
        int streams) {

  /** Checks the values. */
  public UserRadio {
    FieldTable.check(UserRadio.class, gainDbi, powerDbm, streams);
  }
}
