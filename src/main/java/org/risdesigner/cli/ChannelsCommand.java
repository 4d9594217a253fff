package org.risdesigner.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.risdesigner.io.channel.ChannelWriter;
import org.risdesigner.job.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a channel file. */
@Command(
    name = "channels",
    description =
        "Write a scenario's channels for MATLAB or NumPy, or a channel file in the usual layout.",
    footerHeading = "%nExample:%n",
    footer = "  ris-designer channels sample-scenarios/far-field.json --out channels.mat --seed 7")
final class ChannelsCommand extends Subcommand {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "CHANNELS",
      description = "The file to write (.mat or .npz).")
  private @Nullable Path target;

  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public Integer call() {
    Job job = input.job(UnaryOperator.identity(), err());
    ChannelWriter.write(job, Objects.requireNonNull(target));
    ChannelWriter.omission(job).ifPresent(note -> err().println("note: " + note));
    return Cli.VALID;
  }
}
