package org.risdesigner.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.plot.XYPlot;
import org.risdesigner.optimize.DualTrace;
import org.risdesigner.optimize.Iteration;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.text.NumberText;

/**
 * The chart of how the dual function rises to the optimum of the tile problem during one tile step.
 */
final class DualChart {
  private DualChart() {}

  /** Shows the step that led to the current iteration or, where none did, the first of the run. */
  static Figure of(RunSnapshot run, ChartStyle style) {
    Optional<Iteration> chosen =
        Stream.concat(run.iteration().stream(), run.iterations().stream())
            .filter(step -> step.dual().isPresent())
            .findFirst();
    if (chosen.isEmpty()) {
      return new Figure(
          "dual",
          style.messageChart(
              run.title("dual function"),
              "This run took no tile step, so it has no dual function."),
          DataTable.EMPTY);
    }
    DualTrace trace = chosen.get().dual().orElseThrow();
    double[] values = trace.values();
    String steps =
        run.settings().dual() == OptimizerSettings.Dual.NEWTON ? "Newton step" : "Gradient step";
    XYPlot plot =
        style.plot(
            style.integerAxis(
                steps
                    + " of iteration "
                    + chosen.get().number()
                    + (run.iteration().flatMap(Iteration::dual).isPresent()
                        ? ""
                        : ", the first with a dual"),
                -0.2,
                Math.max(1, values.length - 1) + 0.2),
            style.numberAxis("Dual function d(λ, μ)"));
    new PlotLines(plot)
        .add(
            "dual function",
            0,
            values.length - 1,
            n -> values[n],
            style.accent(),
            ChartStyle.line(2),
            values.length <= 60 ? 4.5 : 0);
    new ReferenceLines(plot, style)
        .line(
            trace.sumMse(),
            "least total MSE " + NumberText.fixed(trace.sumMse(), 4),
            style.muted(),
            ReferenceLines.Side.ABOVE_LEFT);
    double low = Math.min(values[0], trace.sumMse());
    double margin = Math.max(1e-3, 0.1 * (trace.sumMse() - low));
    plot.getRangeAxis().setRange(low - margin, trace.sumMse() + 1.5 * margin);
    return new Figure(
        "dual",
        style.chart(run.title("dual function of the tile step"), plot, false),
        new DataTable(
            List.of("iteration", "step", "dual_value", "sum_mse"),
            () -> run.iterations().stream().flatMap(DualChart::tableRows).iterator()));
  }

  private static Stream<List<Object>> tableRows(Iteration step) {
    return step.dual().stream()
        .flatMap(
            trace ->
                IntStream.range(0, trace.values().length)
                    .mapToObj(
                        n -> List.<Object>of(step.number(), n, trace.values()[n], trace.sumMse())));
  }
}
