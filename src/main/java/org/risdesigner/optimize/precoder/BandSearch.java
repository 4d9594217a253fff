package org.risdesigner.optimize.precoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.risdesigner.channel.Schedule;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.optimize.turns.Group;
import org.risdesigner.optimize.turns.Slots;
import org.risdesigner.optimize.turns.TurnPlan;
import org.risdesigner.optimize.turns.TurnProblem;
import org.risdesigner.optimize.turns.TurnSearch;

/**
 * The full search of {@link LeastPower} in a band. {@link TurnSearch} plans the turns, and this
 * turns its plan into exact precoders with as few slots as cost next to nothing.
 */
public record BandSearch(LeastPower aim, List<ComplexMatrix> channels, double[] targets) {
  /** A subband is split only if that saves this share of the power, which is 0.04 dB. */
  public static final double WORTH_SPLITTING = 0.01;

  private static final int SPREAD_STEPS = 200;

  /** Whole subbands that start at this many times the plan's power are not worth improving. */
  private static final double HOPELESS = 2;

  private Stations stations() {
    return aim.stations();
  }

  private RateSpread spreadOf(Stations stations) {
    return new RateSpread(channels, targets, aim.maxSinr(), stations, aim.progress());
  }

  /**
   * Serves all users in all subbands alike, if they do not outnumber the antennas. Each has the
   * station that is best for it in the middle subband.
   */
  Optional<LeastPower.Solution> even() {
    ComplexMatrix middle = channels.get(channels.size() / 2);
    if (middle.rows() > middle.columns() && aim.splits()) {
      return Optional.empty();
    }
    if (!stations().servesSingly() || stations().held().isPresent()) {
      return spreadOf(stations()).even();
    }
    return stations()
        .precode(middle, targets, null, aim.progress())
        .ifFeasible()
        .map(found -> stations().servers(List.of(found.beams()), Schedule.whole(1)))
        .flatMap(servers -> spreadOf(stations().withHeld(Optional.of(servers))).even());
  }

  private LeastPower.Solution improved(LeastPower.Solution first, Stations stations) {
    return spreadOf(stations.heldAsIn(Optional.of(first))).improve(first, SPREAD_STEPS);
  }

  /** Returns the best spread in the slots of similar precoders, or else in whole subbands. */
  private Optional<LeastPower.Solution> start(Optional<BandPrecoder> similar) {
    return similar
        .flatMap(old -> spreadOf(stations().heldAsIn(similar)).like(old))
        .or(this::even)
        .map(first -> improved(first, stations()));
  }

  /** Returns the precoders of least weighted power, unless the targets cannot be met. */
  Optional<BandPrecoder> leastPower(Optional<BandPrecoder> similar) {
    Optional<LeastPower.Solution> start = start(similar);
    Stream<LeastPower.Solution> planned =
        plan(start, TurnSearch.Goal.LEAST_POWER).stream().flatMap(this::candidates);
    return Stream.concat(start.stream(), planned)
        .<BandPrecoder>map(found -> found)
        .min(Comparator.comparingDouble(found -> found.costW() * handicap(found)));
  }

  /** Returns the best split of the power among stations that count equally. */
  Optional<PowerSplit> split(Optional<BandPrecoder> similar, boolean anyThatFits) {
    Optional<LeastPower.Solution> start = start(similar);
    List<PowerSplit> splits = new ArrayList<>(start.map(this::splitOf).stream().toList());
    if (anyThatFits && splits.stream().anyMatch(PowerSplit::fits)) {
      return splits.stream().findAny();
    }
    TurnPlan plan =
        plan(start, anyThatFits ? TurnSearch.Goal.ANY_THAT_FITS : TurnSearch.Goal.WITHIN_BUDGETS)
            .orElse(null);
    if (plan != null) {
      Stations weighted = stationsOf(plan);
      boolean budgetsBind = !Arrays.equals(plan.weights(), stations().weights());
      asPlanned(plan).map(this::splitOf).ifPresent(splits::add);
      for (LeastPower.Solution found :
          anyThatFits && aim.splits()
              ? List.<LeastPower.Solution>of()
              : candidates(plan).toList()) {
        splits.add(splitOf(found));
        if (budgetsBind) {
          PowerSplit.balanced(aim.withStations(weighted), channels, targets, found)
              .ifPresent(splits::add);
        }
      }
    }
    return splits.stream()
        .reduce(
            (first, second) ->
                second.isBetterThan(
                        first, handicap(second.precoders()) / handicap(first.precoders()))
                    ? second
                    : first);
  }

  /**
   * Returns the factor on a cost that favours whole subbands and, of split ones, the fewest slots.
   */
  private static double handicap(BandPrecoder precoders) {
    Schedule schedule = precoders.schedule();
    return 1
        + (schedule.isSplit()
            ? WORTH_SPLITTING * (1 - 0.2 * schedule.subbands() / schedule.slots())
            : 0);
  }

  private PowerSplit splitOf(LeastPower.Solution found) {
    return new PowerSplit(aim.asCandidate(found), stations().load(stations().powersW(found)));
  }

  /** Returns a plan, unless the start is the best one or the targets cannot be met. */
  private Optional<TurnPlan> plan(Optional<LeastPower.Solution> start, TurnSearch.Goal goal) {
    Stations stations = stations();
    TurnProblem problem =
        new TurnProblem(
            channels,
            targets,
            Math.expm1(
                (1 + RateSpread.CAP_TOLERANCE)
                    * Math.log1p(Math.min(aim.maxSinr(), RateSpread.HIGHEST_SINR))),
            stations.ofAntenna(),
            !stations.servesSingly(),
            stations.weights(),
            stations.budgetsW());
    return new TurnSearch(problem, stations.held(), goal, aim.progress())
        .find(
            start.map(
                found ->
                    new TurnSearch.Start(
                        found.schedule(),
                        found.slots().stream().map(PrecoderResult.Feasible::uplinkW).toList(),
                        stations.servesSingly()
                            ? stations.servers(found)
                            : new int[targets.length])));
  }

  private Stations stationsOf(TurnPlan plan) {
    return stations()
        .withWeights(
            MathArrays.scale(
                StatUtils.min(stations().weights()) / StatUtils.min(plan.weights()),
                plan.weights()))
        .withHeld(Optional.of(plan.servers()).filter(servers -> stations().servesSingly()));
  }

  /** Returns the plan as it is, with the turns of the same users joined, and in whole subbands. */
  private Stream<LeastPower.Solution> candidates(TurnPlan plan) {
    Stations stations = stationsOf(plan);
    Optional<LeastPower.Solution> exact = precoded(plan, group -> group);
    double hopelessW =
        HOPELESS * exact.map(LeastPower.Solution::costW).orElse(Double.POSITIVE_INFINITY);
    Stream<LeastPower.Solution> joined =
        Stream.<Function<Group, Object>>of(group -> Arrays.toString(group.users()), group -> "")
            .flatMap(key -> precoded(plan, key).stream())
            .filter(found -> found.costW() < hopelessW)
            .map(found -> improved(found, stations));
    return Stream.concat(exact.stream(), joined)
        .filter(found -> aim.splits() || !found.schedule().isSplit());
  }

  /**
   * Forms the very beams of a plan's groups, so that each station sends no more than the plan says.
   */
  private Optional<LeastPower.Solution> asPlanned(TurnPlan plan) {
    Slots slots = Slots.of(plan, channels.size(), targets.length, group -> group);
    Stations stations = stationsOf(plan);
    double[][] rates = spreadOf(stations).scaled(slots.rates(), slots.schedule()).orElse(null);
    if (rates == null || (slots.schedule().isSplit() && !aim.splits())) {
      return Optional.empty();
    }
    List<PrecoderResult.Feasible> precoders =
        IntStream.range(0, slots.schedule().slots())
            .mapToObj(
                slot -> {
                  ComplexMatrix channel = channels.get(slots.schedule().subbandOf()[slot]);
                  double[] sinr =
                      Stream.of(rates).mapToDouble(own -> Math.expm1(own[slot])).toArray();
                  return slots.turns().get(slot).stream()
                      .map(TurnPlan.Turn::group)
                      .filter(group -> stations.count() > 1)
                      .findAny()
                      .map(
                          group ->
                              stations
                                  .withWeights(group.weights())
                                  .precodeAlong(
                                      channel, sinr, group.byUser(group.uplinkW(), sinr.length)))
                      .orElseGet(() -> stations.precode(channel, sinr, null, aim.progress()));
                })
            .flatMap(result -> result.ifFeasible().stream())
            .toList();
    return Optional.of(precoders)
        .filter(all -> all.size() == slots.schedule().slots())
        .map(all -> new LeastPower.Solution(all, slots.schedule(), stations));
  }

  private Optional<LeastPower.Solution> precoded(TurnPlan plan, Function<Group, Object> key) {
    Slots slots = Slots.of(plan, channels.size(), targets.length, key);
    return spreadOf(stationsOf(plan)).at(slots.rates(), slots.schedule());
  }
}
