package org.risdesigner.job.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.risdesigner.job.JobDescription;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.SignalShares;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.text.NumberText;

/** What each user of a result gets, and by which routes, as a table of text. */
public final class UserRows {
  /** How to read the table. */
  public static final String HELP =
      "The powers are what the base station spends on each user. The percentages say how much of a"
          + " user's signal comes directly, and how much over each panel.";

  private UserRows() {}

  /** Returns the rows, with the header first. */
  public static List<List<String>> of(JobResult jobResult) {
    JobDescription description = jobResult.description();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(
                Stream.of(
                    "User",
                    "Rate (" + description.rateUnit() + ")",
                    "SINR (dB)",
                    "Power (dBm)",
                    "No panels (dBm)",
                    "Direct"),
                description.panels().stream().map(JobDescription.Grid::name))
            .toList());
    for (int i = 0; i < jobResult.shares().size(); i++) {
      FeasibleSolution solution = jobResult.solution().orElseThrow();
      SignalShares shares = jobResult.shares().get(i);
      rows.add(
          Stream.concat(
                  Stream.of(
                      description.userNames().get(i),
                      description.rateNumber(solution.sinr()[i]),
                      NumberText.fixedOrDash(Decibels.of(solution.sinr()[i]), 1),
                      NumberText.fixedOrDash(Decibels.dbm(solution.userPowerW(i)), 1),
                      NumberText.fixedOrDash(Decibels.dbm(shares.noRisPowerW()), 1)),
                  DoubleStream.concat(
                          DoubleStream.of(shares.direct()), Arrays.stream(shares.panels()))
                      .mapToObj(NumberText::percent))
              .toList());
    }
    if (description.hasSeveralStations()) {
      for (int row = 0; row < rows.size(); row++) {
        List<String> cells = new ArrayList<>(rows.get(row));
        cells.add(1, row == 0 ? "Station" : new InstallationText(jobResult).stationOf(row - 1));
        rows.set(row, cells);
      }
    }
    return rows;
  }
}
