package org.risdesigner.optimize.turns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.risdesigner.linalg.Kernels;

/**
 * Finds the least power if each user may use any of its allowed servers in each turn. It alternates
 * between {@link TimeShares} and {@link GroupSearch}.
 *
 * <p>Any prices give a lower bound, which is as sure as the search for groups is thorough. Groups
 * are sought halfway between the prices of the best bound and the program's, which jump about
 * (Wentges' smoothing).
 */
final class Relaxation {
  /** The search ends within this share of the bound, which is 0.013 dB. */
  private static final double GAP = 3e-3;

  private static final int MAX_ROUNDS = 400;

  /** A thorough search builds groups round this many users, and tries this many jumps at a time. */
  private static final int FOUNDERS = 6;

  private static final int WIDTH = 3;

  /**
   * Where a search has ended, or where one begins.
   *
   * @param turns empty unless they meet every target
   * @param costW the weighted power of all subbands together, with the highest penalty for overload
   */
  record Result(List<TurnPlan.Turn> turns, List<Group> groups, Prices prices, double costW) {}

  /**
   * When a search may end early.
   *
   * @param cutoffW a cost from which the result is of no use
   * @param enough tells whether turns that meet the targets are all that is wanted
   * @param maxWork the work after which any turns that meet the targets will do
   */
  record Aim(double cutoffW, Predicate<List<TurnPlan.Turn>> enough, double maxWork) {}

  /** Prices, with the highest profit that is known for each subband. */
  private final class Bound {
    private final Prices prices;
    private final double[] profits = new double[problem.subbands()];
    private boolean thorough;

    Bound(Prices prices) {
      this.prices = prices;
      shares.groups().forEach(this::note);
    }

    void note(Group group) {
      profits[group.subband()] = Math.max(profits[group.subband()], prices.profitOf(group));
    }

    double valueW() {
      return IntStream.range(0, problem.users())
              .mapToDouble(i -> prices.perNat()[i] * problem.need(i))
              .sum()
          - StatUtils.sum(profits)
          - problem.subbands()
              * Kernels.inner(
                  MathArrays.ebeSubtract(prices.weights(), problem.weights()), problem.budgetsW());
    }
  }

  private final TurnProblem problem;
  private final List<Uplink> uplinks;
  private final boolean[][] allowed;
  private final Work work;
  private final TimeShares shares;
  private Bound best;

  /** Sets a search up from the result of a similar one. */
  Relaxation(
      TurnProblem problem,
      List<Uplink> uplinks,
      boolean[][] allowed,
      double loadUnit,
      Result start,
      Work work) {
    this.problem = problem;
    this.uplinks = uplinks;
    this.allowed = allowed;
    this.work = work;
    shares = new TimeShares(problem, loadUnit, start.prices(), work);
    start.groups().stream().filter(group -> group.obeys(allowed)).forEach(shares::add);
    best = new Bound(start.prices());
    improve(best, start.turns(), false);
  }

  Result solve(Aim aim) {
    double highestPerNat = highestPerNat();
    for (int round = 0; ; round++) {
      shares.solve();
      double objectiveW = shares.objective();
      List<TurnPlan.Turn> turns = shares.turns();
      boolean served = shares.meetsTargets();
      boolean rising = shares.raisePenalties(highestPerNat);
      // Where the penalty for a shortfall is all but the whole cost, half of it proves as much.
      double provenW =
          !served && powerW(turns) < GAP * objectiveW ? objectiveW / 2 : (1 - GAP) * objectiveW;
      boolean ended = best.valueW() >= aim.cutoffW() || (!rising && best.valueW() >= provenW);
      if ((ended && best.thorough)
          || round == MAX_ROUNDS
          || (served && aim.enough().test(turns))
          || work.done() > (served && !rising ? 1 : 4) * aim.maxWork()) {
        double costW = powerW(turns) + TimeShares.penaltyW(problem, shares.overload());
        return new Result(
            served ? turns : List.of(),
            shares.groups(),
            best.prices,
            served ? costW : Double.POSITIVE_INFINITY);
      }
      Bound next = ended ? best : new Bound(best.prices.halfwayTo(shares.prices()));
      improve(next, turns, ended);
      best = next.valueW() > best.valueW() ? next : best;
    }
  }

  /** Tells whether the start's prices already show that its turns are as good as any. */
  boolean confirms(Result start) {
    return best.valueW() >= (1 - GAP) * start.costW();
  }

  private double powerW(List<TurnPlan.Turn> turns) {
    return turns.stream()
        .mapToDouble(
            turn -> turn.share() * Kernels.inner(problem.weights(), turn.group().stationsW()))
        .sum();
  }

  /** At this price, the weakest user pays for the highest SINR even against strong interference. */
  private double highestPerNat() {
    Prices plain = new Prices(best.prices.perNat(), problem.weights());
    double weakest =
        IntStream.range(0, problem.users())
            .mapToDouble(
                i ->
                    IntStream.range(0, problem.subbands())
                        .mapToDouble(f -> searchOf(f, plain).gainAlone(i))
                        .average()
                        .orElseThrow())
            .filter(gain -> gain > 0)
            .min()
            .orElse(1);
    return 1e7 * (1 + problem.maxSinr()) / weakest;
  }

  private GroupSearch searchOf(int subband, Prices prices) {
    return new GroupSearch(problem, uplinks.get(subband), subband, prices, allowed);
  }

  /** Seeks groups at a bound's prices, from those in use and from single users. */
  private void improve(Bound bound, List<TurnPlan.Turn> turns, boolean thorough) {
    List<GroupSearch> searches =
        IntStream.range(0, problem.subbands()).mapToObj(f -> searchOf(f, bound.prices)).toList();
    double[] before = bound.profits.clone();
    List<Group> found = new ArrayList<>();
    int width = thorough ? WIDTH : 1;
    int jumps = thorough ? problem.users() : 1;
    for (TurnPlan.Turn turn : turns) {
      GroupSearch search = searches.get(turn.group().subband());
      Group tuned = search.tuned(turn.group());
      found.addAll(List.of(tuned, search.climb(tuned, width, jumps)));
      if (thorough) {
        search
            .swaps(tuned, WIDTH)
            .max(Comparator.comparingDouble(bound.prices::profitOf))
            .ifPresent(found::add);
      }
    }
    for (int user = 0; user < problem.users(); user++) {
      int lone = user;
      found.add(
          Collections.max(
                  searches,
                  Comparator.comparingDouble(
                      search -> search.profitAlone(lone) - before[search.subband()]))
              .alone(user));
    }
    for (GroupSearch search : searches) {
      IntStream.range(0, problem.users())
          .boxed()
          .sorted(Comparator.comparingDouble(user -> -search.profitAlone(user)))
          .limit(thorough ? FOUNDERS : 1)
          .forEach(user -> found.add(search.climb(search.alone(user), 1, jumps)));
    }
    for (Group rough : found.stream().distinct().toList()) {
      Group group = problem.stations() > 1 ? searches.get(rough.subband()).settled(rough) : rough;
      if (group.users().length > 0 && Double.isFinite(bound.prices.profitOf(group))) {
        shares.add(group);
        bound.note(group);
        best.note(group);
      }
    }
    bound.thorough = thorough;
  }
}
