package org.risdesigner.job.text;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.risdesigner.channel.ImportedChannels;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.text.NumberText;

/**
 * Describes how strong the links of a channel file are, so that a wrong unit shows before a run.
 */
public record LinkLevels(ImportedChannels data) {
  /** SNRs at 0 dBm outside this range of decibels are far from those of any real link. */
  private static final double LOWEST_PLAUSIBLE_DB = -70;

  private static final double HIGHEST_PLAUSIBLE_DB = 90;

  /** Returns the sizes, each link's mean gain, and the mean SNR at 0 dBm, one to a line. */
  public String text() {
    return String.join(
        "\n",
        NumberText.counted(data.direct().rows(), "user")
            + " · "
            + NumberText.counted(data.direct().columns(), "antenna")
            + " · "
            + NumberText.counted(data.reflected().columns(), "element"),
        "Mean gain of Hd: " + decibels(data.direct().meanSquare()),
        "Mean gain of G: " + decibels(data.incident().meanSquare()),
        "Mean gain of Hr: " + decibels(data.reflected().meanSquare()),
        "Noise: " + NumberText.fixed(Decibels.dbm(StatUtils.mean(data.noiseW())), 1) + " dBm",
        "SNR at 0 dBm, direct: " + decibels(directSnr()),
        "SNR at 0 dBm, by the panels: up to " + decibels(panelSnr()));
  }

  /** Returns a warning if the SNR suggests that a unit is wrong. */
  public Optional<String> doubt() {
    double db = Decibels.of(Math.max(directSnr(), panelSnr()));
    return db > LOWEST_PLAUSIBLE_DB && db < HIGHEST_PLAUSIBLE_DB
        ? Optional.empty()
        : Optional.of(
            "This SNR is far from that of a real link. Check the noise's unit and the path loss.");
  }

  /** Returns the users' mean SNR over the direct link, when 1 mW is beamed at each user alone. */
  private double directSnr() {
    return meanSnr(user -> data.direct().row(user).norm2());
  }

  /**
   * Returns the same over the panels, if the waves of all elements added in phase at every antenna.
   */
  private double panelSnr() {
    double[] incident =
        IntStream.range(0, data.incident().columns())
            .mapToDouble(
                n ->
                    Math.sqrt(
                        IntStream.range(0, data.incident().rows())
                            .mapToDouble(
                                m ->
                                    data.incident().re(m, n) * data.incident().re(m, n)
                                        + data.incident().im(m, n) * data.incident().im(m, n))
                            .sum()))
            .toArray();
    return meanSnr(
        user ->
            Math.pow(
                IntStream.range(0, incident.length)
                    .mapToDouble(n -> incident[n] * data.reflected().row(user).get(n).abs())
                    .sum(),
                2));
  }

  private double meanSnr(IntToDoubleFunction gain) {
    return IntStream.range(0, data.noiseW().length)
        .mapToDouble(user -> gain.applyAsDouble(user) * Decibels.toWatts(0) / data.noiseW()[user])
        .average()
        .orElseThrow();
  }

  private static String decibels(double ratio) {
    return ratio > 0 ? NumberText.fixed(Decibels.of(ratio), 1) + " dB" : "none";
  }
}
