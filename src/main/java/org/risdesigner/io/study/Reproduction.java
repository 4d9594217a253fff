package org.risdesigner.io.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.paper.Exhibit;
import org.risdesigner.io.ChartFormat;
import org.risdesigner.io.ChartSize;
import org.risdesigner.io.StudyFile;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.scenario.Limits;
import org.risdesigner.study.paper.Evidence;
import org.risdesigner.study.paper.Experiment;
import org.risdesigner.study.trials.Part;
import org.risdesigner.study.trials.Results;
import org.risdesigner.study.trials.Study;
import org.risdesigner.study.trials.StudyRunner;

/**
 * Runs the paper's experiments into a folder. Each keeps its trials in a folder of its own there,
 * so a second run resumes.
 *
 * @param trials of the light experiments, in place of their files'
 * @param benchmarkTrials of the comparisons with sdr and sca
 */
public record Reproduction(Path folder, OptionalInt trials, OptionalInt benchmarkTrials) {
  /** What the files of the light experiments say. */
  public static final int USUAL_TRIALS = 200;

  /** Checks the values. */
  public Reproduction {
    trials.ifPresent(count -> Limits.range("trials", count, 1, 50_000));
    benchmarkTrials.ifPresent(count -> Limits.range("benchmark_trials", count, 1, 50_000));
  }

  /** Returns an experiment's study as it is built in. */
  public static Study study(Experiment experiment) {
    return StudyFile.read(
        experiment.key() + ".json", FileAccess.builtIn("studies/" + experiment.key() + ".json"));
  }

  /** Puts the timed figure last, when the JIT compiler has done its work. */
  public static List<Integer> inOrder(List<Integer> figures) {
    return figures.stream()
        .distinct()
        .sorted(
            Comparator.comparing((Integer figure) -> Experiment.of(figure).get(0).timed())
                .thenComparing(figure -> figure))
        .toList();
  }

  /** Runs the experiments of one figure. */
  public Exhibit run(int figure, StudyRunner runner) {
    Map<Experiment, Results> results = new EnumMap<>(Experiment.class);
    for (Experiment experiment : Experiment.of(figure)) {
      Results found =
          new StudyFolder(folder.resolve("studies").resolve(experiment.key()))
              .run(
                  experiment.sized(study(experiment), trials, benchmarkTrials),
                  Part.WHOLE,
                  experiment.timed()
                      ? new StudyRunner(1, runner.progress(), runner.checkpoint())
                      : runner);
      results.put(experiment, found);
    }
    return Exhibit.of(figure, new Evidence(results, printed()));
  }

  /** Writes figures, each as a picture and as data, the tables of their studies, and the report. */
  public static void write(
      List<Exhibit> exhibits, List<ChartFormat> formats, ChartSize size, Path target) {
    Stream.concat(Stream.of(ChartFormat.PNG, ChartFormat.CSV), formats.stream())
        .distinct()
        .forEach(
            format ->
                format.writeAll(
                    exhibits.stream().map(exhibit -> exhibit.plate().figure(ChartStyle.PRINT)),
                    size,
                    target));
    exhibits.forEach(
        exhibit ->
            exhibit
                .behind()
                .forEach(
                    (experiment, results) ->
                        new StudyFolder(target.resolve("studies").resolve(experiment.key()))
                            .writeTables(results)));
    String page =
        ReportPage.of(exhibits.stream().sorted(Comparator.comparingInt(Exhibit::figure)).toList());
    FileAccess.write(
        target.resolve("report.html"), out -> out.write(page.getBytes(StandardCharsets.UTF_8)));
  }

  private static Map<String, List<Double>> printed() {
    String text =
        new String(FileAccess.builtIn("studies/paper-figures.csv"), StandardCharsets.UTF_8);
    try (CSVParser rows =
        CSVParser.parse(
            text, CSVFormat.DEFAULT.builder().setCommentMarker('#').setHeader().get())) {
      return rows.stream()
          .collect(
              Collectors.groupingBy(
                  row -> row.get("figure") + ": " + row.get("series"),
                  Collectors.mapping(row -> Double.valueOf(row.get("y")), Collectors.toList())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
