package org.risdesigner.optimize.catalog;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.baseline.NoRisMethod;
import org.risdesigner.optimize.baseline.RandomPhasesMethod;
import org.risdesigner.optimize.baseline.ScaMethod;
import org.risdesigner.optimize.baseline.SdrMethod;
import org.risdesigner.optimize.problem.Effort;
import org.risdesigner.optimize.refine.PhaseRefinement;
import org.risdesigner.optimize.tile.TileMethod;
import org.risdesigner.scenario.FieldSpec;
import org.risdesigner.scenario.KeyedChoice;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.Method.Trait;

/**
 * The registry of optimization methods. Files, flags, the window and the charts all take their
 * methods from here.
 */
public final class Methods {
  public static final Method REFINED = Method.DEFAULT;
  public static final Method TILE =
      new Method(
          "tile",
          "tiles",
          "paper",
          "The paper's method, which mixes one beam per user on each tile.",
          Set.of(Trait.USES_PANELS, Trait.STEERS_PANELS, Trait.RANDOM_START, Trait.RELAXES));
  public static final Method SDR =
      new Method(
          "sdr",
          "SDR",
          "slow",
          "Semidefinite relaxation, which the paper compares with. It suits only small panels.",
          Set.of(Trait.USES_PANELS, Trait.STEERS_PANELS, Trait.RANDOM_START, Trait.SLOW));
  public static final Method SCA =
      new Method(
          "sca",
          "SCA",
          "slow",
          "Successive convex approximation, which the paper compares with. It suits only small"
              + " panels.",
          Set.of(Trait.USES_PANELS, Trait.STEERS_PANELS, Trait.SLOW));
  public static final Method NO_RIS =
      new Method("no-ris", "no RIS", "", "The direct link alone.", Set.of());
  public static final Method RANDOM =
      new Method(
          "random", "random phases", "", "Panels that are not steered.", Set.of(Trait.USES_PANELS));

  private static final int USUAL_SDR_ITERATIONS = 20;
  private static final int USUAL_SCA_ITERATIONS = 100;

  /** A refinement passes over the channels twice in each of its steps. */
  private static final int USUAL_REFINING_PASSES = 200;

  /**
   * How a method runs, and what that takes.
   *
   * @param operations the operations of one start
   * @param memory the complex numbers that the channels and the method hold together
   */
  public record Entry(
      Method method,
      Function<Effort, Optimizer> optimizer,
      ToDoubleFunction<ProblemSize> operations,
      ToDoubleFunction<ProblemSize> memory,
      Line line) {}

  /** The numbers of the colour and of the dash pattern that a method has in every chart. */
  public record Line(int colour, int dashes) {}

  private static final List<Entry> ENTRIES =
      List.of(
          new Entry(
              REFINED,
              effort ->
                  PhaseRefinement.after(
                      OneSubbandDesign.of(TileMethod.asStart(effort), true), effort),
              size ->
                  Math.min(size.tileOperations(), TileMethod.MAX_START_OPERATIONS)
                      + (size.users() + size.steps() + USUAL_REFINING_PASSES) * size.pass(),
              // A refinement rarely takes even a quarter of its iteration limit.
              size ->
                  size.tileMemory()
                      + (size.channelMemory() + (double) size.elements() * PhaseRefinement.VECTORS)
                          / 2
                      + size.iterationMemory() * PhaseRefinement.MAX_ITERATIONS / 4,
              new Line(2, 0)),
          new Entry(
              TILE,
              effort -> OneSubbandDesign.of(new TileMethod(), false),
              size -> size.tileOperations() + (size.users() + size.steps()) * size.pass(),
              ProblemSize::tileMemory,
              new Line(0, 1)),
          new Entry(
              SDR,
              effort -> OneSubbandDesign.of(new SdrMethod(), false),
              size ->
                  Math.min(size.steps(), USUAL_SDR_ITERATIONS)
                      * SdrMethod.operationsPerIteration(size.users(), size.elements()),
              size -> size.channelAndBeamMemory() + SdrMethod.memory(size.users(), size.elements()),
              new Line(1, 3)),
          new Entry(
              SCA,
              effort -> OneSubbandDesign.of(new ScaMethod(), false),
              size ->
                  Math.min(size.steps(), USUAL_SCA_ITERATIONS)
                      * ScaMethod.operationsPerIteration(
                          size.users(), size.antennas(), size.elements()),
              size ->
                  size.channelAndBeamMemory()
                      + ScaMethod.memory(size.users(), size.antennas(), size.elements()),
              new Line(3, 4)),
          new Entry(
              NO_RIS,
              effort -> new NoRisMethod(),
              ProblemSize::pass,
              ProblemSize::channelMemory,
              new Line(9, 2)),
          new Entry(
              RANDOM,
              effort -> new RandomPhasesMethod(),
              ProblemSize::pass,
              ProblemSize::channelAndBeamMemory,
              new Line(5, 5)));

  private Methods() {}

  /** Returns every method, with the default first. */
  public static List<Method> all() {
    return ENTRIES.stream().map(Entry::method).toList();
  }

  /**
   * Returns what a field chooses among, which is nothing if it is no choice. The table of fields
   * does not know the methods.
   */
  public static List<? extends KeyedChoice> choicesOf(FieldSpec field) {
    return field.type() == Method.class ? all() : field.choices();
  }

  /** Returns how a method runs. */
  public static Entry entryOf(Method method) {
    return ENTRIES.stream()
        .filter(entry -> entry.method().equals(method))
        .findFirst()
        .orElseThrow();
  }

  /** Returns some methods, after the one without panels against which they are compared. */
  public static List<Method> withBaseline(List<Method> methods) {
    return Stream.concat(Stream.of(NO_RIS), methods.stream()).distinct().toList();
  }
}
