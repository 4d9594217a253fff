package org.risdesigner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.risdesigner.chart.paper.PaperFigure;
import org.risdesigner.io.chart.ChartFormat;
import org.risdesigner.io.chart.ChartSize;
import org.risdesigner.io.study.PaperReproduction;
import org.risdesigner.study.StudyRunner;
import org.risdesigner.study.paper.ClaimText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the paper's experiments. */
@Command(
    name = "reproduce",
    description =
        "Redo the paper's figures 2 to 10 beside its printed points, and write report.html. It"
            + " takes some minutes; run again, it resumes.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  ris-designer reproduce --out paper",
      "  ris-designer reproduce --out paper --figure 7 --trials 50"
    })
final class ReproduceCommand extends Subcommand {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the figures, their data and the report.")
  private @Nullable Path folder;

  @Option(
      names = "--figure",
      paramLabel = "N",
      split = ",",
      description = "Only this figure, from 2 to 10; or several, with commas.")
  private List<Integer> figures = new ArrayList<>();

  @Option(
      names = "--trials",
      paramLabel = "N",
      description =
          "The trials of each experiment (default 200); those with sdr or sca take fewer.")
  private @Nullable Integer trials;

  @Option(
      names = "--benchmark-trials",
      paramLabel = "N",
      description = "The trials against sdr and sca (default 6 and 12).")
  private @Nullable Integer benchmarkTrials;

  @Mixin private final ThreadOption threads = new ThreadOption();
  @Mixin private final ChartFormatOptions formatOptions = new ChartFormatOptions();

  @Override
  public Integer call() {
    Path target = Objects.requireNonNull(folder);
    figures.forEach(
        figure -> FlagValues.range("--figure", figure, PaperFigure.FIRST, PaperFigure.LAST));
    PaperReproduction reproduction =
        FlagValues.apply(
            new PaperReproduction(target, OptionalInt.empty(), OptionalInt.empty()),
            "--trials",
            trials,
            (plan, count) ->
                new PaperReproduction(target, OptionalInt.of(count), OptionalInt.empty()));
    reproduction =
        FlagValues.apply(
            reproduction,
            "--benchmark-trials",
            benchmarkTrials,
            (plan, count) -> new PaperReproduction(target, plan.trials(), OptionalInt.of(count)));
    List<ChartFormat> formats = formatOptions.formats();
    ChartSize size = formatOptions.size();
    ProgressPrinter progress = progress();
    List<PaperFigure> paperFigures = new ArrayList<>();
    for (int figure :
        PaperReproduction.inOrder(figures.isEmpty() ? PaperFigure.figures() : figures)) {
      PaperFigure paperFigure =
          reproduction.run(figure, new StudyRunner(threads.count(), progress, partial -> {}));
      paperFigures.add(paperFigure);
      out().println(paperFigure.multiPlot().title() + ". " + paperFigure.multiPlot().note());
      paperFigure.claims().forEach(claim -> out().println("  " + ClaimText.sentence(claim)));
      out().flush();
    }
    PaperReproduction.write(paperFigures, formats, size, target);
    out().println("Report: " + target.resolve("report.html"));
    return Cli.VALID;
  }
}
