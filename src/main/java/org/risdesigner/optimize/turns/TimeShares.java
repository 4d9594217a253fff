package org.risdesigner.optimize.turns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.risdesigner.linalg.Kernels;

/**
 * The linear program that shares each subband's time among known groups, for the least power. Its
 * rows are the users' rates, the subbands' time and, if they are heeded, the stations' budgets.
 *
 * <p>A user may fall short and a budget may be exceeded, each for a penalty that rises while it is
 * paid. So the program always has a solution, and its prices climb to their level from below.
 */
final class TimeShares {
  /** The penalty for exceeding the budgets ends at this many times their sum. */
  private static final double MAX_OVERLOAD_PENALTY = 1e3;

  private static final double PENALTY_GROWTH = 4;

  /** Rates and budgets are met with this share to spare, which covers rounding. */
  private static final double MARGIN = 1e-7;

  private static final double NEGLIGIBLE = 1e-9;
  private static final int GROUPS_PER_ROW = 4;

  private final TurnProblem problem;
  private final double loadUnit;
  private final int rows;
  private final Simplex simplex;
  private final Map<Simplex.Column, Group> groups = new LinkedHashMap<>();
  private final List<Simplex.Column> shortfalls = new ArrayList<>();
  private final Simplex.Column overload;
  private final double[] penalties;
  private double overloadPenalty;

  /**
   * Sets the program up without groups.
   *
   * @param loadUnit about the load that is expected, or 0 if the budgets are not heeded
   * @param guess prices from which the penalties start
   */
  TimeShares(TurnProblem problem, double loadUnit, Prices guess, Work work) {
    this.problem = problem;
    this.loadUnit = loadUnit;
    rows = firstBudgetRow() + (loadUnit > 0 ? problem.stations() : 0);
    penalties = MathArrays.scale(PENALTY_GROWTH, guess.perNat());
    double[] rightSide = new double[rows];
    Arrays.setAll(rightSide, row -> row < firstBudgetRow() ? 1 : (1 - 10 * MARGIN) / loadUnit);
    List<Simplex.Column> identity =
        IntStream.range(0, rows).mapToObj(row -> column(other -> other == row ? 1 : 0)).toList();
    simplex = new Simplex(identity, rightSide, work);
    shortfalls.addAll(identity.subList(0, problem.users()));
    IntStream.range(0, problem.users())
        .forEach(user -> simplex.add(column(row -> row == user ? -1 : 0)));
    overload = column(row -> row >= firstBudgetRow() || loadUnit == 0 ? -1 : 0);
    if (loadUnit > 0) {
      simplex.add(overload);
    }
    double paid =
        Kernels.inner(
            MathArrays.ebeSubtract(guess.weights(), problem.weights()), problem.budgetsW());
    overloadPenalty =
        Math.min(
            MAX_OVERLOAD_PENALTY,
            Math.max(1, PENALTY_GROWTH * paid / StatUtils.sum(problem.budgetsW())));
  }

  /**
   * Returns what is added to the cost of a plan that exceeds a budget by a share, so that any plan
   * that fits is cheaper.
   */
  static double penaltyW(TurnProblem problem, double overload) {
    return overload > NEGLIGIBLE
        ? (1 + overload * MAX_OVERLOAD_PENALTY)
            * problem.subbands()
            * StatUtils.sum(problem.budgetsW())
        : 0;
  }

  private int firstBudgetRow() {
    return problem.users() + problem.subbands();
  }

  private Simplex.Column column(IntToDoubleFunction entry) {
    return new Simplex.Column(0, IntStream.range(0, rows).mapToDouble(entry).toArray());
  }

  private double budgetUnitW(int station) {
    return loadUnit * problem.subbands() * problem.budgetsW()[station];
  }

  void add(Group group) {
    double[] entries = new double[rows];
    for (int k = 0; k < group.users().length; k++) {
      double need = problem.need(group.users()[k]);
      entries[group.users()[k]] = need > 0 ? Math.log1p(group.sinr()[k]) / need / (1 + MARGIN) : 0;
    }
    entries[problem.users() + group.subband()] = 1;
    for (int row = firstBudgetRow(); row < rows; row++) {
      entries[row] =
          group.stationsW()[row - firstBudgetRow()] / budgetUnitW(row - firstBudgetRow());
    }
    Simplex.Column column =
        new Simplex.Column(Kernels.inner(problem.weights(), group.stationsW()), entries);
    groups.put(column, group);
    simplex.add(column);
  }

  /** Solves the program, and forgets the groups that are furthest from being used. */
  void solve() {
    for (int user = 0; user < problem.users(); user++) {
      shortfalls.get(user).setCost(penalties[user] * problem.need(user));
    }
    overload.setCost(
        overloadPenalty * loadUnit * problem.subbands() * StatUtils.sum(problem.budgetsW()));
    simplex.solve();
    if (groups.size() > 2 * GROUPS_PER_ROW * rows) {
      Set<Simplex.Column> unused =
          groups.keySet().stream()
              .filter(column -> !simplex.isInBasis(column))
              .sorted(Comparator.comparingDouble(simplex::reducedCost))
              .skip((long) GROUPS_PER_ROW * rows)
              .collect(Collectors.toSet());
      simplex.removeAll(unused);
      groups.keySet().removeAll(unused);
    }
  }

  /** Returns the weighted power of all subbands together, with the penalties. */
  double objective() {
    return simplex.objective();
  }

  /** Returns the prices at which no known group would lower the objective. */
  Prices prices() {
    double[] perNat = new double[problem.users()];
    Arrays.setAll(
        perNat, i -> problem.need(i) > 0 ? Math.max(0, simplex.dual(i)) / problem.need(i) : 0);
    double[] weights = problem.weights().clone();
    for (int row = firstBudgetRow(); row < rows; row++) {
      weights[row - firstBudgetRow()] +=
          Math.max(0, -simplex.dual(row)) / budgetUnitW(row - firstBudgetRow());
    }
    return new Prices(perNat, weights);
  }

  private boolean fallsShort(int user) {
    return problem.need(user) > 0 && simplex.valueOf(shortfalls.get(user)) > MARGIN / 2;
  }

  boolean meetsTargets() {
    return IntStream.range(0, problem.users()).noneMatch(this::fallsShort);
  }

  /** Returns the share by which the busiest station exceeds its budget, if budgets are heeded. */
  double overload() {
    return loadUnit * simplex.valueOf(overload);
  }

  /**
   * Raises the penalties that are being paid, and tells whether any could still rise.
   *
   * @param highestPerNat the price of a rate at which no power is too much for it
   */
  boolean raisePenalties(double highestPerNat) {
    boolean raised = overload() > NEGLIGIBLE && overloadPenalty < MAX_OVERLOAD_PENALTY;
    overloadPenalty =
        raised ? Math.min(MAX_OVERLOAD_PENALTY, PENALTY_GROWTH * overloadPenalty) : overloadPenalty;
    for (int user = 0; user < problem.users(); user++) {
      if (fallsShort(user) && penalties[user] < highestPerNat) {
        // A user whose power is lost in the others' would need many steps to count at all.
        penalties[user] =
            Math.min(
                highestPerNat,
                Math.max(
                    PENALTY_GROWTH * penalties[user], 1e-3 * objective() / problem.need(user)));
        raised = true;
      }
    }
    return raised;
  }

  /** Returns all known groups. */
  List<Group> groups() {
    return List.copyOf(groups.values());
  }

  /** Returns the groups that have a share of the time. */
  List<TurnPlan.Turn> turns() {
    return groups.entrySet().stream()
        .filter(entry -> simplex.valueOf(entry.getKey()) > 0)
        .map(entry -> new TurnPlan.Turn(entry.getValue(), simplex.valueOf(entry.getKey())))
        .toList();
  }
}
