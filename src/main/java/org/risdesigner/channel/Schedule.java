package org.risdesigner.channel;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.risdesigner.linalg.ComplexVector;

/**
 * How the band is divided into slots, each of which has its own precoder. A slot is a whole
 * subband, or a share of a subband's time where users take turns.
 *
 * @param subbandOf each slot's subband, counted from 0, in rising order
 * @param shares each slot's share of its subband. Those of one subband add up to 1.
 */
public record Schedule(int[] subbandOf, double[] shares) {
  /** Returns the schedule with one slot for each subband. */
  public static Schedule whole(int subbands) {
    return new Schedule(IntStream.range(0, subbands).toArray(), ComplexVector.ones(subbands).re());
  }

  public int slots() {
    return shares.length;
  }

  public int subbands() {
    return subbandOf[slots() - 1] + 1;
  }

  /** Tells whether some subband has several slots. */
  public boolean isSplit() {
    return slots() > subbands();
  }

  /** Returns the slots of one subband. */
  public IntStream slotsOf(int subband) {
    return IntStream.range(0, slots()).filter(slot -> subbandOf[slot] == subband);
  }

  /** Returns a slot's share of the whole band. */
  public double weight(int slot) {
    return shares[slot] / subbands();
  }

  /** Returns the mean over the band of a value that each slot has. */
  public double mean(IntToDoubleFunction bySlot) {
    double sum = 0;
    for (int slot = 0; slot < slots(); slot++) {
      sum += shares[slot] * bySlot.applyAsDouble(slot);
    }
    return sum / subbands();
  }

  /** Returns the one SINR that gives the same rate as a linear SINR in each slot. */
  public double equivalentSinr(IntToDoubleFunction bySlot) {
    return slots() == 1
        ? bySlot.applyAsDouble(0)
        : Math.expm1(mean(slot -> Math.log1p(bySlot.applyAsDouble(slot))));
  }

  /** Returns each user's equivalent SINR, given the users' SINRs in each slot. */
  public double[] equivalentSinr(List<double[]> bySlot) {
    return IntStream.range(0, bySlot.get(0).length)
        .mapToDouble(i -> equivalentSinr(slot -> bySlot.get(slot)[i]))
        .toArray();
  }
}
