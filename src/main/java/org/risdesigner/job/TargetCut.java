package org.risdesigner.job;

import java.util.OptionalInt;
import java.util.function.UnaryOperator;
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
}
