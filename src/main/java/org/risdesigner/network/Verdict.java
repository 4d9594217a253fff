package org.risdesigner.network;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;

/**
 * How well ordinary equipment serves a scenario.
 *
 * @param groups the zones, and then the placed users
 */
public record Verdict(Scenario scenario, int drops, List<Group> groups, List<Station> stations) {

  /** A sample is one user in one drop. Fewer than this many tell nothing of a share such as 95%. */
  private static final int LEAST_SAMPLES = 20;

  /**
   * From this many on, the share that was found decides. With fewer, its whole 95% interval must
   * lie on one side.
   */
  static final int ENOUGH_SAMPLES = 100;

  /** Whether something is served. The worse answers come later. */
  public enum Answer {
    SERVED,
    TOO_FEW_DROPS,
    NOT_SERVED;

    /** Returns the answer as a file holds it. */
    public @Nullable Boolean orNull() {
      return this == TOO_FEW_DROPS ? null : this == SERVED;
    }

    /** Returns the answer that a file holds. */
    public static Answer of(@Nullable Boolean served) {
      return served == null ? TOO_FEW_DROPS : served ? SERVED : NOT_SERVED;
    }
  }

  /**
   * What one zone, or one placed user, gets.
   *
   * @param alone what a user would get who had the network to itself
   * @param failure present if too small a share is served
   */
  public record Group(
      Item item,
      int users,
      double targetBps,
      double servedShare,
      Answer answer,
      Alone alone,
      Optional<Failure> failure) {}

  /**
   * The share of lone users who are served, their median rate, and the rate that 95% of them reach.
   */
  public record Alone(double servedShare, double medianRateBps, double p5RateBps) {}

  /**
   * The commonest cause among a group's unserved users.
   *
   * @param station the station that most of those with this cause have, if any reaches them
   * @param places some of the places at which users went unserved
   */
  public record Failure(Reason reason, Optional<BaseStation> station, List<Vec3> places) {}

  /**
   * One station, as a mean over the drops.
   *
   * @param airtime the share of the time that its worst-off user needs or waits. Over 1 is
   *     overload.
   */
  public record Station(
      BaseStation station, int channel, double powerDbm, double users, double airtime) {

    public double eirpDbm() {
      return powerDbm + station.eirpGainDb();
    }
  }

  /** Tells whether a share of some samples is enough. Where nothing is random, one drop tells. */
  static Answer answerOf(int served, int samples, Scenario scenario) {
    double wanted = scenario.planning().share();
    if (samples < ENOUGH_SAMPLES
        && (scenario.errorDb() > 0 || !scenario.items().zones().isEmpty())) {
      ConfidenceInterval likely = new WilsonScoreInterval().createInterval(samples, served, 0.95);
      if (samples < LEAST_SAMPLES
          || (likely.getLowerBound() < wanted && likely.getUpperBound() >= wanted - 1e-9)) {
        return Answer.TOO_FEW_DROPS;
      }
    }
    return reaches(served, samples, wanted) ? Answer.SERVED : Answer.NOT_SERVED;
  }

  static boolean reaches(int served, int samples, double share) {
    return served >= share * samples - 1e-9;
  }

  /** Tells whether every zone and placed user is served. */
  public Answer answer() {
    return groups.stream().map(Group::answer).max(Comparator.naturalOrder()).orElse(Answer.SERVED);
  }

  /** Returns the share of all users that are served. */
  public double servedShare() {
    return groups.stream().mapToDouble(group -> group.users() * group.servedShare()).sum()
        / Math.max(1, groups.stream().mapToInt(Group::users).sum());
  }

  /** Returns the groups that are not served, the worst first. */
  public List<Group> failing() {
    return groups.stream()
        .filter(group -> group.answer() == Answer.NOT_SERVED)
        .sorted(Comparator.comparingDouble(Group::servedShare))
        .toList();
  }
}
