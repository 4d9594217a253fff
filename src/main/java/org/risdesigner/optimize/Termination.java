package org.risdesigner.optimize;

import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.precoder.PrecoderResult;
import org.risdesigner.optimize.problem.PowerProblem;

/**
 * How and why a method ended.
 *
 * @param users the names of the users whose targets cannot be met, if the reason concerns
 *     particular users
 * @param rank the number of independent beams that those users share
 */
public record Termination(SolverStatus status, Reason reason, List<String> users, int rank) {
  public static final Termination DIRECT_LINK_ALONE =
      new Termination(SolverStatus.CONVERGED, Reason.NO_PANEL_IN_USE);

  /** What the user should know beyond the status. */
  public enum Reason {
    NONE,
    /** No panel links the base station to a user. */
    NO_PANEL_IN_USE,
    /** The users' channels are zero. */
    USERS_UNREACHED,
    /** The users' channels are independent, but so alike that rounding errors take over. */
    CHANNELS_TOO_ALIKE,
    /** The targets need more independent beams than there are antennas. */
    TOO_FEW_ANTENNAS,
    /** The targets need more independent beams than the users' channels have. */
    TOO_FEW_PATHS,
    /** The users ask for more than the band carries, even if they take turns. */
    BAND_IS_FULL,
    /** Only elements that amplify could meet the targets. */
    NEEDS_AMPLIFICATION,
    /** Continuous phases meet the targets, but rounded ones do not. */
    TOO_FEW_PHASE_BITS,
    /** The targets need more than an amplifying panel may send, at any gain. */
    AMPLIFIER_AT_ITS_LIMIT,
    /** All antennas together could meet the targets, but single stations cannot. */
    STATIONS_INTERFERE,
    ROUNDING_IN_PRECODER,
    ROUNDING_IN_TILE_STEP,
    ROUNDING_IN_CONVEX_STEP
  }

  public Termination(SolverStatus status) {
    this(status, Reason.NONE);
  }

  public Termination(SolverStatus status, Reason reason) {
    this(status, reason, List.of(), 0);
  }

  /** Works out why a problem's targets cannot be met at some coefficients. */
  public static Termination infeasibleAt(ComplexVector b, PowerProblem problem) {
    if (problem.allowsTurns()) {
      List<ComplexMatrix> band =
          problem.band().stream().map(channels -> channels.effective(b)).toList();
      List<String> unreached =
          IntStream.range(0, problem.users())
              .filter(i -> band.stream().allMatch(channel -> channel.row(i).norm2() == 0))
              .mapToObj(problem.userNames()::get)
              .toList();
      return new Termination(
          SolverStatus.INFEASIBLE,
          unreached.isEmpty() ? Reason.BAND_IS_FULL : Reason.USERS_UNREACHED,
          unreached.isEmpty() ? problem.userNames() : unreached,
          0);
    }
    return problem.precode(b, null) instanceof PrecoderResult.Infeasible proof
        ? infeasible(proof, problem)
        : new Termination(
            SolverStatus.INFEASIBLE,
            problem.stations().servesSingly()
                ? Reason.STATIONS_INTERFERE
                : Reason.CHANNELS_TOO_ALIKE,
            problem.userNames(),
            0);
  }

  /** Works out why the precoder problem has no solution. */
  public static Termination infeasible(PrecoderResult.Infeasible proof, PowerProblem problem) {
    Reason reason;
    if (proof.rank() == 0) {
      reason = Reason.USERS_UNREACHED;
    } else if (proof.rank() >= proof.group().size() || proof.load() < proof.rank() - 1e-6) {
      reason = Reason.CHANNELS_TOO_ALIKE;
    } else {
      reason =
          proof.rank() == problem.channels().antennas()
              ? Reason.TOO_FEW_ANTENNAS
              : Reason.TOO_FEW_PATHS;
    }
    return new Termination(
        SolverStatus.INFEASIBLE,
        reason,
        proof.group().stream().map(problem.userNames()::get).toList(),
        proof.rank());
  }
}
