package org.risdesigner.study;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import org.risdesigner.channel.ChannelModel;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.Monitor;
import org.risdesigner.optimize.Problem;
import org.risdesigner.optimize.Result;
import org.risdesigner.optimize.Solution;
import org.risdesigner.optimize.bound.LowerBound;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.Heap;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Numbers;
import org.risdesigner.scenario.OptimizerSettings;

/** Something to optimize, with its settings and seed. Equal jobs give equal results. */
public interface Job {
  /** Returns how to optimize. */
  OptimizerSettings settings();

  /** Returns the seed of the optimizer's random start. */
  long seed();

  /** Returns what the result's numbers will refer to. */
  Setup setup();

  /** Returns the number of the base station's antennas. */
  int antennas();

  /**
   * Returns the channels.
   *
   * @param model draws them, if they need drawing
   * @param checkpoint called often; it may throw to abandon the work
   * @throws InvalidInputException if the job cannot be optimized
   */
  Channels channels(ChannelModel model, Runnable checkpoint);

  /** Estimates how long the slow methods take; 0 for the others. */
  default double estimateSeconds() {
    Setup setup = setup();
    return Methods.estimateSeconds(
        settings(), setup.userNames().size(), antennas(), setup.tiling().total());
  }

  /**
   * Estimates the memory that solving takes.
   *
   * @throws InvalidInputException if it would take hours, or not fit in memory
   */
  default double requireAffordable() {
    Setup setup = setup();
    int users = setup.userNames().size();
    double seconds = estimateSeconds();
    if (seconds > Limits.SECONDS) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "Method %s would take about %s for %,d elements, %d antennas and %d users; the limit"
                  + " is %s. Use fewer, or the method refined.",
              settings().method().key(),
              Numbers.duration(seconds),
              setup.tiling().total(),
              antennas(),
              users,
              Numbers.duration(Limits.SECONDS)));
    }
    double bytes = Methods.estimateBytes(settings(), users, antennas(), setup.tiling());
    Heap.require(bytes, "This job", "Use fewer elements, antennas, users or tiles");
    return bytes;
  }

  /** Returns the channels with the targets, if solving them is affordable. */
  default Problem problem(ChannelModel model, Runnable checkpoint) {
    requireAffordable();
    Setup setup = setup();
    return new Problem(channels(model, checkpoint), setup.sinrTargets(), setup.userNames());
  }

  /** Solves. Every ending is an outcome; only bad input throws. */
  default Outcome run(Monitor monitor) {
    try {
      Problem problem = problem(new ChannelModel(), monitor::checkpoint);
      return new Outcome(setup(), problem, Methods.solve(problem, settings(), seed(), monitor));
    } catch (CancellationException e) {
      return new Outcome(
          setup(),
          Result.cancelledEarly(settings(), seed()),
          Optional.empty(),
          OptionalDouble.empty());
    }
  }

  /**
   * Adds the lower bound to this job's outcome. It takes some tens of solves, and {@code
   * checkpoint} may throw to abandon it.
   */
  default Outcome bounded(Outcome outcome, Runnable checkpoint) {
    Problem problem = problem(new ChannelModel(), checkpoint);
    ComplexVector start =
        outcome
            .result()
            .solution()
            .map(Solution::reflection)
            .orElseGet(() -> new ComplexVector(problem.channels().elements()));
    return new Outcome(
        outcome.setup(),
        outcome.result(),
        outcome.overspend(),
        DoubleStream.of(LowerBound.of(problem, start, checkpoint))
            .filter(Double::isFinite)
            .findAny());
  }
}
