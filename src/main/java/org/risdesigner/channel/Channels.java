package org.risdesigner.channel;

import java.util.List;
import java.util.stream.IntStream;
import lombok.With;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;

/**
 * The links of U users, M antennas and N elements, as amplitude ratios. User i receives {@code
 * (Hd[i,:] + Hr[i,:]·diag(b)·G) · Σ_j V[:,j]·s_j} plus noise, with no conjugates. The arrays must
 * not be changed after construction.
 *
 * @param direct Hd, U×M
 * @param incident the transpose of G, M×N
 * @param reflected Hr, U×N
 * @param lineOfSight the ray from the base station's centre to each element; only its phase is used
 * @param noiseW each user's noise power
 * @param elementNoiseW the noise that each element adds before its coefficient; no entries if no
 *     panel amplifies
 * @param incidentByUser each user's own transpose of G, for a cascade that does not factor exactly;
 *     otherwise empty. {@code incident} is then what they have in common.
 */
@With
public record Channels(
    ComplexMatrix direct,
    ComplexMatrix incident,
    ComplexMatrix reflected,
    ComplexVector lineOfSight,
    double[] noiseW,
    Tiling tiling,
    double[] elementNoiseW,
    List<ComplexMatrix> incidentByUser) {
  /** Creates the channels of passive panels. */
  public Channels(
      ComplexMatrix direct,
      ComplexMatrix incident,
      ComplexMatrix reflected,
      ComplexVector lineOfSight,
      double[] noiseW,
      Tiling tiling) {
    this(direct, incident, reflected, lineOfSight, noiseW, tiling, new double[0], List.of());
  }

  /** Tells whether any element adds noise. */
  public boolean amplifies() {
    return elementNoiseW.length > 0;
  }

  /**
   * Returns the same channels with the elements' noise at the coefficients b counted as the users'
   * own.
   */
  public Channels withNoiseAt(ComplexVector b) {
    if (!amplifies()) {
      return this;
    }
    double[] totalW = noiseW.clone();
    for (int i = 0; i < totalW.length; i++) {
      ComplexVector row = reflected.row(i);
      double addedW = 0;
      for (int n = 0; n < elementNoiseW.length; n++) {
        addedW += elementNoiseW[n] * b.abs2(n) * row.abs2(n);
      }
      totalW[i] += addedW;
    }
    return withNoiseW(totalW).withElementNoiseW(new double[0]);
  }

  /** Returns the transpose of G as it holds for one user. */
  public ComplexMatrix incidentOf(int user) {
    return incidentByUser.isEmpty() ? incident : incidentByUser.get(user);
  }

  public int users() {
    return direct.rows();
  }

  public int antennas() {
    return direct.columns();
  }

  public int elements() {
    return reflected.columns();
  }

  /** Returns about how much memory Hd and Hr take. They are what differs between two draws. */
  public double bytesOfUsersLinks() {
    return 16.0 * users() * (antennas() + elements());
  }

  /**
   * Returns the U×M channel from antennas to users when the elements reflect with {@code b}. This
   * is the plain formula, by which results are checked; the optimizers have a faster formula.
   */
  public ComplexMatrix effective(ComplexVector b) {
    ComplexVector weighted = new ComplexVector(elements());
    return new ComplexMatrix(
        users(),
        antennas(),
        i -> {
          Kernels.multiply(reflected.row(i), b, weighted, 0, elements());
          return incidentOf(i).times(weighted).add(1, direct.row(i));
        });
  }

  /**
   * Returns the {@link #effective} channel, with each row divided by the amplitude of all noise at
   * its user.
   */
  public ComplexMatrix heardAt(ComplexVector b) {
    return withNoiseAt(b).toUnitNoise(effective(b));
  }

  /**
   * Returns each user's SINR under a precoder V, antennas × users, in a channel with unit noise.
   */
  public static double[] sinr(ComplexMatrix channel, ComplexMatrix precoder) {
    ComplexMatrix received = channel.times(precoder);
    return IntStream.range(0, received.rows())
        .mapToDouble(i -> sinr(received.row(i), i, 1))
        .toArray();
  }

  /** Returns the SINR of a user who receives these amplitudes of all streams. */
  public static double sinr(ComplexVector streams, int user, double noise) {
    return streams.abs2(user)
        / (streams.norm2(0, user) + streams.norm2(user + 1, streams.length()) + noise);
  }

  /** Divides each user's row by its noise amplitude, in place, so that the noise becomes 1. */
  public ComplexMatrix toUnitNoise(ComplexMatrix perUser) {
    for (int i = 0; i < users(); i++) {
      perUser.row(i).scale(1 / Math.sqrt(noiseW[i]));
    }
    return perUser;
  }
}
