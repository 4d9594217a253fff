package org.risdesigner.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.io.hardware.MsiFile;
import org.risdesigner.io.hardware.StateTable;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.CellPreset;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.StationPattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that replace the cells and the base station's antenna. */
final class HardwareOptions {
  @Option(
      names = "--cell",
      paramLabel = "CELL",
      description =
          "Every panel's cell: ideal, varactor, or a CSV file of measured states (gain_db,"
              + " phase_deg).")
  private @Nullable String cell;

  private final FieldFlags cellFields = new FieldFlags(FieldFlags.fieldsOf(Cell.class));

  @Option(
      names = "--antenna",
      paramLabel = "PATTERN",
      description =
          "Scenario: the base station's antenna: isotropic, 3gpp, or a vendor's MSI file.")
  private @Nullable String antenna;

  @Spec
  void declareFlags(CommandSpec self) {
    cellFields.addTo(self);
  }

  Scenario apply(Scenario scenario, Consumer<String> notes) {
    UnaryOperator<Cell> change =
        cellChange(OptionalDouble.of(scenario.radio().carrierGhz()), notes);
    Scenario changed = scenario.withEachPanel(panel -> panel.withCell(change.apply(panel.cell())));
    String name = antenna;
    if (name == null) {
      return changed;
    }
    return changed.withEachStation(
        station ->
            Stream.of(StationPattern.Standard.values())
                .filter(standard -> standard.key().equalsIgnoreCase(name))
                .findFirst()
                .map(station::withUsualAntenna)
                .orElseGet(
                    () ->
                        MsiFile.read(
                                existing("--antenna", name, "isotropic, 3gpp or an MSI file"),
                                notes)
                            .applyTo(station)));
  }

  /** Returns what the flags do to a cell. A new kind of cell keeps the loss of the old one. */
  UnaryOperator<Cell> cellChange(OptionalDouble carrierGhz, Consumer<String> notes) {
    Optional<Cell> chosen =
        Optional.ofNullable(cell)
            .map(
                name ->
                    Stream.of(CellPreset.IDEAL, CellPreset.VARACTOR)
                        .filter(preset -> preset.label().equalsIgnoreCase(name))
                        .findFirst()
                        .map(CellPreset::cell)
                        .orElseGet(
                            () ->
                                StateTable.read(
                                    existing(
                                        "--cell", name, "ideal, varactor or a CSV file of states"),
                                    carrierGhz,
                                    notes)));
    return stored ->
        cellFields.apply(chosen.orElse(stored).withLossDb(stored.lossDb()), Cell.class);
  }

  /** Returns the files that the flags name. */
  Stream<Path> files() {
    return Stream.of(cell, antenna)
        .filter(Objects::nonNull)
        .map(Path::of)
        .filter(Files::isRegularFile);
  }

  private static Path existing(String flag, String name, String choices) {
    if (!Files.exists(Path.of(name))) {
      throw new InvalidInputException(
          flag + " must be " + choices + ", and there is no file " + name + ".");
    }
    return Path.of(name);
  }
}
