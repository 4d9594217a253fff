package org.risdesigner.propagation.traced;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.risdesigner.Fixtures;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.Interaction;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;

/** Builds traced scenes, and reads their links between antennas of 0 dBi. */
final class Scenes {
  static final Slab METAL = new Slab(ItuMaterial.METAL, 0.01, 3);
  static final Slab CONCRETE = new Slab(ItuMaterial.CONCRETE, 0.2, 3);
  static final Slab GLASS = new Slab(ItuMaterial.GLASS, 0.006, 3);

  private Scenes() {}

  /** Returns a traced scenario with smooth surfaces, no tail, and neither floor nor ceiling. */
  static Scenario smooth(double carrierGhz, Item... items) {
    return Fixtures.scenario(items)
        .withRadio(Radio.DEFAULT.withCarrierGhz(carrierGhz))
        .withChannelSettings(ChannelSettings.DEFAULT.withModel(ChannelSettings.Model.TRACED))
        .withTracing(tracing -> tracing.withScattering(0).withTail(false));
  }

  static Scenario covered(Scenario scenario, Vec3 size, Layer layer) {
    return scenario.withRoom(Room.DEFAULT.withSize(size).withFloor(layer).withCeiling(layer));
  }

  /** Returns walls round a polygon, numbered from {@code first}. */
  static Item[] around(int first, Slab slab, List<Vec2> corners) {
    List<Segment> sides = Segment.around(corners);
    return IntStream.range(0, sides.size())
        .mapToObj(
            i -> Wall.of("wall-" + (first + i), "Wall " + (first + i), sides.get(i)).withSlab(slab))
        .toArray(Item[]::new);
  }

  static Item[] box(int first, Slab slab, double left, double bottom, double right, double top) {
    return around(
        first,
        slab,
        List.of(
            new Vec2(left, bottom),
            new Vec2(right, bottom),
            new Vec2(right, top),
            new Vec2(left, top)));
  }

  static AntennaArray antenna(Scenario scenario, Vec3 position) {
    return AntennaArray.of(
        Fixtures.user(1, 0, 0, 0).withPosition(position).withGainDbi(0), scenario.radio());
  }

  static LinkPaths link(Scenario scenario, Vec3 from, Vec3 to) {
    return ModelCatalog.of(scenario).between(antenna(scenario, from), antenna(scenario, to));
  }

  /** Adds up the paths with their phases, relative to free space over the straight distance. */
  static Complex field(Scenario scenario, Vec3 from, Vec3 to) {
    double distance = from.distanceTo(to);
    Complex sum = Complex.ZERO;
    for (PropagationPath path : link(scenario, from, to).paths()) {
      sum =
          sum.add(
              path.field()
                  .multiply(distance / path.lengthM())
                  .multiply(
                      new Complex(
                              0,
                              -2
                                  * Math.PI
                                  * (path.lengthM() - distance)
                                  / scenario.radio().wavelengthM())
                          .exp()));
    }
    return sum;
  }

  static double gainDb(Scenario scenario, PropagationPath path) {
    return Decibels.of(path.gain(scenario.radio().wavelengthM()));
  }

  static boolean isDiffracted(PropagationPath path) {
    return !path.partNames(Interaction.Kind.DIFFRACTION).isEmpty();
  }
}
