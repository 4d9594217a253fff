package org.risdesigner.project;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.planning.options.ComparedDesign;
import org.risdesigner.planning.options.Comparison;
import org.risdesigner.scenario.Scenario;

/** The designs that a document keeps beside its present one. Their names all differ. */
public record KeptDesigns(List<KeptDesign> all) {
  public static final KeptDesigns NONE = new KeptDesigns(List.of());

  /** The most that the window lets the user keep. The options come on top. */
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

  /** Finds the design with this name, or else with this name in another letter case. */
  public Optional<KeptDesign> named(String name) {
    return all.stream()
        .filter(design -> design.name().equalsIgnoreCase(name))
        .min(Comparator.comparing(design -> !design.name().equals(name)));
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
                    .map(option -> option.withName(numbered(option.name(), own::isFree))),
                own.all.stream())
            .toList());
  }

  /** Gives options the names under which they would be kept. */
  public List<ComparedDesign> withFreeNames(List<ComparedDesign> options) {
    KeptDesigns own = withOptions(List.of());
    return options.stream()
        .map(option -> option.withName(numbered(option.name(), own::isFree)))
        .toList();
  }

  /** Returns every design in a scenario's building. */
  public Comparison in(Scenario present) {
    return new Comparison(all.stream().map(design -> design.in(present)).toList());
  }

  /** Returns the variants in which designs stand. */
  public List<Variant> variants() {
    return all.stream()
        .map(KeptDesign::variant)
        .filter(variant -> !variant.isEmpty())
        .distinct()
        .toList();
  }

  /**
   * Returns the variant for a design that has a building, zones or users of its own. It holds only
   * what differs from the present scenario. If another design has the same, they share it;
   * otherwise it is named after this design.
   */
  public Variant variantFor(String designName, Variant own, Scenario present) {
    Variant difference = own.differenceFrom(present);
    if (difference.isEmpty()) {
      return Variant.NONE;
    }
    String part =
        difference.building().isPresent()
            ? "Building"
            : difference.zones().isPresent() ? "Zones" : "Users";
    return variants().stream()
        .filter(difference::hasSamePartsAs)
        .findFirst()
        .orElseGet(
            () ->
                difference.withName(
                    numbered(
                        part + " of " + designName,
                        name ->
                            variants().stream().noneMatch(other -> other.name().equals(name)))));
  }

  private static String numbered(String name, Predicate<String> free) {
    return Stream.iterate(1, n -> n + 1)
        .map(n -> name + (n == 1 ? "" : " " + n))
        .filter(free)
        .findFirst()
        .orElseThrow();
  }
}
