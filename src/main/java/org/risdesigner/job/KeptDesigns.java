package org.risdesigner.job;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.scenario.Scenario;

/** The designs that a document keeps beside its present one. Their names all differ. */
public record KeptDesigns(List<KeptDesign> all) {
  public static final KeptDesigns NONE = new KeptDesigns(List.of());

  /** The most that the user can keep. The options come on top. */
  public static final int MAX_COUNT = 32;

  public boolean isFull() {
    return all.size() - options().size() >= MAX_COUNT;
  }

  /** Tells whether no design has this name yet. */
  public boolean isFree(String name) {
    return all.stream().noneMatch(design -> design.name().equals(name));
  }

  /** Returns the first of "Design 1", "Design 2" and so on that is free. */
  public String freeName() {
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> "Design " + n)
        .filter(this::isFree)
        .findFirst()
        .orElseThrow();
  }

  /** Adds a design at the end. */
  public KeptDesigns with(KeptDesign design) {
    return new KeptDesigns(Stream.concat(all.stream(), Stream.of(design)).toList());
  }

  /** Removes a design. */
  public KeptDesigns without(KeptDesign design) {
    return new KeptDesigns(all.stream().filter(other -> !other.equals(design)).toList());
  }

  /** Puts another design in the place of one. */
  public KeptDesigns replaced(KeptDesign design, KeptDesign other) {
    return new KeptDesigns(all.stream().map(own -> own.equals(design) ? other : own).toList());
  }

  /** Returns the designs that are options. */
  public List<KeptDesign> options() {
    return all.stream().filter(design -> design.option().isPresent()).toList();
  }

  /** Replaces all options. One whose name the user has given to a design gets a number. */
  public KeptDesigns withOptions(List<KeptDesign> options) {
    KeptDesigns own =
        new KeptDesigns(all.stream().filter(design -> design.option().isEmpty()).toList());
    return new KeptDesigns(
        Stream.concat(
                options.stream()
                    .map(
                        option ->
                            option.withName(
                                Stream.iterate(1, n -> n + 1)
                                    .map(n -> option.name() + (n == 1 ? "" : " " + n))
                                    .filter(own::isFree)
                                    .findFirst()
                                    .orElseThrow())),
                own.all.stream())
            .toList());
  }

  /** Returns the options, if they have their figures and the scenario is still one of them. */
  public List<KeptDesign> optionsFor(Scenario present) {
    List<KeptDesign> options = options();
    return options.stream().anyMatch(option -> option.isOf(present))
            && options.stream().allMatch(option -> option.figures().isPresent())
            && options.stream()
                .anyMatch(option -> option.option().orElseThrow().kind() == OptionKind.TODAY)
        ? options
        : List.of();
  }

  /**
   * Tells whether the scenario has moved on since a design was made, so that its figures no longer
   * answer the same question.
   */
  public boolean isOutOfDate(KeptDesign design, Scenario present) {
    return design.option().isPresent()
        ? optionsFor(present).isEmpty()
        : design.isForOtherTaskThan(present);
  }
}
