package org.risdesigner.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.risdesigner.chart.paper.Exhibit;
import org.risdesigner.io.ChartFormat;
import org.risdesigner.io.ChartSize;
import org.risdesigner.io.study.Reproduction;
import org.risdesigner.study.trials.StudyRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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
final class ReproduceCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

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
  @Mixin private final ChartLook look = new ChartLook();

  @Override
  public Integer call() {
    PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
    Path target = Objects.requireNonNull(folder);
    figures.forEach(figure -> Flag.range("--figure", figure, Exhibit.FIRST, Exhibit.LAST));
    Reproduction reproduction =
        Flag.apply(
            new Reproduction(target, OptionalInt.empty(), OptionalInt.empty()),
            "--trials",
            trials,
            (plan, count) -> new Reproduction(target, OptionalInt.of(count), OptionalInt.empty()));
    reproduction =
        Flag.apply(
            reproduction,
            "--benchmark-trials",
            benchmarkTrials,
            (plan, count) -> new Reproduction(target, plan.trials(), OptionalInt.of(count)));
    List<ChartFormat> formats = look.formats();
    ChartSize size = look.size();
    Progress progress = new Progress(spec.commandLine().getErr());
    List<Exhibit> exhibits = new ArrayList<>();
    for (int figure : Reproduction.inOrder(figures.isEmpty() ? Exhibit.figures() : figures)) {
      Exhibit exhibit =
          reproduction.run(
              figure,
              new StudyRunner(
                  threads.count(),
                  tally -> progress.say(tally.results().study().name() + ": " + tally.words()),
                  () -> {}));
      exhibits.add(exhibit);
      out.println(exhibit.plate().title() + ". " + exhibit.plate().note());
      exhibit.claims().forEach(claim -> out.println("  " + claim.sentence()));
      out.flush();
    }
    Reproduction.write(exhibits, formats, size, target);
    out.println("Report: " + target.resolve("report.html"));
    return Cli.VALID;
  }
}
