package org.risdesigner.io.drawing;

import java.util.List;
import java.util.Optional;
import org.risdesigner.scenario.KeyedChoice;

/** The units in which buildings are drawn. */
public enum LengthUnit implements KeyedChoice {
  MM("millimetres", 0.001),
  CM("centimetres", 0.01),
  M("metres", 1),
  IN("inches", 0.0254),
  FT("feet", 0.3048),
  DM("decimetres", 0.1),
  YD("yards", 0.9144),
  UM("micrometres", 1e-6),
  MIL("mils", 2.54e-5),
  DAM("decametres", 10),
  HM("hectometres", 100),
  KM("kilometres", 1000),
  MI("miles", 1609.344);

  /** The units that are worth a guess. Any other is used only if it is stated. */
  public static final List<LengthUnit> USUAL = List.of(MM, CM, M, IN, FT);

  private final String label;
  private final double metres;

  LengthUnit(String label, double metres) {
    this.label = label;
    this.metres = metres;
  }

  @Override
  public String label() {
    return label;
  }

  public double metres() {
    return metres;
  }

  /**
   * Returns the unit of a value of $INSUNITS. The US survey units, 21 to 24, differ from the
   * international ones by two parts in a million. The atomic and astronomical ones count as none.
   */
  static Optional<LengthUnit> ofDxfCode(int code) {
    return Optional.ofNullable(
        switch (code) {
          case 1, 22 -> IN;
          case 2, 21 -> FT;
          case 3, 24 -> MI;
          case 4 -> MM;
          case 5 -> CM;
          case 6 -> M;
          case 7 -> KM;
          case 9 -> MIL;
          case 10, 23 -> YD;
          case 13 -> UM;
          case 14 -> DM;
          case 15 -> DAM;
          case 16 -> HM;
          default -> null;
        });
  }
}
