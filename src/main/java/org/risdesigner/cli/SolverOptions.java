package org.risdesigner.cli;

import java.util.List;
import java.util.stream.Stream;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.FieldSpec;
import org.risdesigner.scenario.FieldTable;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.KeyedChoice;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.OptimizerSettings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The flags that override a file's optimizer settings. */
final class SolverOptions {
  private static final FieldTable<OptimizerSettings> SETTINGS =
      FieldTable.of(OptimizerSettings.class);

  private final FieldFlags flags = new FieldFlags(SETTINGS.fields().stream());

  @Spec
  void declareFlags(CommandSpec self) {
    flags.addTo(self);
  }

  OptimizerSettings apply(OptimizerSettings stored) {
    return checked(flags.apply(stored, OptimizerSettings.class));
  }

  /** Applies the flags when they may list several methods. */
  OptimizerSettings applyWithLastMethod(OptimizerSettings stored) {
    return checked(
        flags
            .applyExcept(stored, OptimizerSettings.class, "method")
            .withMethod(listedMethods().stream().reduce((earlier, later) -> later).orElseThrow()));
  }

  /** Returns the listed methods, after the one without panels against which they are compared. */
  List<Method> methodsToCompare() {
    return Methods.withBaseline(listedMethods());
  }

  private List<Method> listedMethods() {
    FieldSpec field = SETTINGS.field("method");
    return FlagValues.apply(
        List.of(Method.DEFAULT),
        field.about().flag(),
        flags.text(field).orElse(null),
        (usual, text) ->
            Stream.of(text.split(",", -1))
                .map(key -> KeyedChoice.parse("", key, Methods.all()))
                .toList());
  }

  private OptimizerSettings checked(OptimizerSettings settings) {
    if (flags.text(SETTINGS.field("projection")).isPresent() && !settings.relaxed()) {
      throw new InvalidInputException(
          "--no-projection needs --method tile and continuous phases. Add --method tile, or leave"
              + " out --phase-bits.");
    }
    return settings;
  }
}
