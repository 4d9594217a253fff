package org.risdesigner.propagation;

/** How much work goes into mean gains. The statistical model is exact with any. */
public enum Detail {
  /** For the first picture of a map: few rays, and no diffraction. */
  ROUGH,

  /** For comparing many buildings or designs. */
  MEDIUM,

  FINE
}
