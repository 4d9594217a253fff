package org.risdesigner.planning.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.risdesigner.network.Verdict;
import org.risdesigner.planning.zones.ZoneAssessment;
import org.risdesigner.propagation.Detail;
import org.risdesigner.scenario.Item;
import org.risdesigner.task.Progress;

/**
 * Finds what a recommendation hangs on, by judging the options again in other states of the
 * building. They are tried from the simplest on, until one serves.
 */
record OptionChecks(List<ComparedDesign> options, Progress progress) {

  /** Returns the options, with the checks at the recommended one, or else at that of today. */
  List<ComparedDesign> annotated() {
    Recommendation recommendation = new Recommendation(options);
    if (recommendation.needsMoreDrops()) {
      return options;
    }
    Optional<ComparedDesign> choice = recommendation.choice();
    List<Check> checks = new ArrayList<>();
    for (Check.Condition condition : Check.Condition.values()) {
      progress.report("checking", (double) checks.size() / Check.Condition.values().length);
      List<? extends Item> changes = condition.changes(recommendation.today().scenario().items());
      if (!changes.isEmpty()) {
        Optional<ComparedDesign> then =
            Recommendation.bySimplicity(options).stream()
                .filter(option -> servesWith(option, changes))
                .findFirst();
        checks.add(
            new Check(
                condition,
                null,
                then.equals(choice),
                then.filter(other -> !then.equals(choice))
                    .map(Recommendation::kindOf)
                    .orElse(null)));
      }
    }
    ComparedDesign holder = choice.orElse(recommendation.today());
    return options.stream()
        .map(
            option ->
                option.equals(holder)
                    ? option.withOption(
                        option.option().map(own -> own.withChecks(List.copyOf(checks))))
                    : option)
        .toList();
  }

  private boolean servesWith(ComparedDesign option, List<? extends Item> changes) {
    return ZoneAssessment.modelOf(
                option.scenario().with(changes),
                option.figures().orElseThrow().drops(),
                Detail.FINE,
                progress.quiet())
            .verdict(progress)
            .answer()
        == Verdict.Answer.SERVED;
  }
}
