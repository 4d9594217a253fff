package org.risdesigner.optimize.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.scenario.Cell;

/**
 * What cells whose states change with frequency reflect in one subband.
 *
 * <p>A setting is always given by its coefficients at the carrier. A coefficient that is one of a
 * cell's states becomes that state's coefficient in the subband. Any other, as a method tries
 * before it chooses states, is multiplied by the factor that fits the states' differences best.
 */
public record SubbandCells(List<Span> spans) {
  /** Cells that are the same in all subbands. */
  public static final SubbandCells FLAT = new SubbandCells(List.of());

  /** Two coefficients whose squared distance is below this are the same state. */
  private static final double SAME_STATE = 1e-24;

  /**
   * The elements from {@code from} up to {@code to}, with their states at the carrier and in the
   * subband.
   */
  record Span(int from, int to, ComplexVector atCarrier, ComplexVector inSubband, Complex factor) {}

  /** Describes the panels' cells in one subband, with their losses. */
  public static SubbandCells of(List<PanelCells> panels, int subband) {
    List<Span> spans = new ArrayList<>();
    int from = 0;
    for (PanelCells panel : panels) {
      if (!panel.bySubband().isEmpty()) {
        ComplexVector atCarrier = coefficients(panel.cell()).scale(panel.amplification());
        ComplexVector inSubband =
            coefficients(panel.bySubband().get(subband)).scale(panel.amplification());
        ComplexVector before = withoutMean(atCarrier);
        ComplexVector fit = new ComplexVector(1);
        Kernels.dotConjugate(withoutMean(inSubband), before, 0, before.length(), fit, 0);
        spans.add(
            new Span(
                from,
                from + panel.count(),
                atCarrier,
                inSubband,
                before.norm2() > SAME_STATE ? fit.get(0).divide(before.norm2()) : Complex.ONE));
      }
      from += panel.count();
    }
    return new SubbandCells(spans);
  }

  private static ComplexVector coefficients(Cell cell) {
    return new CellModel(cell.response(), 0).choices().copy().scale(cell.peakAmplitude());
  }

  private static ComplexVector withoutMean(ComplexVector values) {
    ComplexVector centred = values.copy();
    Kernels.addScaled(
        -StatUtils.mean(values.re()),
        -StatUtils.mean(values.im()),
        ComplexVector.ones(values.length()),
        centred,
        0,
        values.length());
    return centred;
  }

  /** Returns the same cells, relative to each panel's peak amplitude at the carrier. */
  public SubbandCells relativeToPeak() {
    return new SubbandCells(
        spans.stream()
            .map(
                span -> {
                  double peak =
                      Math.sqrt(
                          IntStream.range(0, span.atCarrier().length())
                              .mapToDouble(span.atCarrier()::abs2)
                              .max()
                              .orElseThrow());
                  return new Span(
                      span.from(),
                      span.to(),
                      span.atCarrier().copy().scale(1 / peak),
                      span.inSubband().copy().scale(1 / peak),
                      span.factor());
                })
            .toList());
  }

  /** Returns the coefficients in the subband, given those at the carrier. */
  public ComplexVector reflection(ComplexVector b) {
    if (spans.isEmpty()) {
      return b;
    }
    ComplexVector own = timesFactors(b.copy());
    for (Span span : spans) {
      ComplexVector states = span.atCarrier();
      for (int n = span.from(); n < span.to(); n++) {
        for (int k = 0; k < states.length(); k++) {
          double re = b.re()[n] - states.re()[k];
          double im = b.im()[n] - states.im()[k];
          if (re * re + im * im < SAME_STATE) {
            own.set(n, span.inSubband().re()[k], span.inSubband().im()[k]);
            break;
          }
        }
      }
    }
    return own;
  }

  /** Multiplies one value per element by its cell's factor, in place, and returns the vector. */
  public ComplexVector timesFactors(ComplexVector values) {
    for (Span span : spans) {
      double re = span.factor().getReal();
      double im = span.factor().getImaginary();
      for (int n = span.from(); n < span.to(); n++) {
        values.set(
            n,
            re * values.re()[n] - im * values.im()[n],
            re * values.im()[n] + im * values.re()[n]);
      }
    }
    return values;
  }
}
