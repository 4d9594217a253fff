package org.risdesigner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Joins the parts of a study. */
@Command(
    name = "merge",
    description = "Join the folders that study --part wrote into the files of one whole run.",
    footerHeading = "%nExample:%n",
    footer = "  ris-designer merge part-1 part-2 --out whole")
final class MergeCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", arity = "1..*", description = "The folder of each part.")
  private List<Path> parts = new ArrayList<>();

  @Mixin private final StudyOutput output = new StudyOutput();

  @Override
  public Integer call() {
    return output.runAndReport(this, folder -> folder.merge(parts));
  }
}
