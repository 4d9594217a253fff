package org.risdesigner.scenario;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A vendor's antenna pattern: the loss below the peak at every degree of a horizontal and a
 * vertical cut. As in MSI files, horizontal angles run clockwise seen from above, and vertical ones
 * run downwards from the front.
 *
 * <p>Between the cuts the pattern is not known. Here, the vertical cut's front and back halves are
 * blended by the azimuth, and then corrected to match the horizontal cut. That correction fades
 * towards the poles.
 */
public final class PatternTable implements StationPattern {
  public static final int DEGREES = 360;

  /**
   * A cut whose least loss is below this runs through the peak. Any other horizontal cut is the
   * horizon's, and any other vertical cut is the one straight ahead.
   */
  private static final double PEAK_LOSS_DB = 0.5;

  private final String label;
  private final @Nullable Double frequencyGhz;
  private final double[] horizontalDb;
  private final double[] verticalDb;
  private final int crossingAzimuthDeg;
  private final int crossingDownDeg;
  private final int hash;

  /** The table as a file holds it. */
  public record Cuts(
      @Key(name = "name", byDefault = "Antenna table", help = "The antenna's name.") String name,
      @Key(
              name = "frequency_ghz",
              unit = "GHz",
              min = 0.001,
              max = 1000,
              help = "The frequency at which it was measured.")
          @Nullable Double frequencyGhz,
      @Key(
              name = "horizontal_db",
              unit = "dB",
              min = 0,
              max = 1000,
              help = "The loss below the peak at each of 360 degrees, clockwise seen from above.")
          double[] horizontalDb,
      @Key(
              name = "vertical_db",
              unit = "dB",
              min = 0,
              max = 1000,
              help = "The loss below the peak at each of 360 degrees, downwards from the front.")
          double[] verticalDb) {
    /** Checks the values. */
    public Cuts {
      FieldTable.check(Cuts.class, name, frequencyGhz, horizontalDb, verticalDb);
      Limits.label("name", name);
      if (horizontalDb.length != DEGREES || verticalDb.length != DEGREES) {
        throw new InvalidValueException(
            horizontalDb.length != DEGREES ? "horizontal_db" : "vertical_db",
            "must be a list of " + DEGREES + " numbers");
      }
    }
  }

  public PatternTable(Cuts cuts) {
    this(cuts.name(), cuts.frequencyGhz(), cuts.horizontalDb(), cuts.verticalDb());
  }

  public Cuts cuts() {
    return new Cuts(label, frequencyGhz, horizontalDb(), verticalDb());
  }

  /** Checks the values. The arrays must not be changed afterwards. */
  public PatternTable(
      String label, @Nullable Double frequencyGhz, double[] horizontalDb, double[] verticalDb) {
    FieldTable.check(Cuts.class, label, frequencyGhz, horizontalDb, verticalDb);
    Limits.label("name", label);
    this.label = label;
    this.frequencyGhz = frequencyGhz;
    this.horizontalDb = horizontalDb;
    this.verticalDb = verticalDb;
    crossingAzimuthDeg = runsThroughPeak(verticalDb) ? peakOf(horizontalDb, 180) : 0;
    crossingDownDeg = runsThroughPeak(horizontalDb) ? peakOf(verticalDb, 89) : 0;
    hash =
        Objects.hash(
            label, frequencyGhz, Arrays.hashCode(horizontalDb), Arrays.hashCode(verticalDb));
  }

  private static boolean runsThroughPeak(double[] cut) {
    return Arrays.stream(cut).min().orElseThrow() < PEAK_LOSS_DB;
  }

  /**
   * Returns the angle of the least loss within {@code reach} degrees of the front; of equal ones,
   * the nearest.
   */
  private static int peakOf(double[] cut, int reach) {
    return IntStream.rangeClosed(-reach, reach)
        .boxed()
        .min(
            Comparator.<Integer>comparingDouble(angle -> at(cut, angle))
                .thenComparingInt(Math::abs))
        .orElseThrow();
  }

  @Override
  public double lossDb(Vec3 direction) {
    double azimuth = -Math.toDegrees(Math.atan2(direction.y(), direction.x()));
    double down = -direction.elevationDeg();
    double back = (1 - Math.cos(Math.toRadians(azimuth - crossingAzimuthDeg))) / 2;
    double correction = at(horizontalDb, azimuth) - blended(crossingDownDeg, back);
    double fade =
        Math.min(1, Math.cos(Math.toRadians(down)) / Math.cos(Math.toRadians(crossingDownDeg)));
    return Math.max(0, blended(down, back) + fade * correction);
  }

  private double blended(double downDeg, double backShare) {
    return (1 - backShare) * at(verticalDb, downDeg) + backShare * at(verticalDb, 180 - downDeg);
  }

  private static double at(double[] cut, double angleDeg) {
    int below = (int) Math.floor(angleDeg);
    double share = angleDeg - below;
    return (1 - share) * cut[Math.floorMod(below, DEGREES)]
        + share * cut[Math.floorMod(below + 1, DEGREES)];
  }

  @Override
  public String label() {
    return label;
  }

  /** Returns the frequency at which the pattern was measured, or null if that is not known. */
  public @Nullable Double frequencyGhz() {
    return frequencyGhz;
  }

  public double[] horizontalDb() {
    return horizontalDb.clone();
  }

  public double[] verticalDb() {
    return verticalDb.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PatternTable table
        && label.equals(table.label)
        && Objects.equals(frequencyGhz, table.frequencyGhz)
        && Arrays.equals(horizontalDb, table.horizontalDb)
        && Arrays.equals(verticalDb, table.verticalDb);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
