package org.risdesigner.optimize.refine;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;
import org.risdesigner.optimize.precoder.SumRate;
import org.risdesigner.optimize.problem.Effort;
import org.risdesigner.optimize.problem.OperatingPoint;
import org.risdesigner.optimize.problem.PowerProblem;

/**
 * Refines the phases for several subbands, for several stations or for the sum rate. These problems
 * have local minima that lie decibels apart: the panels can serve a user in the whole band or in a
 * part of it, can favour some users over others, or can take the signal of one station or another.
 * So several descents compete.
 */
final class BandRefinement {
  /** Competing descents stop early, and only the winner goes on. */
  private static final PhaseDescent.Settings ROUGH =
      new PhaseDescent.Settings(PhaseRefinement.MAX_ITERATIONS, 0.02, 4, 0);

  private static final PhaseDescent.Settings FINE =
      new PhaseDescent.Settings(PhaseRefinement.MAX_ITERATIONS, 1e-3, 4, 0);

  /** These few steps turn the phases towards a new spread, before that is set free. */
  private static final PhaseDescent.Settings TOWARDS_SPREAD = new PhaseDescent.Settings(4, 0.1);

  private static final PhaseDescent.Settings TOWARDS_STATION = new PhaseDescent.Settings(10, 0.1);

  private static final int MAX_RIVALS = 16;

  /** Large problems get fewer rivals: together they have at most this many products in one pass. */
  private static final double MAX_RIVAL_PRODUCTS = 1e8;

  /** The search ends once this many rivals in a row have come back to the best minimum. */
  private static final int CONFIRMATIONS = 3;

  private static final double SAME_MINIMUM_DB = 0.03;

  /** If a free spread gains less than this over an even one, no other spread is tried. */
  private static final double SPREAD_MATTERS_DB = 0.1;

  /** The turns and the phases are improved alternately, at most this often. */
  private static final int MAX_REPLANS = 6;

  private BandRefinement() {}

  /** Refines a start that knows nothing of the band. */
  static Termination fromStart(SolverRun run, OperatingPoint start, Effort effort) {
    PowerProblem fast = run.fastProblem();
    return thenExactly(
        run,
        () -> {
          if (effort == Effort.QUICK) {
            OperatingPoint begun =
                descended(
                    new PhaseDescent(run, fast.withSpreadHeld(), SolverStage.REFINE),
                    start,
                    TOWARDS_SPREAD);
            new PhaseDescent(run, fast, SolverStage.REFINE)
                .descend(fast.at(begun.b(), begun).orElse(begun), ROUGH);
            withBestTurns(run, ROUGH);
            return new Termination(SolverStatus.CONVERGED);
          }
          OperatingPoint even =
              descended(
                  new PhaseDescent(run, fast.withSpreadHeld(), SolverStage.REFINE), start, ROUGH);
          if (fast.precoding() instanceof SumRate) {
            return compete(
                run,
                even,
                start.b(),
                (best, random) ->
                    fast.stations().servesSingly() && random.uniform() < 0.5
                        ? atOtherStation(run, best, random)
                        : withOtherPowers(run, random));
          }
          OperatingPoint free =
              descended(
                  new PhaseDescent(run, fast, SolverStage.REFINE),
                  fast.at(even.b(), even).orElse(even),
                  ROUGH);
          free = withBestTurns(run, ROUGH).orElse(free);
          boolean spreadMatters =
              gainDb(even, free) >= SPREAD_MATTERS_DB && fast.subbands().size() > 1;
          boolean singly = fast.stations().servesSingly();
          if (!spreadMatters && !singly) {
            return finish(run, free);
          }
          return compete(
              run,
              free,
              start.b(),
              (best, random) ->
                  singly && (!spreadMatters || random.uniform() < 0.5)
                      ? atOtherStation(run, best, random)
                      : fast.withRandomSpread(best, random)
                          .map(
                              point -> onTrial(run, fast.withSpreadHeld(), point, TOWARDS_SPREAD)));
        });
  }

  /**
   * Descends from rival starts, and refines the best minimum in full.
   *
   * @param firstRival coefficients from which a descent with fresh precoders starts
   * @param rivals gives each further start from the best minimum so far
   */
  private static Termination compete(
      SolverRun run,
      OperatingPoint first,
      ComplexVector firstRival,
      BiFunction<OperatingPoint, RandomStream, Optional<OperatingPoint>> rivals) {
    PowerProblem fast = run.fastProblem();
    Channels channels = fast.channels();
    double products =
        (double) fast.subbands().size()
            * channels.elements()
            * channels.users()
            * channels.antennas();
    int count = (int) Math.max(1, Math.min(MAX_RIVALS, MAX_RIVAL_PRODUCTS / products));
    RandomStream random = run.random("rivals");
    // Each user may be the one that is better off at another station.
    int confirmations = CONFIRMATIONS + (fast.stations().servesSingly() ? fast.users() - 1 : 0);
    OperatingPoint best =
        better(
            run,
            first,
            fast.at(firstRival, null).map(point -> onTrial(run, fast, point, ROUGH)).orElse(first));

    for (int rival = 0, confirmed = 0; rival < count && confirmed < confirmations; rival++) {
      run.progress().report("trying other starts", (double) rival / count);
      OperatingPoint found =
          rivals.apply(best, random).map(point -> onTrial(run, fast, point, ROUGH)).orElse(best);
      confirmed = Math.abs(gainDb(best, found)) < SAME_MINIMUM_DB ? confirmed + 1 : 0;

      best = better(run, best, found);
    }

    return finish(run, best);
  }

  private static Termination finish(SolverRun run, OperatingPoint start) {
    Termination termination =
        new PhaseDescent(run, run.fastProblem(), SolverStage.REFINE).descend(start, FINE);
    withBestTurns(run, FINE);
    return termination;
  }

  /**
   * Plans the turns anew and descends again while that helps. Returns the last point, if it did.
   */
  private static Optional<OperatingPoint> withBestTurns(
      SolverRun run, PhaseDescent.Settings settings) {
    OperatingPoint last = null;
    for (int round = 0; round < MAX_REPLANS; round++) {
      Optional<OperatingPoint> replanned = run.replanBest(run.fastProblem());
      if (replanned.isEmpty()) {
        break;
      }
      last =
          descended(
              new PhaseDescent(run, run.fastProblem(), SolverStage.REFINE),
              replanned.get(),
              settings);
    }
    return Optional.ofNullable(last);
  }

  /**
   * Turns random phases towards all users, and only then frees their powers. A user who gets no
   * power attracts no beam, so free powers would drop it before the panels had helped it.
   */
  private static Optional<OperatingPoint> withOtherPowers(SolverRun run, RandomStream random) {
    PowerProblem held = run.fastProblem().withRandomPowers(random);
    return held.at(run.elements().random(random, held.channels().elements()), null)
        .map(point -> onTrial(run, held, point, TOWARDS_SPREAD))
        .flatMap(point -> run.fastProblem().at(point.b(), null));
  }

  /** Turns the phases towards another station for one user, and then frees the choice again. */
  private static Optional<OperatingPoint> atOtherStation(
      SolverRun run, OperatingPoint best, RandomStream random) {
    PowerProblem held = run.fastProblem().withRandomStation(best, random);
    return held.at(best.b(), null)
        .map(point -> onTrial(run, held, point, TOWARDS_STATION))
        .flatMap(point -> run.fastProblem().at(point.b(), point));
  }

  private static double gainDb(OperatingPoint from, OperatingPoint to) {
    return 10 * Math.log10(from.costW() / to.costW());
  }

  /** Returns the better point, and records the rival if it is that. */
  private static OperatingPoint better(SolverRun run, OperatingPoint best, OperatingPoint rival) {
    if (rival.costW() >= best.costW()) {
      return best;
    }
    run.record(SolverStage.REFINE, rival);
    return rival;
  }

  private static OperatingPoint onTrial(
      SolverRun run, PowerProblem problem, OperatingPoint start, PhaseDescent.Settings settings) {
    return descended(PhaseDescent.onTrial(run, problem), start, settings);
  }

  /** Refines a point that was found for much the same problem. */
  static Termination from(SolverRun run, OperatingPoint start) {
    return thenExactly(run, () -> finish(run, start));
  }

  private static OperatingPoint descended(
      PhaseDescent descent, OperatingPoint start, PhaseDescent.Settings settings) {
    descent.descend(start, settings);
    return descent.lastPoint().orElse(start);
  }

  /** Only double-precision precoders meet the targets, so a cancelled run needs them too. */
  private static Termination thenExactly(SolverRun run, Supplier<Termination> descents) {
    try {
      return descents.get();
    } finally {
      Optional<OperatingPoint> exact =
          run.bestPoint().flatMap(last -> run.problem().at(last.b(), last));
      run.discardBest();
      exact.ifPresent(point -> run.record(SolverStage.REFINE, point));
    }
  }
}
