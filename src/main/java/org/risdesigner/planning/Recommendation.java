package org.risdesigner.planning;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.risdesigner.job.InstallationText;
import org.risdesigner.job.KeptDesign;
import org.risdesigner.job.OptionKind;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Panel;
import org.risdesigner.text.NumberText;

/**
 * Chooses among options, and says why.
 *
 * @param options each has its figures, and one is that of today
 */
public record Recommendation(List<KeptDesign> options) {
  static OptionKind kindOf(KeptDesign option) {
    return option.option().orElseThrow().kind();
  }

  public KeptDesign today() {
    return options.stream()
        .filter(option -> kindOf(option) == OptionKind.TODAY)
        .findFirst()
        .orElseThrow();
  }

  /** Returns the simplest option that serves enough of the drops. */
  public Optional<KeptDesign> choice() {
    return bySimplicity(
            options.stream().filter(option -> option.figures().orElseThrow().serves()).toList())
        .stream()
        .findFirst();
  }

  /**
   * Orders options: nothing, then moving, then the least price, then the fewest watts. Prices count
   * only if all that buy have one.
   */
  static List<KeptDesign> bySimplicity(List<KeptDesign> some) {
    ToDoubleFunction<KeptDesign> price = option -> option.option().orElseThrow().price();
    boolean priced =
        some.stream()
            .filter(option -> kindOf(option).buys())
            .mapToDouble(price)
            .allMatch(Double::isFinite);
    return some.stream()
        .sorted(
            Comparator.<KeptDesign, OptionKind>comparing(
                    option -> kindOf(option).buys() ? OptionKind.ADD_STATION : kindOf(option))
                .thenComparingDouble(option -> priced ? price.applyAsDouble(option) : 0)
                .thenComparingDouble(option -> option.figures().orElseThrow().consumptionW())
                .thenComparingDouble(option -> option.figures().orElseThrow().powerDbm()))
        .toList();
  }

  /** Returns the option that needs the least power. */
  KeptDesign strongest() {
    return Collections.min(
        options, Comparator.comparingDouble(option -> option.figures().orElseThrow().powerDbm()));
  }

  /** Returns the device that an option adds or moves, unless it is that of today. */
  public Optional<ArrayDevice> changedDevice(KeptDesign option) {
    List<ArrayDevice> before = today().scenario().items().ofKind(ArrayDevice.class);
    return option.scenario().items().ofKind(ArrayDevice.class).stream()
        .filter(device -> !before.contains(device))
        .findFirst();
  }

  /** Gives the recommendation in a sentence. */
  public String sentence() {
    String now = NumberText.servedPercent(today().figures().orElseThrow().servedShare());
    String budget = InstallationText.budgets(today().job().description().stations());
    if (choice().isEmpty()) {
      KeptDesign best = strongest();
      double missingDb = best.figures().orElseThrow().powerDbm() - best.scenario().budgetDbm();
      return "Nothing that was tried is enough: today "
          + now
          + " of the drops are served within "
          + budget
          + ", and "
          + (Double.isFinite(missingDb) && kindOf(best) == OptionKind.TODAY
              ? "serving 95% takes "
                  + NumberText.margin(missingDb)
                  + " dB more. Lower the targets, or raise the budget."
              : Double.isFinite(missingDb)
                  ? "the best option, \""
                      + best.name()
                      + "\", needs "
                      + NumberText.margin(missingDb)
                      + " dB more to serve 95%. Take it and try the options again, or lower the"
                      + " targets."
                  : "no option serves 95% at any power. Lower the targets, or serve fewer users at"
                      + " a time.");
    }
    KeptDesign chosen = choice().get();
    return changedDevice(chosen)
        .map(
            device ->
                action(chosen, device)
                    + ": that serves "
                    + NumberText.servedPercent(chosen.figures().orElseThrow().servedShare())
                    + " of the drops within "
                    + budget
                    + ", against "
                    + now
                    + " today.")
        .orElse(
            "Nothing is needed: as it is, "
                + now
                + " of the drops are served within "
                + budget
                + ".");
  }

  /** Says what has to be done for an option: "Move BS to (3.00, 4.00) m, …". */
  public String action(KeptDesign option, ArrayDevice device) {
    String what =
        kindOf(option) == OptionKind.MOVE_STATION
            ? "Move " + device.name() + " to "
            : device instanceof Panel panel
                ? (panel.amplifier() == null ? "Add a " : "Add an ") + panel.kind() + " panel at "
                : "Add a base station at ";
    return what + DeviceText.place(option.scenario(), device);
  }

  /** Names the hardware that the recommended option assumes, if it buys any. */
  public Optional<String> hardware() {
    return choice()
        .filter(option -> kindOf(option).buys())
        .flatMap(
            option ->
                changedDevice(option)
                    .map(
                        device ->
                            "It assumes " + DeviceText.hardware(option.scenario(), device) + "."));
  }

  /** Returns the sentences that name what would change the recommendation. */
  public List<String> hangsOn() {
    return options.stream()
        .flatMap(option -> option.option().orElseThrow().hangsOn().stream())
        .toList();
  }

  /** Returns all that a reader must know beside the {@link #sentence}. */
  public List<String> notes() {
    int drops = today().figures().orElseThrow().drops();
    Stream<String> narrow =
        choice().stream()
            .filter(
                option ->
                    option.scenario().budgetDbm() - option.figures().orElseThrow().powerDbm() < 1)
            .map(
                option ->
                    "It fits the budget by under 1 dB, which is less than the model's own error.");
    Stream<String> moved =
        choice().stream()
            .filter(option -> kindOf(option) == OptionKind.MOVE_STATION)
            .map(
                option ->
                    "Only the zones and users in the plan count, so the move can take service from"
                        + " other places. Mark every area that matters as a zone.");
    Stream<String> shortSearch =
        options.size() == 1
            ? Stream.empty()
            : Stream.of(
                "The places come from a short search. The placement advisor searches longer, and"
                    + " may find one that needs a few dB less.");
    return Stream.of(
            hardware().stream(),
            narrow,
            moved,
            hangsOn().stream(),
            options.stream().flatMap(option -> option.option().orElseThrow().holdsWith().stream()),
            shortSearch,
            Stream.of(
                "All options are judged on the same "
                    + NumberText.counted(drops, "drop")
                    + (today().scenario().items().zones().isEmpty()
                        ? ", which differ only in their fading, since there are no zones."
                        : ". A drop puts the zones' users at random places, and is served if all"
                            + " meet their targets.")))
        .flatMap(sentences -> sentences)
        .toList();
  }
}
