package org.risdesigner.cli;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.risdesigner.io.ChartFormat;
import org.risdesigner.scenario.InvalidValueException;
import picocli.CommandLine.Option;

/** The flags for the charts' format and size. */
final class ChartLook {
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

  List<ChartFormat> formats() {
    return Flag.apply(
        List.of(),
        "--chart-format",
        formats,
        (none, text) ->
            Arrays.stream(text.split(",", -1))
                .map(key -> Flag.choice(key, ChartFormat.values()))
                .toList());
  }

  ChartFormat.Size size() {
    return Flag.apply(
        ChartFormat.Size.DEFAULT,
        "--chart-size",
        size,
        (usual, text) -> {
          Matcher sides = Pattern.compile("(\\d{1,6})[xX×](\\d{1,6})").matcher(text);
          if (!sides.matches()) {
            throw new InvalidValueException(
                "size", "must look like 1600x1000, not \"" + text + "\"");
          }
          return new ChartFormat.Size(
              Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
        });
  }
}
