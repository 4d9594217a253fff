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
public record TargetCut(int db, OptionalInt user) {
  /** Applies the cut to the scenario that was solved. A user of a drop stands for all zones. */
  public Scenario applyTo(Scenario scenario) {
    UnaryOperator<UserTarget> lower =
        target -> target.loweredBy(db, scenario.radio().bandwidthHz());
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
