package org.risdesigner.planning.placement;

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
import org.risdesigner.coverage.FloorAreas;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.task.Progress;
import org.risdesigner.task.TaskRunner;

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

  /** The number of places that are screened for a base station. */
  private static final int STATION_PLACES = 32;

  /** The number of a station's best places whose neighbours are screened too. */
  private static final int FOLLOWED_PLACES = 6;

  private static final int SCREENINGS_PER_OPTIMIZATION = 4;
  private static final String TRYING = "trying places";

  /** Listed places lie at least this far apart, and more in a large room. */
  private static final double MIN_SEPARATION_M = 2;

  /** Where a panel may hang. */
  public enum Surfaces {
    WALLS,
    WALLS_AND_CEILING
  }

  private final PlacementEvaluator evaluator;
  private final Scenario scenario;
  private final ArrayDevice device;
  private final List<CandidatePlace> places;
  private final Consumer<PlacementAdvice> partial;

  /**
   * The estimated power at each place, by its index. A place that is not in {@code screened} has
   * the estimate of its group.
   */
  private final Map<Integer, Double> estimatedPowerW = new TreeMap<>();

  private final Set<Integer> screened = new HashSet<>();

  /** The work that is expected and the work that is done, both counted in screenings. */
  private double expectedWork;

  private int doneWork;

  private PlacementAdvisor(
      PlacementEvaluator evaluator,
      ArrayDevice device,
      Surfaces surfaces,
      Consumer<PlacementAdvice> partial) {
    this.device = device;
    this.evaluator = evaluator;
    this.partial = partial;
    scenario = evaluator.scenario();
    places = placesFor(scenario, device, surfaces, evaluator.progress().quiet());
  }

  /**
   * Lists every free place for a device. A base station is always tried on the ceiling too, and a
   * transmitting panel never.
   */
  public static List<CandidatePlace> placesFor(
      Scenario scenario, ArrayDevice device, Surfaces surfaces, Progress progress) {
    Optional<Predicate<Vec2>> indoors = new FloorAreas(scenario).indoors();
    List<CandidatePlace> places = new ArrayList<>();
    if (device instanceof Panel panel) {
      places.addAll(CandidatePlace.all(scenario, panel, indoors.isPresent(), progress));
      if (surfaces == Surfaces.WALLS_AND_CEILING && !panel.transmits()) {
        places.addAll(CeilingPlaces.all(scenario, panel, progress));
      }
    } else {
      places.addAll(
          StationPlaces.all(scenario, (BaseStation) device, indoors.isPresent(), progress));
    }
    indoors.ifPresent(inside -> places.removeIf(place -> !inside.test(place.front())));
    return places;
  }

  /**
   * Finds the best places for a panel or a base station, which is either one of the scenario's, to
   * be moved, or one to be added.
   *
   * @param partial receives the advice so far, on the calling thread
   */
  public static PlacementAdvice advise(
      PlacementEvaluator evaluator,
      ArrayDevice device,
      Surfaces surfaces,
      Consumer<PlacementAdvice> partial) {
    return new PlacementAdvisor(evaluator, device, surfaces, partial).run();
  }

  /** Screens the places of a panel, and tells whether any has a useful path. */
  private boolean screenPanel() {
    SimilarPlaces similarPlaces =
        new SimilarPlaces(
            scenario, (Panel) device, evaluator.allUsers(), places, evaluator.progress().quiet());
    List<List<Integer>> groups = similarPlaces.groups();
    expectedWork =
        groups.size()
            + SECOND_PASS_PLACES
            + SCREENINGS_PER_OPTIMIZATION * (SEPARATED_PLACES_TO_OPTIMIZE + TOP_PLACES_TO_OPTIMIZE);
    IntStream.range(0, places.size())
        .filter(p -> !similarPlaces.hasUsefulPath(p))
        .forEach(p -> estimatedPowerW.put(p, Double.POSITIVE_INFINITY));
    reportEstimates();
    screen(groups);
    screen(
        ranked(estimatedPowerW.keySet())
            .filter(p -> !screened.contains(p))
            .limit(SECOND_PASS_PLACES)
            .map(List::of)
            .toList());
    return !groups.isEmpty();
  }

  /**
   * A station changes every link, so mean gains choose its direction and the places that are worth
   * screening.
   */
  private boolean screenStation() {
    expectedWork =
        2 * STATION_PLACES
            + FOLLOWED_PLACES * StationPlaces.MAX_NEIGHBOURS
            + SCREENINGS_PER_OPTIMIZATION * (SEPARATED_PLACES_TO_OPTIMIZE + TOP_PLACES_TO_OPTIMIZE);
    doneWork = STATION_PLACES;
    List<PlacementAdvice.Rating> estimates =
        new GainEstimate(evaluator, device)
            .rank(places, evaluator.progress().part(TRYING, 0, doneWork / expectedWork));
    List<CandidatePlace> all = List.copyOf(places);
    places.clear();
    estimates.forEach(
        estimate -> {
          estimatedPowerW.put(places.size(), estimate.powerW());
          places.add(estimate.place());
        });
    reportEstimates();
    List<Integer> ranking = ranked(estimatedPowerW.keySet()).toList();
    screen(
        Stream.concat(
                firstSeparated(scenario, ranking, places::get, STATION_PLACES / 4).stream(),
                ranking.stream())
            .distinct()
            .limit(STATION_PLACES)
            .map(List::of)
            .toList());
    screenAroundBest(all);
    return !ranking.isEmpty();
  }

  /**
   * Screens the neighbours of the best place so far, again and again. Mean gains ignore
   * interference and overrate a place close to a panel, so they may lead only near the best place.
   */
  private void screenAroundBest(List<CandidatePlace> all) {
    Set<Integer> followed = new HashSet<>();
    while (followed.size() < FOLLOWED_PLACES) {
      Optional<Integer> best = ranked(screened).filter(p -> !followed.contains(p)).findFirst();
      if (best.isEmpty()) {
        return;
      }
      followed.add(best.get());
      List<CandidatePlace> neighbours = StationPlaces.neighbours(places.get(best.get()), all);
      places.addAll(neighbours.stream().filter(place -> !places.contains(place)).toList());
      screen(
          neighbours.stream()
              .map(places::indexOf)
              .filter(p -> !screened.contains(p))
              .map(List::of)
              .toList());
    }
  }

  private PlacementAdvice run() {
    boolean anyInSight = device instanceof Panel ? screenPanel() : screenStation();
    List<Integer> screenedByPower = ranked(screened).toList();
    List<Integer> shortlist =
        Stream.concat(
                firstSeparated(scenario, screenedByPower, places::get, SEPARATED_PLACES_TO_OPTIMIZE)
                    .stream(),
                screenedByPower.stream().limit(TOP_PLACES_TO_OPTIMIZE))
            .distinct()
            .toList();
    List<PlacementAdvice.Rating> improvements =
        runnerFor(SCREENINGS_PER_OPTIMIZATION * shortlist.size())
            .map(
                TRYING,
                shortlist.size(),
                (k, quiet) -> {
                  CandidatePlace place = places.get(shortlist.get(k));
                  return new PlacementAdvice.Rating(
                      place, evaluator.powerW(scenario.with(place.device())));
                })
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
            firstSeparated(
                scenario, improvements, PlacementAdvice.Rating::place, MAX_LISTED_PLACES),
            improvements.isEmpty() ? Optional.of(noPlaceReason(!anyInSight)) : Optional.empty());
    partial.accept(advice);
    return advice;
  }

  /** Screens the middle place of each group, and uses that estimate for the whole group. */
  private void screen(List<List<Integer>> groups) {
    List<Integer> middles = groups.stream().map(group -> group.get(group.size() / 2)).toList();
    runnerFor(groups.size())
        .forEach(
            TRYING,
            groups.size(),
            (g, quiet) ->
                evaluator.estimatePowerW(scenario.with(places.get(middles.get(g)).device())),
            (power, g) -> {
              screened.add(middles.get(g));
              groups.get(g).forEach(p -> estimatedPowerW.put(p, power));
              reportEstimates();
            });
    evaluator.progress().checkpoint();
  }

  /** Returns a runner whose tasks are the next part of the expected work. */
  private TaskRunner runnerFor(int work) {
    double from = doneWork / expectedWork;
    doneWork += work;
    return evaluator.runner(evaluator.progress().part(TRYING, from, doneWork / expectedWork));
  }

  private void reportEstimates() {
    partial.accept(
        new PlacementAdvice(evaluator.presentW(), ratings(), List.of(), Optional.empty()));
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
  public static <T> List<T> firstSeparated(
      Scenario scenario, List<T> ranking, Function<T, CandidatePlace> place, int count) {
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
