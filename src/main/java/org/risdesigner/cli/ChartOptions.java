package org.risdesigner.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.chart.Figure;
import org.risdesigner.io.chart.ChartFormat;
import org.risdesigner.io.chart.ChartSize;
import org.risdesigner.io.file.FileAccess;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that ask for charts. */
final class ChartOptions {
  @Option(
      names = "--charts",
      paramLabel = "DIR",
      description = "Write every chart into this folder.")
  private @Nullable Path folder;

  @Mixin private final ChartFormatOptions formatOptions = new ChartFormatOptions();

  Optional<Path> folder() {
    return Optional.ofNullable(folder);
  }

  ChartFormatOptions format() {
    return formatOptions;
  }

  /**
   * Checks the flags before a long run, and returns a consumer that writes the charts after the
   * run.
   */
  Consumer<Stream<Figure>> writer() {
    List<ChartFormat> formats = formatOptions.formats();
    ChartSize size = formatOptions.size();
    Path target = folder;
    if (target == null) {
      return figures -> {};
    }
    FileAccess.createFolder(target);
    return figures ->
        figures.forEach(
            figure -> formats.forEach(format -> format.writeAll(Stream.of(figure), size, target)));
  }
}
