package org.risdesigner.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.job.JobDescription;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Subbands;
import org.risdesigner.text.NumberText;

/** Each user's SINR across the band. */
final class BandChart {
  /** A user whose SINR lies this far below its equivalent one gets nothing in that subband. */
  private static final double NOTHING_DB = 30;

  private BandChart() {}

  static Figure of(RunSnapshot run, ChartStyle style) {
    String title = run.title("SINR across the band");
    JobDescription description = run.description();
    if (run.solution().isEmpty() || description.subbands() == 1) {
      return new Figure(
          "band",
          style.messageChart(
              title,
              description.subbands() == 1
                  ? "Only one subband is computed. Use more to see how the SINR changes across the"
                      + " band."
                  : "There is no result yet that meets the targets."),
          DataTable.EMPTY);
    }
    FeasibleSolution solution = run.solution().get();
    List<Series> users =
        IntStream.range(0, description.userNames().size())
            .mapToObj(
                i ->
                    new Series(
                        description.userNames().get(i),
                        i,
                        Series.Look.MARKED,
                        IntStream.range(0, description.subbands())
                            .mapToObj(
                                f -> {
                                  double db = Decibels.of(solution.sinrIn(f, i));
                                  return new Series.Point(
                                      description
                                          .radio()
                                          .map(
                                              radio ->
                                                  new Subbands(
                                                              description.subbands(),
                                                              radio.bandwidthHz())
                                                          .offsetHz(f)
                                                      / 1e6)
                                          .orElse(f + 1.0),
                                      db > Decibels.of(solution.sinr()[i]) - NOTHING_DB
                                          ? db
                                          : Double.NaN);
                                })
                            .toList()))
            .toList();
    boolean hasGaps =
        users.stream()
            .flatMap(user -> user.points().stream())
            .anyMatch(point -> Double.isNaN(point.y()));
    return new MultiPlotFigure(
            "band",
            title,
            hasGaps
                ? "Where a line has a gap, the user gets nothing, and makes up for it in other"
                    + " subbands."
                : "",
            1,
            List.of(
                new Subplot(
                    "",
                    description
                        .radio()
                        .map(
                            radio ->
                                AxisSpec.of(
                                    "Offset from "
                                        + NumberText.plain(radio.carrierGhz())
                                        + " GHz (MHz)",
                                    AxisSpec.Kind.LINEAR))
                        .orElse(AxisSpec.of("Subband", AxisSpec.Kind.WHOLE)),
                    AxisSpec.of("SINR (dB)", AxisSpec.Kind.LINEAR).withLeastSpan(3),
                    users)))
        .figure(style);
  }
}
