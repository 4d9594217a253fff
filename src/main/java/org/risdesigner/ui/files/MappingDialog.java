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
import org.risdesigner.io.array.ArrayVariable;
import org.risdesigner.io.channel.ChannelReader;
import org.risdesigner.io.channel.MappingException;
import org.risdesigner.io.channel.VariableMapping;
import org.risdesigner.io.channel.VariableRole;
import org.risdesigner.job.ChannelJob;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.FormDialog;

/** Opens a channel file, and asks how to read it for as long as that is unclear. */
public record MappingDialog(
    WindowServices services, Path file, BiConsumer<ChannelJob, VariableMapping> opened) {
  private static final List<String> ORIENTATIONS =
      List.of("As stored", "Transposed", "Conjugated", "Hermitian transpose");

  /** Reads the file with a mapping, and asks only if that fails. */
  public void open(VariableMapping mapping) {
    List<String> notes = new ArrayList<>();
    services
        .background()
        .file(
            () -> ChannelReader.read(ArrayFile.open(file), mapping, notes::add),
            job -> {
              opened.accept(job, mapping);
              services.notifications().inform(String.join(" ", notes));
            },
            error -> {
              if (error instanceof MappingException mappingError) {
                ask(mapping, mappingError.problem());
              } else {
                services.notifications().failure(error);
              }
            });
  }

  /** Asks for the mapping, and then reads the file with it. */
  public void ask(VariableMapping mapping, String reason) {
    services
        .background()
        .file(
            () -> ArrayFile.open(file),
            arrays ->
                FormDialog.show(
                    services.stage(),
                    "Read " + file.getFileName(),
                    reason,
                    "Open",
                    mapping,
                    fields(arrays),
                    this::open),
            services.notifications()::failure);
  }

  private static List<Field<VariableMapping>> fields(ArrayFile arrays) {
    List<String> names =
        Stream.concat(
                Stream.of(VariableMapping.NONE),
                arrays.variables().stream()
                    .filter(variable -> variable.defect().isEmpty())
                    .map(ArrayVariable::name))
            .distinct()
            .toList();
    List<Field<VariableMapping>> fields = new ArrayList<>();
    for (VariableRole role : VariableRole.values()) {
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
              mapping ->
                  names.contains(mapping.nameOf(role))
                      ? mapping.nameOf(role)
                      : VariableMapping.NONE,
              (mapping, name) -> mapping.withName(role, name)));
      if (VariableRole.MATRICES.contains(role)) {
        fields.add(
            Field.choice(
                "Take " + role.variable(),
                "How to turn it into "
                    + role.meaning()
                    + ". The model has no conjugates: y = (Hd + Hr·diag(b)·G)·x.",
                List.of(0, 1, 2, 3),
                ORIENTATIONS::get,
                mapping ->
                    (mapping.transposed().contains(role) ? 1 : 0)
                        + (mapping.conjugated().contains(role) ? 2 : 0),
                (mapping, orientation) ->
                    mapping.withOrientation(role, orientation % 2 == 1, orientation >= 2)));
      }
    }
    if (arrays.variables().stream().anyMatch(variable -> variable.shape().size() > 2)) {
      fields.add(
          Field.integer(
              "Realisation",
              "from 1",
              "Which slice of the three-dimensional arrays to take.",
              VariableMapping::realisation,
              (mapping, number) -> mapping.withRealisation(number, mapping.realisationsFirst())));
      fields.add(
          Field.choice(
              "Realisations along",
              "The dimension that counts the realisations.",
              List.of(false, true),
              first -> first ? "The first dimension" : "The third dimension",
              VariableMapping::realisationsFirst,
              (mapping, first) -> mapping.withRealisation(mapping.realisation(), first)));
    }
    fields.add(optional("Noise (dBm)", VariableMapping::noiseDbm, VariableMapping::withNoiseDbm));
    fields.add(
        optional(
            "SINR target (dB)",
            mapping -> mapping.target().map(UserTarget::value),
            (mapping, db) -> mapping.withTarget(db.map(UserTarget::sinrDb))));
    return fields;
  }

  private static Field<VariableMapping> optional(
      String label,
      Function<VariableMapping, Optional<Double>> read,
      BiFunction<VariableMapping, Optional<Double>, VariableMapping> write) {
    String fromFile = "from the file";
    Field<VariableMapping> number =
        Field.number(
            label,
            "",
            "Type a value for all users, in place of the file's.",
            mapping -> read.apply(mapping).orElseThrow(),
            (mapping, value) -> write.apply(mapping, Optional.of(value)));
    return number.withAccessors(
        mapping -> read.apply(mapping).isPresent() ? number.read().apply(mapping) : fromFile,
        (mapping, text) ->
            text.isBlank()
                ? write.apply(mapping, Optional.empty())
                : number.write().apply(mapping, text));
  }
}
