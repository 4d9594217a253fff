package org.risdesigner.scenario;

import lombok.With;

/** The choice of optimization method, and its settings. */
@With
public record OptimizerSettings(
    @Key(
            name = "method",
            byDefault = "refined",
            flag = "--method",
            help = "How the panels are set.")
        Method method,
    @Key(
            name = "iterations",
            label = "Tile iterations",
            unit = "at most",
            min = 1,
            max = Limits.ITERATIONS,
            byDefault = "20",
            flag = "--iterations",
            help =
                "The paper's method alternates between precoder and tiles at most this often, and"
                    + " so do SDR and SCA. High targets need more. The refinement of single"
                    + " elements follows, and takes as many iterations as it needs.")
        int iterations,
    @Key(
            name = "tolerance",
            label = "Stop at change",
            unit = "Δ",
            min = 0,
            max = 1,
            byDefault = "0.0001",
            help = "The iterations stop sooner once the precoder changes by less than this share.")
        double tolerance,
    @Key(
            name = "dual",
            label = "Tile step",
            byDefault = "newton",
            flag = "--dual",
            help =
                "How the beams' weights are found. Both give the same answer; the paper's gradient"
                    + " ascent takes more steps.")
        Dual dual,
    @Key(
            name = "projection",
            label = "Projection",
            byDefault = "true",
            flag = "--no-projection",
            help =
                "With projection, every element only shifts phase, as real panels do. Without it,"
                    + " which only the method tile offers, elements may amplify as long as each"
                    + " tile does not.")
        boolean projection,
    @Key(
            name = "tiles",
            label = "Total tiles",
            unit = "0 = as set",
            min = 0,
            max = Limits.TILES,
            byDefault = "0",
            flag = "--tiles",
            help =
                "Cuts the elements of all panels into this many tiles, as the paper does. 0 keeps"
                    + " each panel's own tiles.")
        int tiles,
    @Key(
            name = "power_budget_dbm",
            label = "Power budget",
            unit = "dBm",
            min = -Limits.POWER_DBM,
            max = Limits.POWER_DBM,
            byDefault = "20",
            flag = "--budget",
            help =
                "What each base station can send. The goals of rates spend it; otherwise the result"
                    + " says whether it fits. 20 dBm is 100 mW.")
        double powerBudgetDbm,
    @Key(
            name = "phase_bits",
            label = "Phase bits",
            min = 0,
            max = OptimizerSettings.MAX_PHASE_BITS,
            byDefault = "0",
            flag = "--phase-bits",
            help =
                "Real elements switch between a few phases: 2 with one bit, 4 with two, 8 with"
                    + " three. Fewer cost more power, and 0 allows any phase.")
        int phaseBits,
    @Key(
            name = "sca_unit",
            label = "SCA unit",
            byDefault = "balanced",
            flag = "--sca-unit",
            help =
                "The unit in which SCA counts power. In watts, as published, it converges slowly or"
                    + " not at all; the balanced unit follows the power.")
        ScaUnit scaUnit,
    @Key(
            name = "goal",
            label = "Goal",
            byDefault = "power",
            flag = "--goal",
            help =
                "Least power: meet the targets with as little as possible.\n"
                    + "Highest rate: spend the power budget, and raise all targets by the same"
                    + " decibels.\n"
                    + "Highest sum rate: spend the budget on the weighted sum of all rates. It"
                    + " ignores the targets, and may leave a user with nothing.")
        Goal goal,
    @Key(
            name = "starts",
            label = "Starts",
            min = 1,
            max = OptimizerSettings.MAX_STARTS,
            byDefault = "1",
            flag = "--starts",
            help =
                "The optimizer starts from random phases, and some starts end a little higher than"
                    + " others. It tries this many, on all cores, and keeps the best.")
        int starts,
    @Key(
            name = "serving",
            label = "Users are served",
            byDefault = "one",
            flag = "--serving",
            help =
                "Whether each user has one of the stations, or all serve everyone jointly. They"
                    + " always share the band and coordinate their beams. Joint service also needs"
                    + " them to share all data and to keep in phase.")
        Serving serving) {
  public static final OptimizerSettings DEFAULT = FieldTable.of(OptimizerSettings.class).create();

  public static final int MAX_PHASE_BITS = 8;
  public static final int MAX_STARTS = 1000;

  /** What is optimized. */
  public enum Goal implements KeyedChoice {
    /** The least power that meets the targets. */
    POWER,
    /** The most that all targets can be raised, by the same decibels, within the power budget. */
    RATE,
    /**
     * The highest weighted sum of the users' rates within the power budget. It ignores the targets.
     */
    SUM_RATE;

    @Override
    public String label() {
      return switch (this) {
        case POWER -> "Least power";
        case RATE -> "Highest rate";
        case SUM_RATE -> "Highest sum rate";
      };
    }
  }

  /** How several base stations share the users. They always coordinate their beams. */
  public enum Serving implements KeyedChoice {
    /** Each user has one station, which is chosen together with the phases. */
    ONE,
    /** All antennas serve every user. */
    JOINT;

    @Override
    public String label() {
      return this == ONE ? "By one station" : "Jointly";
    }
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
    FieldTable.check(
        OptimizerSettings.class,
        method,
        iterations,
        tolerance,
        dual,
        projection,
        tiles,
        powerBudgetDbm,
        phaseBits,
        scaUnit,
        goal,
        starts,
        serving);
  }

  /**
   * Tells whether the answer may have elements that amplify. Only the paper's method, with
   * continuous phases, offers that.
   */
  public boolean relaxed() {
    return !projection && method.has(Method.Trait.RELAXES) && phaseBits == 0;
  }

  /** Returns the number of starts that the method takes. */
  public int startsInUse() {
    return method.has(Method.Trait.RANDOM_START) ? starts : 1;
  }

  /**
   * Returns the settings with which many places or drops are compared: one start of a method that
   * suits that.
   */
  public OptimizerSettings forPlanning() {
    return withStarts(1).withMethod(method.suitsPlanning() ? method : Method.DEFAULT);
  }
}
