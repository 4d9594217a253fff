package org.risdesigner.job;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.Tiling;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.Parallel;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.problem.PowerProblem;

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
  /** Returns the shares of each user of a solution, given the users' powers without panels. */
  static List<SignalShares> of(
      JobDescription description,
      PowerProblem problem,
      FeasibleSolution solution,
      Optional<double[]> aloneW) {
    Tiling tiling = problem.channels().tiling();
    return Parallel.map(
        problem.users(),
        (double) problem.users()
            * solution.schedule().subbands()
            * problem.channels().antennas()
            * tiling.total(),
        i -> {
          // Each route's part counts by its product with the whole signal, summed over the slots.
          ComplexVector parts = new ComplexVector(tiling.total());
          double direct = 0;
          double power = Double.MIN_NORMAL;
          for (int slot = 0; slot < solution.slots().size(); slot++) {
            Channels channels =
                problem.subbands().get(solution.schedule().subbandOf()[slot]).channels();
            FeasibleSolution.InSlot own = solution.slots().get(slot);
            if (own.sinr()[i] == 0) {
              continue;
            }
            ComplexVector beam =
                own.precoder()
                    .transpose()
                    .row(i)
                    .scale(Math.sqrt(solution.schedule().shares()[slot]));
            ComplexVector byElement = channels.incidentOf(i).combine(beam);
            Kernels.multiply(byElement, own.reflection(), byElement, 0, byElement.length());
            Kernels.multiply(
                byElement, channels.reflected().row(i), byElement, 0, byElement.length());
            Complex straight = channels.direct().times(beam).get(i);
            Complex whole = straight.add(sum(byElement, 0, byElement.length()));
            Kernels.addScaled(
                whole.getReal(), -whole.getImaginary(), byElement, parts, 0, parts.length());
            direct += straight.multiply(whole.conjugate()).getReal();
            power += whole.multiply(whole.conjugate()).getReal();
          }
          ComplexVector ordered = description.inInputOrder(parts.scale(1 / power));
          return new SignalShares(
              aloneW.map(powers -> powers[i]).orElse(Double.NaN),
              direct / power,
              description.panels().stream()
                  .mapToDouble(panel -> sum(ordered, panel.offset(), panel.end()).getReal())
                  .toArray(),
              IntStream.range(0, tiling.count())
                  .mapToDouble(k -> sum(parts, tiling.from(k), tiling.to(k)).getReal())
                  .toArray());
        });
  }

  private static Complex sum(ComplexVector values, int from, int to) {
    double re = 0;
    double im = 0;
    for (int n = from; n < to; n++) {
      re += values.re()[n];
      im += values.im()[n];
    }
    return new Complex(re, im);
  }
}
