package org.risdesigner.scenario;

import lombok.With;

/**
 * The amplifiers of a panel, one in each element.
 *
 * @param maxOutputDbm the most that the whole panel can send. The gain is lowered where it would
 *     send more.
 */
@With
public record Amplifier(double gainDb, double noiseFigureDb, double maxOutputDbm) {
  /** An assumption, and not the figures of any product. */
  public static final Amplifier DEFAULT = new Amplifier(15, 6, 10);

  /** Checks the values. */
  public Amplifier {
    Limits.range("gain_db", gainDb, 0, 60);
    Limits.range("noise_figure_db", noiseFigureDb, 0, 60);
    Limits.range("max_output_dbm", maxOutputDbm, -100, 100);
  }

  /** Returns the noise that each element adds before its gain. */
  public double noiseW(Radio radio) {
    return Decibels.toWatts(radio.noiseDbm() - radio.noiseFigureDb() + noiseFigureDb);
  }
}
