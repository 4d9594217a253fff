package org.risdesigner.optimize.baseline.cone;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;

/**
 * The linear constraints of a {@link SemidefiniteProgram}, as {@code tr(A_p·X)}: first each
 * diagonal entry, then −R_i for each form.
 */
final class SdpConstraints {
  private final int size;
  private final double[] floors;

  /**
   * The rows a_k of all forms. The next fields hold their conjugates u_k, their weights in A_p, and
   * the index p of the constraint that each belongs to.
   */
  private final ComplexMatrix rows;

  private final ComplexMatrix conjugates;
  private final double[] weights;
  private final int[] constraintOfRow;

  SdpConstraints(List<SemidefiniteProgram.Form> forms) {
    size = forms.get(0).rows().columns();
    floors = forms.stream().mapToDouble(SemidefiniteProgram.Form::floor).toArray();
    List<ComplexVector> all =
        forms.stream()
            .flatMap(form -> IntStream.range(0, form.rows().rows()).mapToObj(form.rows()::row))
            .toList();
    rows = new ComplexMatrix(all.size(), size, all::get);
    conjugates = new ComplexMatrix(all.size(), size, k -> all.get(k).copy().conjugate());
    weights =
        forms.stream()
            .flatMapToDouble(form -> Arrays.stream(form.weights()))
            .map(weight -> -weight)
            .toArray();
    constraintOfRow =
        IntStream.range(0, forms.size())
            .flatMap(i -> Arrays.stream(forms.get(i).weights()).mapToInt(weight -> size + i))
            .toArray();
  }

  /** Returns the sum of the floors, relative to which errors are measured. */
  double scale() {
    return Arrays.stream(floors).sum();
  }

  /** Returns {@code X_nn − 1} for each n, then {@code floor_i − tr(R_i·X)} for each i. */
  double[] residuals(ComplexMatrix x) {
    double[] values = new double[size + floors.length];
    Arrays.setAll(values, p -> p < size ? x.re(p, p) - 1 : floors[p - size]);
    ComplexMatrix images = conjugates.timesTransposed(x);
    for (int k = 0; k < weights.length; k++) {
      values[constraintOfRow[k]] +=
          weights[k]
              * (Kernels.inner(conjugates.row(k).re(), images.row(k).re())
                  + Kernels.inner(conjugates.row(k).im(), images.row(k).im()));
    }
    return values;
  }

  /** Returns {@code Σ multipliers_p·A_p}. */
  ComplexMatrix combine(double[] multipliers) {
    ComplexMatrix weighted =
        new ComplexMatrix(
            weights.length,
            size,
            k -> conjugates.row(k).copy().scale(weights[k] * multipliers[constraintOfRow[k]]));
    ComplexMatrix sum = weighted.transpose().times(rows).hermitianPart();
    for (int n = 0; n < size; n++) {
      sum.row(n).re()[n] += multipliers[n];
    }
    return sum;
  }

  /** Returns {@code Re tr(A_p·X·A_q·W)} for all p and q. */
  double[][] schur(ComplexMatrix x, ComplexMatrix w) {
    double[][] schur = new double[size + floors.length][size + floors.length];
    for (int n = 0; n < size; n++) {
      for (int m = 0; m < size; m++) {
        schur[n][m] = realProduct(x, w, n, m);
      }
    }
    // Row k of xu is X·u_k, and entry (k, l) of uxu is u_lᴴ·X·u_k. Likewise wu and uwu for W.
    ComplexMatrix xu = conjugates.timesTransposed(x);
    ComplexMatrix wu = conjugates.timesTransposed(w);
    ComplexMatrix uxu = xu.timesTransposed(rows);
    ComplexMatrix uwu = wu.timesTransposed(rows);
    for (int k = 0; k < weights.length; k++) {
      for (int n = 0; n < size; n++) {
        schur[constraintOfRow[k]][n] += weights[k] * realProduct(xu, wu, k, n);
        schur[n][constraintOfRow[k]] = schur[constraintOfRow[k]][n];
      }
      for (int l = 0; l < weights.length; l++) {
        schur[constraintOfRow[k]][constraintOfRow[l]] +=
            weights[k] * weights[l] * realProduct(uxu, uwu, k, l);
      }
    }
    return schur;
  }

  /** Returns {@code Re(a_ij·conj(b_ij))}. */
  private static double realProduct(ComplexMatrix a, ComplexMatrix b, int i, int j) {
    return a.re(i, j) * b.re(i, j) + a.im(i, j) * b.im(i, j);
  }
}
