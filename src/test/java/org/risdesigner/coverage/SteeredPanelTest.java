package org.risdesigner.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.risdesigner.Fixtures;
import org.risdesigner.diagnostics.LinkBudget;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.Detail;
import org.risdesigner.propagation.Interaction;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PanelLeg;
import org.risdesigner.propagation.Places;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.scenario.Amplifier;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.StationPattern;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/**
 * Holds the one formula for panels against the full optimization, for a lone user without a direct
 * link.
 */
class SteeredPanelTest {
  private static final int DRAWS = 4;

  private static final Scenario ROOM =
      Fixtures.scenario(
              Fixtures.station(12, 9, 4),
              Fixtures.panel(1, 0, 6, 0, 16, 24),
              Fixtures.user(1, 5, 3, 0))
          .withChannelSettings(
              Fixtures.fading(
                  DirectLinkSettings.DEFAULT.withModel(DirectLinkSettings.Model.NONE), 50, 50));

  /** A metal wall parts the station from the user, and the panel looks at both past its end. */
  private static final Scenario TRACED =
      ROOM.with(Fixtures.wall(1, 3, 6, 40, 6, new Slab(ItuMaterial.METAL, 0.01, 30)))
          .withModel(ChannelSettings.Model.TRACED)
          .withRoom(Room.DEFAULT.withFloor(Layer.CONCRETE))
          .withEachPanel(panel -> panel.withArray(panel.array().withGrid(40, 60)));

  private static Scenario withCell(Cell cell) {
    return ROOM.withEachPanel(panel -> panel.withCell(cell));
  }

  private static Scenario amplified(double gainDb, double maxOutputDbm) {
    return ROOM.withEachPanel(panel -> panel.withAmplifier(new Amplifier(gainDb, 6, maxOutputDbm)));
  }

  private static Scenario overBand(Scenario scenario, double bandwidthHz) {
    return scenario.withRadio(scenario.radio().withBandwidthHz(bandwidthHz).withSubbands(8));
  }

  static Stream<Named<Scenario>> kinds() {
    CellResponse.States turning =
        new CellResponse.States(
            List.of(27.0, 28.0, 29.0),
            DoubleStream.of(90, 180, 270)
                .mapToObj(
                    deg -> List.of(new CellResponse.State(-1, 0), new CellResponse.State(-2, deg)))
                .toList());
    return Stream.of(
        Named.of("ideal cells", ROOM),
        Named.of("one bit and a loss", withCell(Cell.IDEAL.withLossDb(3)).withPhaseBits(1)),
        Named.of("two bits", ROOM.withPhaseBits(2)),
        Named.of("varactors", withCell(Cell.of(CellResponse.Varactor.DEFAULT))),
        Named.of(
            "measured states", withCell(Fixtures.randomStates(new RandomStream(1, "states"), 4))),
        Named.of("states that change over the band", overBand(withCell(Cell.of(turning)), 1.5e9)),
        Named.of(
            "transmitting",
            ROOM.withEachPanel(
                panel ->
                    panel
                        .withMode(Panel.Mode.TRANSMIT)
                        .withArray(panel.array().withCentre(new Vec3(8, 6, 2))))),
        Named.of("amplifying", amplified(15, 30)),
        Named.of("amplified noise", amplified(55, 60)),
        Named.of("an amplifier at its limit", amplified(40, -40)),
        Named.of(
            "a user in the near field",
            ROOM.with(Fixtures.user(1, 0.2, 6.1, 0))
                .withEachPanel(panel -> panel.withArray(panel.array().withGrid(30, 90)))),
        Named.of(
            "a wide panel over a wide band",
            overBand(
                ROOM.with(Fixtures.user(1, 3, 11, 0))
                    .withEachPanel(panel -> panel.withArray(panel.array().withGrid(4, 100))),
                500e6)),
        Named.of(
            "one bit at the mirror angle", ROOM.with(Fixtures.user(1, 8, 4, 0)).withPhaseBits(1)),
        Named.of(
            "a station whose beam is narrower than the panel",
            ROOM.withRadio(ROOM.radio().withCarrierGhz(3.5)).with(Fixtures.station(3, 7, 24))),
        Named.of(
            "a directional station close by",
            ROOM.withRadio(ROOM.radio().withCarrierGhz(3.5))
                .with(
                    Fixtures.station(0.5, 6, 1)
                        .withUsualAntenna(StationPattern.Standard.THREE_GPP))),
        Named.of("traced", TRACED),
        Named.of("traced, over a band", overBand(TRACED, 100e6)));
  }

  /**
   * The user's target is the SNR that the map promises, so the optimizer should need the station's
   * whole power.
   */
  @ParameterizedTest
  @MethodSource("kinds")
  void theOptimizerNeedsThePowerThatTheFormulaSays(Scenario scenario) {
    // At a low SNR the optimizer would leave most of a band empty, as no real radio does.
    double budgetDbm = scenario.band().count() > 1 ? 60 : -20;
    Scenario budgeted = scenario.withBudgetDbm(budgetDbm);
    User user = scenario.items().users().get(0);
    GainTable table =
        GainTable.of(
            budgeted,
            new Places(List.of(user.position()), user.gainDbi()),
            Detail.MEDIUM,
            Progress.NONE);
    SignalLevels levels = SignalLevels.of(budgeted, table::rowOf, Progress.NONE);
    double snr =
        levels.levelW(0)
            * levels.antennas(0)
            / Decibels.toWatts(scenario.radio().noiseDbm())
            / (1 + levels.noiseRatio(0));
    // An amplifier at its limit passes on no more, so there the question is put the other way
    // round.
    boolean limited =
        scenario.items().panels().stream().anyMatch(panel -> panel.amplifier() != null);

    double errorDb =
        IntStream.range(0, DRAWS)
            .mapToObj(
                seed -> budgeted.withSeed(seed).withTargets(UserTarget.sinrDb(Decibels.of(snr))))
            .mapToDouble(
                drawn ->
                    limited
                        ? Decibels.of(
                            snr
                                / Fixtures.solve(
                                        drawn.withOptimizer(
                                            drawn
                                                .optimizer()
                                                .withGoal(OptimizerSettings.Goal.RATE)))
                                    .solution()
                                    .orElseThrow()
                                    .sinr()[0])
                        : Fixtures.powerDbm(Fixtures.solve(drawn.withBudgetDbm(90))) - budgetDbm)
            .average()
            .orElseThrow();

    System.out.printf(
        Locale.ROOT,
        "The formula for panels lies %+.2f dB above the optimizer, at %.0f dB.%n",
        errorDb,
        Decibels.of(snr));
    assertThat(errorDb).isCloseTo(0, within(1.0));
    LinkBudget.PanelRoute route = LinkBudget.of(budgeted, user).panels().get(0);
    assertThat(
            Decibels.of(
                    scenario.items().stations().get(0).array().size()
                        * route.gain()
                        / (1 + route.noiseRatio()))
                + budgetDbm
                - scenario.radio().noiseDbm())
        .isCloseTo(Decibels.of(snr), within(0.1));
  }

  @Test
  void aPanelAimsOverAMirrorWhereTheStraightPathIsBlocked() {
    Slab metal = new Slab(ItuMaterial.METAL, 0.01, 3);
    Scenario scenario =
        TRACED
            .with(Fixtures.wall(2, 2, 3.5, 2, 5.8, metal))
            .with(Fixtures.wall(3, 0, 0, 12, 0, metal));
    User user = scenario.items().users().get(0);
    Panel panel = scenario.items().panels().get(0);
    LinkPaths traced =
        ModelCatalog.of(scenario)
            .between(
                AntennaArray.sending(panel, scenario.radio()),
                AntennaArray.of(user, scenario.radio()));

    PanelLeg leg =
        GainTable.of(
                scenario,
                List.of(panel),
                new Places(List.of(user.position()), user.gainDbi()),
                Detail.FINE,
                Progress.NONE)
            .rowOf(panel.id())
            .legs()
            .get(0);

    assertThat(traced.paths().get(0).partNames(Interaction.Kind.REFLECTION))
        .containsExactly("Wall 3");
    assertThat(Decibels.of(leg.gain() / PanelLeg.strongestOf(traced).gain()))
        .isCloseTo(0, within(0.001));
    assertThat(leg.direction().distanceTo(PanelLeg.strongestOf(traced).direction()))
        .isLessThan(1e-4);
  }

  @Test
  void aPanelNeverAimsAlongAPathThatPassesOverThePlace() {
    Scenario scenario =
        TRACED
            .with(
                Obstacle.of("cabinet", "Cabinet", new Vec2(4, 3), new Vec2(0.6, 4))
                    .withSlab(new Slab(ItuMaterial.METAL, 0.01, 1.2)))
            .with(Fixtures.wall(3, 0, 0, 12, 0, new Slab(ItuMaterial.METAL, 0.01, 3)));
    Panel panel = scenario.items().panels().get(0);
    Places places =
        new Places(
            IntStream.range(0, 30).mapToObj(k -> new Vec3(4.4 + 0.13 * k, 2.5, 1)).toList(), 0);
    PropagationModel model =
        ModelCatalog.of(scenario.withTracing(tracing -> tracing.withTail(false)));

    List<PanelLeg> legs =
        GainTable.of(scenario, List.of(panel), places, Detail.FINE, Progress.NONE)
            .rowOf(panel.id())
            .legs();

    int found = 0;
    for (int k = 0; k < places.size(); k++) {
      LinkPaths link =
          model.between(
              AntennaArray.sending(panel, scenario.radio()),
              places.antenna(scenario.radio().wavelengthM()).at(places.points().get(k)));
      double share =
          legs.get(k).gain() / link.paths().stream().mapToDouble(link::gainOf).max().orElseThrow();
      assertThat(share).isLessThan(1.01);
      found += share > 0.99 ? 1 : 0;
    }
    assertThat(found).isGreaterThan(places.size() * 3 / 4);
  }
}
