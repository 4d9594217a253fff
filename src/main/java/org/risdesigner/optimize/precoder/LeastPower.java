package org.risdesigner.optimize.precoder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lombok.With;
import org.jspecify.annotations.Nullable;
import org.risdesigner.channel.Schedule;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.task.Progress;

/**
 * Meets each user's target with the least power. In one subband that is the precoder problem. In a
 * band, {@link BandSearch} chooses the slots and the users' stations, and {@link RateSpread}
 * follows small changes of the channels.
 *
 * @param holdsSpread whether the spread and the users' stations stay as they start. The spread is
 *     even if that is feasible.
 * @param splits whether a subband may be split into several slots
 * @param start the precoders from which every search begins that has no nearby ones
 */
@With
public record LeastPower(
    double maxSinr,
    boolean holdsSpread,
    boolean splits,
    Optional<BandPrecoder> start,
    Stations stations,
    Progress progress)
    implements Precoding {
  public static final LeastPower UNCAPPED =
      new LeastPower(Double.POSITIVE_INFINITY, Stations.single(Double.POSITIVE_INFINITY));

  private static final int WARM_STEPS = 2;

  public LeastPower(double maxSinr, Stations stations) {
    this(maxSinr, false, true, Optional.empty(), stations, Progress.NONE);
  }

  @Override
  public BandPrecoder asCandidate(BandPrecoder precoders) {
    return new Solution(precoders.slots(), precoders.schedule(), precoders.powerW());
  }

  /** Precoders whose cost is their power, weighted by station. */
  public record Solution(List<PrecoderResult.Feasible> slots, Schedule schedule, double costW)
      implements BandPrecoder {
    Solution(List<PrecoderResult.Feasible> slots, Schedule schedule, Stations stations) {
      this(
          slots,
          schedule,
          stations.weighted(
              stations.powersW(
                  slots.stream().map(PrecoderResult.Feasible::beams).toList(), schedule)));
    }

    @Override
    public ComplexMatrix slope(int subband, double divisorW) {
      return schedule
          .slotsOf(subband)
          .mapToObj(slot -> slope(slots.get(slot), divisorW / schedule.weight(slot)))
          .reduce(ComplexMatrix::add)
          .orElseThrow();
    }

    /**
     * By the envelope theorem, only the constraints' dependence on H counts. With Y = HV and the
     * uplink powers q, let {@code W_ij = q_i·conj(Y_ij)} for j ≠ i and {@code W_ii =
     * −q_i·conj(Y_ii)/Γ_i}. Then one slot's power has the derivative W·Vᵀ.
     */
    private static ComplexMatrix slope(PrecoderResult.Feasible precoder, double divisorW) {
      ComplexMatrix beams = precoder.beams();
      return new ComplexMatrix(
          beams.rows(),
          beams.columns(),
          i -> {
            if (precoder.targets()[i] == 0) {
              return new ComplexVector(beams.columns());
            }
            ComplexVector w =
                beams
                    .times(precoder.channel().row(i))
                    .conjugate()
                    .scale(precoder.uplinkW()[i] / divisorW);
            w.scale(-1 / precoder.targets()[i], i, i + 1);
            return beams.combine(w);
          });
    }
  }

  @Override
  public Optional<BandPrecoder> solve(
      List<ComplexMatrix> channels, double[] targets, @Nullable BandPrecoder nearby) {
    Optional<BandPrecoder> similar = similar(nearby, channels.size());
    if (channels.size() == 1) {
      return (holdsSpread ? stations.heldAsIn(similar) : stations)
          .precode(
              channels.get(0),
              targets,
              nearby == null ? null : nearby.slots().get(0).uplinkW(),
              nearby == null ? progress : Progress.NONE)
          .ifFeasible()
          .map(precoder -> new Solution(List.of(precoder), Schedule.whole(1), stations));
    }
    Optional<BandPrecoder> followed =
        similar
            .filter(old -> nearby != null || holdsSpread)
            .flatMap(
                old -> {
                  RateSpread spread =
                      new RateSpread(
                          channels, targets, maxSinr, stations.heldAsIn(similar), Progress.NONE);
                  return spread
                      .like(old)
                      .map(first -> spread.improve(first, holdsSpread ? 0 : WARM_STEPS));
                });
    BandSearch search = new BandSearch(this, channels, targets);
    return followed
        .or(() -> holdsSpread ? search.even() : Optional.empty())
        .or(() -> search.leastPower(similar));
  }

  /** Returns the precoders from which to start, if they are for as many subbands. */
  Optional<BandPrecoder> similar(@Nullable BandPrecoder nearby, int subbands) {
    return Optional.ofNullable(nearby)
        .or(() -> start)
        .filter(
            old -> old.schedule().subbands() == subbands && (splits || !old.schedule().isSplit()));
  }

  /** Returns a start in which each user, by an even chance, has a random spread of its rate. */
  public static BandPrecoder shaken(BandPrecoder precoders, RandomStream random) {
    int users = precoders.slots().get(0).targets().length;
    int certain = (int) (users * random.uniform());
    int[] chosen =
        IntStream.range(0, users).filter(i -> random.uniform() < 0.5 || i == certain).toArray();
    double[] whole = precoders.sinr();
    List<PrecoderResult.Feasible> changed = new ArrayList<>();
    for (PrecoderResult.Feasible old : precoders.slots()) {
      double[] sinr = old.targets().clone();
      double[] uplinkW = old.uplinkW().clone();
      for (int i : chosen) {
        // The square of a uniform draw has the mean 1/3, and leaves some subbands nearly empty.
        sinr[i] =
            sinr[i] == 0 ? 0 : Math.expm1(3 * Math.pow(random.uniform(), 2) * Math.log1p(whole[i]));
        uplinkW[i] *= sinr[i] / Math.max(Double.MIN_NORMAL, old.targets()[i]);
      }
      changed.add(new PrecoderResult.Feasible(old.channel(), old.beams(), uplinkW, sinr));
    }
    return new Solution(changed, precoders.schedule(), precoders.costW());
  }
}
