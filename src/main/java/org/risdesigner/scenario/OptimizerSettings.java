package org.risdesigner.scenario;

/**
 * How to optimize.
 *
 * @param iterations the most iterations of the alternating optimization
 * @param tolerance it stops earlier when the precoder's relative change Δ falls to this
 * @param projection whether the answer has unit-modulus elements, or meets only each tile's global
 *     constraint
 * @param tiles a total that splits the whole list of elements, or 0 for each panel's own tiles
 * @param powerBudgetDbm what the base station can send; shown beside the result, never enforced
 */
public record OptimizerSettings(
    Method method,
    int iterations,
    double tolerance,
    Dual dual,
    boolean projection,
    int tiles,
    double powerBudgetDbm) {
  public static final OptimizerSettings DEFAULT =
      new OptimizerSettings(Method.TILE, 20, 1e-4, Dual.NEWTON, true, 0, 20);

  /** The ways to set the panels. */
  public enum Method implements Keyed {
    TILE,
    NO_RIS,
    RANDOM
  }

  /** The ways to maximise the dual function of the tile step. */
  public enum Dual implements Keyed {
    NEWTON,
    GRADIENT
  }

  /** Checks the values. */
  public OptimizerSettings {
    Limits.range("iterations", iterations, 1, Limits.ITERATIONS);
    Limits.range("tolerance", tolerance, 0, 1);
    Limits.range("tiles", tiles, 0, Limits.TILES);
    Limits.range("power_budget_dbm", powerBudgetDbm, -200, 200);
  }

  public OptimizerSettings withMethod(Method value) {
    return new OptimizerSettings(
        value, iterations, tolerance, dual, projection, tiles, powerBudgetDbm);
  }

  public OptimizerSettings withIterations(int value) {
    return new OptimizerSettings(method, value, tolerance, dual, projection, tiles, powerBudgetDbm);
  }

  public OptimizerSettings withTolerance(double value) {
    return new OptimizerSettings(
        method, iterations, value, dual, projection, tiles, powerBudgetDbm);
  }

  public OptimizerSettings withDual(Dual value) {
    return new OptimizerSettings(
        method, iterations, tolerance, value, projection, tiles, powerBudgetDbm);
  }

  public OptimizerSettings withProjection(boolean value) {
    return new OptimizerSettings(method, iterations, tolerance, dual, value, tiles, powerBudgetDbm);
  }

  public OptimizerSettings withTiles(int value) {
    return new OptimizerSettings(
        method, iterations, tolerance, dual, projection, value, powerBudgetDbm);
  }

  public OptimizerSettings withPowerBudgetDbm(double value) {
    return new OptimizerSettings(method, iterations, tolerance, dual, projection, tiles, value);
  }
}
