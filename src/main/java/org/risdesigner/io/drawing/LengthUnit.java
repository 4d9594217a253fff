package org.risdesigner.io.drawing;

import org.risdesigner.scenario.KeyedChoice;

/** The units in which buildings are drawn. */
public enum LengthUnit implements KeyedChoice {
  MM("millimetres", 0.001, 4),
  CM("centimetres", 0.01, 5),
  M("metres", 1, 6),
  IN("inches", 0.0254, 1),
  FT("feet", 0.3048, 2);

  private final String label;
  private final double metres;
  private final int dxfCode;

  LengthUnit(String label, double metres, int dxfCode) {
    this.label = label;
    this.metres = metres;
    this.dxfCode = dxfCode;
  }

  public String label() {
    return label;
  }

  public double metres() {
    return metres;
  }

  int dxfCode() {
    return dxfCode;
  }
}
