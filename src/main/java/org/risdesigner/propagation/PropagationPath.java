package org.risdesigner.propagation;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.risdesigner.scenario.Vec3;

/**
 * One way from the centre of one array to the centre of another.
 *
 * @param interactions what the path meets, in order
 * @param field the complex amplitude that arrives, relative to that of a path of equal length in
 *     free space
 * @param distanceExponent how fast the power falls with the length: 2, except under a power law
 */
public record PropagationPath(
    Vec3 from,
    Vec3 to,
    List<Interaction> interactions,
    Complex field,
    double lengthM,
    double distanceExponent) {
  /** Creates a path in free space between its interactions, and works out its length from them. */
  public static PropagationPath traced(
      Vec3 from, Vec3 to, List<Interaction> interactions, Complex field) {
    return new PropagationPath(
        from, to, interactions, field, waveAfter(from, interactions).distanceTo(to), 2);
  }

  private static Wavefront waveAfter(Vec3 antenna, List<Interaction> interactions) {
    Wavefront wave = Wavefront.leaving(antenna);
    for (Interaction interaction : interactions) {
      wave = wave.after(interaction);
    }
    return wave;
  }

  /** Returns the power that arrives, relative to that of a path of equal length in free space. */
  public double powerShare() {
    return field.getReal() * field.getReal() + field.getImaginary() * field.getImaginary();
  }

  /** Returns the power gain between antennas of 0 dBi. */
  public double gain(double wavelengthM) {
    double spreading = wavelengthM / (4 * Math.PI * lengthM);
    return powerShare() * spreading * spreading;
  }

  /** Returns the wave at the path's end, for an antenna at or near its start. */
  public Wavefront forwardWave(Vec3 antenna) {
    return waveAfter(antenna, interactions);
  }

  /** Returns the wave at the path's start, for an antenna at or near its end. */
  public Wavefront backwardWave(Vec3 antenna) {
    Wavefront wave = Wavefront.leaving(antenna);
    for (int i = interactions.size() - 1; i >= 0; i--) {
      wave = wave.after(interactions.get(i));
    }
    return wave;
  }

  /**
   * Returns the corners of the path: both ends, and each reflection and diffraction between them.
   */
  public List<Vec3> points() {
    List<Vec3> points = new ArrayList<>(List.of(from));
    interactions.stream()
        .filter(met -> met.kind() != Interaction.Kind.TRANSMISSION)
        .forEach(met -> points.add(met.point()));
    points.add(to);
    return points;
  }

  /** Returns the names of the parts at which the path has one kind of interaction, in order. */
  public List<String> partNames(Interaction.Kind kind) {
    return interactions.stream()
        .filter(met -> met.kind() == kind)
        .map(Interaction::partName)
        .toList();
  }
}
