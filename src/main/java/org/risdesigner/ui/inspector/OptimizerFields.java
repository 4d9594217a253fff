package org.risdesigner.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.FieldSpec;
import org.risdesigner.scenario.FieldTable;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.FieldRows;

/** The fields of the optimizer's settings. */
public final class OptimizerFields {
  private static final FieldRows<OptimizerSettings> ROWS = FieldRows.of(OptimizerSettings.class);

  /** The key of the one number that is shown as a choice. */
  static final String PHASE_BITS = "phase_bits";

  private OptimizerFields() {}

  /** Says what the methods do, for a tooltip. */
  public static String methodHelp() {
    return Methods.all().stream()
        .map(method -> method.label() + ": " + method.help())
        .collect(Collectors.joining("\n"));
  }

  /** Says what the goals mean, for a tooltip. */
  public static String goalHelp() {
    return ROWS.about("goal").help();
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
                phaseBits(OptimizerSettings.class)));
    fields.addAll(
        ROWS.except(
            PHASE_BITS, "power_budget_dbm", "goal", "serving", "starts", "sca_unit", "projection"));
    if (settings.method().has(Method.Trait.RANDOM_START)) {
      fields.addAll(ROWS.only("starts"));
    }
    if (settings.method().equals(Methods.SCA)) {
      fields.addAll(ROWS.only("sca_unit"));
    }
    if (settings.withProjection(false).relaxed()) {
      fields.addAll(ROWS.only("projection"));
    }
    return fields;
  }

  /** Returns the phase bits of the settings or of a panel, as a list to choose from. */
  static <R> Field<R> phaseBits(Class<R> owner) {
    FieldTable<R> table = FieldTable.of(owner);
    FieldSpec field = table.field(PHASE_BITS);
    int absent = -1;
    return Field.choice(
        field.about().label(),
        field.about().help(),
        IntStream.rangeClosed(field.optional() ? absent : 0, (int) field.max()).boxed().toList(),
        bits ->
            bits == absent
                ? field.about().ifAbsent()
                : bits == 0 ? "Continuous" : NumberText.counted(bits, "bit"),
        record ->
            (Integer) Objects.requireNonNullElse(table.valuesOf(record).get(PHASE_BITS), absent),
        (record, bits) -> table.with(record, PHASE_BITS, bits == absent ? null : bits));
  }

  /**
   * Returns the fields of the budget and the goal, and with several stations that of how they share
   * the users.
   */
  public static List<Field<OptimizerSettings>> aim(boolean severalStations) {
    return severalStations
        ? ROWS.only("power_budget_dbm", "goal", "serving")
        : ROWS.only("power_budget_dbm", "goal");
  }
}
