package org.risdesigner.ui.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.risdesigner.io.array.ArrayFile;
import org.risdesigner.io.array.Variable;
import org.risdesigner.io.channel.ChannelReader;
import org.risdesigner.io.channel.Mapping;
import org.risdesigner.io.channel.MappingException;
import org.risdesigner.io.channel.Role;
import org.risdesigner.scenario.Target;
import org.risdesigner.study.ChannelJob;
import org.risdesigner.ui.common.Shell;
import org.risdesigner.ui.form.Field;
import org.risdesigner.ui.form.FormDialog;

/** Opens a channel file, and asks how to read it for as long as that is unclear. */
public record MappingDialog(Shell shell, Path file, BiConsumer<ChannelJob, Mapping> opened) {
  private static final List<String> TURNS =
      List.of("As stored", "Transposed", "Conjugated", "Hermitian transpose");

  /** Reads the file with a mapping, and asks only if that fails. */
  public void open(Mapping mapping) {
    List<String> notes = new ArrayList<>();
    shell
        .background()
        .file(
            () -> ChannelReader.read(ArrayFile.open(file), mapping, notes::add),
            job -> {
              opened.accept(job, mapping);
              shell.notices().inform(String.join(" ", notes));
            },
            error -> {
              if (error instanceof MappingException unclear) {
                ask(mapping, unclear.problem());
              } else {
                shell.notices().failure(error);
              }
            });
  }

  /** Asks for the mapping, and then reads the file with it. */
  public void ask(Mapping mapping, String reason) {
    shell
        .background()
        .file(
            () -> ArrayFile.open(file),
            arrays ->
                FormDialog.show(
                    shell.stage(),
                    "Read " + file.getFileName(),
                    reason,
                    "Open",
                    mapping,
                    fields(arrays),
                    this::open),
            shell.notices()::failure);
  }

  private static List<Field<Mapping>> fields(ArrayFile arrays) {
    List<String> names =
        Stream.concat(
                Stream.of(Mapping.NONE),
                arrays.variables().stream()
                    .filter(variable -> variable.defect().isEmpty())
                    .map(Variable::name))
            .distinct()
            .toList();
    List<Field<Mapping>> fields = new ArrayList<>();
    for (Role role : Role.values()) {
      fields.add(
          Field.choice(
              role.variable(),
              "The variable that holds " + role.meaning() + ".",
              names,
              name ->
                  arrays
                      .find(name)
                      .map(variable -> name + "  (" + variable.shapeText() + ")")
                      .orElse(name),
              mapping -> names.contains(mapping.nameOf(role)) ? mapping.nameOf(role) : Mapping.NONE,
              (mapping, name) -> mapping.withName(role, name)));
      if (Role.MATRICES.contains(role)) {
        fields.add(
            Field.choice(
                "Take " + role.variable(),
                "How to turn it into "
                    + role.meaning()
                    + ". The model has no conjugates: y = (Hd + Hr·diag(b)·G)·x.",
                List.of(0, 1, 2, 3),
                TURNS::get,
                mapping ->
                    (mapping.transposed().contains(role) ? 1 : 0)
                        + (mapping.conjugated().contains(role) ? 2 : 0),
                (mapping, turn) -> mapping.withTurn(role, turn % 2 == 1, turn >= 2)));
      }
    }
    if (arrays.variables().stream().anyMatch(variable -> variable.shape().size() > 2)) {
      fields.add(
          Field.whole(
              "Realisation",
              "from 1",
              "Which slice of the three-dimensional arrays to take.",
              Mapping::realisation,
              (mapping, number) -> mapping.withRealisation(number, mapping.realisationsFirst())));
      fields.add(
          Field.choice(
              "Realisations along",
              "The dimension that counts the realisations.",
              List.of(false, true),
              first -> first ? "The first dimension" : "The third dimension",
              Mapping::realisationsFirst,
              (mapping, first) -> mapping.withRealisation(mapping.realisation(), first)));
    }
    fields.add(optional("Noise (dBm)", Mapping::noiseDbm, Mapping::withNoiseDbm));
    fields.add(
        optional(
            "SINR target (dB)",
            mapping -> mapping.target().map(Target::value),
            (mapping, db) -> mapping.withTarget(db.map(Target::sinrDb))));
    return fields;
  }

  private static Field<Mapping> optional(
      String label,
      Function<Mapping, Optional<Double>> read,
      BiFunction<Mapping, Optional<Double>, Mapping> write) {
    String fromFile = "from the file";
    Field<Mapping> number =
        Field.number(
            label,
            "",
            "Type a value for all users, in place of the file's.",
            mapping -> read.apply(mapping).orElseThrow(),
            (mapping, value) -> write.apply(mapping, Optional.of(value)));
    return number.rewired(
        mapping -> read.apply(mapping).isPresent() ? number.read().apply(mapping) : fromFile,
        (mapping, text) ->
            text.isBlank()
                ? write.apply(mapping, Optional.empty())
                : number.write().apply(mapping, text));
  }
}
