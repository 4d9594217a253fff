package org.risdesigner.propagation.traced;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.geometry.BuildingGeometry;
import org.risdesigner.geometry.EdgeFinder;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.propagation.paths.TransitionFunction;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;

/**
 * Checks diffraction against the knife edge, and that the field has no jump where a ray appears or
 * vanishes.
 */
class DiffractionTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.3, 1, 5.5, 15.9, 16.1, 80})
  void transitionFunctionMatchesItsIntegral(double x) {
    // Along the ray τ = √x + t·e^(−jπ/4), the integrand decays and hardly oscillates.
    Complex turn = new Complex(Math.sqrt(0.5), -Math.sqrt(0.5));
    Complex sum = Complex.ZERO;
    double step = 1e-4;
    for (double t = step / 2; t < 6; t += step) {
      Complex tau = turn.multiply(t).add(Math.sqrt(x));
      sum = sum.add(tau.multiply(tau).subtract(x).multiply(Complex.I.negate()).exp());
    }
    assertThat(
            TransitionFunction.at(x)
                .subtract(sum.multiply(turn).multiply(new Complex(0, 2 * Math.sqrt(x) * step)))
                .abs())
        .isLessThan(5e-5);
  }

  /**
   * The expected values are those of the Fresnel integral for the parameter ν. A knife edge
   * reflects nothing.
   */
  @ParameterizedTest
  @CsvSource({"-1, -1.00", "0, 6.02", "0.5, 10.23", "1, 13.86", "2.4, 20.62", "5, 26.94"})
  void freeEdgeGivesTheKnifeEdgeLoss(double nu, double lossDb) {
    double distance = 200;
    double wavelength = Radio.DEFAULT.wavelengthM();
    double clearance = nu * Math.sqrt(wavelength * distance / 4);
    Scenario upright =
        Scenes.smooth(28, Fixtures.wall(1, 0, -50_000, 0, clearance, Scenes.METAL))
            .withTracing(tracing -> tracing.withReflections(0));
    Scenario low =
        Scenes.smooth(
                28,
                Fixtures.wall(1, 0, -50_000, 0, 50_000, Scenes.METAL.withHeightM(10 + clearance)))
            .withRoom(Room.DEFAULT.withSize(new Vec3(10, 10, 100)))
            .withTracing(tracing -> tracing.withReflections(0));
    assertThat(
            -20
                * Math.log10(
                    Scenes.field(upright, new Vec3(-distance, 0, 1), new Vec3(distance, 0, 1))
                        .abs()))
        .as("a wall's end")
        .isCloseTo(lossDb, within(0.02));
    assertThat(
            -20
                * Math.log10(
                    Scenes.field(low, new Vec3(-distance, 0, 10), new Vec3(distance, 0, 10)).abs()))
        .as("a wall's top")
        .isCloseTo(lossDb, within(0.02));
  }

  static Stream<Arguments> boundaries() {
    List<Arguments> cases = new ArrayList<>();
    for (Slab slab : List.of(Scenes.METAL, Scenes.CONCRETE, Scenes.GLASS)) {
      Wall wall = Fixtures.wall(1, 10, -30, 10, 6, slab);
      Vec3 source = new Vec3(6, 3, 2.5);
      String of = " of " + slab.material();
      Scenario end = Scenes.smooth(5, wall);
      Scenario corner = end.with(Fixtures.wall(2, 10, 6, 60, 6, slab));
      Scenario door =
          Scenes.smooth(
              5,
              Fixtures.wall(1, 10, -30, 10, 40, slab),
              Opening.Kind.DOOR.create("door", "Door", "wall-1", 36.45).withOpen(true));
      Scenario low = Scenes.smooth(5, Fixtures.wall(1, 10, -30, 10, 40, slab.withHeightM(2)));
      Scenario box =
          Scenes.smooth(
              5,
              Obstacle.of("box", "Box", new Vec2(9, 5), new Vec2(2, 60))
                  .withSlab(slab.withHeightM(2)));
      Vec3 sideways = new Vec3(0, 1, 0);
      Vec3 up = new Vec3(0, 0, 1);
      cases.add(Arguments.of("shadow of an end" + of, end, source, new Vec3(14, 9, 1), sideways));
      cases.add(
          Arguments.of("reflection at an end" + of, end, source, new Vec3(6, 9, 1), sideways));
      cases.add(
          Arguments.of(
              "reflection at an end, from beyond it" + of,
              end,
              new Vec3(6, 9, 2.5),
              new Vec3(6, 3, 1),
              sideways));
      cases.add(
          Arguments.of(
              "reflection off the back of an end" + of,
              end,
              new Vec3(14, 9, 2.5),
              new Vec3(14, 3, 1),
              sideways));
      cases.add(
          Arguments.of(
              "shadow of a corner" + of,
              corner,
              new Vec3(6, 1, 2.5),
              new Vec3(14, 11, 1),
              sideways));
      cases.add(
          Arguments.of(
              "reflection at a corner" + of,
              corner,
              new Vec3(6, 9, 2.5),
              new Vec3(14, 9, 1),
              sideways));
      cases.add(
          Arguments.of("shadow of a jamb" + of, door, source, new Vec3(14, 9, 0.5), sideways));
      cases.add(
          Arguments.of(
              "shadow of a lintel" + of, door, new Vec3(6, 5.4, 2.5), new Vec3(14, 7.4, 1.7), up));
      cases.add(Arguments.of("shadow of a low wall" + of, low, source, new Vec3(14, 9, 1.5), up));
      cases.add(Arguments.of("shadow of a box" + of, box, source, new Vec3(14, 9, 1.5), up));
      cases.add(
          Arguments.of(
              "reflection off the top of a box" + of, box, source, new Vec3(14, 9, 2.5), up));
      cases.add(
          Arguments.of(
              "shadow between floor and ceiling" + of,
              Scenes.covered(end, new Vec3(20, 12, 3), Layer.CONCRETE)
                  .withTracing(tracing -> tracing.withScattering(0.3)),
              source,
              new Vec3(14, 9, 1),
              sideways));
    }
    return cases.stream();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("boundaries")
  void fieldHasNoJumpAcrossABoundary(
      String name, Scenario scenario, Vec3 source, Vec3 onBoundary, Vec3 across) {
    Vec3 step = across.times(1e-4);
    Scenario raysAlone = scenario.withTracing(tracing -> tracing.withDiffraction(false));
    ToDoubleFunction<Scenario> jump =
        own ->
            Scenes.field(own, source, onBoundary.plus(step))
                .subtract(Scenes.field(own, source, onBoundary.minus(step)))
                .abs();
    assertThat(jump.applyAsDouble(raysAlone)).as("without diffraction").isGreaterThan(0.1);
    assertThat(jump.applyAsDouble(scenario)).isLessThan(0.02);
    assertThat(
            Scenes.field(scenario, source, onBoundary)
                .subtract(Scenes.field(scenario, source, onBoundary.plus(step)))
                .abs())
        .as("exactly on it")
        .isLessThan(0.02);
  }

  @Test
  void onlyFreeEndsAndConvexCornersDiffract() {
    Scenario scenario =
        Scenes.smooth(5, Scenes.box(1, Scenes.CONCRETE, 0, 0, 8, 6))
            .with(
                List.of(
                    Fixtures.wall(5, 4, 0, 4, 2, Scenes.CONCRETE),
                    Fixtures.wall(6, 4, 2, 4, 4, Scenes.CONCRETE)));
    assertThat(
            EdgeFinder.edgesOf(
                    new BuildingGeometry(scenario.room(), scenario.radio(), scenario.items()))
                .stream()
                .map(edge -> edge.start().floor().at(Math.round(Math.toDegrees(edge.openAngle())))))
        .containsExactlyInAnyOrder(
            new Vec3(0, 0, 270),
            new Vec3(8, 0, 270),
            new Vec3(8, 6, 270),
            new Vec3(0, 6, 270),
            new Vec3(4, 4, 360));
  }

  @Test
  void edgeInTheFaceOfAWallLetsNothingThroughIt() {
    Scenario scenario =
        Scenes.smooth(
            5,
            Fixtures.wall(1, 5, -50_000, 5, 50_000, Scenes.METAL),
            Obstacle.of("box", "Box", new Vec2(4.5, 5), new Vec2(1, 2))
                .withSlab(Scenes.METAL.withHeightM(1)));
    assertThat(Scenes.link(scenario, new Vec3(1, 5, 2.5), new Vec3(9, 5, 2)).paths())
        .allMatch(path -> path.lengthM() > 50_000);
  }

  /** By Fermat's principle, each element's path runs over its own point of the edge. */
  @Test
  void panelGetsTheShortestWayOverTheEdgeToEachElement() {
    Panel panel = Fixtures.panel(1, 12, 3, 150, 12, 9);
    Vec3 user = new Vec3(4, 2, 0.5);
    Scenario scenario =
        Scenes.smooth(
            5,
            Fixtures.wall(1, 10, -50_000, 10, 6, Scenes.METAL),
            Fixtures.station(11, 9, 1),
            panel,
            Fixtures.user(1, 0, 0, 0).withPosition(user));
    double wavelength = scenario.radio().wavelengthM();
    ComplexVector row = ChannelGenerator.draw(scenario).reflected().row(0);
    IntFunction<Complex> withoutDelay =
        n -> {
          Vec3 element = panel.array().element(n, wavelength);
          double length =
              IntStream.range(0, 3000)
                  .mapToObj(mm -> new Vec3(10, 6, mm / 1000.0))
                  .mapToDouble(point -> point.distanceTo(user) + point.distanceTo(element))
                  .min()
                  .orElseThrow();
          return row.get(n).multiply(new Complex(0, 2 * Math.PI * length / wavelength).exp());
        };
    for (int n = 1; n < row.length(); n++) {
      assertThat(withoutDelay.apply(n).divide(withoutDelay.apply(0)).getArgument())
          .isCloseTo(0, within(1e-4));
    }
  }
}
