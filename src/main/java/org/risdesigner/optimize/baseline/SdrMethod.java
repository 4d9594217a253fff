package org.risdesigner.optimize.baseline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.Cholesky;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;
import org.risdesigner.optimize.baseline.cone.SemidefiniteProgram;
import org.risdesigner.optimize.precoder.PrecoderResult;
import org.risdesigner.optimize.problem.OperatingPoint;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.task.Progress;

/**
 * Semidefinite relaxation, after Wu and Zhang (2019): alternates the precoder problem with a
 * semidefinite program in {@code X = [b;1]·[b;1]ᴴ} that maximises the users' total margin over
 * their targets, and draws random phases from that program's solution.
 */
public final class SdrMethod extends ConvexStepMethod {
  private static final int DRAWS = 2000;

  /** The tolerance of the semidefinite program. The random draws need X only roughly. */
  private static final double TOLERANCE = 1e-5;

  /** Estimates the arithmetic of one iteration, in operations. */
  public static double operationsPerIteration(int users, int elements) {
    double size = elements + 1.0;
    return 15 * 8 * size * size * (9 * size + 8.0 * users * users);
  }

  /** Estimates the memory, in complex numbers. */
  public static double memory(int users, int elements) {
    return (elements + 1.0) * (20.0 * elements + 8.0 * users * users) + 2 * Math.pow(users, 4);
  }

  @Override
  ComplexVector start(SolverRun run) {
    return run.elements().random(run.random("start"), run.problem().channels().elements());
  }

  @Override
  Termination iterate(SolverRun run, OperatingPoint first) {
    RandomStream random = run.random("randomisation");
    OperatingPoint state = first;
    for (int iteration = 1; iteration < run.settings().iterations(); iteration++) {
      Cholesky covariance =
          relax(run.problem(), state.precoder().beams(), TOLERANCE, run.progress()).factor();
      double previousPowerW = state.precoder().powerW();
      for (int draw = 0; draw < DRAWS; draw++) {
        run.progress().checkpoint();
        ComplexVector b =
            run.elements()
                .project(
                    relativeToLast(
                        covariance.colour(random.complexNormal(state.b().length() + 1))));
        if (run.problem().precode(b, state.precoder()) instanceof PrecoderResult.Feasible feasible
            && feasible.powerW() < state.precoder().powerW()) {
          state = new OperatingPoint(b, feasible);
        }
      }
      if (state.precoder().powerW() < previousPowerW) {
        run.record(SolverStage.TILE, state);
      }
      if (state.precoder().powerW() >= previousPowerW * (1 - run.settings().tolerance())) {
        return new Termination(SolverStatus.CONVERGED);
      }
    }
    return new Termination(SolverStatus.ITERATION_LIMIT);
  }

  /**
   * Solves the relaxation for fixed beams. Row j of user i's form is {@code a_ij = [Hr_i ⊙ G·v_j;
   * Hd_i·v_j]}, in units of its noise.
   */
  static SemidefiniteProgram.Solution relax(
      PowerProblem problem, ComplexMatrix beams, double tolerance, Progress progress) {
    Channels channels = problem.channels();
    int elements = channels.elements();
    ComplexMatrix incidentBeams = beams.times(channels.incident());
    ComplexMatrix direct = channels.direct().timesTransposed(beams);
    List<SemidefiniteProgram.Form> forms = new ArrayList<>();
    for (int i = 0; i < problem.users(); i++) {
      int user = i;
      ComplexMatrix rows = new ComplexMatrix(problem.users(), elements + 1);
      for (int j = 0; j < problem.users(); j++) {
        Kernels.multiply(
            channels.reflected().row(i), incidentBeams.row(j), rows.row(j), 0, elements);
        rows.row(j).set(elements, direct.get(i, j));
      }
      double target = problem.sinrTargets()[i];
      forms.add(
          new SemidefiniteProgram.Form(
              rows.scale(1 / Math.sqrt(channels.noiseW()[i])),
              IntStream.range(0, problem.users())
                  .mapToDouble(j -> j == user ? 1 : -target)
                  .toArray(),
              target));
    }
    return SemidefiniteProgram.solve(forms, tolerance, progress);
  }

  /** Drops the last entry of a draw, and subtracts its phase from the other entries. */
  private static ComplexVector relativeToLast(ComplexVector draw) {
    int last = draw.length() - 1;
    ComplexVector b = new ComplexVector(last);
    Kernels.addScaled(draw.re()[last], -draw.im()[last], draw, b, 0, last);

    return b;
  }
}
