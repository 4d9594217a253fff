package org.risdesigner.propagation.traced;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.Channels;
import org.risdesigner.geometry.SlabCoefficients;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.scenario.CustomMaterial;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/** Checks the tail against closed forms, and that it is steady and does not leak. */
class TailTest {
  private static Scenario box(Layer layer, double scattering) {
    return Scenes.covered(
            Scenes.smooth(
                3.5, Scenes.box(1, Scenes.METAL.withLayer(layer).withHeightM(4), 0, 0, 5, 4)),
            new Vec3(5, 4, 4),
            layer)
        .withTracing(tracing -> tracing.withScattering(scattering).withTail(true));
  }

  /**
   * In a room that absorbs little, the field is diffuse. Its level is 4ρ/(A·(1−ρ)) for the area A
   * and the mean reflectance ρ.
   */
  @ParameterizedTest
  @CsvSource({"1, 100", "1, 10000", "0.5, 10000", "1, 1e7"})
  void diffuseBoxHasSabinesLevel(double scattering, double conductivity) {
    Layer layer = new Layer(new CustomMaterial(1, conductivity), 0.1);
    Scenario box = box(layer, scattering);
    double reflectance =
        IntStream.range(0, 10_000)
            .mapToDouble(
                n ->
                    SlabCoefficients.of(layer, box.radio(), Math.sqrt((n + 0.5) / 10_000))
                        .reflectedPower())
            .average()
            .orElseThrow();
    double expected =
        Math.pow(box.radio().wavelengthM(), 2)
            / (4 * Math.PI)
            * 4
            * reflectance
            / (2 * (20 + 20 + 16) * (1 - reflectance));
    double errorDb =
        Decibels.of(
            Scenes.link(box, new Vec3(1.5, 2.5, 2.2), new Vec3(3.4, 1.6, 1.7)).tailGain()
                / expected);
    System.out.printf(
        Locale.ROOT, "Sabine: %.2f dB off at a reflectance of %.4f%n", errorDb, reflectance);
    assertThat(Math.abs(errorDb)).isLessThan(0.25);
  }

  /**
   * Without scattering, the tail is the power of the mirror paths beyond the limit, which the image
   * method can list.
   */
  @Test
  void tailOfSmoothWallsIsThePowerOfTheLaterReflections() {
    Scenario box =
        box(Layer.CONCRETE, 0)
            .withTracing(tracing -> tracing.withReflections(0).withDiffraction(false));
    Vec3 from = new Vec3(1.5, 2.5, 2.2);
    Vec3 to = new Vec3(3.4, 1.6, 1.7);
    double expected = 0;
    for (PropagationPath path :
        Scenes.link(box.withTracing(tracing -> tracing.withReflections(4)), from, to).paths()) {
      List<Vec3> points = path.points();
      double share = points.size() == 2 ? 0 : 1;
      for (int i = 1; i < points.size() - 1; i++) {
        share *=
            SlabCoefficients.of(
                    Layer.CONCRETE,
                    box.radio(),
                    Math.abs(
                        points
                            .get(i)
                            .minus(points.get(i - 1))
                            .unit()
                            .dot(path.interactions().get(i - 1).axis())))
                .reflectedPower();
      }
      expected += share * Math.pow(box.radio().wavelengthM() / (4 * Math.PI * path.lengthM()), 2);
    }
    assertThat(Decibels.of(Scenes.link(box, from, to).tailGain() / expected))
        .isCloseTo(0, within(0.3));
  }

  /**
   * An element of half a wavelength with the gain π·cos θ has the mean gain π/4 over the sphere.
   */
  @Test
  void panelGetsADiffuseFieldThroughItsPattern() {
    Scenario box = box(new Layer(new CustomMaterial(1, 10_000), 0.1), 1);
    PropagationModel model = ModelCatalog.of(box);
    AntennaArray user = Scenes.antenna(box, new Vec3(3.4, 1.6, 1.7));
    AntennaArray panel =
        AntennaArray.of(Fixtures.panel(1, 0.05, 2, 0, 2, 2).withPatternExponent(1), box.radio());
    double isotropic = Scenes.link(box, new Vec3(1.5, 2.5, 2.2), user.position()).tailGain();
    assertThat(Decibels.of(model.between(panel, user).tailGain() / isotropic))
        .isCloseTo(Decibels.of(Math.PI / 4), within(0.25));
    assertThat(Decibels.of(model.between(user, panel).tailGain() / isotropic))
        .isCloseTo(Decibels.of(Math.PI / 4), within(0.25));
  }

  @Test
  void noTailEntersASealedRoomOverTheSharedFloor() {
    Item[] walls =
        Scenes.around(
            1,
            Scenes.METAL,
            List.of(
                new Vec2(4.1, 4.3), new Vec2(8.2, 3.7), new Vec2(7.9, 8.1), new Vec2(3.3, 7.2)));
    Scenario sealed =
        Scenes.covered(Scenes.smooth(3.5, walls), new Vec3(12, 12, 3), Scenes.METAL.layer())
            .withTracing(tracing -> TraceSettings.DEFAULT);
    Vec3 source = new Vec3(2, 5, 3);
    PropagationModel model = ModelCatalog.of(sealed);
    for (Vec3 inside : List.of(new Vec3(6, 6, 1), new Vec3(4.1, 4.5, 0.05), new Vec3(7.8, 8, 3))) {
      assertThat(Scenes.link(sealed, source, inside).totalGain()).isZero();
      assertThat(
              model
                  .toSpot(Scenes.antenna(sealed, source), Scenes.antenna(sealed, inside))
                  .totalGain())
          .isZero();
    }
    assertThat(Scenes.link(sealed, source, new Vec3(10, 6, 1)).tailGain()).isPositive();
  }

  @Test
  void tailDoesNotFlickerWhileAUserOrTheStationIsDragged() {
    Scenario office = Sample.OFFICE.load();
    Vec3 station = office.items().stations().get(0).position();
    Vec3 user = office.items().users().get(0).position();
    Vec3 step = new Vec3(0.02, 0.01, 0);
    for (IntToDoubleFunction tail :
        List.<IntToDoubleFunction>of(
            n -> Scenes.link(office, station, user.plus(step.times(n))).tailGain(),
            n -> Scenes.link(office, station.plus(step.times(n)), user).tailGain())) {
      double[] gains = IntStream.range(0, 15).mapToDouble(tail).toArray();
      for (int n = 1; n < gains.length; n++) {
        assertThat(Decibels.of(gains[n] / gains[n - 1])).isCloseTo(0, within(0.4));
      }
    }
  }

  /** The names differ so that the second scene remembers nothing of the first. */
  @Test
  void threadsChangeNothing() {
    Scenario corridor = Sample.CORRIDOR.load();
    List<ComplexMatrix> drawn = new ArrayList<>();
    for (int threads : new int[] {1, 4}) {
      Scenario renamed =
          corridor.with(corridor.items().walls().get(0).withName(threads + " threads"));
      ForkJoinPool pool = new ForkJoinPool(threads);
      Channels channels = pool.submit(() -> ChannelGenerator.draw(renamed)).join();
      pool.shutdown();
      drawn.add(channels.effective(ComplexVector.ones(channels.elements())));
    }
    assertThat(drawn.get(0).add(-1, drawn.get(1)).norm2()).isZero();
  }
}
