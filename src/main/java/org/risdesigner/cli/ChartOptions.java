package org.risdesigner.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.risdesigner.chart.Emphasis;
import org.risdesigner.chart.Snapshot;
import org.risdesigner.io.ChartFormat;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.scenario.InvalidValueException;
import picocli.CommandLine.Option;

/** The flags that ask for charts. */
final class ChartOptions {
  @Option(
      names = "--charts",
      paramLabel = "DIR",
      description = "Write every chart into this folder.")
  private @Nullable Path folder;

  @Option(
      names = "--chart-format",
      paramLabel = "F",
      description = "png (default), svg, pdf or csv; or several, with commas.")
  private String formats = "png";

  @Option(
      names = "--chart-size",
      paramLabel = "WxH",
      description = "The charts' size in pixels (default 1600x1000).")
  private @Nullable String size;

  /** Checks the flags before a long run, and returns what writes the charts after it. */
  Consumer<Snapshot> writer() {
    List<ChartFormat> chosen =
        Flag.apply(
            List.of(),
            "--chart-format",
            formats,
            (none, text) ->
                Arrays.stream(text.split(",", -1))
                    .map(key -> Flag.choice(key, ChartFormat.values()))
                    .toList());
    ChartFormat.Size pixels =
        Flag.apply(
            ChartFormat.Size.DEFAULT, "--chart-size", size, (usual, text) -> parseSize(text));
    Path target = folder;
    if (target == null) {
      return run -> {};
    }
    FileAccess.createFolder(target);
    return run -> chosen.forEach(format -> format.writeAll(run, Emphasis.NONE, pixels, target));
  }

  private static ChartFormat.Size parseSize(String text) {
    Matcher sides = Pattern.compile("(\\d{1,6})[xX×](\\d{1,6})").matcher(text);
    if (!sides.matches()) {
      throw new InvalidValueException("size", "must look like 1600x1000, not \"" + text + "\"");
    }
    return new ChartFormat.Size(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
  }
}
