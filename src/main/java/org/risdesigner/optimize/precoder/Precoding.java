package org.risdesigner.optimize.precoder;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.task.Progress;

/**
 * Finds the best precoders for fixed channels: those of the least power, or of the highest sum
 * rate.
 */
public sealed interface Precoding permits LeastPower, SumRate {
  /**
   * Returns the precoders, unless the targets cannot be met.
   *
   * @param channels U×M for each subband, divided by each user's noise amplitude
   * @param nearby the precoders of similar channels. The search then takes only a few steps from
   *     them, since a descent calls it again and again.
   */
  Optional<BandPrecoder> solve(
      List<ComplexMatrix> channels, double[] targets, @Nullable BandPrecoder nearby);

  /** Returns the linear SINR above which a rate grows no further. It may be infinite. */
  double maxSinr();

  /** Returns the base stations, with their budgets and weights. */
  Stations stations();

  /** Returns the same aim for stations with other weights or users. */
  Precoding withStations(Stations other);

  /**
   * Returns the precoders that stand for these once every budget must hold, with their cost free of
   * the stations' weights.
   */
  BandPrecoder asCandidate(BandPrecoder precoders);

  /** Returns what cancels a search that has no nearby precoders. */
  Progress progress();

  /** Returns the same aim, with searches that can be cancelled. */
  Precoding withProgress(Progress other);
}
