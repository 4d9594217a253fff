package org.risdesigner.optimize.turns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.risdesigner.linalg.Cholesky;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.RowSpace;

/**
 * The dual uplink of one subband, in which users send and each server listens against a noise of
 * its stations' weights. It reaches the same SINRs with the same weighted power as the downlink.
 */
final class Uplink {
  private static final double RANK_TOLERANCE = 1e-7;

  /** For each server, each user's channel in as few coordinates as keep their inner products. */
  private final List<ComplexMatrix> channels = new ArrayList<>();

  /** For each server, the station of each coordinate. */
  private final List<int[]> stationOf = new ArrayList<>();

  private final Work work;

  Uplink(TurnProblem problem, int subband, Work work) {
    this.work = work;
    ComplexMatrix whole = problem.channels().get(subband);
    List<ComplexMatrix> own =
        IntStream.range(0, problem.stations())
            .mapToObj(s -> coordinates(problem, whole, s))
            .toList();
    List<int[]> labels =
        IntStream.range(0, own.size())
            .mapToObj(s -> IntStream.range(0, own.get(s).columns()).map(c -> s).toArray())
            .toList();
    if (problem.joint()) {
      stationOf.add(labels.stream().flatMapToInt(Arrays::stream).toArray());
      channels.add(
          new ComplexMatrix(
              whole.rows(),
              stationOf.get(0).length,
              i -> ComplexVector.concat(own.stream().map(part -> part.row(i)).toList())));
    } else {
      stationOf.addAll(labels);
      channels.addAll(own);
    }
  }

  private static ComplexMatrix coordinates(TurnProblem problem, ComplexMatrix whole, int station) {
    int[] antennas =
        IntStream.range(0, whole.columns())
            .filter(m -> problem.stations() == 1 || problem.stationOfAntenna()[m] == station)
            .toArray();
    ComplexMatrix own =
        new ComplexMatrix(whole.rows(), antennas.length, i -> whole.row(i).pick(antennas));
    return antennas.length > whole.rows() ? RowSpace.of(own, RANK_TOLERANCE).coordinates() : own;
  }

  /** Returns the SNR that one weighted watt gives a lone user at a server. */
  double gain(int user, int server, double[] weights) {
    double gain = 0;
    int[] stations = stationOf.get(server);
    for (int c = 0; c < stations.length; c++) {
      gain += channels.get(server).abs2(user, c) / weights[stations[c]];
    }
    return gain;
  }

  /** Returns what the servers hear while each user sends a power, which is 0 for most. */
  Reception receive(double[] powersW, double[] weights, boolean[][] allowed) {
    return new Reception(powersW, weights, allowed);
  }

  /** The servers' MMSE receivers, each of which is computed when it is first needed. */
  final class Reception {
    private final double[] powersW;
    private final double[] weights;
    private final boolean[][] allowed;
    private final int[] members;
    private final @Nullable Cholesky[] covariances = new Cholesky[channels.size()];
    private final @Nullable ComplexVector[][] whitened;
    private final int[] servers;
    private final ComplexVector product = new ComplexVector(1);

    private Reception(double[] powersW, double[] weights, boolean[][] allowed) {
      this.powersW = powersW;
      this.weights = weights;
      this.allowed = allowed;
      members = IntStream.range(0, powersW.length).filter(i -> powersW[i] > 0).toArray();
      whitened = new ComplexVector[channels.size()][powersW.length];
      servers = new int[powersW.length];
      Arrays.fill(servers, -1);
    }

    /** Returns the users who send. */
    int[] members() {
      return members;
    }

    /** Returns the allowed server that hears a user best. */
    int serverOf(int user) {
      if (servers[user] < 0) {
        double best = -1;
        for (int server = 0; server < channels.size(); server++) {
          double heard = allowed[user][server] ? whitened(server, user).norm2() : -1;
          servers[user] = heard > best ? server : servers[user];
          best = Math.max(best, heard);
        }
      }
      return servers[user];
    }

    /** Returns hᴴ·C⁻¹·h at a user's server. For one who is silent, that is the SINR of a watt. */
    double heard(int user) {
      return whitened(serverOf(user), user).norm2();
    }

    /** Returns a member's rate in nats, if another user's power changes by some watts. */
    double rateAfter(int member, int other, double changeW) {
      ComplexVector own = whitened(serverOf(member), member);
      ComplexVector changed = whitened(serverOf(member), other);
      Kernels.dotConjugate(own, changed, 0, own.length(), product, 0);
      double heard =
          own.norm2() - changeW * product.abs2(0) / Math.max(1e-14, 1 + changeW * changed.norm2());
      return -Math.log(Math.max(1e-14, 1 - powersW[member] * heard));
    }

    /** Returns how the members disturb each other through these receivers. */
    Coupling coupling() {
      double[][] leaks = new double[members.length][members.length];
      double[][] noise = new double[members.length][weights.length];
      for (int k = 0; k < members.length; k++) {
        int server = serverOf(members[k]);
        ComplexMatrix channel = channels.get(server);
        ComplexVector filter = covariance(server).backSubstitute(whitened(server, members[k]));
        for (int j = 0; j < members.length; j++) {
          Kernels.dotConjugate(channel.row(members[j]), filter, 0, filter.length(), product, 0);
          leaks[k][j] = product.abs2(0);
        }
        double signal = Math.max(1e-290, leaks[k][k]);
        leaks[k][k] = 0;
        MathArrays.scaleInPlace(1 / signal, leaks[k]);
        for (int c = 0; c < filter.length(); c++) {
          noise[k][stationOf.get(server)[c]] += filter.abs2(c) / signal;
        }
        work.add(members.length * (filter.length() + 2.0 * members.length));
      }
      return new Coupling(leaks, noise, weights);
    }

    private ComplexVector whitened(int server, int user) {
      ComplexVector known = whitened[server][user];
      if (known == null) {
        known = covariance(server).whiten(channels.get(server).row(user));
        whitened[server][user] = known;
        work.add((double) known.length() * known.length());
      }
      return known;
    }

    private Cholesky covariance(int server) {
      Cholesky known = covariances[server];
      if (known == null) {
        ComplexMatrix channel = channels.get(server);
        int size = channel.columns();
        ComplexMatrix sum = new ComplexMatrix(size, size);
        double[] noise = new double[size];
        for (int member : members) {
          ComplexVector row = channel.row(member);
          ComplexVector conjugate = row.copy().conjugate().scale(powersW[member]);
          for (int c = 0; c < size; c++) {
            Kernels.addScaled(row.re()[c], row.im()[c], conjugate, sum.row(c), 0, c + 1);
          }
        }
        for (int c = 0; c < size; c++) {
          // The small share of the signals keeps the sum positive definite in spite of rounding.
          noise[c] = weights[stationOf.get(server)[c]] + 1e-15 * size * sum.re(c, c);
        }
        known = Cholesky.of(sum, noise).orElseThrow();
        covariances[server] = known;
        work.add((members.length + size) * (size + 30.0) * size / 2);
      }
      return known;
    }
  }
}
