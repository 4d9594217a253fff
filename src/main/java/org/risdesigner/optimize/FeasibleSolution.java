package org.risdesigner.optimize;

import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.Schedule;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.cell.PanelCells;
import org.risdesigner.optimize.precoder.Stations;
import org.risdesigner.optimize.problem.OperatingPoint;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.optimize.problem.Subband;

/**
 * Reflection coefficients and precoders, with what they achieve in the problem's first channel set.
 *
 * @param reflection b at the carrier, one per element
 * @param slots what is sent and achieved in each slot of the schedule
 * @param sinr each user's equivalent SINR, which gives the same rate as its SINRs in the slots
 * @param costW what the method has minimised
 * @param iteration the iteration that found it
 * @param cells the panels' hardware, with the gains at which their amplifiers run
 * @param stations the stations to which the antennas belong
 */
public record FeasibleSolution(
    ComplexVector reflection,
    List<InSlot> slots,
    Schedule schedule,
    double[] sinr,
    double costW,
    Iteration iteration,
    List<PanelCells> cells,
    Stations stations) {
  /**
   * The solution in one slot.
   *
   * @param precoder V as antennas × users, in √W
   * @param reflection b as the cells give it here
   * @param sinr linear, recomputed from V, b and the channels
   */
  public record InSlot(ComplexMatrix precoder, ComplexVector reflection, double[] sinr) {}

  /** Computes the SINRs from the signal model, independently of what the solver reports. */
  static FeasibleSolution of(PowerProblem problem, OperatingPoint point, Iteration iteration) {
    ComplexVector b = problem.timesPeakAmplitudes(point.b());
    Schedule schedule = point.band().schedule();
    List<InSlot> slots =
        problem
            .sets()
            .get(0)
            .eachSubband(
                f -> {
                  Subband subband = problem.subbands().get(f);
                  ComplexVector own = subband.cells().reflection(b);
                  ComplexMatrix channel = subband.channels().heardAt(own);
                  return schedule
                      .slotsOf(f)
                      .mapToObj(slot -> point.band().slots().get(slot).beams().transpose())
                      .map(precoder -> new InSlot(precoder, own, Channels.sinr(channel, precoder)))
                      .toList();
                })
            .stream()
            .flatMap(List::stream)
            .toList();
    return new FeasibleSolution(
        b,
        slots,
        schedule,
        schedule.equivalentSinr(slots.stream().map(InSlot::sinr).toList()),
        point.costW(),
        iteration,
        problem.cells(),
        problem.stations());
  }

  /** Returns the transmit power, which is the mean of ‖V‖² over the band. */
  public double powerW() {
    return schedule.mean(slot -> slots.get(slot).precoder().norm2());
  }

  /** Returns V in each slot. */
  public List<ComplexMatrix> precoders() {
    return slots.stream().map(InSlot::precoder).toList();
  }

  /** Returns b as the cells give it in one subband. */
  public ComplexVector reflectionIn(int subband) {
    return slots.get(schedule.slotsOf(subband).findFirst().orElseThrow()).reflection();
  }

  /** Returns the SINR that gives a user the rate which it has in one subband. */
  public double sinrIn(int subband, int user) {
    return Math.expm1(
        schedule
            .slotsOf(subband)
            .mapToDouble(slot -> schedule.shares()[slot] * Math.log1p(slots.get(slot).sinr()[user]))
            .sum());
  }

  /** Returns what each station sends. */
  public double[] stationPowersW() {
    return stations.powersW(beams(), schedule);
  }

  /** Returns the {@link Stations#load}, which is at most 1 if every station fits its budget. */
  public double load() {
    return stations.load(stationPowersW());
  }

  /**
   * Returns each user's station. With joint service, it is the one that spends most on the user.
   */
  public int[] servers() {
    return stations.servers(beams(), schedule);
  }

  private List<ComplexMatrix> beams() {
    return slots.stream().map(own -> own.precoder().transpose()).toList();
  }

  /**
   * Returns what each panel's amplifiers send, signal and noise, in the mean over the subbands. It
   * is 0 for a passive panel.
   */
  public double[] amplifiedW(List<Channels> band) {
    double[] sentW = new double[cells.size()];
    for (int slot = 0; slot < slots.size() && band.get(0).amplifies(); slot++) {
      int f = schedule.subbandOf()[slot];
      ComplexMatrix arriving = slots.get(slot).precoder().transpose().times(band.get(f).incident());
      for (int p = 0, n = 0; p < sentW.length; p++) {
        for (int end = n + cells.get(p).count(); n < end; n++) {
          double inputW = band.get(f).elementNoiseW()[n];
          for (int i = 0; i < arriving.rows(); i++) {
            inputW += arriving.abs2(i, n);
          }
          sentW[p] +=
              cells.get(p).amplifier().isPresent()
                  ? slots.get(slot).reflection().abs2(n) * inputW * schedule.weight(slot)
                  : 0;
        }
      }
    }
    return sentW;
  }

  /** Returns the power spent on one user. */
  public double userPowerW(int user) {
    return schedule.mean(
        slot -> {
          ComplexMatrix v = slots.get(slot).precoder();
          return IntStream.range(0, v.rows()).mapToDouble(m -> v.abs2(m, user)).sum();
        });
  }

  /** Returns the weight of each user's beam on each tile, tiles × users. */
  public ComplexMatrix alpha() {
    return iteration.weights().alpha();
  }
}
