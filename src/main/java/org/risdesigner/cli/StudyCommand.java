package org.risdesigner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.risdesigner.io.study.StudyFile;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.study.Study;
import org.risdesigner.study.StudyPart;
import org.risdesigner.study.StudyRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a study, or a part of one. */
@Command(
    name = "study",
    description =
        "Average over random users and fading, and sweep parameters. Run again, it resumes.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  ris-designer study studies/phase-bits.json --out bits",
      "  ris-designer study studies/figure-7.json --out part-2 --trials 1000 --part 2/8"
    })
final class StudyCommand extends Subcommand {
  @Parameters(paramLabel = "STUDY", description = "A study (.json).")
  private @Nullable Path file;

  @Mixin private final StudyOutput output = new StudyOutput();

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "The number of trials (default: the file's).")
  private @Nullable Integer trials;

  @Option(
      names = "--goal",
      paramLabel = "GOAL",
      description = "power, rate or sum-rate (default: the file's).")
  private @Nullable String goal;

  @Mixin private final ThreadOption threads = new ThreadOption();

  @Option(
      names = "--part",
      paramLabel = "I/N",
      description = "Run only part I of N; merge joins the parts.")
  private @Nullable String part;

  @Override
  public Integer call() {
    StudyPart share =
        FlagValues.apply(
            StudyPart.WHOLE,
            "--part",
            part,
            (whole, text) -> {
              Matcher numbers = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
              if (!numbers.matches()) {
                throw new InvalidValueException("part", "must look like 2/8, not \"" + text + "\"");
              }
              return new StudyPart(
                  Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)));
            });
    StudyRunner runner = new StudyRunner(threads.count(), progress(), partial -> {});
    List<String> notes = new ArrayList<>();
    Study stored = StudyFile.read(Objects.requireNonNull(file), notes::add);
    Study study =
        FlagValues.apply(
            FlagValues.choice("--goal", goal, OptimizerSettings.Goal.values())
                .map(stored::withGoal)
                .orElse(stored),
            "--trials",
            trials,
            Study::withTrials);
    FlagValues.inFile(file, study::requireRunnable);
    notes.forEach(note -> err().println("note: " + note));
    return output.runAndReport(this, folder -> folder.run(study, share, runner));
  }
}
