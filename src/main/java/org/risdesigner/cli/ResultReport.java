package org.risdesigner.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.job.JobDescription;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.text.InstallationText;
import org.risdesigner.job.text.JobResultText;
import org.risdesigner.job.text.VerdictText;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.text.NumberText;

/** A result as text for a terminal. */
final class ResultReport {
  private ResultReport() {}

  static String of(JobResult jobResult) {
    SolverResult result = jobResult.result();
    JobDescription description = jobResult.description();
    StringBuilder text =
        new StringBuilder(
            description.name()
                + ": "
                + new JobResultText(jobResult).headline()
                + "\n"
                + new JobResultText(jobResult).details()
                + "\n");
    InstallationText installation = new InstallationText(jobResult);
    Stream.of(
            new VerdictText(jobResult).rateWithoutPanels(),
            installation.stations(),
            installation.mains())
        .flatMap(Optional::stream)
        .forEach(sentence -> text.append(sentence).append('\n'));

    result
        .solution()
        .ifPresent(
            solution -> {
              List<List<String>> rows = new ArrayList<>();
              rows.add(
                  List.of(
                      "user",
                      "target (dB)",
                      "SINR (dB)",
                      "rate (bit/s/Hz)",
                      "power (dBm)",
                      "station"));
              for (int i = 0; i < description.userNames().size(); i++) {
                rows.add(
                    List.of(
                        description.userNames().get(i),
                        NumberText.fixed(Decibels.of(description.sinrTargets()[i]), 2),
                        NumberText.fixedOrDash(Decibels.of(solution.sinr()[i]), 2),
                        NumberText.fixed(description.bitsPerHertz(solution.sinr()[i]), 3),
                        NumberText.fixedOrDash(Decibels.dbm(solution.userPowerW(i)), 2),
                        installation.stationOf(i)));
              }
              text.append('\n')
                  .append(
                      formatTable(
                          rows.stream()
                              .map(row -> row.subList(0, description.hasSeveralStations() ? 6 : 5))
                              .toList()));
            });
    return text.toString();
  }

  /** Returns the lines on the lower bound, or nothing if it is not known. */
  static String bound(JobResult jobResult) {
    return jobResult.lowerBoundW().stream()
        .mapToObj(
            bound ->
                "\n"
                    + ("Lower bound "
                            + NumberText.fixed(Decibels.dbm(bound), 2)
                            + " dBm. "
                            + new JobResultText(jobResult).gapToBound().orElse(""))
                        .strip()
                    + "\n")
        .collect(Collectors.joining());
  }

  /** Formats a table, with the first column aligned left and the others aligned right. */
  static String formatTable(List<List<String>> rows) {
    String line =
        IntStream.range(0, rows.get(0).size())
            .mapToObj(
                c ->
                    (c == 0 ? "%-" : "%")
                        + rows.stream().mapToInt(row -> row.get(c).length()).reduce(1, Math::max)
                        + "s")
            .collect(Collectors.joining("  ", "", "\n"));
    return rows.stream()
        .map(row -> String.format(Locale.ROOT, line, row.toArray()))
        .collect(Collectors.joining());
  }
}
