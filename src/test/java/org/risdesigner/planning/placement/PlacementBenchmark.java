package org.risdesigner.planning.placement;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/**
 * Holds the advisor against a full optimization at every place. Run by bench/run; it takes minutes.
 */
public final class PlacementBenchmark {
  /** The number of places that a quick search judges on all draws. */
  private static final int FINALISTS = 30;

  private PlacementBenchmark() {}

  /**
   * Prints a line for adding a device to each sample, and for moving its first. The argument {@code
   * stations} chooses those in place of panels, and names such as {@code far-field} choose samples.
   * One subband keeps the exhaustive search within minutes, or two hours in the factory. With
   * {@code quick}, every place is optimized for the first draw alone, and only the best for all
   * draws.
   */
  public static void main(String[] args) {
    List<String> words = List.of(args);
    boolean stations = words.contains("stations");
    boolean quick = words.contains("quick");
    List<Sample> samples =
        Stream.of(Sample.values()).filter(sample -> words.contains(sample.key())).toList();
    if (samples.isEmpty()) {
      samples = stations ? List.of(Sample.values()) : List.of(Sample.OFFICE, Sample.CORRIDOR);
    }
    for (Sample sample : samples) {
      Scenario scenario = Fixtures.plain(sample);
      compare(
          sample.key() + ", add",
          scenario,
          stations ? scenario.nextStation() : scenario.nextPanel(),
          quick);
      compare(
          sample.key() + ", move",
          scenario,
          stations ? scenario.items().stations().get(0) : scenario.items().panels().get(0),
          quick);
    }
  }

  private static List<CandidatePlace> bestInFirstDraw(
      Scenario scenario, List<CandidatePlace> places) {
    ChannelGenerator generator = new ChannelGenerator();
    new ScenarioJob(scenario).problem(generator, Progress.NONE);
    return places.parallelStream()
        .map(
            place ->
                new PlacementAdvice.Rating(
                    place,
                    Fixtures.powerW(
                        new ScenarioJob(scenario.with(place.device()))
                            .problem(generator.copy(), Progress.NONE),
                        scenario.optimizer())))
        .sorted(Comparator.comparingDouble(PlacementAdvice.Rating::powerW))
        .limit(FINALISTS)
        .map(PlacementAdvice.Rating::place)
        .toList();
  }

  private static void compare(String title, Scenario scenario, ArrayDevice device, boolean quick) {
    long started = System.nanoTime();
    PlacementEvaluator evaluator = new PlacementEvaluator(scenario, Progress.NONE);
    PlacementAdvice advice =
        PlacementAdvisor.advise(evaluator, device, PlacementAdvisor.Surfaces.WALLS, partial -> {});
    long advised = System.nanoTime();
    List<CandidatePlace> places =
        PlacementAdvisor.placesFor(
            scenario, device, PlacementAdvisor.Surfaces.WALLS, Progress.NONE);
    double best =
        (quick ? bestInFirstDraw(scenario, places) : places)
            .parallelStream()
                .mapToDouble(place -> evaluator.powerW(scenario.with(place.device())))
                .reduce(evaluator.presentW(), Math::min);
    double found = advice.best().isEmpty() ? evaluator.presentW() : advice.best().get(0).powerW();
    long searched = System.nanoTime();

    System.out.printf(
        Locale.ROOT,
        "%s: saves %.2f dB in %.1f s; all %d places: %.2f dB more in %.0f s%n",
        title,
        Decibels.of(evaluator.presentW() / found),
        (advised - started) / 1e9,
        places.size(),
        Decibels.of(found / best),
        (searched - advised) / 1e9);
  }
}
