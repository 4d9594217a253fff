package org.risdesigner.optimize.tile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.Tiling;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.optimize.TileBeams;
import org.risdesigner.optimize.problem.CascadedChannel;
import org.risdesigner.task.Progress;

/**
 * The channel as an affine function of the tiles' coordinates, with unit noise: {@code h_i(x) =
 * Hd[i,:] + C_i·x}. Once it is built, the relaxed problem no longer depends on the number of
 * elements.
 */
final class TileChannel {
  private final ComplexMatrix direct;

  /** Per user, C_i: antennas × coordinates. */
  private final List<ComplexMatrix> perUser = new ArrayList<>();

  private final Tiling blocks;

  TileChannel(Channels channels, TileBeams beams, Progress progress) {
    direct = channels.toUnitNoise(channels.direct().copy());
    blocks = beams.blocks();
    for (int i = 0; i < channels.users(); i++) {
      perUser.add(new ComplexMatrix(channels.antennas(), blocks.total()));
    }
    Tiling tiling = channels.tiling();
    CascadedChannel cascadedChannel = new CascadedChannel(channels);
    for (int k = 0; k < tiling.count(); k++) {
      for (int d = blocks.from(k); d < blocks.to(k); d++) {
        progress.checkpoint();
        ComplexMatrix column =
            channels.toUnitNoise(
                cascadedChannel.partialSum(
                    beams.basisRow(d - blocks.from(k)), tiling.from(k), tiling.to(k)));
        for (int i = 0; i < channels.users(); i++) {
          for (int m = 0; m < channels.antennas(); m++) {
            perUser.get(i).row(m).set(d, column.re(i, m), column.im(i, m));
          }
        }
      }
    }
  }

  /** Returns the users × antennas channel at {@code x}. */
  ComplexMatrix channel(ComplexVector x) {
    return new ComplexMatrix(
        direct.rows(), direct.columns(), i -> perUser.get(i).times(x).add(1, direct.row(i)));
  }

  /**
   * Sets up the tile problem for the precoder {@code beams} and the MMSE receivers that belong to
   * it at {@code x}.
   */
  TileProblem tileProblem(ComplexVector x, ComplexMatrix beams, double[] sinrTargets) {
    int users = direct.rows();
    ComplexMatrix channel = channel(x);
    List<ComplexVector> rows = new ArrayList<>();
    ComplexVector desiredResponse = new ComplexVector(users * users);
    double[] noiseMse = new double[users];
    for (int i = 0; i < users; i++) {
      ComplexVector received = beams.times(channel.row(i));
      Complex receiver = received.get(i).conjugate().divide(received.norm2() + 1);
      noiseMse[i] = Math.pow(receiver.abs(), 2);
      for (int j = 0; j < users; j++) {
        ComplexVector scaled = new ComplexVector(beams.columns());
        Kernels.addScaled(
            receiver.getReal(), receiver.getImaginary(), beams.row(j), scaled, 0, scaled.length());
        rows.add(perUser.get(i).combine(scaled));
        Kernels.dot(direct.row(i), scaled, 0, scaled.length(), desiredResponse, i * users + j);
      }
      desiredResponse.re()[i * users + i] -= 1;
    }
    return new TileProblem(
        new ComplexMatrix(users * users, blocks.total(), rows::get),
        desiredResponse.scale(-1),
        noiseMse,
        Arrays.stream(sinrTargets).map(target -> 1 / (1 + target)).toArray(),
        blocks);
  }
}
