package org.risdesigner.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;

/** Chooses which places to screen, so that every other has a like one beside it. */
final class SimilarPlaces {
  /** About so many places are screened at first. */
  private static final int BUDGET = 80;

  /** A path this far below the best that any place offers a user makes no difference to it. */
  private static final double FLOOR = 1e-2;

  private final List<CandidatePlace> places;

  /** For each place, the gain of its path to each user in dB over the floor. */
  private final List<double[]> levels;

  SimilarPlaces(Scenario scenario, List<CandidatePlace> places, Runnable checkpoint) {
    this.places = places;

    // Shooting the rays of a tail from every place would take longer than the whole search.
    PropagationModel model =
        ModelCatalog.of(scenario.withTracing(tracing -> tracing.withTail(false)), checkpoint);
    List<double[]> gains =
        places.parallelStream()
            .map(
                place -> {
                  checkpoint.run();
                  return gainsOver(model, scenario, place.panel());
                })
            .toList();
    double[] floors =
        IntStream.range(0, scenario.items().users().size())
            .mapToDouble(
                i ->
                    FLOOR * gains.stream().mapToDouble(own -> own[i]).max().orElse(0)
                        + Double.MIN_NORMAL)
            .toArray();
    levels =
        gains.stream()
            .map(
                own ->
                    IntStream.range(0, own.length)
                        .mapToDouble(i -> Decibels.of(Math.max(1, own[i] / floors[i])))
                        .toArray())
            .toList();
  }

  /** Returns the gain from the base station over one element of a panel to each user. */
  private static double[] gainsOver(PropagationModel model, Scenario scenario, Panel panel) {
    Radio radio = scenario.radio();
    AntennaArray array = AntennaArray.of(panel, radio);
    double in =
        model
            .between(AntennaArray.of(scenario.items().baseStation().orElseThrow(), radio), array)
            .pathGain();
    return scenario.items().users().stream()
        .mapToDouble(
            user ->
                in == 0 ? 0 : in * model.between(array, AntennaArray.of(user, radio)).pathGain())
        .toArray();
  }

  /** Tells whether a place links the base station to some user at all well. */
  boolean isLit(int place) {
    return Arrays.stream(levels.get(place)).anyMatch(level -> level > 0);
  }

  /** Returns runs of neighbouring lit places that are alike, as finely as the budget allows. */
  List<List<Integer>> groups() {
    List<List<Integer>> groups = groups(0.25);
    for (double tolerance = 0.3; groups.size() > BUDGET && tolerance < 8; tolerance *= 1.2) {
      groups = groups(tolerance);
    }
    return groups;
  }

  /**
   * A run ends where it has grown so many metres long, or a path has changed by so many decibels,
   * as at a shadow's edge.
   */
  private List<List<Integer>> groups(double tolerance) {
    List<List<Integer>> groups = new ArrayList<>();
    List<Integer> run = new ArrayList<>();
    for (int p = 0; p < places.size(); p++) {
      if (isLit(p)) {
        if (run.isEmpty()
            || !isLit(p - 1)
            || !places.get(p - 1).adjoins(places.get(p))
            || difference(run.get(0), p) > tolerance) {
          run = new ArrayList<>();
          groups.add(run);
        }
        run.add(p);
      }
    }
    return groups;
  }

  private double difference(int a, int b) {
    return IntStream.range(0, levels.get(a).length)
        .mapToDouble(i -> Math.abs(levels.get(a)[i] - levels.get(b)[i]))
        .reduce(Math.abs(a - b) * CandidatePlace.STEP_M, Math::max);
  }
}
