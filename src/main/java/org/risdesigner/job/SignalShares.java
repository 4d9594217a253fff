package org.risdesigner.job;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.PowerProblem;
import org.risdesigner.optimize.PrecoderResult;

/**
 * How the panels help one user.
 *
 * @param noRisPowerW the power that the user would take without panels; NaN if the targets cannot
 *     be met so
 * @param panels the share of the user's signal that each panel carries. It is the part of the
 *     amplitude that is in phase with the whole, so all shares add up to 1, and a route that works
 *     against the signal has a negative one.
 * @param tiles the same for each tile
 */
public record SignalShares(double noRisPowerW, double direct, double[] panels, double[] tiles) {
  /** Returns the shares of each user of a solution. */
  static List<SignalShares> of(
      JobDescription description, PowerProblem problem, FeasibleSolution solution) {
    Channels channels = problem.channels();
    PrecoderResult alone = problem.precodeWithoutPanels();
    ComplexMatrix beams = solution.precoder().transpose();
    return IntStream.range(0, problem.users())
        .mapToObj(
            i -> {
              ComplexVector byElement = channels.incident().combine(beams.row(i));
              Kernels.multiply(byElement, solution.reflection(), byElement, 0, byElement.length());
              Kernels.multiply(
                  byElement, channels.reflected().row(i), byElement, 0, byElement.length());
              ComplexVector ordered = description.inInputOrder(byElement);
              List<Complex> parts =
                  description.panels().stream()
                      .map(panel -> sum(ordered, panel.offset(), panel.end()))
                      .toList();
              Complex direct = channels.direct().times(beams.row(i)).get(i);
              Complex whole = parts.stream().reduce(direct, Complex::add);
              return new SignalShares(
                  alone instanceof PrecoderResult.Feasible feasible
                      ? feasible.userPowerW()[i]
                      : Double.NaN,
                  direct.divide(whole).getReal(),
                  parts.stream().mapToDouble(part -> part.divide(whole).getReal()).toArray(),
                  IntStream.range(0, channels.tiling().count())
                      .mapToDouble(
                          k ->
                              sum(byElement, channels.tiling().from(k), channels.tiling().to(k))
                                  .divide(whole)
                                  .getReal())
                      .toArray());
            })
        .toList();
  }

  private static Complex sum(ComplexVector values, int from, int to) {
    return new Complex(
        Arrays.stream(values.re(), from, to).sum(), Arrays.stream(values.im(), from, to).sum());
  }
}
