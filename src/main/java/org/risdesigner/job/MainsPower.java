package org.risdesigner.job;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.risdesigner.channel.Channels;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.cell.PanelCells;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Scenario;

/**
 * What the whole installation draws from the mains. A figure is absent if a device that it needs
 * has no consumption.
 *
 * @param noRisW what the stations alone would draw for the same goal; also absent if they cannot
 *     meet the targets
 */
public record MainsPower(OptionalDouble totalW, OptionalDouble noRisW) {
  public static final MainsPower UNKNOWN =
      new MainsPower(OptionalDouble.empty(), OptionalDouble.empty());

  /**
   * Adds up the devices.
   *
   * @param aloneW what each station would send without panels
   */
  static MainsPower of(
      JobDescription description,
      List<Channels> band,
      FeasibleSolution solution,
      Optional<double[]> aloneW) {
    if (description.stations().stream().anyMatch(station -> station.consumption().isEmpty())) {
      return UNKNOWN;
    }
    return new MainsPower(
        totalW(description, band, solution),
        aloneW.stream().mapToDouble(sentW -> stationsW(description, sentW)).findAny());
  }

  /**
   * Returns what a scenario's devices draw while its stations send their set powers, and its
   * amplifiers are at their limits. It is NaN if a figure is missing.
   */
  public static double atSetPowersW(Scenario scenario) {
    JobDescription description = JobDescription.of(scenario);
    return stationsW(
            description,
            scenario.items().stations().stream()
                .mapToDouble(scenario::sentDbm)
                .map(Decibels::toWatts)
                .toArray())
        + description.panels().stream()
            .mapToDouble(
                panel ->
                    panel
                        .consumption()
                        .map(
                            draw ->
                                draw.wattsAt(
                                    panel.cells().count(),
                                    panel
                                        .cells()
                                        .amplifier()
                                        .map(PanelCells.Amplification::maxOutputW)
                                        .orElse(0.0)))
                        .orElse(Double.NaN))
            .sum();
  }

  /**
   * Returns what all devices draw for a solution. Panels that are not used, as without RIS, draw
   * nothing.
   */
  private static OptionalDouble totalW(
      JobDescription description, List<Channels> band, FeasibleSolution solution) {
    double[] amplifiedW = solution.amplifiedW(band);
    double watts = stationsW(description, solution.stationPowersW());
    for (int p = 0; p < description.panels().size() && solution.reflection().norm2() > 0; p++) {
      JobDescription.Grid panel = description.panels().get(p);
      double sentW = amplifiedW[p];
      watts +=
          panel
              .consumption()
              .map(draw -> draw.wattsAt(panel.cells().count(), sentW))
              .orElse(Double.NaN);
    }
    return DoubleStream.of(watts).filter(Double::isFinite).findAny();
  }

  private static double stationsW(JobDescription description, double[] radiatedW) {
    return IntStream.range(0, radiatedW.length)
        .mapToDouble(
            s ->
                description
                    .stations()
                    .get(s)
                    .consumption()
                    .map(draw -> draw.wattsAt(radiatedW[s]))
                    .orElse(Double.NaN))
        .sum();
  }
}
