package org.risdesigner.planning.options;

import java.util.List;
import lombok.With;
import org.jspecify.annotations.Nullable;
import org.risdesigner.job.MoveTolerance;
import org.risdesigner.scenario.FieldTable;
import org.risdesigner.scenario.Key;

/**
 * What is known of an option beside its figures. Only the recommended option has checks, or else
 * that of today.
 */
@With
public record Option(
    @Key(name = "kind", byDefault = "today", help = "The change that the option makes.")
        OptionKind kind,
    @Key(name = "price", help = "What that change costs.") @Nullable Double knownPrice,
    @Key(
            name = "stopped",
            byDefault = "false",
            help = "The search was stopped before it had checked its answer.")
        boolean stopped,
    @Key(name = "untried", help = "The kinds that the search had not tried when it was stopped.")
        List<OptionKind> untried,
    @Key(
            name = "checks",
            help = "What becomes of the recommendation if the building is otherwise than drawn.")
        List<Check> checks,
    @Key(
            name = "move_tolerance",
            help =
                "How far users may move before the added panel must be set anew. Only options from"
                    + " format 3 have it.")
        @Nullable MoveTolerance moveTolerance) {
  /** Creates an option that has not been checked. Its price is NaN if it is not known. */
  public static Option of(OptionKind kind, double price) {
    return FieldTable.of(Option.class)
        .create(kind)
        .withKnownPrice(Double.isNaN(price) ? null : price);
  }

  /** Returns what it costs to get there, or NaN. */
  public double price() {
    return knownPrice == null ? Double.NaN : knownPrice;
  }
}
