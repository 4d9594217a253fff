package org.risdesigner.job;

import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;

/**
 * A cut in the SINR targets.
 *
 * @param user the index of the one user whom it concerns, or empty for all
 */
public record TargetCut(double db, OptionalInt user) {
  /**
   * Returns the cut in all targets that makes up for a shortfall. It is rounded up: to whole
   * decibels, or to hundredths if it is below one.
   */
  static TargetCut covering(double shortfallDb) {
    return new TargetCut(
        shortfallDb < 1 ? Math.ceil(100 * shortfallDb) / 100 : Math.ceil(shortfallDb),
        OptionalInt.empty());
  }

  /** Applies the cut to the scenario that was solved. A user of a drop stands for all zones. */
  public Scenario applyTo(Scenario scenario) {
    UnaryOperator<UserTarget> lower = target -> target.loweredBy(db, scenario.radio());
    if (user.isEmpty() || scenario.items().users().isEmpty()) {
      return scenario.withEachTarget(lower);
    }
    User costliest = scenario.items().users().get(user.getAsInt());
    return scenario.with(costliest.withTarget(lower.apply(costliest.target())));
  }

  /** Tells whether these linear targets stay within the range that a scenario may have. */
  public boolean isPossibleFor(double[] sinrTargets) {
    return IntStream.range(0, sinrTargets.length)
        .filter(i -> user.orElse(i) == i)
        .allMatch(i -> Decibels.of(sinrTargets[i]) - db >= UserTarget.LOWEST_SINR_DB);
  }
}
