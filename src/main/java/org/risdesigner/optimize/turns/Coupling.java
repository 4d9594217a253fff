package org.risdesigner.optimize.turns;

import org.risdesigner.linalg.Kernels;

/**
 * The uplink powers that a group needs for its SINRs γ while its receivers are held: {@code q =
 * N·diag(γ)·v} with {@code N = (I − diag(γ)·F)⁻¹}, for the leaks F and the noise v. A change of one
 * SINR changes N by rank one, so the best value of each SINR has a closed form.
 */
final class Coupling {
  private final double[][] leaks;
  private final double[][] noiseByStation;
  private final double[] noise;
  private final double[][] inverse;
  private final double[] sinr;
  private final double[] powersW;

  /**
   * Starts with all SINRs at 0.
   *
   * @param leaks what each member's receiver gets of the others, relative to its own signal
   * @param noiseByStation the same for a unit of noise at each station
   */
  Coupling(double[][] leaks, double[][] noiseByStation, double[] weights) {
    this.leaks = leaks;
    this.noiseByStation = noiseByStation;
    int size = leaks.length;
    noise = new double[size];
    inverse = new double[size][size];
    sinr = new double[size];
    powersW = new double[size];
    for (int k = 0; k < size; k++) {
      noise[k] = Kernels.inner(noiseByStation[k], weights);
      inverse[k][k] = 1;
    }
  }

  double sinr(int member) {
    return sinr[member];
  }

  double powerW(int member) {
    return sinr[member] > 0 ? powersW[member] : 0;
  }

  /** Returns the SINR that a member gets if all send these powers. */
  double sinrAt(int member, double[] sentW) {
    return noise[member] > 0
        ? sentW[member] / (noise[member] + Kernels.inner(leaks[member], sentW))
        : 0;
  }

  /** Returns the watts that a further nat of a member's rate takes. */
  double priceOf(int member) {
    return slope(member) * (1 + sinr[member]);
  }

  /**
   * Returns the SINR at which a member's rate, at a price, most exceeds the power. A change δ adds
   * the power {@code slope·δ/(1 − echo·δ)}, which leads to a quadratic in the denominator.
   */
  double bestSinr(int member, double perNat) {
    double slope = slope(member);
    double echo = echo(member);
    double reach = 1 + echo * (1 + sinr[member]);
    double denominator = 2 * reach / (1 + Math.sqrt(1 + 4 * perNat * echo * reach / slope));
    return slope > 0 ? Math.max(0, perNat * denominator * denominator / slope - 1) : 0;
  }

  /** Sets a member's SINR, unless no power reaches it. */
  void set(int member, double value) {
    double change = value - sinr[member];
    double factor = change / (1 - change * echo(member));
    if (!(factor * change > 0 && Double.isFinite(factor))) {
      return;
    }
    double disturbance = disturbance(member);
    double[] spread = new double[sinr.length];
    for (int j = 0; j < sinr.length; j++) {
      for (int k = 0; k < sinr.length; k++) {
        spread[k] += leaks[member][j] * inverse[j][k];
      }
    }
    for (int j = 0; j < sinr.length; j++) {
      double scale = factor * inverse[j][member];
      powersW[j] += scale * disturbance;
      for (int k = 0; k < sinr.length; k++) {
        inverse[j][k] += scale * spread[k];
      }
    }
    sinr[member] = value;
  }

  /** Returns what each station sends in the downlink. */
  double[] stationsW(int stations) {
    double[] sentW = new double[stations];
    for (int k = 0; k < sinr.length; k++) {
      double beamW = columnSum(k) * sinr[k];
      for (int s = 0; s < stations; s++) {
        sentW[s] += beamW * noiseByStation[k][s];
      }
    }
    return sentW;
  }

  private double slope(int member) {
    return disturbance(member) * columnSum(member);
  }

  private double disturbance(int member) {
    return noise[member] + Kernels.inner(leaks[member], powersW);
  }

  /** Returns how much of a rise in a member's power comes back to it as the others answer. */
  private double echo(int member) {
    double echo = 0;
    for (int j = 0; j < sinr.length; j++) {
      echo += leaks[member][j] * inverse[j][member];
    }
    return Math.max(0, echo);
  }

  private double columnSum(int member) {
    double sum = 0;
    for (double[] row : inverse) {
      sum += row[member];
    }
    return sum;
  }
}
