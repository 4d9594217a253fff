package org.risdesigner.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Numbers;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;

/**
 * Finds the best places for a panel. It screens one of each run of like places, then every place
 * around the best, and optimizes the finalists in full.
 */
public final class Advisor {
  /** The most that are placed in one go. */
  public static final int MOST_PANELS = 20;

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

  private final Judge judge;
  private final Scenario scenario;
  private final List<Place> places;
  private final Consumer<Advice> progress;

  /** Each place's rough power, and whether it is its own or a neighbour's. */
  private final Map<Integer, Double> rough = new TreeMap<>();

  private final Set<Integer> screened = new HashSet<>();
  private int planned;

  private Advisor(Judge judge, Panel panel, Consumer<Advice> progress) {
    this.judge = judge;
    this.progress = progress;
    scenario = judge.scenario();
    places = Place.all(scenario, panel, judge::checkpoint);
  }

  /**
   * Advises on a panel: one of the scenario's, to be moved, or a new one.
   *
   * @param progress hears what is known so far, on any thread
   */
  public static Advice advise(Judge judge, Panel panel, Consumer<Advice> progress) {
    return new Advisor(judge, panel, progress).run();
  }

  /**
   * Adds panels one by one, each where it helps most, until there are so many or none helps.
   *
   * @param progress hears the advice for each so far; the last may be unfinished
   */
  public static List<Advice> placeSeveral(Judge first, int count, Consumer<List<Advice>> progress) {
    List<Advice> steps = new ArrayList<>();
    Judge judge = first;
    while (true) {
      Advice advice =
          advise(
              judge,
              judge.scenario().nextPanel(),
              partial ->
                  progress.accept(Stream.concat(steps.stream(), Stream.of(partial)).toList()));
      steps.add(advice);
      if (advice.best().isEmpty() || steps.size() >= count) {
        return steps;
      }
      judge =
          new Judge(judge.scenario().with(advice.best().get(0).place().panel()), first::checkpoint);
    }
  }

  private Advice run() {
    Sampling sampling = new Sampling(scenario, places, judge::checkpoint);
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
    List<Advice.Rating> helping =
        judge
            .each(
                finalists,
                p ->
                    new Advice.Rating(
                        places.get(p), judge.powerW(scenario.with(places.get(p).panel()))))
            .stream()
            .filter(
                rating -> Decibels.of(judge.presentW() / rating.powerW()) >= Advice.LEAST_SAVING_DB)
            .sorted(Comparator.comparingDouble(Advice.Rating::powerW))
            .toList();
    Advice advice =
        new Advice(
            judge.presentW(),
            ratings(),
            apart(helping, Advice.Rating::place, LISTED),
            1,
            helping.isEmpty() ? whyNone(groups.isEmpty()) : "");
    progress.accept(advice);
    return advice;
  }

  /** Screens the middle of each group, which then stands for all of it. */
  private void screen(List<List<Integer>> groups) {
    judge.each(
        groups,
        group -> {
          int middle = group.get(group.size() / 2);
          double power = judge.screenW(scenario.with(places.get(middle).panel()));
          synchronized (this) {
            screened.add(middle);
            group.forEach(p -> rough.put(p, power));
            progress.accept(
                new Advice(
                    judge.presentW(),
                    ratings(),
                    List.of(),
                    (double) screened.size() / planned,
                    ""));
          }
          return power;
        });
  }

  private List<Advice.Rating> ratings() {
    return rough.entrySet().stream()
        .map(entry -> new Advice.Rating(places.get(entry.getKey()), entry.getValue()))
        .toList();
  }

  private Stream<Integer> ranked(Set<Integer> some) {
    return rough.entrySet().stream()
        .filter(entry -> some.contains(entry.getKey()) && Double.isFinite(entry.getValue()))
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  /** Takes the first few of a ranking that lie well apart. */
  private <T> List<T> apart(List<T> ranking, Function<T, Place> place, int count) {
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

  private String whyNone(boolean dark) {
    if (places.isEmpty()) {
      return "No wall has room for this panel. Make it smaller, or the room larger.";
    }
    return judge
        .obstacle()
        .map(reason -> "No place for this panel makes the targets possible. " + reason)
        .orElse(
            dark
                ? "No place helps: none on a wall sees both the base station and a user."
                : "No place helps: none saves " + Numbers.plain(Advice.LEAST_SAVING_DB) + " dB.");
  }
}
