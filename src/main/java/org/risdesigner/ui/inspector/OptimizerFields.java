package org.risdesigner.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.ui.common.form.Field;

/** The fields of the optimizer's settings. */
public final class OptimizerFields {
  /** What the methods do, for a tooltip. */
  public static final String METHOD_HELP =
      "Refined: the paper's method, then every element's phase by itself. It needs the least"
          + " power.\n"
          + "Tiles: the paper's method, which mixes one beam per user on each tile.\n"
          + "SDR and SCA: the two methods that the paper compares itself with, for small panels.\n"
          + "No RIS: the direct link alone.\n"
          + "Random phases: panels that are not steered.";

  /** What the goals mean, for a tooltip. */
  public static final String GOAL_HELP =
      "Least power: meet the targets with as little as possible.\n"
          + "Highest rate: spend the power budget, and raise all targets by the same decibels.\n"
          + "Highest sum rate: spend the budget on the weighted sum of all rates. It ignores the"
          + " targets, and may leave a user with nothing.";

  private OptimizerFields() {}

  /** Returns a method's name in a list of choices, with a hint such as "(slow)". */
  public static String label(OptimizerSettings.Method method) {
    return method.displayName().substring(0, 1).toUpperCase(Locale.ROOT)
        + method.displayName().substring(1)
        + switch (method) {
          case REFINED -> " (best)";
          case SDR, SCA -> " (slow)";
          case TILE -> " (paper)";
          case NO_RIS, RANDOM -> "";
        };
  }

  /**
   * Returns the solver's fields that apply to these settings, except the method, which the toolbar
   * has.
   */
  public static List<Field<OptimizerSettings>> of(OptimizerSettings settings) {
    List<Field<OptimizerSettings>> fields =
        new ArrayList<>(
            List.of(
                Field.fold("How the optimizer works", "Phase bits, iterations and tiles"),
                Field.choice(
                    "Phase bits",
                    "Real elements switch between a few phases: 2 with one bit, 4 with two, 8 with"
                        + " three. Fewer cost more power.",
                    IntStream.rangeClosed(0, OptimizerSettings.MAX_PHASE_BITS).boxed().toList(),
                    bits -> bits == 0 ? "Continuous" : bits + (bits == 1 ? " bit" : " bits"),
                    OptimizerSettings::phaseBits,
                    OptimizerSettings::withPhaseBits),
                Field.integer(
                    "Tile iterations",
                    "at most",
                    "The paper's method alternates between precoder and tiles at most this often."
                        + " High targets need more. The refinement of single elements follows, and"
                        + " takes as many iterations as it needs.",
                    OptimizerSettings::iterations,
                    OptimizerSettings::withIterations),
                Field.number(
                    "Stop at change",
                    "Δ",
                    "It stops sooner once the precoder changes by less than this share.",
                    OptimizerSettings::tolerance,
                    OptimizerSettings::withTolerance),
                Field.integer(
                    "Total tiles",
                    "0 = as set",
                    "Cuts the elements of all panels into this many tiles, as the paper does. 0"
                        + " keeps the tiles as they are set.",
                    OptimizerSettings::tiles,
                    OptimizerSettings::withTiles),
                Field.choice(
                    "Tile step",
                    "How the beams' weights are found. Both give the same answer; the paper's"
                        + " gradient ascent takes more steps.",
                    List.of(OptimizerSettings.Dual.values()),
                    dual -> dual == OptimizerSettings.Dual.NEWTON ? "Newton" : "Gradient",
                    OptimizerSettings::dual,
                    OptimizerSettings::withDual)));
    if (settings.hasRandomStart()) {
      fields.add(
          Field.integer(
              "Starts",
              "",
              "The optimizer starts from random phases, and some starts end a little higher than"
                  + " others. It tries this many and keeps the best.",
              OptimizerSettings::starts,
              OptimizerSettings::withStarts));
    }
    if (settings.method() == OptimizerSettings.Method.SCA) {
      fields.add(
          Field.choice(
              "SCA unit",
              "The unit in which SCA counts power. In watts, as published, it converges slowly or"
                  + " not at all; the balanced unit follows the power.",
              List.of(OptimizerSettings.ScaUnit.values()),
              unit -> unit == OptimizerSettings.ScaUnit.WATT ? "Watt" : "Balanced",
              OptimizerSettings::scaUnit,
              OptimizerSettings::withScaUnit));
    }
    if (settings.withProjection(false).relaxed()) {
      fields.add(
          Field.toggle(
              "Projection",
              "On: every element only shifts phase, as real panels do. Off: elements may amplify as"
                  + " long as each tile does not.",
              OptimizerSettings::projection,
              OptimizerSettings::withProjection));
    }
    return fields;
  }

  /** Returns the fields of the budget and the goal. */
  public static List<Field<OptimizerSettings>> aim() {
    return List.of(
        Field.number(
            "Power budget",
            "dBm",
            "What each base station can send, unless it has its own budget. The goals of rates"
                + " spend it; otherwise the result says whether it fits. 20 dBm is 100 mW.",
            OptimizerSettings::powerBudgetDbm,
            OptimizerSettings::withPowerBudgetDbm),
        Field.choice(
            "Goal",
            GOAL_HELP,
            List.of(OptimizerSettings.Goal.values()),
            OptimizerFields::goalLabel,
            OptimizerSettings::goal,
            OptimizerSettings::withGoal));
  }

  /** Returns the field for how several base stations share the users. */
  public static Field<OptimizerSettings> serving() {
    return Field.choice(
        "Users are served",
        "The stations share the band and coordinate their beams. Joint service also needs them to"
            + " share all data and to keep in phase.",
        List.of(OptimizerSettings.Serving.values()),
        serving -> serving == OptimizerSettings.Serving.ONE ? "By one station" : "Jointly",
        OptimizerSettings::serving,
        OptimizerSettings::withServing);
  }

  /** Returns a goal's name in a list of choices. */
  public static String goalLabel(OptimizerSettings.Goal goal) {
    return switch (goal) {
      case POWER -> "Least power";
      case RATE -> "Highest rate";
      case SUM_RATE -> "Highest sum rate";
    };
  }
}
