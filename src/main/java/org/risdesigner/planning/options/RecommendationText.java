package org.risdesigner.planning.options;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.risdesigner.job.text.TerminationText;
import org.risdesigner.planning.placement.DeviceText;
import org.risdesigner.planning.zones.DesignFigures;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Panel;
import org.risdesigner.text.NumberText;

/** The sentences that give a recommendation, and say what it hangs on. */
public record RecommendationText(Recommendation recommendation) {
  /** Gives the recommendation in a sentence. */
  public String sentence() {
    DesignFigures today = recommendation.today().figures().orElseThrow();
    String now = NumberText.servedPercent(today.servedShare());
    if (recommendation.needsMoreDrops()) {
      return "Nothing is recommended, since "
          + NumberText.counted(today.drops(), "drop")
          + (today.drops() == 1 ? " is" : " are")
          + " too few to tell. In them, "
          + now
          + " of the users are served today. Use more drops.";
    }
    if (recommendation.choice().isEmpty()) {
      ComparedDesign best = recommendation.strongest();
      return "Nothing that was tried is enough: today "
          + now
          + " of the users are served"
          + (Recommendation.kindOf(best) == OptionKind.TODAY
              ? ". Lower the targets, or serve fewer users."
              : ", and the best option, \""
                  + best.name()
                  + "\", serves "
                  + shareOf(best)
                  + ". Take it and try the options again, or lower the targets.");
    }
    ComparedDesign chosen = recommendation.choice().get();
    return recommendation
        .changedDevice(chosen)
        .map(
            device ->
                action(chosen, device)
                    + ": that serves "
                    + shareOf(chosen)
                    + " of the users, against "
                    + now
                    + " today.")
        .orElse("Nothing is needed: as it is, " + now + " of the users are served.");
  }

  private static String shareOf(ComparedDesign option) {
    return NumberText.servedPercent(option.figures().orElseThrow().servedShare());
  }

  /** Says what has to be done for an option: "Move BS to (3.00, 4.00) m, …". */
  public String action(ComparedDesign option, ArrayDevice device) {
    String what =
        Recommendation.kindOf(option) == OptionKind.MOVE_STATION
            ? "Move " + device.name() + " to "
            : device instanceof Panel panel
                ? (panel.amplifier() == null ? "Add a " : "Add an ") + panel.kind() + " panel at "
                : "Add a base station at ";
    return what + DeviceText.place(option.scenario(), device);
  }

  /** Names the hardware that the recommended option assumes, if it buys any. */
  public Optional<String> hardware() {
    return recommendation
        .choice()
        .filter(option -> Recommendation.kindOf(option).buys())
        .flatMap(
            option ->
                recommendation
                    .changedDevice(option)
                    .map(
                        device ->
                            "It assumes " + DeviceText.hardware(option.scenario(), device) + "."));
  }

  /** Returns all that a reader must know beside the {@link #sentence}. */
  public List<String> notes() {
    int drops = recommendation.today().figures().orElseThrow().drops();

    Stream<String> moved =
        recommendation.choice().stream()
            .filter(option -> Recommendation.kindOf(option) == OptionKind.MOVE_STATION)
            .map(
                option ->
                    "Only the zones and users in the plan count, so the move can take service from"
                        + " other places. Mark every area that matters as a zone.");

    return Stream.of(
            hardware().stream(),
            moved,
            hangsOn().stream(),
            holdsWith(),
            Stream.of(
                "All options are judged on the same "
                    + NumberText.counted(drops, "drop")
                    + ", at the stations' set powers."))
        .flatMap(sentences -> sentences)
        .toList();
  }

  /** Returns the sentences that name what would change the recommendation. */
  public List<String> hangsOn() {
    Option today = recommendation.today().option().orElseThrow();
    if (today.stopped()) {
      return List.of(
          "The search was stopped before it had "
              + (today.untried().isEmpty()
                  ? "checked what the answer hangs on"
                  : "tried "
                      + TerminationText.list(
                          today.untried().stream()
                              .map(kind -> "\"" + kind.label() + "\"")
                              .toList()))
              + ". Try the options again to finish it.");
    }
    return Stream.concat(
            checks().filter(check -> !check.holds()).map(this::failed),
            recommendation
                .choice()
                .filter(recommendation::addsPanel)
                .map(
                    option ->
                        "The panel aims at each user in its turn, so its controller must know where"
                            + " the users are.")
                .stream())
        .toList();
  }

  /** Returns the sentence that names what was tried and does not change the recommendation. */
  private Stream<String> holdsWith() {
    List<String> conditions =
        checks().filter(Check::holds).map(check -> check.condition().words()).toList();
    return conditions.isEmpty()
        ? Stream.empty()
        : Stream.of("The answer is the same with " + TerminationText.list(conditions) + ".");
  }

  private Stream<Check> checks() {
    return recommendation.options().stream()
        .flatMap(option -> option.option().orElseThrow().checks().stream());
  }

  private String failed(Check check) {

    List<? extends Item> parts =
        check.condition().changes(recommendation.today().scenario().items());
    return "With "
        + check.condition().words()
        + ", "
        + outcome(check)
        + "."
        + (parts.isEmpty() ? "" : " Check on site " + question(parts) + ".");
  }

  private static String question(List<? extends Item> parts) {
    String names = TerminationText.list(parts.stream().map(Item::name).toList());
    boolean one = parts.size() == 1;
    return parts.get(0) instanceof Opening
        ? "how " + names + (one ? " usually stands" : " usually stand")
        : "what " + names + (one ? " is" : " are") + " made of";
  }

  private String outcome(Check check) {
    OptionKind answer = check.answer();
    if (answer == null) {
      return recommendation.options().size() == 1
          ? "the design would fall short"
          : "no option would be enough";
    }
    String name =
        recommendation.options().stream()
            .filter(option -> Recommendation.kindOf(option) == answer)
            .map(ComparedDesign::name)
            .findFirst()
            .orElse(answer.label());
    return answer == OptionKind.TODAY
        ? "nothing would be needed"
        : "the answer would be \"" + name + "\"";
  }
}
