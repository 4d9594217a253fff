package org.risdesigner.bench;

import java.util.List;
import java.util.Locale;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.planning.CandidatePlace;
import org.risdesigner.planning.PlacementAdvice;
import org.risdesigner.planning.PlacementAdvisor;
import org.risdesigner.planning.PlacementEvaluator;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;

/**
 * Holds the advisor against a full optimization at every place. Run by bench/run; it takes minutes.
 */
public final class PlacementBenchmark {
  private PlacementBenchmark() {}

  /** Prints a line for adding a panel to two samples, and for moving its first. */
  public static void main(String[] args) {
    Scenario warmUp = Sample.OFFICE.load();
    compare("warm-up", warmUp, warmUp.nextPanel());
    for (Sample sample : List.of(Sample.OFFICE, Sample.CORRIDOR)) {
      Scenario scenario = sample.load();
      compare(sample.key() + ", add", scenario, scenario.nextPanel());
      compare(sample.key() + ", move", scenario, scenario.items().panels().get(0));
    }
  }

  private static void compare(String title, Scenario scenario, Panel panel) {
    long started = System.nanoTime();
    PlacementEvaluator evaluator = new PlacementEvaluator(scenario, () -> {});
    PlacementAdvice advice =
        PlacementAdvisor.advise(evaluator, panel, PlacementAdvisor.Surfaces.WALLS, partial -> {});
    long advised = System.nanoTime();
    List<CandidatePlace> places = CandidatePlace.all(scenario, panel, false, () -> {});
    double best =
        places.parallelStream()
            .mapToDouble(place -> evaluator.powerW(scenario.with(place.panel())))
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
