package org.risdesigner.optimize.turns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.risdesigner.channel.Schedule;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.task.Progress;

/**
 * Finds the turns of least power. Where each user has one of several stations, it branches on the
 * users whom the {@link Relaxation} serves from more than one.
 */
public final class TurnSearch {
  /** Another choice of stations must promise this share less power, which is 0.03 dB. */
  private static final double MIN_GAIN = 7e-3;

  /**
   * The multiplications after which a relaxation, and after which the branching, settle for what
   * they have.
   */
  private static final double MAX_RELAXATION_WORK = 3e9;

  private static final double MAX_BRANCHING_WORK = 1e9;

  /** What a search is for. */
  public enum Goal {
    /** The least weighted power, whatever the budgets are. */
    LEAST_POWER,
    /** The least power within the budgets or, failing that, the least load. */
    WITHIN_BUDGETS,
    /** Any plan within the budgets, or else none. */
    ANY_THAT_FITS
  }

  /**
   * Precoders that meet the targets, from which a search starts.
   *
   * @param uplinkW the powers of the dual uplink in each slot
   * @param servers each user's station, or 0 with joint service
   */
  public record Start(Schedule schedule, List<double[]> uplinkW, int[] servers) {}

  private final TurnProblem problem;
  private final Goal goal;
  private final Work work;
  private final List<Uplink> uplinks;
  private final boolean[][] allowed;
  private double loadUnit;
  private double branchingEnd;
  private Relaxation.@Nullable Result best;

  /** Sets a search up. {@code held} gives each user's station, unless that is to be chosen. */
  public TurnSearch(TurnProblem problem, Optional<int[]> held, Goal goal, Progress progress) {
    this.problem = problem;
    this.goal = goal;
    work = new Work(progress);
    uplinks =
        IntStream.range(0, problem.subbands()).mapToObj(f -> new Uplink(problem, f, work)).toList();
    allowed = new boolean[problem.users()][problem.servers()];
    for (int user = 0; user < problem.users(); user++) {
      for (int server = 0; server < problem.servers(); server++) {
        allowed[user][server] = problem.joint() || held.isEmpty() || held.get()[user] == server;
      }
    }
  }

  /** Returns the best plan, unless that is the start or none is found that meets the targets. */
  public Optional<TurnPlan> find(Optional<Start> start) {
    Relaxation.Result first = start.map(this::measured).orElseGet(this::guessed);
    best = start.isPresent() ? first : null;
    search(first);
    Relaxation.Result free = best;
    if (free != null
        && goal != Goal.LEAST_POWER
        && problem.stations() > 1
        && load(free.turns()) > 1
        && (goal != Goal.ANY_THAT_FITS || free.costW() < allBudgetsW())) {
      loadUnit = load(free.turns());
      best =
          new Relaxation.Result(
              free.turns(),
              free.groups(),
              free.prices(),
              free.costW() + TimeShares.penaltyW(problem, loadUnit - 1));
      search(best);
    }
    return Optional.ofNullable(best)
        .filter(found -> !found.turns().equals(first.turns()))
        .map(
            found ->
                new TurnPlan(
                    found.turns(), mainServers(ratesByServer(found)), found.prices().weights()));
  }

  private double allBudgetsW() {
    return problem.subbands() * StatUtils.sum(problem.budgetsW());
  }

  private double load(List<TurnPlan.Turn> turns) {
    return IntStream.range(0, problem.stations())
        .mapToDouble(
            s ->
                turns.stream().mapToDouble(turn -> turn.share() * turn.group().stationsW()[s]).sum()
                    / problem.subbands()
                    / problem.budgetsW()[s])
        .max()
        .orElseThrow();
  }

  private boolean isEnough(List<TurnPlan.Turn> turns) {
    return goal == Goal.ANY_THAT_FITS && load(turns) < 1 - 1e-6;
  }

  private double cutoffW() {
    return Math.min(
        best == null ? Double.POSITIVE_INFINITY : (1 - MIN_GAIN) * best.costW(),
        goal == Goal.ANY_THAT_FITS ? allBudgetsW() : Double.POSITIVE_INFINITY);
  }

  /** Prices each user's rate a little above what it would cost alone in the band. */
  private Relaxation.Result guessed() {
    Prices none = new Prices(new double[problem.users()], problem.weights());
    double[] perNat = new double[problem.users()];
    Arrays.setAll(
        perNat,
        i -> {
          double gain =
              IntStream.range(0, problem.subbands())
                  .mapToDouble(
                      f -> new GroupSearch(problem, uplinks.get(f), f, none, allowed).gainAlone(i))
                  .max()
                  .orElseThrow();
          return gain > 0 && problem.need(i) > 0 ? 2 * (1 + problem.targets()[i]) / gain : 0;
        });
    return new Relaxation.Result(
        List.of(), List.of(), new Prices(perNat, problem.weights()), Double.POSITIVE_INFINITY);
  }

  /** Turns a start into groups, and prices each user's rate at its mean marginal cost there. */
  private Relaxation.Result measured(Start start) {
    Prices prices = new Prices(new double[problem.users()], problem.weights());
    boolean[][] held = only(start.servers());
    List<TurnPlan.Turn> turns = new ArrayList<>();
    double costW = 0;
    for (int slot = 0; slot < start.schedule().slots(); slot++) {
      int f = start.schedule().subbandOf()[slot];
      double share = start.schedule().shares()[slot];
      double[] perNat = new double[problem.users()];
      Group group =
          new GroupSearch(problem, uplinks.get(f), f, prices, held)
              .measured(start.uplinkW().get(slot), perNat);
      for (int k = 0; k < group.users().length; k++) {
        int user = group.users()[k];
        prices.perNat()[user] +=
            perNat[user] * share * Math.log1p(group.sinr()[k]) / problem.need(user);
      }
      turns.add(new TurnPlan.Turn(group, share));
      costW += share * Kernels.inner(problem.weights(), group.stationsW());
    }
    return new Relaxation.Result(
        turns, turns.stream().map(TurnPlan.Turn::group).toList(), prices, costW);
  }

  private boolean[][] only(int[] servers) {
    boolean[][] held = new boolean[problem.users()][problem.servers()];
    IntStream.range(0, servers.length).forEach(user -> held[user][servers[user]] = true);
    return held;
  }

  private void search(Relaxation.Result start) {
    Relaxation relaxation = new Relaxation(problem, uplinks, allowed, loadUnit, start, work);
    if (start.turns().isEmpty() || loadUnit > 0 || !relaxation.confirms(start)) {
      Relaxation.Result root = solved(relaxation);
      if (needsBranching(root)) {
        needsBranching(relaxed(only(mainServers(ratesByServer(root))), root));
        branchingEnd = work.done() + MAX_BRANCHING_WORK;
        branch(allowed, root);
      }
    }
  }

  private Relaxation.Result relaxed(boolean[][] choices, Relaxation.Result start) {
    return solved(new Relaxation(problem, uplinks, choices, loadUnit, start, work));
  }

  private Relaxation.Result solved(Relaxation relaxation) {
    return relaxation.solve(
        new Relaxation.Aim(cutoffW(), this::isEnough, work.done() + MAX_RELAXATION_WORK));
  }

  /**
   * Keeps a result in which each user has one server, and tells whether another is worth branching
   * on.
   */
  private boolean needsBranching(Relaxation.Result result) {
    boolean[][] main = only(mainServers(ratesByServer(result)));
    if (result.turns().stream().allMatch(turn -> turn.group().obeys(main))) {
      best =
          result.costW() < (best == null ? Double.POSITIVE_INFINITY : best.costW()) ? result : best;
      return false;
    }
    return result.costW() < cutoffW();
  }

  /**
   * Holds the user whose second servers are worth most at its main one, and then keeps it from
   * there.
   */
  private void branch(boolean[][] choices, Relaxation.Result relaxed) {
    double[][] rates = ratesByServer(relaxed);
    int[] main = mainServers(rates);
    int user =
        IntStream.range(0, rates.length)
            .boxed()
            .filter(i -> Arrays.stream(rates[i]).filter(rate -> rate > 0).count() > 1)
            .max(
                Comparator.comparingDouble(
                    i ->
                        relaxed.prices().perNat()[i]
                            * (StatUtils.sum(rates[i]) - rates[i][main[i]])))
            .orElseThrow();
    for (boolean stays : new boolean[] {true, false}) {
      // Without any plan, the search goes on for longer.
      if (relaxed.costW() >= cutoffW()
          || work.done() > branchingEnd + (best == null ? MAX_RELAXATION_WORK : 0)
          || (best != null && isEnough(best.turns()))) {
        return;
      }
      boolean[][] narrowed = choices.clone();
      narrowed[user] = stays ? new boolean[problem.servers()] : choices[user].clone();
      narrowed[user][main[user]] = stays;
      Relaxation.Result result = relaxed(narrowed, relaxed);
      if (needsBranching(result)) {
        branch(narrowed, result);
      }
    }
  }

  private double[][] ratesByServer(Relaxation.Result result) {
    double[][] rates = new double[problem.users()][problem.servers()];
    for (TurnPlan.Turn turn : result.turns()) {
      Group group = turn.group();
      for (int k = 0; k < group.users().length; k++) {
        rates[group.users()[k]][group.servers()[k]] += turn.share() * Math.log1p(group.sinr()[k]);
      }
    }
    return rates;
  }

  private static int[] mainServers(double[][] rates) {
    return Stream.of(rates)
        .mapToInt(own -> new ArrayRealVector(own, false).getMaxIndex())
        .toArray();
  }
}
