package org.risdesigner.planning.options;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.network.NetworkModel;
import org.risdesigner.network.Verdict;
import org.risdesigner.planning.placement.CandidatePlace;
import org.risdesigner.planning.placement.GainEstimate;
import org.risdesigner.planning.placement.PlacementAdvice;
import org.risdesigner.planning.placement.PlacementAdvisor;
import org.risdesigner.planning.zones.DesignFigures;
import org.risdesigner.planning.zones.ZoneAssessment;
import org.risdesigner.propagation.Detail;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.task.Progress;
import org.risdesigner.task.TaskRunner;

/**
 * Finds the place for an option. It ranks the places by the mean gains of some users, and judges
 * the best few by the network model. Of several devices, it moves or adds the one that helps most.
 */
record OptionPlaces(Scenario scenario, NetworkModel today, int drops) {

  /** So many of each device's best places are judged, and as many well-separated ones. */
  private static final int SHORTLIST = 3;

  Optional<ArrayDevice> best(List<? extends ArrayDevice> devices, Progress progress) {
    Verdict verdict = today.verdict(progress);
    List<ArrayDevice> shortlist =
        devices.stream()
            .flatMap(
                device ->
                    Stream.of(
                            today.someUsers(GainEstimate.MAX_USERS),
                            device instanceof BaseStation
                                    && scenario.items().find(device.id()).isPresent()
                                ? List.<User>of()
                                : unserved(verdict))
                        .filter(users -> !users.isEmpty())
                        .distinct()
                        .flatMap(users -> shortlist(device, users, progress.quiet())))
            .distinct()
            .toList();
    List<DesignFigures> figures =
        TaskRunner.of(progress)
            .map(
                "trying places",
                shortlist.size(),
                (k, quiet) ->
                    DesignFigures.of(
                        ZoneAssessment.modelOf(
                            scenario.with(shortlist.get(k)), drops, Detail.MEDIUM, quiet),
                        quiet));
    return IntStream.range(0, shortlist.size())
        .boxed()
        .min(Comparator.comparing(figures::get, Recommendation.BEST_FIRST))
        .map(shortlist::get);
  }

  /**
   * Returns users who stand where the worst zone fails. A new device may be of most use to them
   * alone.
   */
  private List<User> unserved(Verdict verdict) {
    return verdict.failing().stream()
        .limit(1)
        .flatMap(group -> group.failure().orElseThrow().places().stream())
        .limit(GainEstimate.MAX_USERS / 2)
        .map(place -> User.of("unserved at " + place, "Unserved", place, UserTarget.sinrDb(0)))
        .toList();
  }

  private Stream<ArrayDevice> shortlist(ArrayDevice device, List<User> users, Progress progress) {
    List<CandidatePlace> ranking =
        new GainEstimate(scenario, users, device, progress)
                .rank(
                    PlacementAdvisor.placesFor(
                        scenario, device, PlacementAdvisor.Surfaces.WALLS, progress),
                    progress)
                .stream()
                .map(PlacementAdvice.Rating::place)
                .toList();
    return Stream.concat(
            PlacementAdvisor.firstSeparated(scenario, ranking, place -> place, SHORTLIST).stream(),
            ranking.stream().limit(SHORTLIST))
        .map(CandidatePlace::device);
  }
}
