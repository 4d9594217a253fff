package org.risdesigner.ui.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risdesigner.io.array.ArrayFile;
import org.risdesigner.io.array.ArrayVariable;
import org.risdesigner.io.channel.Axis;
import org.risdesigner.io.channel.VariableMapping;
import org.risdesigner.io.channel.VariableRole;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.ui.common.form.Field;

/** The fields that say how to read a channel file. */
final class MappingFields {
  private static final List<String> ORIENTATIONS =
      List.of("As stored", "Transposed", "Conjugated", "Hermitian transpose");

  private MappingFields() {}

  /** Returns the fields that matter for a mapping: a cascade takes the place of G and Hr. */
  static List<Field<VariableMapping>> of(ArrayFile arrays, VariableMapping now) {
    List<String> names =
        Stream.concat(
                Stream.of(VariableMapping.NONE),
                arrays.variables().stream()
                    .filter(variable -> variable.defect().isEmpty())
                    .map(ArrayVariable::name))
            .distinct()
            .toList();
    boolean cascaded = names.indexOf(now.nameOf(VariableRole.CASCADE)) > 0;
    List<Field<VariableMapping>> fields = new ArrayList<>();
    for (VariableRole role : VariableRole.ORIENTABLE) {
      if (!cascaded || role == VariableRole.DIRECT || role == VariableRole.CASCADE) {
        fields.add(variable(role, names, arrays));
        if (cascaded || role != VariableRole.CASCADE) {
          if (arrays.variables().stream().anyMatch(variable -> variable.shape().size() > 2)) {
            fields.add(axes(role));
          }
          fields.add(orientation(role));
        }
      }
    }
    if (arrays.variables().stream().anyMatch(variable -> variable.shape().size() > 2)) {
      fields.add(
          Field.integer(
              "Subbands",
              "0 = as stated",
              "The length of a last dimension that counts subbands, if the file does not state it.",
              VariableMapping::subbands,
              VariableMapping::withSubbands));
      fields.add(
          Field.integer(
              "Realisation",
              "from 1",
              "Which slice of the stacked arrays to take; 0 if they are not stacked.",
              VariableMapping::realisation,
              (mapping, number) -> mapping.withRealisation(number)));
      fields.add(
          Field.choice(
              "Realisations along",
              "The dimension that counts the realisations.",
              List.of(false, true),
              first -> first ? "The first dimension" : "The last dimension",
              VariableMapping::realisationsFirst,
              VariableMapping::withRealisationsFirst));
    }
    fields.add(variable(VariableRole.NOISE, names, arrays));
    fields.add(variable(VariableRole.NOISE_WATTS, names, arrays));
    fields.add(optional("Noise (dBm)", VariableMapping::noiseDbm, VariableMapping::withNoiseDbm));
    fields.add(variable(VariableRole.TARGET, names, arrays));
    fields.add(
        optional(
            "SINR target (dB)",
            mapping -> mapping.target().map(UserTarget::value),
            (mapping, db) -> mapping.withTarget(db.map(UserTarget::sinrDb))));
    for (VariableRole role : VariableRole.MATRICES) {
      fields.add(
          Field.text(
              "Scale " + role.variable(),
              "A factor on the amplitudes, if the path loss is kept apart: a number such as 0.001"
                  + " for 60 dB, or the name of a variable.",
              mapping -> mapping.scales().getOrDefault(role, "1"),
              (mapping, factor) -> mapping.withScale(role, factor.equals("1") ? "" : factor)));
    }
    fields.add(variable(VariableRole.WEIGHT, names, arrays));
    fields.add(variable(VariableRole.TILE, names, arrays));
    fields.add(variable(VariableRole.LINE_OF_SIGHT, names, arrays));
    return fields;
  }

  private static Field<VariableMapping> variable(
      VariableRole role, List<String> names, ArrayFile arrays) {
    Map<String, String> shapes =
        arrays.variables().stream()
            .collect(
                Collectors.toMap(
                    ArrayVariable::name, variable -> "  (" + variable.shapeText() + ")"));
    return Field.choice(
        role.variable(),
        "The variable that holds " + role.meaning() + ".",
        names,
        name -> name + shapes.getOrDefault(name, ""),
        mapping ->
            names.contains(mapping.nameOf(role)) ? mapping.nameOf(role) : VariableMapping.NONE,
        (mapping, name) -> mapping.withName(role, name));
  }

  private static Field<VariableMapping> axes(VariableRole role) {
    String usual = "as usual";
    return Field.text(
        "Axes of " + role.variable(),
        "What each dimension counts, in their order, such as: station, user, subcarrier, antenna."
            + " The other names are panel, element and realisation.",
        mapping -> Optional.ofNullable(mapping.axes().get(role)).map(Axis::textOf).orElse(usual),
        (mapping, text) -> mapping.withAxes(role, Axis.listOf(text.equals(usual) ? "" : text)));
  }

  private static Field<VariableMapping> orientation(VariableRole role) {
    return Field.choice(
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
            mapping.withOrientation(role, orientation % 2 == 1, orientation >= 2));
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
