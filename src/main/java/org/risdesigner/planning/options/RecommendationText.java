package org.risdesigner.planning.options;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.risdesigner.job.MoveTolerance;
import org.risdesigner.job.text.InstallationText;
import org.risdesigner.job.text.MovementText;
import org.risdesigner.job.text.TerminationText;
import org.risdesigner.planning.placement.DeviceText;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Panel;
import org.risdesigner.text.NumberText;

/** The sentences that give a recommendation, and say what it hangs on. */
public record RecommendationText(Recommendation recommendation) {
  /** Gives the recommendation in a sentence. */
  public String sentence() {
    String now =
        NumberText.servedPercent(recommendation.today().figures().orElseThrow().servedShare());
    String budget = InstallationText.budgets(recommendation.today().job().description().stations());
    if (recommendation.choice().isEmpty()) {
      ComparedDesign best = recommendation.strongest();
      double missingDb = best.figures().orElseThrow().powerDbm() - best.scenario().budgetDbm();
      return "Nothing that was tried is enough: today "
          + now
          + " of the drops are served within "
          + budget
          + ", and "
          + (Double.isFinite(missingDb) && Recommendation.kindOf(best) == OptionKind.TODAY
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
    ComparedDesign chosen = recommendation.choice().get();
    return recommendation
        .changedDevice(chosen)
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
    Stream<String> narrow =
        recommendation.choice().stream()
            .filter(
                option ->
                    option.scenario().budgetDbm() - option.figures().orElseThrow().powerDbm() < 1)
            .map(
                option ->
                    "It fits the budget by under 1 dB, which is less than the model's own error.");
    Stream<String> moved =
        recommendation.choice().stream()
            .filter(option -> Recommendation.kindOf(option) == OptionKind.MOVE_STATION)
            .map(
                option ->
                    "Only the zones and users in the plan count, so the move can take service from"
                        + " other places. Mark every area that matters as a zone.");
    Stream<String> shortSearch =
        recommendation.options().size() == 1
            ? Stream.empty()
            : Stream.of(
                "The places come from a short search. The placement advisor searches longer, and"
                    + " may find one that needs a few dB less.");
    return Stream.of(
            hardware().stream(),
            narrow,
            moved,
            hangsOn().stream(),
            holdsWith(),
            shortSearch,
            Stream.of(
                "All options are judged on the same "
                    + NumberText.counted(drops, "drop")
                    + (recommendation.today().scenario().items().zones().isEmpty()
                        ? ", which differ only in their fading, since there are no zones."
                        : ". A drop puts the zones' users at random places, and is served if all"
                            + " meet their targets.")))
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
                .map(RecommendationText::following)
                .stream())
        .toList();
  }

  /** Returns the sentences that name what was tried and does not change the recommendation. */
  private Stream<String> holdsWith() {
    List<String> conditions =
        checks()
            .filter(check -> check.holds() && check.condition() != Check.Condition.FADE)
            .map(check -> check.condition().words())
            .toList();
    return Stream.concat(
        conditions.isEmpty()
            ? Stream.empty()
            : Stream.of("The answer is the same with " + TerminationText.list(conditions) + "."),
        checks()
            .filter(check -> check.holds() && check.condition() == Check.Condition.FADE)
            .map(check -> "The answer survives " + fade(check) + "."));
  }

  private Stream<Check> checks() {
    return recommendation.options().stream()
        .flatMap(option -> option.option().orElseThrow().checks().stream());
  }

  private String failed(Check check) {
    if (check.condition() == Check.Condition.FADE) {
      return "The answer does not survive " + fade(check) + ": " + outcome(check) + ".";
    }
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

  private static String fade(Check check) {
    return "a fade of "
        + NumberText.fixed(Objects.requireNonNullElse(check.fadeDb(), 0.0), 1)
        + " dB, which is the error that remains after calibration";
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

  private static String following(ComparedDesign option) {
    MoveTolerance tolerance = option.option().orElseThrow().moveTolerance();
    return "The panel is set anew for each drop, so its controller must know where the users are."
        + (tolerance == null ? "" : " " + MovementText.of(tolerance));
  }
}
