package org.risdesigner.optimize.baseline.cone;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A constant plus multiples of a few real variables, built up in place. */
public final class AffineExpression {
  private final Map<Integer, Double> terms = new TreeMap<>();
  private double constant;

  public AffineExpression(double constant) {
    this.constant = constant;
  }

  /** Adds a multiple of a variable, and returns this. */
  public AffineExpression plus(double factor, int variable) {
    terms.merge(variable, factor, Double::sum);
    return this;
  }

  /** Adds a multiple of another expression, and returns this. */
  public AffineExpression plus(double factor, AffineExpression other) {
    constant += factor * other.constant;
    other.terms.forEach((variable, coefficient) -> plus(factor * coefficient, variable));
    return this;
  }

  double constant() {
    return constant;
  }

  IntStream variables() {
    return terms.keySet().stream().mapToInt(Integer::intValue);
  }

  double factorOf(int variable) {
    return terms.getOrDefault(variable, 0.0);
  }
}
