package org.risdesigner.planning.placement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.risdesigner.coverage.SteeredPanel;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.PanelLeg;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.task.Progress;
import org.risdesigner.task.TaskRunner;

/**
 * Groups neighbouring places that have similar path gains, so that only one place of each group
 * needs screening.
 */
final class SimilarPlaces {
  /** The approximate number of groups, and so of places that the first pass screens. */
  private static final int TARGET_GROUP_COUNT = 80;

  /**
   * A path makes no difference to a user if its gain is below this fraction of the best gain that
   * any place offers that user.
   */
  private static final double RELATIVE_GAIN_FLOOR = 1e-2;

  private final List<CandidatePlace> places;

  /** For each place, the gain of its path to each user in dB over the floor. */
  private final List<double[]> gainsAboveFloorDb;

  SimilarPlaces(
      Scenario scenario,
      Panel panel,
      List<User> users,
      List<CandidatePlace> places,
      Progress progress) {
    this.places = places;
    SteeredPanel steered = new SteeredPanel(scenario, panel);

    // Shooting the rays of a tail from every place would take longer than the whole search.
    PropagationModel model =
        ModelCatalog.of(scenario.withTracing(tracing -> tracing.withTail(false)), progress);
    List<double[]> gains =
        TaskRunner.of(progress)
            .map(
                "finding the paths",
                places.size(),
                (p, quiet) ->
                    gainsViaPanel(model, scenario, users, steered, (Panel) places.get(p).device()));
    double[] floors =
        IntStream.range(0, users.size())
            .mapToDouble(
                i ->
                    RELATIVE_GAIN_FLOOR
                            * gains.stream()
                                .mapToDouble(placeGains -> placeGains[i])
                                .max()
                                .orElse(0)
                        + Double.MIN_NORMAL)
            .toArray();
    gainsAboveFloorDb =
        gains.stream()
            .map(
                placeGains ->
                    IntStream.range(0, placeGains.length)
                        .mapToDouble(i -> Decibels.of(Math.max(1, placeGains[i] / floors[i])))
                        .toArray())
            .toList();
  }

  /** Returns the gain over a panel to each user, from the base station that lights it best. */
  private static double[] gainsViaPanel(
      PropagationModel model,
      Scenario scenario,
      List<User> users,
      SteeredPanel steered,
      Panel panel) {
    Radio radio = scenario.radio();
    Optional<SteeredPanel.Lighting> lit = SteeredPanel.lightingOf(scenario, panel, model);
    if (lit.isEmpty()) {
      return new double[users.size()];
    }

    return users.stream()
        .map(
            user -> model.between(AntennaArray.sending(panel, radio), AntennaArray.of(user, radio)))
        .mapToDouble(
            out ->
                steered
                    .route(
                        lit.get().station(),
                        lit.get().leg(),
                        PanelLeg.strongestOf(out),
                        out.totalGain())
                    .quietGain())
        .toArray();
  }

  /** Tells whether the gain over a place is above the floor for at least one user. */
  boolean hasUsefulPath(int place) {
    return Arrays.stream(gainsAboveFloorDb.get(place)).anyMatch(level -> level > 0);
  }

  /**
   * Returns groups of similar neighbouring places that have a useful path. The groups are as small
   * as the target count allows.
   */
  List<List<Integer>> groups() {
    List<List<Integer>> groups = groups(0.25);
    for (double tolerance = 0.3;
        groups.size() > TARGET_GROUP_COUNT && tolerance < 8;
        tolerance *= 1.2) {
      groups = groups(tolerance);
    }
    return groups;
  }

  /**
   * Ends a group where it grows longer than {@code tolerance} metres, or where a gain has changed
   * by more than {@code tolerance} dB, as at a shadow's edge.
   */
  private List<List<Integer>> groups(double tolerance) {
    List<List<Integer>> groups = new ArrayList<>();
    List<Integer> group = new ArrayList<>();
    for (int p = 0; p < places.size(); p++) {
      if (hasUsefulPath(p)) {
        if (group.isEmpty()
            || !hasUsefulPath(p - 1)
            || !places.get(p - 1).adjoins(places.get(p))
            || difference(group.get(0), p) > tolerance) {
          group = new ArrayList<>();
          groups.add(group);
        }
        group.add(p);
      }
    }
    return groups;
  }

  private double difference(int a, int b) {
    return IntStream.range(0, gainsAboveFloorDb.get(a).length)
        .mapToDouble(i -> Math.abs(gainsAboveFloorDb.get(a)[i] - gainsAboveFloorDb.get(b)[i]))
        .reduce(
            Math.abs(a - b)
                * (places.get(a).isOnCeiling()
                    ? places.get(a).stretch().length()
                    : CandidatePlace.STEP_M),
            Math::max);
  }
}
