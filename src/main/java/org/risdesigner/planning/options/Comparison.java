package org.risdesigner.planning.options;

import java.util.List;
import org.risdesigner.scenario.Scenario;

/** Designs side by side. Some of them may be options that were tried together. */
public record Comparison(List<ComparedDesign> all) {
  /** Returns the options, if they have their figures and a scenario is still one of them. */
  public List<ComparedDesign> optionsFor(Scenario present) {
    List<ComparedDesign> options =
        all.stream().filter(design -> design.option().isPresent()).toList();
    return options.stream().anyMatch(option -> option.isOf(present))
            && options.stream().allMatch(option -> option.figures().isPresent())
            && options.stream()
                .anyMatch(option -> Recommendation.kindOf(option) == OptionKind.TODAY)
        ? options
        : List.of();
  }

  /**
   * Returns the designs that are no options, and whose figures answer the same question as those of
   * a scenario.
   */
  public List<ComparedDesign> othersFor(Scenario present) {
    return all.stream()
        .filter(
            design ->
                design.option().isEmpty()
                    && design.figures().isPresent()
                    && design.hasSameTaskAs(present))
        .toList();
  }
}
