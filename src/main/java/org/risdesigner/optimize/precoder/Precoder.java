package org.risdesigner.optimize.precoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.risdesigner.linalg.Cholesky;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.RealLinearSystem;
import org.risdesigner.linalg.RowSpace;
import org.risdesigner.task.Progress;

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
 * <p>If each user has one of several stations, its direction comes from that station's columns
 * alone. In each step, a user that is free to choose takes the station for which it needs the least
 * uplink power. That ends at the global optimum.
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

  /**
   * Single stations can fail where no group of users proves it. The uplink then grows past this.
   */
  private static final double DIVERGED = 1e14;

  private static final Stations ONE_STATION = Stations.single(1);

  private final ComplexMatrix channel;
  private final int users;
  private final double[] targets;

  /** Each user's noise once its row has unit norm. */
  private final double[] noise;

  private final ComplexMatrix unitRows;

  /** The unit rows as each station alone has them, and their Gram matrices. */
  private final List<ComplexMatrix> parts;

  private final List<ComplexMatrix> grams;
  private final Optional<int[]> held;
  private final Progress progress;

  private Precoder(ComplexMatrix channel, double[] targets, Stations stations, Progress progress) {
    this.channel = channel;
    this.progress = progress;
    this.users = targets.length;
    this.targets = targets;
    this.noise = IntStream.range(0, users).mapToDouble(i -> 1 / channel.row(i).norm2()).toArray();
    this.unitRows =
        new ComplexMatrix(
            users, channel.columns(), i -> channel.row(i).copy().scale(Math.sqrt(noise[i])));
    parts = stations.parts(unitRows);
    grams = parts.stream().map(ComplexMatrix::gram).toList();
    held = stations.held().filter(servers -> stations.servesSingly());
  }

  /**
   * Solves from a cold start.
   *
   * @param channel U×M, divided by each user's noise amplitude
   * @param targets linear SINRs; a user whose target is 0 gets no beam
   */
  public static PrecoderResult solve(ComplexMatrix channel, double[] targets) {
    return solveFrom(channel, targets, null, ONE_STATION, Progress.NONE);
  }

  /** Solves starting from the uplink powers of a nearby problem. */
  public static PrecoderResult solve(
      ComplexMatrix channel, double[] targets, PrecoderResult.@Nullable Feasible nearby) {
    return solveFrom(
        channel, targets, nearby == null ? null : nearby.uplinkW(), ONE_STATION, Progress.NONE);
  }

  /**
   * Meets the targets with the directions that some uplink powers give, whether or not they are the
   * best.
   */
  static PrecoderResult along(
      ComplexMatrix channel, double[] targets, double[] uplinkW, Stations stations) {
    return SilentUsers.leaveOut(
        channel,
        targets,
        uplinkW,
        stations,
        (own, ownTargets, ownUplinkW, ownStations) -> {
          Precoder precoder = new Precoder(own, ownTargets, ownStations, Progress.NONE);
          double[] q = MathArrays.ebeDivide(Objects.requireNonNull(ownUplinkW), precoder.noise);
          return precoder
              .directions(q)
              .flatMap(directions -> precoder.downlink(directions, q))
              .orElseGet(() -> precoder.explainInfeasibility(q));
        });
  }

  /**
   * Solves starting from a guess of the uplink powers, if there is one. The stations' weights must
   * already be in the channel.
   */
  static PrecoderResult solveFrom(
      ComplexMatrix channel,
      double[] targets,
      double @Nullable [] uplinkW,
      Stations stations,
      Progress progress) {
    for (double target : targets) {
      if (target == 0) {
        return SilentUsers.leaveOut(
            channel,
            targets,
            uplinkW,
            stations,
            (own, ownTargets, ownUplinkW, ownStations) ->
                solveFrom(own, ownTargets, ownUplinkW, ownStations, progress));
      }
    }
    for (int i = 0; i < targets.length; i++) {
      if (!(channel.row(i).norm2() > 1e-250)) {
        return new PrecoderResult.Infeasible(List.of(i), targets[i] / (1 + targets[i]), 0);
      }
    }
    Precoder precoder = new Precoder(channel, targets, stations, progress);
    Optional<PrecoderResult.Infeasible> unreached = precoder.held.flatMap(precoder::unreachedUser);
    if (unreached.isPresent()) {
      return unreached.get();
    }
    if (uplinkW != null && Arrays.stream(uplinkW).allMatch(power -> power > 0)) {
      double[] q = new double[targets.length];
      Arrays.setAll(q, i -> uplinkW[i] / precoder.noise[i]);
      if (precoder.iterate(q) instanceof PrecoderResult.Feasible feasible) {
        return feasible;
      }
    }
    return precoder.iterate(targets.clone());
  }

  private Optional<PrecoderResult.Infeasible> unreachedUser(int[] servers) {
    return IntStream.range(0, users)
        .filter(i -> !(grams.get(servers[i]).re(i, i) > 1e-30))
        .mapToObj(i -> new PrecoderResult.Infeasible(List.of(i), targets[i] / (1 + targets[i]), 0))
        .findFirst();
  }

  private PrecoderResult iterate(double[] start) {
    double[] q = start;
    Optional<Directions> feasibleDirections = Optional.empty();
    double lastChange = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MAX_STEPS; step++) {
      progress.checkpoint();
      Optional<Directions> directions = directions(q);
      if (directions.isEmpty()
          || (parts.size() > 1
              && feasibleDirections.isEmpty()
              && step > 20
              && StatUtils.max(q) > DIVERGED)) {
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

    /** Each user's station, and its row of that station's S. */
    private final int[] servers = new int[users];

    private final ComplexMatrix inverse;
    private final ComplexMatrix response;

    Directions(double[] q, List<ComplexMatrix> inverses) {
      this.q = q;
      for (int j = 0; j < users && parts.size() > 1; j++) {
        int user = j;
        servers[j] =
            held.isPresent()
                ? held.get()[j]
                : Stations.largest(
                    IntStream.range(0, parts.size())
                        .mapToDouble(
                            s ->
                                ownResponse(s, inverses.get(s), user)
                                    / inverses.get(s).re(user, user))
                        .toArray());
      }
      inverse = new ComplexMatrix(users, users, j -> inverses.get(servers[j]).row(j));
      // RS = I − diag(1/q)·S, and S is Hermitian.
      response = new ComplexMatrix(users, users);
      for (int i = 0; i < users; i++) {
        for (int j = 0; j < users; j++) {
          response.row(i).set(j, -inverse.re(j, i) / q[i], inverse.im(j, i) / q[i]);
        }
        response.row(i).set(i, ownResponse(servers[i], inverses.get(servers[i]), i), 0);
      }
    }

    /** At small q, the diagonal of RS is taken from the product itself, to avoid cancellation. */
    private double ownResponse(int station, ComplexMatrix ofStation, int i) {
      double taken = ofStation.re(i, i) / q[i];
      if (taken < 0.5) {
        return 1 - taken;
      }
      ComplexVector product = new ComplexVector(1);
      Kernels.dotConjugate(grams.get(station).row(i), ofStation.row(i), 0, users, product, 0);
      return product.re()[0];
    }

    /** Returns the unit-norm directions, one per row. */
    ComplexMatrix rows() {
      return new ComplexMatrix(
          users,
          unitRows.columns(),
          j -> {
            ComplexVector direction = parts.get(servers[j]).combine(inverse.row(j)).conjugate();
            return direction.scale(1 / Math.sqrt(direction.norm2()));
          });
    }

    double[][] uplinkCoupling() {
      double[][] coupling = new double[users][users];
      for (int j = 0; j < users; j++) {
        double norm2 = parts.get(servers[j]).combine(inverse.row(j)).norm2();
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
    double[] diagonal = new double[users];
    Arrays.setAll(diagonal, i -> 1 / q[i]);
    List<ComplexMatrix> inverses = new ArrayList<>();
    grams.forEach(
        gram -> Cholesky.of(gram, diagonal).ifPresent(factors -> inverses.add(factors.inverse())));
    return inverses.size() == grams.size()
        ? Optional.of(new Directions(q, inverses))
        : Optional.empty();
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
              return new PrecoderResult.Feasible(channel, beams, uplink, targets);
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
