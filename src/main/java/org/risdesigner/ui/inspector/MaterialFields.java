package org.risdesigner.ui.inspector;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.risdesigner.scenario.CustomMaterial;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Key;
import org.risdesigner.scenario.KeyedChoice;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Material;
import org.risdesigner.scenario.Radio;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.FieldRows;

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

  static final Key ABOUT = FieldRows.of(Layer.class).about("material");

  private MaterialFields() {}

  static String nameOf(Material material) {
    return material instanceof ItuMaterial itu
        ? KeyedChoice.capitalised(itu.displayName())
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

  /** Returns the fields of a custom material. */
  static List<Field<Material>> constants(Radio radio) {
    return Field.<Material, CustomMaterial>within(
        material -> asCustom(material, radio),
        (before, custom) -> custom,
        FieldRows.of(CustomMaterial.class).except());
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
