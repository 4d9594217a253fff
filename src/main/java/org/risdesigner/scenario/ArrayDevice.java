package org.risdesigner.scenario;

import org.jspecify.annotations.Nullable;

/** A device with a grid of antennas or elements, and so with a direction that it faces. */
public sealed interface ArrayDevice extends Device permits BaseStation, Panel {
  double MAX_PRICE = 1e12;
  String PRICE_HELP =
      "What it costs you, installed, in your own currency. The options are ranked by it.";

  /** Returns the grid. */
  PlanarArray array();

  /** Returns what it costs, in the user's own currency, or null if that is not known. */
  @Nullable Double price();

  /** Returns the same device at another price. */
  ArrayDevice withPrice(@Nullable Double value);

  /** Returns the same device with another grid. */
  ArrayDevice withArray(PlanarArray value);

  @Override
  default Vec3 position() {
    return array().centre();
  }

  @Override
  default ArrayDevice withPosition(Vec3 value) {
    return withArray(array().withCentre(value));
  }
}
