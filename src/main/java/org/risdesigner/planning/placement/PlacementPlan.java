package org.risdesigner.planning.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/**
 * The places for several new devices of one kind.
 *
 * @param single the best places for the first panel, if it were the only one
 * @param steps the advice for each panel in turn. Its first place is the one taken, and its saving
 *     counts from the panels before it
 */
public record PlacementPlan(PlacementAdvice single, List<PlacementAdvice> steps) {
  /** Returns the plan for one panel. */
  public static PlacementPlan of(PlacementAdvice advice) {
    return new PlacementPlan(advice, List.of(advice));
  }

  /**
   * Adds panels one by one, each where it helps most, until {@code count} are placed or no place
   * helps. Then it moves each again, with the others in place, until none improves.
   *
   * @param partial receives the steps so far; the last is unfinished until the end
   */
  public static PlacementPlan of(
      PlacementEvaluator first,
      DeviceKind kind,
      int count,
      PlacementAdvisor.Surfaces surfaces,
      Consumer<List<PlacementAdvice>> partial) {
    List<PlacementAdvice> steps = new ArrayList<>();
    List<CandidatePlace> taken = new ArrayList<>();
    while (steps.size() < count && taken.size() == steps.size()) {
      PlacementEvaluator evaluator =
          evaluatorWith(
              first,
              taken,
              first
                  .progress()
                  .part(
                      "trying places",
                      (double) steps.size() / count,
                      (steps.size() + 1.0) / count));
      PlacementAdvice advice =
          PlacementAdvisor.advise(
              evaluator,
              kind.next(evaluator.scenario()),
              surfaces,
              next -> partial.accept(Stream.concat(steps.stream(), Stream.of(next)).toList()));
      steps.add(advice);
      advice.best().stream().limit(1).forEach(rating -> taken.add(rating.place()));
    }
    PlacementAdvice single = steps.get(0);
    if (moveUntilSettled(first, taken, surfaces)) {
      double beforeW = first.presentW();
      for (int n = 0; n < taken.size(); n++) {
        double powerW = first.powerW(scenarioWith(first, taken.subList(0, n + 1)));
        steps.set(
            n,
            steps
                .get(n)
                .withPresentW(beforeW)
                .withBest(List.of(new PlacementAdvice.Rating(taken.get(n), powerW))));
        beforeW = powerW;
      }
    }
    partial.accept(List.copyOf(steps));
    return new PlacementPlan(single, steps);
  }

  /**
   * Moves panels in turn, and tells whether any has moved. Each move saves a least amount, so this
   * ends.
   */
  private static boolean moveUntilSettled(
      PlacementEvaluator first, List<CandidatePlace> taken, PlacementAdvisor.Surfaces surfaces) {
    boolean moved = false;
    // The panel that was placed or moved last is at its best until another moves.
    for (int next = 0, settled = 1; settled < taken.size(); next = (next + 1) % taken.size()) {
      ArrayDevice panel = taken.get(next).device();
      List<PlacementAdvice.Rating> better =
          PlacementAdvisor.advise(
                  evaluatorWith(
                      first,
                      taken,
                      first.progress().part("moving " + panel.name() + " again", 0, 1)),
                  panel,
                  surfaces,
                  advice -> {})
              .best();
      settled = better.isEmpty() ? settled + 1 : 1;
      if (!better.isEmpty()) {
        taken.set(next, better.get(0).place());
        moved = true;
      }
    }
    return moved;
  }

  private static PlacementEvaluator evaluatorWith(
      PlacementEvaluator first, List<CandidatePlace> taken, Progress progress) {
    return (taken.isEmpty()
            ? first
            : new PlacementEvaluator(scenarioWith(first, taken), progress.quiet()))
        .withProgress(progress);
  }

  private static Scenario scenarioWith(PlacementEvaluator first, List<CandidatePlace> taken) {
    return first.scenario().with(taken.stream().map(CandidatePlace::device).toList());
  }

  /** Returns the device at the best place of each step. */
  public List<ArrayDevice> taken() {
    return steps.stream()
        .flatMap(step -> step.best().stream().limit(1))
        .map(rating -> rating.place().device())
        .toList();
  }

  /** Tells whether the targets can be met neither as things are nor with any place. */
  public boolean isInfeasible() {
    return taken().isEmpty() && !Double.isFinite(single.presentW());
  }
}
