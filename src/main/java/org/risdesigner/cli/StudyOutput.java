package org.risdesigner.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.risdesigner.io.chart.ChartFormat;
import org.risdesigner.io.chart.ChartSize;
import org.risdesigner.io.study.StudyFolder;
import org.risdesigner.scenario.Method;
import org.risdesigner.study.PowerStatistics;
import org.risdesigner.study.StudyResults;
import org.risdesigner.study.StudyText;
import org.risdesigner.study.TrialPlan;
import org.risdesigner.text.NumberText;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say where a study's results go, and the printing of its summary. */
final class StudyOutput {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for trials.csv, summary.csv and the charts.")
  private @Nullable Path folder;

  @Mixin private final ChartFormatOptions formatOptions = new ChartFormatOptions();

  /** Checks the flags, gets the results, and writes and prints them. */
  int runAndReport(Subcommand command, Function<StudyFolder, StudyResults> work) {
    List<ChartFormat> formats = formatOptions.formats();
    ChartSize size = formatOptions.size();
    StudyFolder target = new StudyFolder(Objects.requireNonNull(folder));
    StudyResults results = work.apply(target);
    target.writeAll(results, formats, size);

    print(results, command.out(), command.err());
    return Cli.VALID;
  }

  /** Prints the summary and the warnings. */
  static void print(StudyResults results, PrintWriter out, PrintWriter err) {
    TrialPlan study = results.study();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "method",
            "trials",
            "failed",
            "mean " + study.measure().shortNoun() + " (" + study.measure().unit() + ")",
            "± 95% (" + study.measure().differenceUnit() + ")"));
    for (int point = 0; point < study.points(); point++) {
      for (Method method : study.methods()) {
        PowerStatistics summary = results.summary(point, method);
        rows.add(
            List.of(
                (study.points() > 1 ? study.describe(point) + ": " : "") + method.key(),
                String.valueOf(summary.trials()),
                String.valueOf(summary.failed()),
                NumberText.fixedOrDash(summary.mean(), 2),
                NumberText.fixedOrDash(summary.confidenceHalfWidth(), 2)));
      }
    }
    out.print(ResultReport.formatTable(rows));
    new StudyText(results).comparison().ifPresent(out::println);
    new StudyText(results).warnings().forEach(warning -> err.println("warning: " + warning));
  }
}
