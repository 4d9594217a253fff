package org.risdesigner.optimize.refine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.cell.ElementModel;
import org.risdesigner.optimize.problem.OperatingPoint;
import org.risdesigner.optimize.problem.PowerProblem;

/**
 * Lets elements jump to the choice with the least Re(z·b), where z is the derivative of the power.
 * That is exact only for small changes, so the elements that gain most go first, and a jump is kept
 * only if the true power falls.
 */
final class ChoiceSearch {
  /**
   * The number of changes that are tried one at a time when no group of changes lowers the power.
   */
  private static final int MAX_SINGLE_CHANGES = 8;

  private final SolverRun run;
  private final PowerProblem problem;
  private final List<ElementModel.Span> spans;
  private final ComplexVector z;
  private final ComplexVector targets;

  /** The number of elements that the last jump changed. */
  private int count;

  /** Sets up a search in which only the elements of {@code spans} change. */
  ChoiceSearch(SolverRun run, PowerProblem problem, List<ElementModel.Span> spans) {
    this.run = run;
    this.problem = problem;
    this.spans = spans;
    count = run.problem().channels().elements();
    z = new ComplexVector(count);
    targets = new ComplexVector(count);
  }

  /** Returns a point with less power, if a jump finds one. */
  Optional<OperatingPoint> improve(OperatingPoint point) {
    problem.derivative(point, z);
    int[] order = rankByGain(point.b());
    Optional<OperatingPoint> improved = Optional.empty();
    for (count = Math.min(2 * count, order.length); count > 1; count /= 2) {
      improved = tryChanges(point, order, 0, count);
      if (improved.isPresent()) {
        break;
      }
    }
    for (int single = 0;
        improved.isEmpty() && single < Math.min(MAX_SINGLE_CHANGES, order.length);
        single++) {
      improved = tryChanges(point, order, single, single + 1);
    }
    return improved;
  }

  /**
   * Stores each element's best choice, and returns the elements that would gain from it, the
   * greatest gain first.
   */
  private int[] rankByGain(ComplexVector b) {
    long[] ranked = new long[b.length()];
    int gaining = 0;
    for (ElementModel.Span span : spans) {
      ComplexVector choices = span.cell().choices();
      for (int n = span.from(); n < span.to(); n++) {
        int best = span.cell().bestChoice(z.re()[n], z.im()[n]);
        targets.set(n, choices.re()[best], choices.im()[best]);
        float gain =
            (float)
                (z.re()[n] * (b.re()[n] - targets.re()[n])
                    - z.im()[n] * (b.im()[n] - targets.im()[n]));
        if (gain > 0) {
          // The bit patterns of positive floats sort in the same order as their values.
          ranked[gaining++] = (long) -Float.floatToIntBits(gain) << 32 | n;
        }
      }
    }
    return Arrays.stream(ranked, 0, gaining).sorted().mapToInt(key -> (int) key).toArray();
  }

  private Optional<OperatingPoint> tryChanges(
      OperatingPoint from, int[] order, int first, int end) {
    run.progress().checkpoint();
    ComplexVector b = from.b().copy();
    for (int k = first; k < end; k++) {
      b.set(order[k], targets.re()[order[k]], targets.im()[order[k]]);
    }
    return problem.at(b, from).filter(point -> point.costW() < from.costW() * (1 - 1e-9));
  }
}
