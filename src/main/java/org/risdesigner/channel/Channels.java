package org.risdesigner.channel;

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
 */
@With
public record Channels(
    ComplexMatrix direct,
    ComplexMatrix incident,
    ComplexMatrix reflected,
    ComplexVector lineOfSight,
    double[] noiseW,
    Tiling tiling) {
  public int users() {
    return direct.rows();
  }

  public int antennas() {
    return direct.columns();
  }

  public int elements() {
    return reflected.columns();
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
          return incident.times(weighted).add(1, direct.row(i));
        });
  }

  /** Divides each user's row by its noise amplitude, in place, so that the noise becomes 1. */
  public ComplexMatrix toUnitNoise(ComplexMatrix perUser) {
    for (int i = 0; i < users(); i++) {
      perUser.row(i).scale(1 / Math.sqrt(noiseW[i]));
    }
    return perUser;
  }
}
