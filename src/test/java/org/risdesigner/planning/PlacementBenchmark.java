package org.risdesigner.planning;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/**
 * Holds the advisor against a full optimization at every place. Run by bench/run; it takes minutes.
 */
public final class PlacementBenchmark {
  private PlacementBenchmark() {}

  /**
   * Prints a line for adding a device to each sample, and for moving its first. The argument {@code
   * stations} chooses those in place of panels, and names such as {@code far-field} choose samples.
   * One subband keeps the exhaustive search within minutes, or an hour in the factory.
   */
  public static void main(String[] args) {
    List<String> words = List.of(args);
    boolean stations = words.contains("stations");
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
          stations ? scenario.nextStation() : scenario.nextPanel());
      compare(
          sample.key() + ", move",
          scenario,
          stations ? scenario.items().stations().get(0) : scenario.items().panels().get(0));
    }
  }

  private static void compare(String title, Scenario scenario, ArrayDevice device) {
    long started = System.nanoTime();
    PlacementEvaluator evaluator = new PlacementEvaluator(scenario, Progress.NONE);
    PlacementAdvice advice =
        PlacementAdvisor.advise(evaluator, device, PlacementAdvisor.Surfaces.WALLS, partial -> {});
    long advised = System.nanoTime();
    List<CandidatePlace> places =
        PlacementAdvisor.placesFor(
            scenario, device, PlacementAdvisor.Surfaces.WALLS, Progress.NONE);
    double best =
        places.parallelStream()
            .mapToDouble(place -> evaluator.powerW(scenario.with(place.device())))
            .reduce(evaluator.presentW(), Math::min);
    double found = advice.best().isEmpty() ? evaluator.presentW() : advice.best().get(0).powerW();
    System.out.printf(
        Locale.ROOT,
        "%s: saves %.2f dB in %.1f s; all %d places: %.2f dB more in %.0f s%n",
        title,
        Decibels.of(evaluator.presentW() / found),
        (advised - started) / 1e9,
        places.size(),
        Decibels.of(found / best),
        (System.nanoTime() - advised) / 1e9);
  }
}
