package org.risdesigner.channel;

/** The amplitudes of a link's ray and of its scattered part, whose squares add up to one. */
record Rice(double ray, double scatter) {
  static Rice of(double factor) {
    return Double.isInfinite(factor)
        ? new Rice(1, 0)
        : new Rice(Math.sqrt(factor / (factor + 1)), Math.sqrt(1 / (factor + 1)));
  }
}
