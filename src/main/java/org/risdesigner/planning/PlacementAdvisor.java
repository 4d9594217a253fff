package org.risdesigner.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;

/**
 * Finds the best places for a panel. It screens one of each run of like places, then every place
 * around the best, and optimizes the finalists in full.
 */
public final class PlacementAdvisor {
  /** The most that are placed in one go. */
  public static final int MAX_PANELS = 20;

  private static final int LISTED = 3;

  /** One more than is listed, since screening may misjudge their order. */
  private static final int FINALISTS = LISTED + 1;

  /**
   * So many places are screened more closely, and the best of all so many are optimized in full.
   */
  private static final int CLOSER_LOOKS = 24;

  private static final int RUNNERS_UP = 3;

  /** Listed places lie at least this far apart, and more in a large room. */
  private static final double APART_M = 2;

  private final PlacementEvaluator evaluator;
  private final Scenario scenario;
  private final List<CandidatePlace> places;
  private final Consumer<PlacementAdvice> progress;

  /** Each place's rough power, and whether it is its own or a neighbour's. */
  private final Map<Integer, Double> rough = new TreeMap<>();

  private final Set<Integer> screened = new HashSet<>();
  private int planned;

  private PlacementAdvisor(
      PlacementEvaluator evaluator, Panel panel, Consumer<PlacementAdvice> progress) {
    this.evaluator = evaluator;
    this.progress = progress;
    scenario = evaluator.scenario();
    places = CandidatePlace.all(scenario, panel, evaluator::checkpoint);
  }

  /**
   * Advises on a panel: one of the scenario's, to be moved, or a new one.
   *
   * @param progress hears what is known so far, on any thread
   */
  public static PlacementAdvice advise(
      PlacementEvaluator evaluator, Panel panel, Consumer<PlacementAdvice> progress) {
    return new PlacementAdvisor(evaluator, panel, progress).run();
  }

  /**
   * Adds panels one by one, each where it helps most, until there are so many or none helps.
   *
   * @param progress hears the advice for each so far; the last may be unfinished
   */
  public static List<PlacementAdvice> placeSeveral(
      PlacementEvaluator first, int count, Consumer<List<PlacementAdvice>> progress) {
    List<PlacementAdvice> steps = new ArrayList<>();
    PlacementEvaluator evaluator = first;
    while (true) {
      PlacementAdvice advice =
          advise(
              evaluator,
              evaluator.scenario().nextPanel(),
              partial ->
                  progress.accept(Stream.concat(steps.stream(), Stream.of(partial)).toList()));
      steps.add(advice);
      if (advice.best().isEmpty() || steps.size() >= count) {
        return steps;
      }
      evaluator =
          new PlacementEvaluator(
              evaluator.scenario().with(advice.best().get(0).place().panel()), first::checkpoint);
    }
  }

  private PlacementAdvice run() {
    SimilarPlaces sampling = new SimilarPlaces(scenario, places, evaluator::checkpoint);
    List<List<Integer>> groups = sampling.groups();
    planned = groups.size() + CLOSER_LOOKS + 4 * (FINALISTS + RUNNERS_UP);
    IntStream.range(0, places.size())
        .filter(p -> !sampling.isLit(p))
        .forEach(p -> rough.put(p, Double.POSITIVE_INFINITY));
    screen(groups);
    screen(
        ranked(rough.keySet())
            .filter(p -> !screened.contains(p))
            .limit(CLOSER_LOOKS)
            .map(List::of)
            .toList());

    List<Integer> leaders = ranked(screened).toList();
    List<Integer> finalists =
        Stream.concat(
                apart(leaders, places::get, FINALISTS).stream(), leaders.stream().limit(RUNNERS_UP))
            .distinct()
            .toList();
    List<PlacementAdvice.Rating> helping =
        evaluator
            .each(
                finalists,
                p ->
                    new PlacementAdvice.Rating(
                        places.get(p), evaluator.powerW(scenario.with(places.get(p).panel()))))
            .stream()
            .filter(
                rating ->
                    Decibels.of(evaluator.presentW() / rating.powerW())
                        >= PlacementAdvice.MIN_SAVING_DB)
            .sorted(Comparator.comparingDouble(PlacementAdvice.Rating::powerW))
            .toList();
    PlacementAdvice advice =
        new PlacementAdvice(
            evaluator.presentW(),
            ratings(),
            apart(helping, PlacementAdvice.Rating::place, LISTED),
            1,
            helping.isEmpty() ? Optional.of(whyNone(groups.isEmpty())) : Optional.empty());
    progress.accept(advice);
    return advice;
  }

  /** Screens the middle of each group, which then stands for all of it. */
  private void screen(List<List<Integer>> groups) {
    evaluator.each(
        groups,
        group -> {
          int middle = group.get(group.size() / 2);
          double power = evaluator.screenW(scenario.with(places.get(middle).panel()));
          synchronized (this) {
            screened.add(middle);
            group.forEach(p -> rough.put(p, power));
            progress.accept(
                new PlacementAdvice(
                    evaluator.presentW(),
                    ratings(),
                    List.of(),
                    (double) screened.size() / planned,
                    Optional.empty()));
          }
          return power;
        });
  }

  private List<PlacementAdvice.Rating> ratings() {
    return rough.entrySet().stream()
        .map(entry -> new PlacementAdvice.Rating(places.get(entry.getKey()), entry.getValue()))
        .toList();
  }

  private Stream<Integer> ranked(Set<Integer> some) {
    return rough.entrySet().stream()
        .filter(entry -> some.contains(entry.getKey()) && Double.isFinite(entry.getValue()))
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  /** Takes the first few of a ranking that lie well apart. */
  private <T> List<T> apart(List<T> ranking, Function<T, CandidatePlace> place, int count) {
    double distance = Math.max(APART_M, scenario.room().size().floor().length() / 20);
    List<T> taken = new ArrayList<>();
    for (T next : ranking) {
      if (taken.size() < count
          && taken.stream()
              .allMatch(
                  other ->
                      place.apply(other).position().distanceTo(place.apply(next).position())
                          >= distance)) {
        taken.add(next);
      }
    }
    return taken;
  }

  private PlacementAdvice.NoPlace whyNone(boolean noneInSight) {
    if (places.isEmpty()) {
      return new PlacementAdvice.NoPlace.PanelTooLarge();
    }
    return evaluator
        .failure()
        .<PlacementAdvice.NoPlace>map(PlacementAdvice.NoPlace.StillInfeasible::new)
        .orElse(
            noneInSight
                ? new PlacementAdvice.NoPlace.NoneInSight()
                : new PlacementAdvice.NoPlace.NoSaving());
  }
}
