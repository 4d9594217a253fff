package org.risdesigner.scenario;

import lombok.With;

/**
 * The choice of optimization method, and its settings.
 *
 * @param iterations the largest number of iterations of the alternating optimization
 * @param tolerance the optimization stops earlier when the precoder's relative change Δ falls to
 *     this value
 * @param projection whether the answer has unit-modulus elements, or meets only each tile's global
 *     constraint
 * @param tiles the number of tiles into which the elements of all panels together are split, or 0
 *     to keep each panel's own tiles
 * @param powerBudgetDbm what each base station can send, unless it has a budget of its own; the
 *     goals of rates spend it, and otherwise it is only shown beside the result
 * @param phaseBits the elements take 2^bits phases, or any if this is 0
 * @param starts the number of random starts, of which the best is kept
 */
@With
public record OptimizerSettings(
    Method method,
    int iterations,
    double tolerance,
    Dual dual,
    boolean projection,
    int tiles,
    double powerBudgetDbm,
    int phaseBits,
    ScaUnit scaUnit,
    Goal goal,
    int starts,
    Serving serving) {
  public static final OptimizerSettings DEFAULT =
      new OptimizerSettings(
          Method.REFINED,
          20,
          1e-4,
          Dual.NEWTON,
          true,
          0,
          20,
          0,
          ScaUnit.BALANCED,
          Goal.POWER,
          1,
          Serving.ONE);

  public static final int MAX_PHASE_BITS = 8;
  public static final int MAX_STARTS = 1000;

  /** The ways to set the panels. */
  public enum Method implements KeyedChoice {
    REFINED("refined"),
    TILE("tiles"),
    SDR("SDR"),
    SCA("SCA"),
    NO_RIS("no RIS"),
    RANDOM("random phases");

    private final String displayName;

    Method(String displayName) {
      this.displayName = displayName;
    }

    /** Returns what charts and the window call it. */
    public String displayName() {
      return displayName;
    }
  }

  /** What is optimized. */
  public enum Goal implements KeyedChoice {
    /** The least power that meets the targets. */
    POWER,
    /** The most that all targets can be raised, by the same decibels, within the power budget. */
    RATE,
    /**
     * The highest weighted sum of the users' rates within the power budget. It ignores the targets.
     */
    SUM_RATE
  }

  /** How several base stations share the users. They always coordinate their beams. */
  public enum Serving implements KeyedChoice {
    /** Each user has one station, which is chosen together with the phases. */
    ONE,
    /** All antennas serve every user. */
    JOINT
  }

  /** The ways to maximise the dual function of the tile step. */
  public enum Dual implements KeyedChoice {
    NEWTON,
    GRADIENT
  }

  /** The unit in which {@code sca} counts power. The method's steps depend on the unit. */
  public enum ScaUnit implements KeyedChoice {
    /**
     * A fixed share of the present power, with which the method behaves the same at every power
     * level.
     */
    BALANCED,
    /** The watt, as published. */
    WATT
  }

  /** Checks the values. */
  public OptimizerSettings {
    Limits.range("iterations", iterations, 1, Limits.ITERATIONS);
    Limits.range("tolerance", tolerance, 0, 1);
    Limits.range("tiles", tiles, 0, Limits.TILES);
    Limits.range("power_budget_dbm", powerBudgetDbm, -200, 200);
    Limits.range("phase_bits", phaseBits, 0, MAX_PHASE_BITS);
    Limits.range("starts", starts, 1, MAX_STARTS);
  }

  /**
   * Tells whether the answer may have elements that amplify. Only the paper's method, with
   * continuous phases, offers that.
   */
  public boolean relaxed() {
    return !projection && method == Method.TILE && phaseBits == 0;
  }

  /** Tells whether the method improves a random start, so that another start can end elsewhere. */
  public boolean hasRandomStart() {
    return method == Method.REFINED || method == Method.TILE || method == Method.SDR;
  }

  /** Returns the number of starts that the method takes. */
  public int startsInUse() {
    return hasRandomStart() ? starts : 1;
  }
}
