package org.risdesigner.network;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;

/** Counts what becomes of one group's users over all drops. */
final class GroupTally {

  private static final int MOST_PLACES = 60;

  /** A cause of failure at the station with this index, or at none. */
  private record Cause(Reason reason, int station) {}

  private final UserGroup group;
  private final int firstPlace;
  private final double[] ratesBps;
  private final Map<Cause, Integer> causes = new LinkedHashMap<>();
  private final Set<Vec3> unserved = new LinkedHashSet<>();
  private int samples;
  private int served;
  private int servedAlone;

  GroupTally(UserGroup group, int firstPlace, int drops) {
    this.group = group;
    this.firstPlace = firstPlace;
    ratesBps = new double[drops * group.users()];
  }

  void add(DropOutcome outcome, int user) {
    Link link = outcome.linkOf(user);
    ratesBps[samples++] = link.rateBps();
    servedAlone += link.failure() == null ? 1 : 0;
    if (outcome.serves(user)) {
      served++;
    } else {
      causes.merge(new Cause(outcome.reasonOf(user), outcome.stationOf(user)), 1, Integer::sum);
      if (unserved.size() < MOST_PLACES) {
        unserved.add(group.places().get(outcome.placeOf(user) - firstPlace));
      }
    }
  }

  Verdict.Group result(Scenario scenario) {
    Arrays.sort(ratesBps);
    return new Verdict.Group(
        group.item(),
        group.users(),
        group.demand().targetBps(),
        (double) served / samples,
        Verdict.answerOf(served, samples, scenario),
        new Verdict.Alone(
            (double) servedAlone / samples,
            ratesBps[(samples - 1) / 2],
            ratesBps[(samples - 1) / 20]),
        Verdict.reaches(served, samples, scenario.planning().share())
            ? Optional.empty()
            : Optional.of(failure(scenario.items().stations())));
  }

  private Verdict.Failure failure(List<BaseStation> stations) {
    Map<Reason, Integer> reasons = new EnumMap<>(Reason.class);
    causes.forEach((cause, count) -> reasons.merge(cause.reason(), count, Integer::sum));
    Reason commonest = Collections.max(reasons.entrySet(), Map.Entry.comparingByValue()).getKey();
    return new Verdict.Failure(
        commonest,
        causes.entrySet().stream()
            .filter(entry -> entry.getKey().reason() == commonest && entry.getKey().station() >= 0)
            .max(Map.Entry.comparingByValue())
            .map(entry -> stations.get(entry.getKey().station())),
        List.copyOf(unserved));
  }
}
