package org.risdesigner.optimize.precoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lombok.With;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.Schedule;
import org.risdesigner.linalg.Cholesky;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.LbfgsHistory;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.task.Progress;

/**
 * Spends a power budget on the highest weighted sum of the users' rates.
 *
 * <p>It works on the dual uplink. With the amplitudes S = diag(√q), a user's rate in a subband is
 * {@code −ln E_uu} with {@code E = (I + S·H·Hᴴ·S)⁻¹}. L-BFGS finds the amplitudes, and the precoder
 * problem at the SINRs reached then gives the downlink. The cost is the budget over the one SINR
 * that would give the same sum, so it falls by a decibel when all SINRs rise by one.
 *
 * <p>Several stations share the weighted sum of their budgets. If each user has one of them, its E
 * is formed from that station's columns, and it takes the station that gives it the highest rate.
 *
 * @param weights one for each user
 * @param heldAmplitudes the uplink's amplitudes up to a common factor, if they are not to be
 *     optimized
 */
@With
public record SumRate(
    double[] weights,
    double maxSinr,
    Stations stations,
    Optional<double[]> heldAmplitudes,
    Progress progress)
    implements Precoding {
  private static final int COLD_STEPS = 400;
  private static final int WARM_STEPS = 8;
  private static final int MAX_HALVINGS = 20;

  /** The search ends when a step promises less than this share of the sum. */
  private static final double MIN_GAIN = 1e-8;

  /** The corner at the highest useful rate is rounded off over this many nats. */
  private static final double CORNER_NATS = 0.05;

  /** A user whose SINR is below this share of the best one's gets no beam. */
  private static final double SILENT = 1e-12;

  /** The cost of a sum of 0 is that of this SINR, so that it stays finite. */
  private static final double LEAST_SINR = 1e-100;

  public SumRate(double[] weights, double maxSinr, Stations stations) {
    this(weights, maxSinr, stations, Optional.empty(), Progress.NONE);
  }

  /** Returns the same aim with random powers on the uplink, which stay as they are. */
  public SumRate withRandomPowers(int subbands, RandomStream random) {
    double[] amplitudes = new double[subbands * weights.length];
    Arrays.setAll(amplitudes, k -> weights[k % weights.length] > 0 ? random.uniform() : 0);
    return withHeldAmplitudes(Optional.of(amplitudes));
  }

  /**
   * Precoders, with the uplink from which they come.
   *
   * @param slopes the derivative of the cost by each subband's channel
   */
  private record Solution(
      List<PrecoderResult.Feasible> slots,
      double costW,
      double[] amplitudes,
      List<ComplexMatrix> slopes)
      implements BandPrecoder {
    @Override
    public Schedule schedule() {
      return Schedule.whole(slots.size());
    }

    @Override
    public ComplexMatrix slope(int subband, double divisorW) {
      return slopes.get(subband).copy().scale(1 / divisorW);
    }
  }

  /**
   * The uplink at some amplitudes.
   *
   * @param y the amplitudes up to a common factor, subband by subband
   * @param sum the weighted sum of the rates in nats, as the mean over the subbands
   * @param gradient the derivative of −ln(sum) by y
   * @param mixers for each subband and station, S·E·D·E·S with D = diag(weight/E_uu) for that
   *     station's users
   */
  private record Uplink(
      double[] y,
      double sum,
      double[] gradient,
      List<double[]> sinr,
      List<double[]> powersW,
      List<List<ComplexMatrix>> mixers,
      int[] servers) {}

  @Override
  public Optional<BandPrecoder> solve(
      List<ComplexMatrix> channels, double[] targets, @Nullable BandPrecoder nearby) {
    if (IntStream.range(0, weights.length)
        .allMatch(
            i ->
                weights[i] == 0
                    || channels.stream().allMatch(channel -> channel.row(i).norm2() == 0))) {
      return Optional.of(silence(channels));
    }
    List<List<ComplexMatrix>> grams =
        channels.stream()
            .map(
                channel ->
                    stations.parts(stations.scaled(channel)).stream()
                        .map(ComplexMatrix::gram)
                        .toList())
            .toList();
    if (heldAmplitudes.isPresent()) {
      return evaluate(grams, heldAmplitudes.get()).flatMap(uplink -> downlink(channels, uplink));
    }
    double[] even = new double[channels.size() * weights.length];
    Arrays.setAll(even, k -> weights[k % weights.length] > 0 ? 1 : 0);
    Optional<Uplink> best =
        nearby instanceof Solution old && old.amplitudes().length == even.length
            ? evaluate(grams, old.amplitudes()).map(start -> improve(grams, start, WARM_STEPS))
            : evaluate(grams, even).map(start -> improve(grams, start, COLD_STEPS));
    return best.flatMap(uplink -> downlink(channels, uplink));
  }

  /** If nothing reaches any user who counts, the highest sum is 0, and nothing is sent. */
  private Solution silence(List<ComplexMatrix> channels) {
    List<ComplexMatrix> zeros =
        channels.stream()
            .map(channel -> new ComplexMatrix(channel.rows(), channel.columns()))
            .toList();
    double[] none = new double[weights.length];
    return new Solution(
        IntStream.range(0, channels.size())
            .mapToObj(f -> new PrecoderResult.Feasible(channels.get(f), zeros.get(f), none, none))
            .toList(),
        costW(0),
        new double[0],
        zeros);
  }

  /** Turns all beams down by the same factor, until every station fits its budget. */
  @Override
  public BandPrecoder asCandidate(BandPrecoder precoders) {
    double load = stations.load(stations.powersW(precoders));
    double factor = load > 1 ? (1 - 1e-9) / load : 1;
    List<PrecoderResult.Feasible> subbands = new ArrayList<>();
    double sum = 0;
    for (PrecoderResult.Feasible old : precoders.slots()) {
      ComplexMatrix beams = old.beams().copy().scale(Math.sqrt(factor));
      double[] sinr = new double[weights.length];
      for (int i = 0; i < sinr.length; i++) {
        sinr[i] = Channels.sinr(beams.times(old.channel().row(i)), i, 1);
        sum += weights[i] * Math.log1p(sinr[i]) / precoders.slots().size();
      }
      subbands.add(new PrecoderResult.Feasible(old.channel(), beams, old.uplinkW(), sinr));
    }
    Solution solved = (Solution) precoders;
    return new Solution(subbands, costW(sum), solved.amplitudes(), solved.slopes());
  }

  private double costW(double sum) {
    return StatUtils.sum(stations.budgetsW())
        / Math.max(LEAST_SINR, Math.expm1(sum / StatUtils.sum(weights)));
  }

  private Uplink improve(List<List<ComplexMatrix>> grams, Uplink start, int steps) {
    Uplink best = start;
    LbfgsHistory history = new LbfgsHistory();
    double[] direction = new double[start.y().length];
    double[] diagonal = new double[direction.length];
    Arrays.fill(diagonal, StatUtils.sumSq(start.y()) / 2);
    for (int step = 0; step < steps; step++) {
      if (step >= WARM_STEPS) {
        progress.checkpoint();
      }
      history.direction(best.gradient(), diagonal, direction);
      double slope = Kernels.inner(best.gradient(), direction);
      Uplink before = best;
      double length = 2;
      for (int tries = 0; best.sum() == before.sum(); tries++) {
        length /= 2;
        if (tries == MAX_HALVINGS || !(-slope * length > MIN_GAIN)) {
          return best;
        }
        best =
            evaluate(grams, MathArrays.ebeAdd(before.y(), MathArrays.scale(length, direction)))
                .filter(trial -> trial.sum() > before.sum())
                .orElse(before);
      }
      history.update(length, direction, before.gradient(), best.gradient());
    }
    return best;
  }

  /** Evaluates the uplink, unless nothing reaches any user who counts. */
  private Optional<Uplink> evaluate(List<List<ComplexMatrix>> grams, double[] y) {
    int users = weights.length;
    double squares = StatUtils.sumSq(y);
    double scale =
        Math.sqrt(stations.weighted(stations.budgetsW()) * (1 - 1e-9) * grams.size() / squares);
    List<double[]> amplitudes =
        IntStream.range(0, grams.size())
            .mapToObj(
                f -> MathArrays.scale(scale, Arrays.copyOfRange(y, f * users, (f + 1) * users)))
            .toList();
    List<List<ComplexMatrix>> errors =
        IntStream.range(0, grams.size())
            .mapToObj(f -> errors(grams.get(f), amplitudes.get(f)))
            .toList();
    if (errors.stream().anyMatch(own -> own.size() < grams.get(0).size())) {
      return Optional.empty();
    }
    int[] servers = servers(errors);
    double sum = 0;
    double[] gradient = new double[y.length];
    List<double[]> sinr = new ArrayList<>();
    List<List<ComplexMatrix>> mixers = new ArrayList<>();
    ComplexVector product = new ComplexVector(1);
    for (int f = 0; f < grams.size(); f++) {
      double[] s = amplitudes.get(f);
      double[] own = new double[users];
      double[][] factors = new double[grams.get(f).size()][users];
      for (int i = 0; i < users; i++) {
        double error = errors.get(f).get(servers[i]).re(i, i);
        own[i] = Math.max(0, 1 / error - 1);
        double rate = Math.log1p(own[i]);
        double excess = (rate - Math.log1p(maxSinr)) / CORNER_NATS;
        sum +=
            weights[i]
                * (rate
                    - CORNER_NATS
                        * (Math.max(0, excess) + Math.log1p(Math.exp(-Math.abs(excess)))));
        factors[servers[i]][i] = weights[i] / (1 + Math.exp(excess)) / error;
      }
      mixers.add(new ArrayList<>());
      for (int station = 0; station < factors.length; station++) {
        ComplexMatrix ofStation = errors.get(f).get(station);
        double[] factor = factors[station];
        ComplexMatrix mixer =
            new ComplexMatrix(
                users,
                users,
                i -> ofStation.combine(ofStation.row(i).copy().scale(factor)).scale(s));
        for (int i = 0; i < users; i++) {
          Kernels.dotConjugate(
              mixer.row(i), grams.get(f).get(station).row(i), 0, users, product, 0);
          gradient[f * users + i] += 2 * scale * product.re()[0];
          mixer.row(i).scale(s[i]);
        }
        mixers.get(f).add(mixer);
      }
      sinr.add(own);
    }
    // The common factor keeps the budget, so a change along y itself changes nothing.
    double along = Kernels.inner(gradient, y) / squares;
    for (int k = 0; k < y.length; k++) {
      gradient[k] = (along * y[k] - gradient[k]) / sum;
    }
    return sum > 0
        ? Optional.of(
            new Uplink(
                y,
                sum / grams.size(),
                gradient,
                sinr,
                amplitudes.stream().map(s -> MathArrays.ebeMultiply(s, s)).toList(),
                mixers,
                servers))
        : Optional.empty();
  }

  /** Returns E for each station. One is missing if rounding errors prevent its factorisation. */
  private static List<ComplexMatrix> errors(List<ComplexMatrix> grams, double[] s) {
    double[] ones = ComplexVector.ones(s.length).re();
    List<ComplexMatrix> errors = new ArrayList<>();
    for (ComplexMatrix gram : grams) {
      Cholesky.of(
              new ComplexMatrix(s.length, s.length, i -> gram.row(i).copy().scale(s).scale(s[i])),
              ones)
          .ifPresent(factors -> errors.add(factors.inverse()));
    }
    return errors;
  }

  private int[] servers(List<List<ComplexMatrix>> errors) {
    return !stations.servesSingly()
        ? new int[weights.length]
        : stations
            .held()
            .orElseGet(
                () ->
                    IntStream.range(0, weights.length)
                        .map(
                            i ->
                                Stations.largest(
                                    IntStream.range(0, stations.count())
                                        .mapToDouble(
                                            s ->
                                                errors.stream()
                                                    .mapToDouble(
                                                        own -> -Math.log(own.get(s).re(i, i)))
                                                    .sum())
                                        .toArray()))
                        .toArray());
  }

  private Optional<BandPrecoder> downlink(List<ComplexMatrix> channels, Uplink uplink) {
    double totalWeight = StatUtils.sum(weights);
    double meanRate = uplink.sum() / totalWeight;
    double costW = costW(uplink.sum());
    double bySum = costW / Math.expm1(-meanRate) / totalWeight;
    double least =
        SILENT
            * Math.min(1e6, uplink.sinr().stream().mapToDouble(StatUtils::max).max().orElseThrow());
    List<PrecoderResult.Feasible> precoders = new ArrayList<>();
    List<ComplexMatrix> slopes = new ArrayList<>();
    for (int f = 0; f < channels.size(); f++) {
      double[] reached =
          Arrays.stream(uplink.sinr().get(f))
              .map(sinr -> sinr > Math.max(least, SILENT) ? Math.min(sinr, maxSinr) : 0)
              .toArray();
      if (!(stations
              .withHeld(Optional.of(uplink.servers()))
              .precode(channels.get(f), reached, uplink.powersW().get(f), Progress.NONE)
          instanceof PrecoderResult.Feasible feasible)) {
        return Optional.empty();
      }
      precoders.add(feasible);
      List<ComplexMatrix> parts = stations.parts(stations.scaled(channels.get(f)));
      ComplexMatrix sum = new ComplexMatrix(weights.length, channels.get(f).columns());
      for (int station = 0; station < parts.size(); station++) {
        sum.add(1, uplink.mixers().get(f).get(station).times(parts.get(station)));
      }
      ComplexMatrix mixed = stations.scaled(sum).scale(bySum / channels.size());
      slopes.add(new ComplexMatrix(mixed.rows(), mixed.columns(), i -> mixed.row(i).conjugate()));
    }
    return Optional.of(new Solution(precoders, costW, uplink.y(), slopes));
  }
}
