package org.risdesigner.scenario;

import lombok.With;

/** The amplifiers of a panel, one in each element. */
@With
public record Amplifier(
    @Key(
            name = "gain_db",
            label = "Gain",
            unit = "dB",
            min = 0,
            max = 60,
            byDefault = "15",
            help =
                "The gain of each element's amplifier. The first values are assumptions; type those"
                    + " of your hardware.")
        double gainDb,
    @Key(
            name = "noise_figure_db",
            label = "Amplifier noise",
            unit = "dB",
            min = 0,
            max = 60,
            byDefault = "6",
            help = "The amplifiers' noise figure: how far their noise lies above the thermal one.")
        double noiseFigureDb,
    @Key(
            name = "max_output_dbm",
            label = "Highest output",
            unit = "dBm",
            min = -100,
            max = 100,
            byDefault = "10",
            help =
                "The most that the whole panel can send. Its gain is lowered where it would send"
                    + " more.")
        double maxOutputDbm) {
  /** An assumption, and not the figures of any product. */
  public static final Amplifier DEFAULT = FieldTable.of(Amplifier.class).create();

  /** Checks the values. */
  public Amplifier {
    FieldTable.check(Amplifier.class, gainDb, noiseFigureDb, maxOutputDbm);
  }

  /** Returns the noise that each element adds before its gain. */
  public double noiseW(Radio radio) {
    return Decibels.toWatts(radio.noiseDbm() - radio.noiseFigureDb() + noiseFigureDb);
  }
}
