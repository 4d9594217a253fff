package org.risdesigner.scenario;

import java.util.OptionalDouble;

/**
 * A wall of which only the loss is known. It reflects about as brick does, or less if it loses very
 * little.
 */
public record StatedLoss(
    @Key(
            name = "loss_db",
            label = "Loss",
            unit = "dB",
            min = 0,
            max = StatedLoss.MAX_DB,
            help =
                "What a ray loses that passes it head on, at the carrier and whatever its"
                    + " thickness. It stands in place of a material.")
        double lossDb)
    implements Material {

  static final double MAX_DB = 300;

  /** The share of the power that a face with the permittivity 4 reflects. */
  private static final double MOST_REFLECTED = 1.0 / 9;

  /** Checks the value. */
  public StatedLoss {
    FieldTable.check(StatedLoss.class, lossDb);
  }

  /** The two faces take at most half of the loss in decibels, and the inside absorbs the rest. */
  @Override
  public double permittivity(double carrierGhz) {
    double reflection = Math.sqrt(Math.min(MOST_REFLECTED, 1 - Decibels.toRatio(-lossDb / 4)));
    return Math.pow((1 + reflection) / (1 - reflection), 2);
  }

  /** The loss is stated, and does not follow from a conductivity. */
  @Override
  public double conductivity(double carrierGhz) {
    return 0;
  }

  @Override
  public OptionalDouble statedLossDb(double carrierGhz) {
    return OptionalDouble.of(lossDb);
  }
}
