package org.risdesigner.ui.inspector;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.risdesigner.scenario.CustomMaterial;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Material;
import org.risdesigner.scenario.Radio;
import org.risdesigner.ui.common.form.Field;

/**
 * The fields that walls, the floor and the ceiling share: a material's name, or its two constants.
 */
final class MaterialFields {
  static final String CUSTOM = "Custom";

  /** The names of the ITU materials, followed by {@link #CUSTOM}. */
  static final List<String> NAMES =
      Stream.concat(
              Arrays.stream(ItuMaterial.values()).map(MaterialFields::nameOf), Stream.of(CUSTOM))
          .toList();

  static final String HELP =
      "Sets how much of a ray is reflected and how much gets through, by Recommendation ITU-R"
          + " P.2040. Metal lets nothing through. A stud partition is two plasterboards, however"
          + " thick it is drawn. Choose Custom to type your own constants.";

  private MaterialFields() {}

  static String nameOf(Material material) {
    return material instanceof ItuMaterial itu
        ? itu.displayName().substring(0, 1).toUpperCase(Locale.ROOT)
            + itu.displayName().substring(1)
        : CUSTOM;
  }

  /**
   * Returns the material with this name. A custom material starts with the constants that the
   * present material has at the carrier.
   */
  static Material named(String name, Material present, Radio radio) {
    return name.equals(CUSTOM)
        ? asCustom(present, radio)
        : Arrays.stream(ItuMaterial.values())
            .filter(material -> nameOf(material).equals(name))
            .findFirst()
            .orElseThrow();
  }

  /** Returns the two fields of a custom material, each with its label. */
  static List<Field<Material>> constants(
      String permittivityLabel, String conductivityLabel, Radio radio) {
    return Field.<Material, CustomMaterial>within(
        material -> asCustom(material, radio),
        (before, custom) -> custom,
        List.of(
            Field.number(
                permittivityLabel,
                "relative",
                "The real part of the relative permittivity: 1 for air, about 5 for concrete.",
                CustomMaterial::relativePermittivity,
                CustomMaterial::withRelativePermittivity),
            Field.number(
                conductivityLabel,
                "S/m",
                "The higher it is, the more the material absorbs. Give its value at the carrier.",
                CustomMaterial::conductivitySm,
                CustomMaterial::withConductivitySm)));
  }

  private static CustomMaterial asCustom(Material material, Radio radio) {
    return material instanceof CustomMaterial custom
        ? custom
        : new CustomMaterial(
            material.permittivity(radio.carrierGhz()),
            new BigDecimal(material.conductivity(radio.carrierGhz()), new MathContext(4))
                .doubleValue());
  }
}
