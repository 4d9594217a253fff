package org.risdesigner.optimize.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.scenario.OptimizerSettings;

/**
 * The reflection coefficients that all elements can take, panel by panel. Every method takes them
 * from this class instead of assuming the unit circle. They are relative to each panel's peak
 * amplitude, which {@link PowerProblem#withLossInChannels} has moved into the channels.
 */
public final class ElementModel {
  /** The elements from {@code from} up to {@code to}, which share one kind of cell. */
  public record Span(int from, int to, CellModel cell) {}

  private final List<Span> spans = new ArrayList<>();

  /** Describes the panels' cells under the optimizer's settings. */
  public ElementModel(List<PanelCells> panels, OptimizerSettings settings) {
    int from = 0;
    for (PanelCells panel : panels) {
      spans.add(new Span(from, from + panel.count(), panel.model(settings)));
      from += panel.count();
    }
  }

  /** Returns the spans whose cells pass a test. */
  public List<Span> spans(Predicate<CellModel> test) {
    return spans.stream().filter(span -> test.test(span.cell())).toList();
  }

  /** Tells whether any panel's cells pass a test. */
  public boolean any(Predicate<CellModel> test) {
    return !spans(test).isEmpty();
  }

  /**
   * Replaces each entry with the continuous coefficient of the same phase, in place, and returns
   * the vector. A zero has the phase 0.
   */
  public ComplexVector project(ComplexVector b) {
    Kernels.toUnitModulus(b, 1);
    spans.forEach(span -> span.cell().shape(b, span.from(), span.to()));
    return b;
  }

  /** Draws continuous coefficients with independent, uniform phases. */
  public ComplexVector random(RandomStream random, int count) {
    return project(random.complexNormal(count));
  }
}
