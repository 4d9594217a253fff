package org.risdesigner.optimize.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.With;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Parallel;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.cell.ElementModel;
import org.risdesigner.optimize.cell.PanelCells;
import org.risdesigner.optimize.cell.SubbandCells;
import org.risdesigner.optimize.precoder.BandPrecoder;
import org.risdesigner.optimize.precoder.LeastPower;
import org.risdesigner.optimize.precoder.PowerSplit;
import org.risdesigner.optimize.precoder.Precoder;
import org.risdesigner.optimize.precoder.PrecoderResult;
import org.risdesigner.optimize.precoder.Precoding;
import org.risdesigner.optimize.precoder.Stations;
import org.risdesigner.optimize.precoder.SumRate;
import org.risdesigner.task.Progress;

/**
 * What to solve: the least transmit power that gives every user its target. This class alone turns
 * reflection coefficients into precoders, a cost and its derivative.
 *
 * <p>All channel sets share one setting of the panels, and each of their subbands has its own
 * precoder. The cost is the weighted mean of the sets' costs, which are their least powers unless
 * the precoding has another aim.
 *
 * @param sets the first is the one that results describe, and from which the tiles' beams are built
 * @param sinrTargets linear, one per user
 * @param userNames the names that messages use
 * @param cells the hardware of each panel, in the order of the elements
 * @param precoding finds the precoders of one set
 */
@With
public record PowerProblem(
    List<ChannelSet> sets,
    double[] sinrTargets,
    List<String> userNames,
    List<PanelCells> cells,
    Precoding precoding) {
  /** Creates a problem with one channel set and ideal cells. */
  public PowerProblem(Channels channels, double[] sinrTargets, List<String> userNames) {
    this(
        List.of(new ChannelSet(channels, 1)),
        sinrTargets,
        userNames,
        List.of(PanelCells.ideal(channels.elements())),
        LeastPower.UNCAPPED);
  }

  /** Creates a problem with the channels of each subband. */
  public static PowerProblem of(
      List<Channels> band,
      double[] sinrTargets,
      List<String> userNames,
      List<PanelCells> cells,
      Precoding precoding) {
    List<Subband> subbands =
        IntStream.range(0, band.size())
            .mapToObj(f -> new Subband(band.get(f), SubbandCells.of(cells, f)))
            .toList();
    return new PowerProblem(
        List.of(new ChannelSet(subbands, 1)), sinrTargets, userNames, cells, precoding);
  }

  public int users() {
    return sinrTargets.length;
  }

  /** Returns the subbands of the first set. */
  public List<Subband> subbands() {
    return sets.get(0).subbands();
  }

  /** Returns the channels in each subband of the first set. */
  public List<Channels> band() {
    return subbands().stream().map(Subband::channels).toList();
  }

  /** Returns the channels in the middle subband of the first set. */
  public Channels channels() {
    return sets.get(0).middle().channels();
  }

  /** Tells whether the panels, if there are any, carry neither signal nor noise. */
  public boolean hasOnlyDirectLinks() {
    return !channels().amplifies()
        && band().stream()
            .allMatch(own -> own.incident().norm2() == 0 || own.reflected().norm2() == 0);
  }

  /** Tells whether the least power is sought in several subbands, where users can take turns. */
  public boolean allowsTurns() {
    return subbands().size() > 1 && precoding instanceof LeastPower;
  }

  /**
   * Tells whether this is the paper's problem: the least power of one array in one subband, with
   * passive panels.
   */
  public boolean isNarrowband() {
    return subbands().size() == 1
        && precoding instanceof LeastPower
        && stations().actAsOne()
        && !channels().amplifies();
  }

  public Stations stations() {
    return precoding.stations();
  }

  /** Returns the problem in which the stations have other weights or users. */
  public PowerProblem withStations(Stations stations) {
    return withPrecoding(precoding.withStations(stations));
  }

  /**
   * Returns the problem whose longer searches for precoders report to a progress, which can cancel
   * them.
   */
  public PowerProblem withProgress(Progress progress) {
    return withPrecoding(precoding.withProgress(progress));
  }

  /** Returns the problem with the same cells, whose amplifiers run at other gains. */
  public PowerProblem withGainsOf(List<PanelCells> others) {
    return others.equals(cells)
        ? this
        : withCells(others)
            .withSets(
                sets.stream()
                    .map(
                        set ->
                            new ChannelSet(
                                IntStream.range(0, set.subbands().size())
                                    .mapToObj(
                                        f ->
                                            new Subband(
                                                set.subbands().get(f).channels(),
                                                SubbandCells.of(others, f)))
                                    .toList(),
                                set.weight()))
                    .toList());
  }

  /** Returns the problem whose only set has these channels, in as many subbands as before. */
  public PowerProblem withBand(List<Channels> band) {
    return withSets(List.of(sets.get(0).like(band, 1)));
  }

  /** Returns the problem without its further sets. */
  public PowerProblem firstSetAlone() {
    return withSets(List.of(new ChannelSet(subbands(), 1)));
  }

  /**
   * Returns the problem of the least power in the first set's middle subband, as if all antennas
   * were one station's.
   */
  public PowerProblem middleSubbandAlone() {
    return withSets(
            List.of(
                new ChannelSet(
                    channels()
                        .withNoiseAt(
                            timesPeakAmplitudes(ComplexVector.ones(channels().elements()))),
                    1)))
        .withPrecoding(
            new LeastPower(
                    precoding.maxSinr(), Stations.single(StatUtils.sum(stations().budgetsW())))
                .withProgress(precoding.progress()));
  }

  /** Returns the problem in which the spread of each user's rate stays as it starts. */
  public PowerProblem withSpreadHeld() {
    return precoding instanceof LeastPower least
        ? withPrecoding(least.withHoldsSpread(true))
        : this;
  }

  /** Returns the problem whose searches for the spread of the rates begin with these precoders. */
  public PowerProblem spreadLike(BandPrecoder precoders) {
    return precoding instanceof LeastPower least
        ? withPrecoding(least.withStart(Optional.of(precoders)))
        : this;
  }

  /** Evaluates a point's coefficients with some users' rates spread at random, and held so. */
  public Optional<OperatingPoint> withRandomSpread(OperatingPoint point, RandomStream random) {
    return withSpreadHeld()
        .at(
            point.b(),
            new OperatingPoint(
                point.b(), List.of(LeastPower.shaken(point.band(), random)), point.costW()));
  }

  /**
   * Returns the problem of the sum rate in which every user has some random power, which is held.
   */
  public PowerProblem withRandomPowers(RandomStream random) {
    return precoding instanceof SumRate sum
        ? withPrecoding(sum.withRandomPowers(subbands().size(), random))
        : this;
  }

  /** Returns the problem in which one user is held at another station than it has at a point. */
  public PowerProblem withRandomStation(OperatingPoint point, RandomStream random) {
    int[] servers = stations().servers(point.band());
    int user = (int) (users() * random.uniform());
    servers[user] =
        (servers[user] + 1 + (int) ((stations().count() - 1) * random.uniform()))
            % stations().count();
    return withStations(stations().withHeld(Optional.of(servers)));
  }

  /**
   * Returns the problem whose cost is the mean over random draws of the band. The first set stays,
   * so its targets must still be met, but its cost does not count. Without draws, it alone counts.
   */
  public PowerProblem overDraws(List<List<Channels>> draws) {
    return withSets(
        Stream.concat(
                Stream.of(new ChannelSet(subbands(), draws.isEmpty() ? 1 : 0)),
                draws.stream().map(draw -> sets.get(0).like(draw, 1)))
            .toList());
  }

  /**
   * Tells whether the cost is a mean over random draws, which a method should not fit too closely.
   */
  public boolean isOverDraws() {
    return sets.get(0).weight() == 0;
  }

  /** Returns the problem whose targets are all higher by the same decibels. */
  public PowerProblem raisedBy(double db) {
    return withSinrTargets(
        Arrays.stream(sinrTargets).map(target -> target * Math.pow(10, db / 10)).toArray());
  }

  /**
   * Returns the problem whose channels include each panel's peak amplitude, and whose cells are
   * ideal. Methods and the bound work on it, with coefficients of at most 1.
   */
  public PowerProblem withLossInChannels() {
    boolean lossless = cells.stream().allMatch(panel -> panel.peakAmplitude() == 1);
    return withCells(List.of(PanelCells.ideal(channels().elements())))
        .withSets(
            lossless
                ? sets
                : sets.stream()
                    .map(
                        set ->
                            new ChannelSet(
                                set.subbands().stream().map(this::withLoss).toList(), set.weight()))
                    .toList());
  }

  private Subband withLoss(Subband subband) {
    ComplexMatrix lossless = subband.channels().reflected();
    ComplexMatrix lossy =
        new ComplexMatrix(users(), lossless.columns(), i -> timesPeakAmplitudes(lossless.row(i)));
    return new Subband(subband.channels().withReflected(lossy), subband.cells().relativeToPeak());
  }

  /** Returns a copy of one value per element, each multiplied by the peak amplitude of its cell. */
  public ComplexVector timesPeakAmplitudes(ComplexVector values) {
    ComplexVector scaled = values.copy();
    int from = 0;
    for (PanelCells panel : cells) {
      scaled.scale(panel.peakAmplitude(), from, from + panel.count());
      from += panel.count();
    }
    return scaled;
  }

  /** Finds the first set's precoders for the direct link alone, if that can meet the targets. */
  public Optional<BandPrecoder> precodeWithoutPanels() {
    return PowerSplit.of(
            precoding,
            band().stream().map(own -> own.toUnitNoise(own.direct().copy())).toList(),
            sinrTargets,
            null,
            false)
        .map(PowerSplit::precoders);
  }

  /**
   * Shares the first set's power among the stations at fixed coefficients, if any power meets the
   * targets.
   */
  public Optional<PowerSplit> splitAt(ComplexVector b, @Nullable BandPrecoder nearby) {
    return PowerSplit.of(
        precoding, sets.get(0).effective(b, precoding.progress()), sinrTargets, nearby, false);
  }

  /**
   * Solves the middle subband's precoder problem, starting from a nearby solution if one is given.
   */
  public PrecoderResult precode(ComplexVector b, PrecoderResult.@Nullable Feasible nearby) {
    return Precoder.solve(sets.get(0).middle().effective(b), sinrTargets, nearby);
  }

  /**
   * Returns a function from targets to a split that fits the budgets at fixed coefficients, if
   * there is one.
   */
  public Function<double[], Optional<PowerSplit>> fittingSplits(ComplexVector b) {
    List<ComplexMatrix> effective = sets.get(0).effective(b, precoding.progress());
    return targets ->
        PowerSplit.of(precoding, effective, targets, null, true).filter(PowerSplit::fits);
  }

  /**
   * Finds every set's precoders, starting from a nearby point if one is given. The result is empty
   * if some set's targets cannot be met.
   */
  public Optional<OperatingPoint> at(ComplexVector b, @Nullable OperatingPoint nearby) {
    List<BandPrecoder> precoders =
        eachSet(
                k ->
                    precoding.solve(
                        sets.get(k)
                            .effective(b, nearby == null ? precoding.progress() : Progress.NONE),
                        sinrTargets,
                        nearby == null ? null : nearby.precoders().get(k)))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    if (precoders.size() < sets.size()) {
      return Optional.empty();
    }
    double weightedW =
        IntStream.range(0, sets.size())
            .mapToDouble(k -> sets.get(k).weight() * precoders.get(k).costW())
            .sum();
    return Optional.of(new OperatingPoint(b, precoders, weightedW / totalWeight()));
  }

  /**
   * Overwrites {@code z} with the derivative of the logarithm of the cost, so that {@code d ln P =
   * 2·Re Σ z_n·db_n}. With the {@link BandPrecoder#slope} D, each subband adds {@code Σ_i
   * Hr_in·(D·Gᵀ)_in}, which takes O(N·M·U) operations.
   */
  public void derivative(OperatingPoint point, ComplexVector z) {
    sumIntoFirst(
        eachSet(
            k -> {
              ChannelSet set = sets.get(k);
              double divisorW = point.costW() * totalWeight() / set.weight();
              return sumIntoFirst(
                  set.eachSubband(
                      f -> {
                        ComplexVector part = k == 0 && f == 0 ? z : new ComplexVector(z.length());
                        set.subbands()
                            .get(f)
                            .toElements(
                                point.b(), point.precoders().get(k).slope(f, divisorW), part);
                        return part;
                      }));
            }));
  }

  private static ComplexVector sumIntoFirst(List<ComplexVector> parts) {
    parts.subList(1, parts.size()).forEach(part -> parts.get(0).add(1, part));
    return parts.get(0);
  }

  /**
   * Evaluates the phases that suit a point's precoders best, b_n = −conj(z_n)/|z_n|, as they do at
   * a minimum. The point may belong to other channels with as many users and antennas.
   */
  public Optional<OperatingPoint> alignedTo(OperatingPoint point, ElementModel elements) {
    ComplexVector z = new ComplexVector(channels().elements());
    derivative(point, z);
    return at(elements.project(z.conjugate().scale(-1)), point);
  }

  private double totalWeight() {
    return sets.stream().mapToDouble(ChannelSet::weight).sum();
  }

  /** Runs a task for each set. The sums of a single set spread themselves over the cores. */
  private <T> List<T> eachSet(IntFunction<T> task) {
    return Parallel.map(
        sets.size(), (sets.size() - 1.0) * channels().elements() * channels().antennas(), task);
  }
}
