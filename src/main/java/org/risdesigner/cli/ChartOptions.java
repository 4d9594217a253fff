package org.risdesigner.cli;
import java.util.function.Consumer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.nio.file.Path;
import picocli.CommandLine.Option;
import org.risdesigner.io.file.FileAccess;
import picocli.CommandLine.Mixin;
import org.risdesigner.io.ChartFormat;
import org.risdesigner.chart.ResultChart;
import org.risdesigner.chart.Emphasis;
import org.risdesigner.chart.Snapshot;

/** The flags that ask for a run's charts. */
final class ChartOptions {
  @Option(names = "--charts", paramLabel = "DIR", description = "Write every chart into this folder.")
  private @Nullable Path folder;

  @Mixin private final ChartLook look = new ChartLook();

  /** Checks the flags before a long run, and returns what writes the charts after it. */
  Consumer<Snapshot> writer() {
    List<ChartFormat> formats = look.formats();
    ChartFormat.Size size = look.size();
    Path target = folder;
    if (target == null) {
      return run -> {};
    }
    FileAccess.createFolder(target);
    return run -> formats.forEach(format -> format.writeAll(ResultChart.all(run, Emphasis.NONE), size, target));
  }
}
