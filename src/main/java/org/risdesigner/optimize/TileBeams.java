package org.risdesigner.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.Tiling;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.RowSpace;
import org.risdesigner.task.Progress;

/**
 * The paper's basis vectors: on each tile, one beam per user that focuses the ray from the base
 * station's centre on that user, {@code exp(−j(∠Hr[i,n] + ∠los[n]))}. A beam is zero on elements
 * that its user, or the base station, cannot see.
 *
 * <p>The beams of a tile are dependent when users coincide or outnumber its elements, so the
 * methods work in an orthogonal basis. Its coordinates x are scaled so that the global constraint
 * reads ‖x_k‖ ≤ 1.
 */
public final class TileBeams {
  private static final double RANK_TOLERANCE = 1e-7;

  private final Tiling tiling;
  private final Tiling blocks;
  private final int users;

  /** Row r holds, side by side, the r-th basis vector of every tile that has an r-th one. */
  private final ComplexMatrix basis;

  /** Per tile, the matrix that takes α_k to x_k. */
  private final List<RowSpace> alphaToCoordinates = new ArrayList<>();

  /** Per tile, the number of elements that some beam uses: the P of the global constraint. */
  private final int[] activeElements;

  /** Builds the beams, unless the work is cancelled. */
  public TileBeams(Channels channels, Progress progress) {
    tiling = channels.tiling();
    users = channels.users();
    basis = new ComplexMatrix(users, channels.elements());
    activeElements = new int[tiling.count()];
    int[] ranks = new int[tiling.count()];
    for (int k = 0; k < tiling.count(); k++) {
      ComplexMatrix beams = beamsOf(channels, k);
      RowSpace space = RowSpace.of(beams, RANK_TOLERANCE, progress);
      ranks[k] = space.rank();
      activeElements[k] = countActiveElements(beams);
      ComplexMatrix coordinates = space.coordinates().transpose();
      for (int r = 0; r < space.rank(); r++) {
        basis
            .row(r)
            .paste(tiling.from(k), space.basis().row(r).scale(Math.sqrt(activeElements[k])));
        coordinates.row(r).scale(1 / Math.sqrt(activeElements[k]));
      }
      alphaToCoordinates.add(RowSpace.of(coordinates, 0));
    }
    blocks = Tiling.ofSizes(ranks);
  }

  private ComplexMatrix beamsOf(Channels channels, int tile) {
    ComplexVector incoming = channels.lineOfSight().slice(tiling.from(tile), tiling.to(tile));
    Kernels.toUnitModulus(incoming, 0);
    return new ComplexMatrix(
        users,
        incoming.length(),
        i -> {
          ComplexVector beam =
              channels.reflected().row(i).slice(tiling.from(tile), tiling.to(tile));
          Kernels.multiply(beam, incoming, beam, 0, beam.length());
          Kernels.toUnitModulus(beam, 0);
          return beam.conjugate();
        });
  }

  private static int countActiveElements(ComplexMatrix beams) {
    int count = 0;
    for (int n = 0; n < beams.columns(); n++) {
      int i = 0;
      while (i < beams.rows() && beams.abs2(i, n) == 0) {
        i++;
      }
      count += i < beams.rows() ? 1 : 0;
    }
    return count;
  }

  /** Returns which coordinates belong to which tile. */
  public Tiling blocks() {
    return blocks;
  }

  /** Returns the r-th basis vector of every tile, side by side. */
  public ComplexVector basisRow(int r) {
    return basis.row(r);
  }

  /** Returns the reflection coefficients b that coordinates stand for. */
  public ComplexVector reflection(ComplexVector x) {
    ComplexVector b = new ComplexVector(tiling.total());
    for (int k = 0; k < tiling.count(); k++) {
      for (int d = blocks.from(k); d < blocks.to(k); d++) {
        Kernels.addScaled(
            x.re()[d], x.im()[d], basis.row(d - blocks.from(k)), b, tiling.from(k), tiling.to(k));
      }
    }
    return b;
  }

  /** Returns the coordinates whose reflection is nearest to {@code b} in least squares. */
  public ComplexVector fit(ComplexVector b) {
    ComplexVector x = new ComplexVector(blocks.total());
    for (int k = 0; k < tiling.count(); k++) {
      for (int d = blocks.from(k); d < blocks.to(k); d++) {
        Kernels.dotConjugate(b, basis.row(d - blocks.from(k)), tiling.from(k), tiling.to(k), x, d);
      }
      x.scale(1.0 / activeElements[k], blocks.from(k), blocks.to(k));
    }
    return x;
  }

  /** Returns the weights of the least-squares fit to coefficients, and the size of its residual. */
  public BeamWeights weightsOf(ComplexVector b) {
    ComplexVector x = fit(b);
    double[] residualRms = new double[tiling.count()];
    Arrays.setAll(
        residualRms,
        k ->
            activeElements[k] == 0
                ? 0
                : Math.sqrt(
                    Math.max(
                        0,
                        b.norm2(tiling.from(k), tiling.to(k)) / tiling.size(k)
                            - x.norm2(blocks.from(k), blocks.to(k)))));
    return new BeamWeights(alpha(x), residualRms);
  }

  /**
   * Returns the paper's α, tiles × users: the α of least norm among those that give these
   * coordinates.
   */
  public ComplexMatrix alpha(ComplexVector x) {
    return new ComplexMatrix(
        tiling.count(),
        users,
        k -> alphaToCoordinates.get(k).leastNormSolution(x.slice(blocks.from(k), blocks.to(k))));
  }
}
