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
import org.risdesigner.chart.paper.PaperFigure;
import org.risdesigner.io.chart.ChartFormat;
import org.risdesigner.io.chart.ChartSize;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.scenario.Limits;
import org.risdesigner.study.Study;
import org.risdesigner.study.StudyPart;
import org.risdesigner.study.StudyResults;
import org.risdesigner.study.StudyRunner;
import org.risdesigner.study.paper.PaperEvidence;
import org.risdesigner.study.paper.PaperExperiment;

/**
 * Runs the paper's experiments into a folder. Each keeps its trials in a folder of its own there,
 * so a second run resumes.
 *
 * @param trials the number of trials for the light experiments, which overrides the number in their
 *     files
 * @param benchmarkTrials the number of trials for the comparisons with sdr and sca
 */
public record PaperReproduction(Path folder, OptionalInt trials, OptionalInt benchmarkTrials) {
  /** The number of trials in the files of the light experiments. */
  public static final int USUAL_TRIALS = 200;

  /** Checks the values. */
  public PaperReproduction {
    trials.ifPresent(count -> Limits.range("trials", count, 1, 50_000));
    benchmarkTrials.ifPresent(count -> Limits.range("benchmark_trials", count, 1, 50_000));
  }

  /** Returns an experiment's study as it is built in. */
  public static Study study(PaperExperiment experiment) {
    return StudyFile.read(
        experiment.key() + ".json", FileAccess.builtIn("studies/" + experiment.key() + ".json"));
  }

  /**
   * Sorts figures into running order. The figure that measures time comes last, when the JIT
   * compiler has done its work.
   */
  public static List<Integer> inOrder(List<Integer> figures) {
    return figures.stream()
        .distinct()
        .sorted(
            Comparator.comparing((Integer figure) -> PaperExperiment.of(figure).get(0).timed())
                .thenComparing(figure -> figure))
        .toList();
  }

  /** Runs the experiments of one figure. */
  public PaperFigure run(int figure, StudyRunner runner) {
    Map<PaperExperiment, StudyResults> results = new EnumMap<>(PaperExperiment.class);
    for (PaperExperiment experiment : PaperExperiment.of(figure)) {
      StudyResults found =
          new StudyFolder(folder.resolve("studies").resolve(experiment.key()))
              .run(
                  experiment.withTrialCount(study(experiment), trials, benchmarkTrials),
                  StudyPart.WHOLE,
                  experiment.timed() ? runner.withThreads(1) : runner);
      results.put(experiment, found);
    }
    return PaperFigure.of(figure, new PaperEvidence(results, printedSeries()));
  }

  /** Writes figures, each as a picture and as data, the tables of their studies, and the report. */
  public static void write(
      List<PaperFigure> paperFigures, List<ChartFormat> formats, ChartSize size, Path target) {
    Stream.concat(Stream.of(ChartFormat.PNG, ChartFormat.CSV), formats.stream())
        .distinct()
        .forEach(
            format ->
                format.writeAll(
                    paperFigures.stream()
                        .map(paperFigure -> paperFigure.multiPlot().figure(ChartStyle.PRINT)),
                    size,
                    target));
    paperFigures.forEach(
        paperFigure ->
            paperFigure
                .studyResults()
                .forEach(
                    (experiment, results) ->
                        new StudyFolder(target.resolve("studies").resolve(experiment.key()))
                            .writeTables(results)));
    String page =
        ReportPage.of(
            paperFigures.stream().sorted(Comparator.comparingInt(PaperFigure::figure)).toList());
    FileAccess.write(
        target.resolve("report.html"), out -> out.write(page.getBytes(StandardCharsets.UTF_8)));
  }

  /** Returns the y values of each series that the paper prints, under the key "figure: series". */
  public static Map<String, List<Double>> printedSeries() {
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
