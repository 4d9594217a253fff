package org.risdesigner.optimize.turns;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.risdesigner.channel.Schedule;

/**
 * A plan laid out in slots. Time that the plan leaves idle goes to the turns of the same subband.
 *
 * @param turns the turns that each slot stands for
 * @param rates each user's rate in each slot, in nats
 */
public record Slots(Schedule schedule, List<List<TurnPlan.Turn>> turns, double[][] rates) {
  /** Gives one slot to all turns of a subband whose groups have the same key. */
  public static Slots of(TurnPlan plan, int subbandCount, int users, Function<Group, Object> key) {
    List<List<TurnPlan.Turn>> slots = new ArrayList<>();
    IntStream.Builder subbands = IntStream.builder();
    DoubleStream.Builder shares = DoubleStream.builder();
    for (int f = 0; f < subbandCount; f++) {
      int subband = f;
      List<TurnPlan.Turn> turns =
          plan.turns().stream().filter(turn -> turn.group().subband() == subband).toList();
      for (List<TurnPlan.Turn> slot :
          turns.isEmpty()
              ? List.of(turns)
              : turns.stream()
                  .collect(
                      Collectors.groupingBy(
                          turn -> key.apply(turn.group()), LinkedHashMap::new, Collectors.toList()))
                  .values()) {
        slots.add(slot);
        subbands.add(f);
        shares.add(turns.isEmpty() ? 1 : shareOf(slot) / shareOf(turns));
      }
    }
    Schedule schedule = new Schedule(subbands.build().toArray(), shares.build().toArray());
    double[][] rates = new double[users][slots.size()];
    for (int slot = 0; slot < slots.size(); slot++) {
      for (TurnPlan.Turn turn : slots.get(slot)) {
        Group group = turn.group();
        for (int k = 0; k < group.users().length; k++) {
          rates[group.users()[k]][slot] +=
              Math.log1p(group.sinr()[k]) * turn.share() / schedule.shares()[slot];
        }
      }
    }
    return new Slots(schedule, slots, rates);
  }

  private static double shareOf(List<TurnPlan.Turn> turns) {
    return turns.stream().mapToDouble(TurnPlan.Turn::share).sum();
  }
}
