package org.risdesigner.planning.options;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.planning.placement.CandidatePlace;
import org.risdesigner.planning.placement.GainEstimate;
import org.risdesigner.planning.placement.PlacementAdvice;
import org.risdesigner.planning.placement.PlacementAdvisor;
import org.risdesigner.planning.placement.PlacementEvaluator;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/** Finds the place for an option. Of several devices, it moves or adds the one that saves most. */
public record OptionPlaces(PlacementEvaluator evaluator) {
  /** The short search optimizes this many well-separated places of each device. */
  private static final int SHORTLIST = 3;

  /** Ranks the places by mean gains, and optimizes only the best few. */
  public Optional<ArrayDevice> byShortSearch(List<? extends ArrayDevice> devices) {
    Scenario scenario = evaluator.scenario();
    List<CandidatePlace> shortlist = new ArrayList<>();
    for (ArrayDevice device : devices) {
      List<CandidatePlace> places =
          PlacementAdvisor.placesFor(
              scenario, device, PlacementAdvisor.Surfaces.WALLS, evaluator.progress());
      List<CandidatePlace> ranking =
          new GainEstimate(evaluator, device)
              .rank(places, evaluator.progress()).stream()
                  .map(PlacementAdvice.Rating::place)
                  .toList();
      // Without panels a solve takes next to no time, so more places can be tried.
      int topPlaces =
          device instanceof BaseStation
              ? (scenario.items().panels().isEmpty() ? 3 * SHORTLIST : SHORTLIST)
              : 1;
      Stream.concat(
              PlacementAdvisor.firstSeparated(scenario, ranking, place -> place, SHORTLIST)
                  .stream(),
              ranking.stream().limit(topPlaces))
          .distinct()
          .forEach(shortlist::add);
    }
    List<Double> powersW =
        evaluator
            .runner(evaluator.progress())
            .map(
                "trying places",
                shortlist.size(),
                (k, quiet) -> evaluator.estimatePowerW(scenario.with(shortlist.get(k).device())));
    return IntStream.range(0, shortlist.size())
        .boxed()
        .min(Comparator.comparingDouble(powersW::get))
        .map(k -> shortlist.get(k).device());
  }

  /** Asks the placement advisor, which takes several times as long as the short search. */
  Optional<ArrayDevice> byAdvisor(List<? extends ArrayDevice> devices, Progress progress) {
    return devices.stream()
        .map(
            device ->
                PlacementAdvisor.advise(
                    evaluator.withProgress(progress),
                    device,
                    PlacementAdvisor.Surfaces.WALLS,
                    partial -> {}))
        .flatMap(advice -> advice.best().stream())
        .min(Comparator.comparingDouble(PlacementAdvice.Rating::powerW))
        .map(rating -> rating.place().device());
  }
}
