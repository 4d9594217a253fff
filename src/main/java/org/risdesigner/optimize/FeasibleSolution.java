package org.risdesigner.optimize;

import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.cell.PanelCells;
import org.risdesigner.optimize.precoder.BandPrecoder;
import org.risdesigner.optimize.precoder.Stations;
import org.risdesigner.optimize.problem.OperatingPoint;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.optimize.problem.Subband;

/**
 * Reflection coefficients and precoders, with what they achieve in the problem's first channel set.
 *
 * @param reflection b at the carrier, one per element
 * @param subbands what is sent and achieved in each subband
 * @param sinr each user's equivalent SINR, which gives the same rate as its SINRs in the subbands
 * @param costW what the method has minimised
 * @param iteration the iteration that found it
 * @param cells the panels' hardware, with the gains at which their amplifiers run
 * @param stations the stations to which the antennas belong
 */
public record FeasibleSolution(
    ComplexVector reflection,
    List<InSubband> subbands,
    double[] sinr,
    double costW,
    Iteration iteration,
    List<PanelCells> cells,
    Stations stations) {
  /**
   * The solution in one subband.
   *
   * @param precoder V as antennas × users, in √W
   * @param reflection b as the cells give it here
   * @param sinr linear, recomputed from V, b and the channels
   */
  public record InSubband(ComplexMatrix precoder, ComplexVector reflection, double[] sinr) {}

  /** Computes the SINRs from the signal model, independently of what the solver reports. */
  static FeasibleSolution of(PowerProblem problem, OperatingPoint point, Iteration iteration) {
    ComplexVector b = problem.timesPeakAmplitudes(point.b());
    List<InSubband> subbands =
        problem
            .sets()
            .get(0)
            .eachSubband(
                f -> {
                  Subband subband = problem.subbands().get(f);
                  ComplexMatrix precoder = point.band().subbands().get(f).beams().transpose();
                  ComplexVector own = subband.cells().reflection(b);
                  return new InSubband(precoder, own, subband.channels().sinr(own, precoder));
                });
    return new FeasibleSolution(
        b,
        subbands,
        BandPrecoder.equivalentSinr(subbands.stream().map(InSubband::sinr).toList()),
        point.costW(),
        iteration,
        problem.cells(),
        problem.stations());
  }

  /** Returns the transmit power, which is the mean of ‖V‖² over the subbands. */
  public double powerW() {
    return subbands.stream().mapToDouble(own -> own.precoder().norm2()).sum() / subbands.size();
  }

  /** Returns what each station sends. */
  public double[] stationPowersW() {
    return stations.powersW(beams());
  }

  /** Returns the {@link Stations#load}, which is at most 1 if every station fits its budget. */
  public double load() {
    return stations.load(stationPowersW());
  }

  /**
   * Returns each user's station. With joint service, it is the one that spends most on the user.
   */
  public int[] servers() {
    return stations.servers(beams());
  }

  private List<ComplexMatrix> beams() {
    return subbands.stream().map(own -> own.precoder().transpose()).toList();
  }

  /**
   * Returns what each panel's amplifiers send, signal and noise, in the mean over the subbands. It
   * is 0 for a passive panel.
   */
  public double[] amplifiedW(List<Channels> band) {
    double[] sentW = new double[cells.size()];
    for (int f = 0; f < subbands.size() && band.get(f).amplifies(); f++) {
      ComplexMatrix arriving = subbands.get(f).precoder().transpose().times(band.get(f).incident());
      for (int p = 0, n = 0; p < sentW.length; p++) {
        for (int end = n + cells.get(p).count(); n < end; n++) {
          double inputW = band.get(f).elementNoiseW()[n];
          for (int i = 0; i < arriving.rows(); i++) {
            inputW += arriving.abs2(i, n);
          }
          sentW[p] +=
              cells.get(p).amplifier().isPresent()
                  ? subbands.get(f).reflection().abs2(n) * inputW / subbands.size()
                  : 0;
        }
      }
    }
    return sentW;
  }

  /** Returns the power spent on one user. */
  public double userPowerW(int user) {
    return subbands.stream()
            .map(InSubband::precoder)
            .flatMapToDouble(v -> IntStream.range(0, v.rows()).mapToDouble(m -> v.abs2(m, user)))
            .sum()
        / subbands.size();
  }

  /** Returns the weight of each user's beam on each tile, tiles × users. */
  public ComplexMatrix alpha() {
    return iteration.weights().alpha();
  }
}
