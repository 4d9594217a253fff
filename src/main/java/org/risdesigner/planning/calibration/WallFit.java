package org.risdesigner.planning.calibration;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.StatedLoss;
import org.risdesigner.scenario.Wall;
import org.risdesigner.task.Progress;

/**
 * Fits the material and the thickness of each group of like walls to some of a survey's readings.
 *
 * <p>The groups take turns, the longest first. Each tries the usual materials, at its drawn
 * thickness and at their usual one. The two best are then made thicker or thinner for as long as
 * that helps. A change must earn its place by a likelihood ratio, so what the survey cannot tell
 * stays as it is. Every building is traced only once, whichever readings it is fitted to.
 */
final class WallFit {
  private static final int MAX_GROUPS = 6;
  private static final int MAX_PASSES = 2;

  /** A thickness is changed by the first factor while that helps, and then by the second. */
  private static final double[] THICKNESS_FACTORS = {1.5, 1.2};

  private static final double THINNEST_M = 0.004;
  private static final double MOST_LOSS_DB = 100;

  /** The number of walls that a group usually tries, for the progress. */
  private static final double USUAL_TRIES = 18;

  /** A material, with the usual thickness of its walls and the largest that is tried. */
  private record Kind(ItuMaterial material, double usualM, double thickestM) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind(ItuMaterial.CONCRETE, 0.2, 1),
          new Kind(ItuMaterial.BRICK, 0.24, 1),
          new Kind(ItuMaterial.STUD_PARTITION, 0.1, 0.3),
          new Kind(ItuMaterial.WOOD, 0.05, 0.1),
          new Kind(ItuMaterial.GLASS, 0.02, 0.04));

  /**
   * What each changed quantity must gain in twice the log-likelihood. Among five candidates that
   * are no better, chance reaches this about once in twenty surveys.
   */
  private static final double LEAST_EVIDENCE = 6.6;

  /** A step in thickness must gain this much of the same. */
  private static final double LEAST_STEP = 0.5;

  private final SurveyFit drawn;
  private final List<List<Wall>> groups;
  private final Map<List<Layer>, SurveyFit> traced = new HashMap<>();
  private final Progress progress;

  WallFit(SurveyFit drawn, Progress progress) {
    this.drawn = drawn;
    this.progress = progress;
    groups =
        drawn.scenario().items().walls().stream()
            .collect(
                Collectors.groupingBy(
                    wall ->
                        wall.slab()
                            .layer()
                            .withThicknessM(
                                Math.max(0.01, Rounding.toStep(wall.slab().thicknessM(), 0.01))),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .sorted(
                Comparator.comparingDouble(
                    group -> -group.stream().mapToDouble(wall -> wall.line().length()).sum()))
            .limit(MAX_GROUPS)
            .toList();
    traced.put(asDrawn(), drawn);
  }

  List<List<Wall>> groups() {
    return groups;
  }

  List<Layer> asDrawn() {
    return groups.stream().map(group -> group.get(0).slab().layer()).toList();
  }

  /** Returns each group's layer. {@code done} receives the share of the work that is finished. */
  List<Layer> fit(IntPredicate fitted, DoubleConsumer done) {
    List<Layer> best = asDrawn();
    // A group need not be tried again until another has changed.
    for (int turn = 0, settled = 0;
        settled < groups.size() && turn < MAX_PASSES * groups.size();
        turn++) {
      int group = turn % groups.size();
      int finished = turn;
      List<Layer> next =
          bestFor(
              group,
              best,
              fitted,
              share ->
                  done.accept(
                      (finished + share) / (groups.size() == 1 ? 1 : MAX_PASSES * groups.size())));
      settled = next.equals(best) ? settled + 1 : 1;
      best = next;
    }
    return best;
  }

  private List<Layer> bestFor(
      int group, List<Layer> others, IntPredicate fitted, DoubleConsumer done) {
    Layer own = asDrawn().get(group);
    List<Layer> plain = materials(own);
    Map<Layer, Double> misfits = new LinkedHashMap<>();
    ToDoubleFunction<Layer> misfit =
        layer -> {
          done.accept(Math.min(1, misfits.size() / USUAL_TRIES));
          return misfits.computeIfAbsent(layer, tried -> score(with(others, group, tried), fitted));
        };
    Comparator<Layer> byEvidence =
        Comparator.comparingDouble(
            layer ->
                misfit.applyAsDouble(layer)
                    + (layer.material().equals(own.material()) ? 0 : LEAST_EVIDENCE)
                    + (layer.equals(own) || plain.contains(layer) ? 0 : LEAST_EVIDENCE));
    List<Layer> ranked = Stream.concat(Stream.of(own), plain.stream()).sorted(byEvidence).toList();
    for (Layer leading :
        ranked.stream().filter(layer -> layer.solid().equals(layer)).limit(2).toList()) {
      Layer reached = leading;
      for (double factor : THICKNESS_FACTORS) {
        reached = followed(followed(reached, factor, misfit), 1 / factor, misfit);
      }
    }
    return with(
        others,
        group,
        Collections.min(
            Stream.concat(ranked.stream(), misfits.keySet().stream()).toList(), byEvidence));
  }

  /**
   * Changes a layer's thickness, or its stated loss, by a factor for as long as each step gains
   * something worth tracing for.
   */
  private static Layer followed(Layer start, double factor, ToDoubleFunction<Layer> misfit) {
    double thickestM =
        KINDS.stream()
            .filter(kind -> kind.material().equals(start.material()))
            .mapToDouble(Kind::thickestM)
            .findAny()
            .orElse(1);
    double nextM = Rounding.toStep(factor * start.thicknessM(), 0.001);
    if (nextM < THINNEST_M || nextM > Math.max(thickestM, start.thicknessM())) {
      return start;
    }
    Layer next =
        start.material() instanceof StatedLoss stated
            ? start.withMaterial(
                new StatedLoss(
                    Math.min(MOST_LOSS_DB, Rounding.toStep(factor * stated.lossDb(), 0.1))))
            : start.withThicknessM(nextM);
    return misfit.applyAsDouble(next) < misfit.applyAsDouble(start) - LEAST_STEP
        ? followed(next, factor, misfit)
        : start;
  }

  /**
   * Returns the other materials at the drawn thickness, and all at their usual one if that is much
   * thicker.
   */
  private static List<Layer> materials(Layer own) {
    return KINDS.stream()
        .flatMap(
            kind ->
                Stream.of(
                    Optional.of(
                            new Layer(
                                kind.material(),
                                own.thicknessM() > kind.thickestM()
                                    ? kind.usualM()
                                    : own.thicknessM()))
                        .filter(layer -> !layer.material().equals(own.material())),
                    Optional.of(new Layer(kind.material(), kind.usualM()))
                        .filter(layer -> kind.usualM() > 1.5 * own.thicknessM())))
        .flatMap(Optional::stream)
        .toList();
  }

  /**
   * Returns minus twice the log-likelihood of Gaussian errors of unknown size, up to a constant.
   */
  private double score(List<Layer> layers, IntPredicate fitted) {
    SurveyFit fit = traced(layers);
    double[] errors = fit.errorsDb(fitted);
    double[] own =
        IntStream.range(0, errors.length).filter(fitted).mapToDouble(k -> errors[k]).toArray();
    long heard =
        IntStream.range(0, errors.length)
            .filter(fitted)
            .filter(k -> fit.readings().get(k).heard())
            .count();
    return (heard - fit.sentDbm(fitted).size()) * Math.log(StatUtils.sumSq(own) + 1e-9);
  }

  private static List<Layer> with(List<Layer> layers, int group, Layer layer) {
    return IntStream.range(0, layers.size())
        .mapToObj(g -> g == group ? layer : layers.get(g))
        .toList();
  }

  /**
   * Returns the predictions for the building whose groups have these layers. A wall that the survey
   * has changed is no guess any more.
   */
  SurveyFit traced(List<Layer> layers) {
    return traced.computeIfAbsent(
        layers,
        key ->
            drawn.retraced(
                drawn
                    .scenario()
                    .with(
                        IntStream.range(0, groups.size())
                            .filter(g -> !layers.get(g).equals(asDrawn().get(g)))
                            .boxed()
                            .flatMap(
                                g ->
                                    groups.get(g).stream()
                                        .map(
                                            wall ->
                                                wall.withSlab(wall.slab().withLayer(layers.get(g)))
                                                    .withGuessed(false)))
                            .toList()),
                progress.quiet()));
  }
}
