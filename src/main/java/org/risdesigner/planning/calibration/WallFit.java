package org.risdesigner.planning.calibration;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Wall;
import org.risdesigner.task.Progress;

/**
 * Fits the material and the thickness of each group of like walls to some of a survey's readings.
 *
 * <p>The groups take turns, the longest first. Each tries the usual materials at its drawn
 * thickness, and then other thicknesses of the two best. A change must earn its place by a
 * likelihood ratio, so what the survey cannot tell stays as it is. Every building is traced only
 * once, whichever readings it is fitted to.
 */
final class WallFit {
  private static final int MAX_GROUPS = 6;
  private static final int MAX_PASSES = 2;
  private static final double[] THICKNESS_FACTORS = {0.5, 0.75, 1.5};

  /** Glass and wood are never as thick as masonry. */
  private static final List<Layer> THICKEST =
      List.of(
          new Layer(ItuMaterial.CONCRETE, 10),
          new Layer(ItuMaterial.BRICK, 10),
          new Layer(ItuMaterial.STUD_PARTITION, 10),
          new Layer(ItuMaterial.WOOD, 0.05),
          new Layer(ItuMaterial.GLASS, 0.02));

  /**
   * What each changed quantity must gain in twice the log-likelihood. Among five candidates that
   * are no better, chance reaches this about once in twenty surveys.
   */
  private static final double LEAST_EVIDENCE = 6.6;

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
    Map<Layer, Double> scores = new LinkedHashMap<>();
    Consumer<Layer> tryOne =
        layer -> {
          scores.put(
              layer,
              score(with(others, group, layer), fitted)
                  + (layer.material().equals(own.material()) ? 0 : LEAST_EVIDENCE)
                  + (layer.equals(own) || materials(own).contains(layer) ? 0 : LEAST_EVIDENCE));
          done.accept(scores.size() / (2.0 + THICKEST.size() + 2 * THICKNESS_FACTORS.length));
        };
    Stream.concat(Stream.of(own), materials(own).stream()).forEach(tryOne);
    List<Layer> leading =
        scores.keySet().stream()
            .filter(layer -> layer.solid().equals(layer))
            .sorted(Comparator.comparing(scores::get))
            .limit(2)
            .toList();
    leading.forEach(
        layer ->
            Arrays.stream(THICKNESS_FACTORS)
                .forEach(
                    factor ->
                        tryOne.accept(
                            layer.withThicknessM(
                                Math.min(
                                    10,
                                    Math.max(
                                        0.001,
                                        Rounding.toStep(factor * layer.thicknessM(), 0.001)))))));
    return with(others, group, Collections.min(scores.keySet(), Comparator.comparing(scores::get)));
  }

  private static List<Layer> materials(Layer own) {
    return THICKEST.stream()
        .filter(layer -> !layer.material().equals(own.material()))
        .map(layer -> layer.withThicknessM(Math.min(layer.thicknessM(), own.thicknessM())))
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
    return (own.length - fit.offsetsDb(fitted).size()) * Math.log(StatUtils.sumSq(own) + 1e-9);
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
