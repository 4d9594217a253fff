package org.risdesigner.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.linalg.Cholesky;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.RealLinearSystem;
import org.risdesigner.linalg.RowSpace;

/**
 * Solves the precoder problem, {@code min Σ‖v_i‖²} subject to {@code SINR_i ≥ Γ_i}, exactly, by
 * uplink–downlink duality.
 *
 * <p>With uplink powers q and the Gram matrix R = HHᴴ, the best directions are the columns of HᴴS,
 * where {@code S = (R + diag(1/q))⁻¹}. For fixed directions, one linear solve gives the powers that
 * meet all targets with equality. The two steps alternate, and converge quadratically once that
 * solve gives positive powers. Rows are scaled to unit norm first, so users whose gains lie far
 * apart cost no precision.
 *
 * <p>The Gram matrix squares the condition number: channels that differ by less than one part in
 * ten million count as dependent.
 */
public final class Precoder {
  private static final double RANK_TOLERANCE = 1e-7;
  private static final int MAX_STEPS = 400;

  /**
   * The factor by which a fixed-point step overshoots. Near the limit of feasibility the plain
   * iteration is very slow, and overshooting reaches feasible directions sooner.
   */
  private static final double OVERSHOOT = 1.3;

  private static final double MAX_POWER_FOR_OVERSHOOT = 1e9;

  private final int users;
  private final double[] targets;

  /** Each user's noise once its row has unit norm. */
  private final double[] noise;

  private final ComplexMatrix unitRows;
  private final ComplexMatrix gram;

  private Precoder(ComplexMatrix channel, double[] targets) {
    this.users = targets.length;
    this.targets = targets;
    this.noise = IntStream.range(0, users).mapToDouble(i -> 1 / channel.row(i).norm2()).toArray();
    this.unitRows =
        new ComplexMatrix(
            users, channel.columns(), i -> channel.row(i).copy().scale(Math.sqrt(noise[i])));
    this.gram = unitRows.gram();
  }

  /**
   * Solves from a cold start.
   *
   * @param channel U×M, divided by each user's noise amplitude
   * @param targets linear SINRs
   */
  public static PrecoderResult solve(ComplexMatrix channel, double[] targets) {
    return solve(channel, targets, null);
  }

  /** Solves starting from the uplink powers of a nearby problem. */
  public static PrecoderResult solve(
      ComplexMatrix channel, double[] targets, PrecoderResult.@Nullable Feasible nearby) {
    for (int i = 0; i < targets.length; i++) {
      if (!(channel.row(i).norm2() > 1e-250)) {
        return new PrecoderResult.Infeasible(List.of(i), targets[i] / (1 + targets[i]), 0);
      }
    }
    Precoder precoder = new Precoder(channel, targets);
    if (nearby != null) {
      double[] q = new double[targets.length];
      Arrays.setAll(q, i -> nearby.uplinkW()[i] / precoder.noise[i]);
      if (precoder.iterate(q) instanceof PrecoderResult.Feasible feasible) {
        return feasible;
      }
    }
    return precoder.iterate(targets.clone());
  }

  private PrecoderResult iterate(double[] start) {
    double[] q = start;
    Optional<Directions> feasibleDirections = Optional.empty();
    double lastChange = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MAX_STEPS; step++) {
      Optional<Directions> directions = directions(q);
      if (directions.isEmpty()) {
        break;
      }
      Optional<double[]> exact = positiveSolution(directions.get().uplinkCoupling(), ones());
      if (exact.isPresent()) {
        feasibleDirections = directions;
        double change = largestChange(q, exact.get());
        q = exact.get();
        // The second condition stops the iteration once rounding errors prevent further progress.
        if (change < 1e-10 || (change < 1e-3 && change >= lastChange)) {
          break;
        }
        lastChange = change;
      } else if (feasibleDirections.isPresent()) {
        break;
      } else {
        Optional<PrecoderResult.Infeasible> overloaded =
            step % 8 == 0 ? overloadedGroup(q) : Optional.empty();
        if (overloaded.isPresent()) {
          return overloaded.get();
        }
        q = directions.get().fixedPointStep();
      }
    }
    double[] last = q;
    return feasibleDirections
        .flatMap(directions -> downlink(directions, last))
        .orElseGet(() -> explainInfeasibility(last));
  }

  /** The receive filters for uplink powers q; {@code response[i][j]} is h_i times direction j. */
  private final class Directions {
    private final double[] q;
    private final ComplexMatrix inverse;
    private final ComplexMatrix response;

    Directions(double[] q, ComplexMatrix inverse) {
      this.q = q;
      this.inverse = inverse;
      // RS = I − diag(1/q)·S, which is free of cancellation except on the diagonal at small q.
      this.response = new ComplexMatrix(users, users, i -> inverse.row(i).copy().scale(-1 / q[i]));
      for (int i = 0; i < users; i++) {
        ComplexVector row = response.row(i);
        if (row.re()[i] > -0.5) {
          row.re()[i] += 1;
        } else {
          Kernels.dotConjugate(gram.row(i), inverse.row(i), 0, users, row, i);
        }
      }
    }

    /** Returns the unit-norm directions, one per row. */
    ComplexMatrix rows() {
      return new ComplexMatrix(
          users,
          unitRows.columns(),
          j -> {
            ComplexVector direction = unitRows.combine(inverse.row(j)).conjugate();
            return direction.scale(1 / Math.sqrt(direction.norm2()));
          });
    }

    double[][] uplinkCoupling() {
      double[][] coupling = new double[users][users];
      for (int j = 0; j < users; j++) {
        double norm2 = unitRows.combine(inverse.row(j)).norm2();
        for (int i = 0; i < users; i++) {
          coupling[j][i] = coupling(response, i, j) / norm2;
        }
      }
      return coupling;
    }

    double[] fixedPointStep() {
      double factor =
          Arrays.stream(q).allMatch(power -> power < MAX_POWER_FOR_OVERSHOOT) ? OVERSHOOT : 1;
      double[] next = new double[users];
      Arrays.setAll(next, i -> factor * targets[i] * inverse.re(i, i) / response.re(i, i));
      return next;
    }
  }

  private Optional<Directions> directions(double[] q) {
    return Cholesky.of(gram, Arrays.stream(q).map(power -> 1 / power).toArray())
        .map(factors -> new Directions(q, factors.inverse()));
  }

  /**
   * The coefficient of stream j's power in user i's constraint, signal/Γ − interference = noise.
   */
  private double coupling(ComplexMatrix response, int i, int j) {
    return i == j ? response.abs2(i, i) / targets[i] : -response.abs2(i, j);
  }

  /**
   * Computes the downlink precoder. The gains are taken from the directions themselves, so that
   * rounding in S cannot spoil the SINRs.
   */
  private Optional<PrecoderResult> downlink(Directions directions, double[] q) {
    ComplexMatrix beams = directions.rows();
    ComplexMatrix response = unitRows.times(beams.transpose());
    // Row i is divided by its noise and column j multiplied by it, which keeps pivoting sound.
    double[][] coupling = new double[users][users];
    for (int i = 0; i < users; i++) {
      for (int j = 0; j < users; j++) {
        coupling[i][j] = coupling(response, i, j) * noise[j] / noise[i];
      }
    }
    return positiveSolution(coupling, ones())
        .map(
            power -> {
              double[] uplink = new double[users];
              for (int j = 0; j < users; j++) {
                beams.row(j).scale(Math.sqrt(power[j] * noise[j]));
                uplink[j] = q[j] * noise[j];
              }
              return new PrecoderResult.Feasible(beams, uplink);
            });
  }

  /**
   * Looks for a group whose Σ Γ/(1+Γ) reaches the rank of its channels, which proves the targets
   * infeasible. Such a group's uplink powers outgrow all others, so only the leading groups in that
   * order need the test. The group with the highest load per rank is returned, since it needs the
   * largest correction.
   */
  private Optional<PrecoderResult.Infeasible> overloadedGroup(double[] q) {
    return leadingGroups(q).stream()
        .filter(group -> group.load() >= group.rank() - 1e-12)
        .max(Comparator.comparingDouble(group -> group.load() / group.rank()));
  }

  private PrecoderResult.Infeasible explainInfeasibility(double[] q) {
    List<PrecoderResult.Infeasible> groups = leadingGroups(q);
    return overloadedGroup(q).orElse(groups.get(users - 1));
  }

  private List<PrecoderResult.Infeasible> leadingGroups(double[] q) {
    List<Integer> order =
        IntStream.range(0, users)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -q[i] / targets[i]))
            .toList();
    int[] pivots =
        RowSpace.of(
                new ComplexMatrix(users, unitRows.columns(), i -> unitRows.row(order.get(i))),
                RANK_TOLERANCE)
            .pivots();
    List<PrecoderResult.Infeasible> groups = new ArrayList<>();
    double load = 0;
    int rank = 0;
    for (int i = 0; i < users; i++) {
      load += targets[order.get(i)] / (1 + targets[order.get(i)]);
      rank += rank < pivots.length && pivots[rank] == i ? 1 : 0;
      groups.add(
          new PrecoderResult.Infeasible(
              order.subList(0, i + 1).stream().sorted().toList(), load, rank));
    }
    return groups;
  }

  private double[] ones() {
    double[] ones = new double[users];
    Arrays.fill(ones, 1);
    return ones;
  }

  private static Optional<double[]> positiveSolution(double[][] matrix, double[] y) {
    return RealLinearSystem.solve(matrix, y)
        .filter(x -> Arrays.stream(x).allMatch(value -> value > 0));
  }

  private static double largestChange(double[] from, double[] to) {
    double largest = 0;
    for (int i = 0; i < from.length; i++) {
      largest = Math.max(largest, Math.abs(to[i] / from[i] - 1));
    }
    return largest;
  }
}
