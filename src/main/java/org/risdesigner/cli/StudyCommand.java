package org.risdesigner.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.risdesigner.io.StudyFile;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.study.trials.Part;
import org.risdesigner.study.trials.Study;
import org.risdesigner.study.trials.StudyRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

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
final class StudyCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(paramLabel = "STUDY", description = "A study (.json).")
  private @Nullable Path file;

  @Mixin private final StudyOutput output = new StudyOutput();

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "So many trials, in place of the file's.")
  private @Nullable Integer trials;

  @Mixin private final ThreadOption threads = new ThreadOption();

  @Option(
      names = "--part",
      paramLabel = "I/N",
      description = "Make only the I-th of N shares of the trials; merge joins them.")
  private @Nullable String part;

  @Override
  public Integer call() {
    PrintWriter err = Objects.requireNonNull(spec).commandLine().getErr();
    Part share =
        Flag.apply(
            Part.WHOLE,
            "--part",
            part,
            (whole, text) -> {
              Matcher numbers = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
              if (!numbers.matches()) {
                throw new InvalidValueException("part", "must look like 2/8, not \"" + text + "\"");
              }
              return new Part(
                  Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)));
            });
    Progress progress = new Progress(err);
    StudyRunner runner =
        new StudyRunner(threads.count(), tally -> progress.say(tally.words()), () -> {});
    List<String> notes = new ArrayList<>();
    Study study =
        Flag.apply(
            StudyFile.read(Objects.requireNonNull(file), notes::add),
            "--trials",
            trials,
            Study::withTrials);
    Flag.inFile(file, study::requireRunnable);
    notes.forEach(note -> err.println("note: " + note));
    return output.deliver(spec, folder -> folder.run(study, share, runner));
  }
}
