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
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;

/**
 * Finds the best places for a panel. It first screens one place from each group of similar
 * neighbouring places, which means that it estimates the power there by a short optimization. It
 * then screens the other places of the best groups, and optimizes a shortlist in full.
 */
public final class PlacementAdvisor {
  /** The largest number of panels that one search may place. */
  public static final int MAX_PANELS = 20;

  private static final int MAX_LISTED_PLACES = 3;

  /**
   * The number of well-separated places that are optimized in full. It is one more than is listed,
   * since screening may misjudge their order.
   */
  private static final int SEPARATED_PLACES_TO_OPTIMIZE = MAX_LISTED_PLACES + 1;

  /** The number of places that the second pass screens one by one. */
  private static final int SECOND_PASS_PLACES = 24;

  /** The number of best screened places that are optimized in full, however close together. */
  private static final int TOP_PLACES_TO_OPTIMIZE = 3;

  /** Listed places lie at least this far apart, and more in a large room. */
  private static final double MIN_SEPARATION_M = 2;

  /** Where a panel may hang. */
  public enum Surfaces {
    WALLS,
    WALLS_AND_CEILING
  }

  private final PlacementEvaluator evaluator;
  private final Scenario scenario;
  private final List<CandidatePlace> places;
  private final Consumer<PlacementAdvice> progress;

  /**
   * The estimated power at each place, by its index. A place that is not in {@code screened} has
   * the estimate of its group.
   */
  private final Map<Integer, Double> estimatedPowerW = new TreeMap<>();

  private final Set<Integer> screened = new HashSet<>();
  private int expectedScreenings;

  private PlacementAdvisor(
      PlacementEvaluator evaluator,
      Panel panel,
      Surfaces surfaces,
      Consumer<PlacementAdvice> progress) {
    this.evaluator = evaluator;
    this.progress = progress;
    scenario = evaluator.scenario();
    Optional<Predicate<Vec2>> indoors = new FloorAreas(scenario).indoors();
    places =
        new ArrayList<>(
            CandidatePlace.all(scenario, panel, indoors.isPresent(), evaluator::checkpoint));
    if (surfaces == Surfaces.WALLS_AND_CEILING) {
      places.addAll(CeilingPlaces.all(scenario, panel, evaluator::checkpoint));
    }
    indoors.ifPresent(inside -> places.removeIf(place -> !inside.test(place.front())));
  }

  /**
   * Finds the best places for a panel, which is either one of the scenario's, to be moved, or one
   * to be added.
   *
   * @param progress receives the advice so far, on any thread
   */
  public static PlacementAdvice advise(
      PlacementEvaluator evaluator,
      Panel panel,
      Surfaces surfaces,
      Consumer<PlacementAdvice> progress) {
    return new PlacementAdvisor(evaluator, panel, surfaces, progress).run();
  }

  private PlacementAdvice run() {
    SimilarPlaces similarPlaces =
        new SimilarPlaces(scenario, evaluator.allUsers(), places, evaluator::checkpoint);
    List<List<Integer>> groups = similarPlaces.groups();
    expectedScreenings =
        groups.size()
            + SECOND_PASS_PLACES
            + 4 * (SEPARATED_PLACES_TO_OPTIMIZE + TOP_PLACES_TO_OPTIMIZE);
    IntStream.range(0, places.size())
        .filter(p -> !similarPlaces.hasUsefulPath(p))
        .forEach(p -> estimatedPowerW.put(p, Double.POSITIVE_INFINITY));
    reportProgress();
    screen(groups);
    screen(
        ranked(estimatedPowerW.keySet())
            .filter(p -> !screened.contains(p))
            .limit(SECOND_PASS_PLACES)
            .map(List::of)
            .toList());

    List<Integer> screenedByPower = ranked(screened).toList();
    List<Integer> shortlist =
        Stream.concat(
                firstSeparated(screenedByPower, places::get, SEPARATED_PLACES_TO_OPTIMIZE).stream(),
                screenedByPower.stream().limit(TOP_PLACES_TO_OPTIMIZE))
            .distinct()
            .toList();
    List<PlacementAdvice.Rating> improvements =
        evaluator
            .mapAll(
                shortlist,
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
            firstSeparated(improvements, PlacementAdvice.Rating::place, MAX_LISTED_PLACES),
            1,
            improvements.isEmpty()
                ? Optional.of(noPlaceReason(groups.isEmpty()))
                : Optional.empty());
    progress.accept(advice);
    return advice;
  }

  /** Screens the middle place of each group, and uses that estimate for the whole group. */
  private void screen(List<List<Integer>> groups) {
    evaluator.mapAll(
        groups,
        group -> {
          int middle = group.get(group.size() / 2);
          double power = evaluator.estimatePowerW(scenario.with(places.get(middle).panel()));
          synchronized (this) {
            screened.add(middle);
            group.forEach(p -> estimatedPowerW.put(p, power));
            reportProgress();
          }
          return power;
        });
  }

  private void reportProgress() {
    progress.accept(
        new PlacementAdvice(
            evaluator.presentW(),
            ratings(),
            List.of(),
            (double) screened.size() / expectedScreenings,
            Optional.empty()));
  }

  private List<PlacementAdvice.Rating> ratings() {
    return estimatedPowerW.entrySet().stream()
        .map(entry -> new PlacementAdvice.Rating(places.get(entry.getKey()), entry.getValue()))
        .toList();
  }

  private Stream<Integer> ranked(Set<Integer> placeIndices) {
    return estimatedPowerW.entrySet().stream()
        .filter(entry -> placeIndices.contains(entry.getKey()) && Double.isFinite(entry.getValue()))
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  /** Returns the first {@code count} entries of a ranking that lie well apart. */
  private <T> List<T> firstSeparated(
      List<T> ranking, Function<T, CandidatePlace> place, int count) {
    double distance = Math.max(MIN_SEPARATION_M, scenario.room().size().floor().length() / 20);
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

  private PlacementAdvice.NoPlace noPlaceReason(boolean noneInSight) {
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
