package org.risdesigner.channel;

import java.util.List;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Vec3;

/**
 * The link between a panel's elements and one antenna: each of the {@link Rays}' amplitudes times
 * {@code ray·e^(−j2πd/λ) + scatter·CN(0,1)}, and zero behind the panel.
 *
 * @param gain the antenna's power gain times the walls' transmission
 * @param key with the seed, selects the fading
 */
record PanelLink(
    PlanarArray array,
    double patternExponent,
    double wavelengthM,
    Vec3 antenna,
    double gain,
    Rice rice,
    long seed,
    List<String> key)
    implements Link {
  @Override
  public int size() {
    return array.size();
  }

  @Override
  public ComplexVector draw() {
    if (!array.faces(antenna) || gain == 0) {
      return new ComplexVector(size());
    }
    Rays rays = new Rays(array, patternExponent, wavelengthM);
    rays.aim(antenna, gain);
    ComplexVector link = rays.phasors();
    if (rice.scatter() > 0) {
      link.scale(rice.ray())
          .add(
              rice.scatter(),
              new RandomStream(seed, key.toArray(String[]::new)).complexNormal(size()));
    }
    return link.scale(rays.amplitudes());
  }
}
