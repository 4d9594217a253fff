package org.risdesigner.cli;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.risdesigner.io.chart.ChartFormat;
import org.risdesigner.io.chart.ChartSize;
import picocli.CommandLine.Option;

/** The flags for the charts' format and size. */
final class ChartFormatOptions {
  @Option(
      names = "--chart-format",
      paramLabel = "F",
      description = "png (default), svg, pdf or csv; or several, with commas.")
  private String formats = "png";

  @Option(
      names = "--chart-size",
      paramLabel = "WxH",
      description =
          "The charts' size: in pixels (default 1600x1000), or for a paper such as 88x66mm.")
  private @Nullable String size;

  List<ChartFormat> formats() {
    return FlagValues.apply(
        List.of(),
        "--chart-format",
        formats,
        (none, text) ->
            Arrays.stream(text.split(",", -1))
                .map(key -> FlagValues.choice(key, ChartFormat.values()))
                .toList());
  }

  ChartSize size() {
    return FlagValues.apply(
        ChartSize.DEFAULT, "--chart-size", size, (usual, text) -> ChartSize.parse(text));
  }
}
