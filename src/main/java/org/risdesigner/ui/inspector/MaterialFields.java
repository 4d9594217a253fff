package org.risdesigner.ui.inspector;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.risdesigner.geometry.SlabCoefficients;
import org.risdesigner.scenario.CustomMaterial;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Key;
import org.risdesigner.scenario.KeyedChoice;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Material;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.StatedLoss;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.FieldRows;

/**
 * The fields that walls, the floor and the ceiling share: a material's name, its two constants, or
 * its loss.
 */
final class MaterialFields {
  private static final String CUSTOM = "Custom";
  private static final String STATED = "By its loss";

  /** The names of the ITU materials, and of the two ways to give another. */
  static final List<String> NAMES =
      Stream.concat(
              Arrays.stream(ItuMaterial.values()).map(MaterialFields::nameOf),
              Stream.of(STATED, CUSTOM))
          .toList();

  static final Key ABOUT = FieldRows.of(Layer.class).about("material");

  private static final double MOST_FIRST_LOSS_DB = 100;

  private MaterialFields() {}

  static String nameOf(Material material) {
    return material instanceof ItuMaterial itu
        ? KeyedChoice.capitalised(itu.displayName())
        : material instanceof StatedLoss ? STATED : CUSTOM;
  }

  /**
   * Returns a layer of the material with this name. A custom material starts with the layer's
   * constants at the carrier, and a stated loss with its loss.
   */
  static Layer named(String name, Layer present, Radio radio) {
    return present.withMaterial(
        switch (name) {
          case CUSTOM -> asCustom(present.material(), radio);
          case STATED ->
              new StatedLoss(
                  Math.min(
                      MOST_FIRST_LOSS_DB,
                      Math.max(
                          0,
                          Rounding.toStep(
                              -Decibels.of(
                                  SlabCoefficients.of(present, radio, 1).transmittedPower()
                                      + 1e-30),
                              0.1))));
          default ->
              Arrays.stream(ItuMaterial.values())
                  .filter(material -> nameOf(material).equals(name))
                  .findFirst()
                  .orElseThrow();
        });
  }

  /**
   * Returns the fields of the numbers that a material of this kind is given by. A named one has
   * none.
   */
  static List<Field<Material>> numbers(Material kind, Radio radio) {
    if (kind instanceof ItuMaterial) {
      return List.of();
    }
    if (kind instanceof StatedLoss) {
      return Field.<Material, StatedLoss>within(
          material -> new StatedLoss(material.statedLossDb(radio.carrierGhz()).orElse(0)),
          (before, stated) -> stated,
          FieldRows.of(StatedLoss.class).except());
    }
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
