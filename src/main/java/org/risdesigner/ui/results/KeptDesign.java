package org.risdesigner.ui.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lombok.With;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobDescription;
import org.risdesigner.job.JobResult;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.text.NumberText;

/** A result under a name, with the job that gave it. */
@With
record KeptDesign(String name, Job job, JobResult jobResult) {
  private static final List<String> RESULT_COLUMNS =
      List.of(
          "Power (dBm)",
          "Δ (dB)",
          "Saving (dB)",
          "Least rate",
          "Served",
          "Panels",
          "Elements",
          "Users",
          "Method",
          "Scenario");

  /** Returns the table's header, with or without a column for the zones. */
  static List<String> header(boolean zones) {
    return Stream.concat(
            zones ? Stream.of("Design", "Zones served") : Stream.of("Design"),
            RESULT_COLUMNS.stream())
        .toList();
  }

  /** Returns its row in the table, with its power held against that of the first design. */
  List<String> row(KeptDesign first, Optional<String> zonesServed) {
    return Stream.concat(
            Stream.concat(Stream.of(name), zonesServed.stream()), resultCells(first).stream())
        .toList();
  }

  private List<String> resultCells(KeptDesign first) {
    JobDescription description = jobResult.description();
    double againstDb = powerDbm() - first.powerDbm();
    return List.of(
        NumberText.fixedOrDash(powerDbm(), 1),
        (againstDb >= 0.05 ? "+" : "") + NumberText.fixedOrDash(againstDb, 1),
        NumberText.fixedOrDash(jobResult.savingDb().orElse(Double.NaN), 1),
        jobResult
            .result()
            .solution()
            .map(
                found ->
                    description.rateNumber(Arrays.stream(found.sinr()).min().orElseThrow())
                        + " "
                        + description.rateUnit())
            .orElse("none"),
        jobResult.served() ? "yes" : "no",
        String.valueOf(description.panels().size()),
        String.valueOf(
            description.panels().stream().mapToInt(panel -> panel.end() - panel.offset()).sum()),
        String.valueOf(description.userNames().size()),
        jobResult.result().settings().method().displayName(),
        description.name());
  }

  private double powerDbm() {
    return jobResult
        .result()
        .solution()
        .map(found -> Decibels.dbm(found.powerW()))
        .orElse(Double.NaN);
  }
}
