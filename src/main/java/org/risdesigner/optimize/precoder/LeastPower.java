package org.risdesigner.optimize.precoder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lombok.With;
import org.jspecify.annotations.Nullable;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;

/**
 * Meets each user's target with the least power, by spreading its rate over the subbands.
 *
 * <p>The exact precoder of a subband tells the price c of each user's SINR there, which counts the
 * interference that it causes. Water-filling at those prices gives the best spread if they stay as
 * they are, so it is a direction in which the power falls. A line search follows it. A user who
 * gets nothing in a subband keeps a vanishing target there, so that it has a price and can come
 * back.
 *
 * <p>The same prices tell what a user would cost at another station, which is how it changes to
 * one.
 *
 * @param holdsSpread whether the spread and the users' stations stay as they start. The spread is
 *     even if that is feasible.
 * @param start the precoders from which every search begins that has no nearby ones
 */
@With
public record LeastPower(
    double maxSinr, boolean holdsSpread, Optional<BandPrecoder> start, Stations stations)
    implements Precoding {
  public static final LeastPower UNCAPPED =
      new LeastPower(Double.POSITIVE_INFINITY, Stations.single(Double.POSITIVE_INFINITY));

  private static final int COLD_STEPS = 200;
  private static final int WARM_STEPS = 2;

  public LeastPower(double maxSinr, Stations stations) {
    this(maxSinr, false, Optional.empty(), stations);
  }

  @Override
  public BandPrecoder asCandidate(BandPrecoder precoders) {
    return new Solution(precoders.subbands(), precoders.powerW());
  }

  /** Precoders whose cost is their power, weighted by station. */
  public record Solution(List<PrecoderResult.Feasible> subbands, double costW)
      implements BandPrecoder {
    Solution(List<PrecoderResult.Feasible> subbands, Stations stations) {
      this(
          subbands,
          stations.weighted(
              stations.powersW(subbands.stream().map(PrecoderResult.Feasible::beams).toList())));
    }

    /**
     * By the envelope theorem, only the constraints' dependence on H counts. With Y = HV and the
     * uplink powers q, let {@code W_ij = q_i·conj(Y_ij)} for j ≠ i and {@code W_ii =
     * −q_i·conj(Y_ii)/Γ_i}. Then one subband's power has the derivative W·Vᵀ.
     */
    @Override
    public ComplexMatrix slope(int subband, double divisorW) {
      PrecoderResult.Feasible precoder = subbands.get(subband);
      ComplexMatrix beams = precoder.beams();
      return new ComplexMatrix(
          beams.rows(),
          beams.columns(),
          i -> {
            ComplexVector w =
                beams
                    .times(precoder.channel().row(i))
                    .conjugate()
                    .scale(precoder.uplinkW()[i] / (divisorW * subbands.size()));
            w.scale(-1 / Math.max(Double.MIN_NORMAL, precoder.targets()[i]), i, i + 1);
            return beams.combine(w);
          });
    }
  }

  @Override
  public Optional<BandPrecoder> solve(
      List<ComplexMatrix> channels, double[] targets, @Nullable BandPrecoder nearby) {
    Optional<BandPrecoder> similar =
        Optional.ofNullable(nearby)
            .or(() -> start)
            .filter(old -> old.subbands().size() == channels.size());
    boolean chooses = stations.servesSingly() && stations.held().isEmpty();
    Stations asBefore = chooses ? stations.withHeld(similar.map(stations::servers)) : stations;
    if (channels.size() == 1) {
      return (holdsSpread ? asBefore : stations)
          .precode(
              channels.get(0), targets, nearby == null ? null : nearby.subbands().get(0).uplinkW())
          .ifFeasible()
          .map(precoder -> new Solution(List.of(precoder), stations));
    }
    Optional<Solution> warm =
        similar.flatMap(new RateSpread(channels, targets, maxSinr, asBefore)::like);
    int steps = holdsSpread ? 0 : nearby != null && warm.isPresent() ? WARM_STEPS : COLD_STEPS;
    if (chooses) {
      StationChoice choice = new StationChoice(channels, targets, maxSinr, stations);
      return warm.or(choice::first).map(first -> choice.improve(first, steps));
    }
    RateSpread spread = new RateSpread(channels, targets, maxSinr, stations);
    return warm.or(spread::first).map(first -> spread.improve(first, steps));
  }

  /** Returns a start in which each user, by an even chance, has a random spread of its rate. */
  public static BandPrecoder shaken(BandPrecoder precoders, RandomStream random) {
    int users = precoders.subbands().get(0).targets().length;
    int certain = (int) (users * random.uniform());
    int[] chosen =
        IntStream.range(0, users).filter(i -> random.uniform() < 0.5 || i == certain).toArray();
    double[] whole = precoders.sinr();
    List<PrecoderResult.Feasible> changed = new ArrayList<>();
    for (PrecoderResult.Feasible old : precoders.subbands()) {
      double[] sinr = old.targets().clone();
      double[] uplinkW = old.uplinkW().clone();
      for (int i : chosen) {
        // The square of a uniform draw has the mean 1/3, and leaves some subbands nearly empty.
        sinr[i] = Math.expm1(3 * Math.pow(random.uniform(), 2) * Math.log1p(whole[i]));
        uplinkW[i] *= sinr[i] / Math.max(Double.MIN_NORMAL, old.targets()[i]);
      }
      changed.add(new PrecoderResult.Feasible(old.channel(), old.beams(), uplinkW, sinr));
    }
    return new Solution(changed, precoders.costW());
  }
}
