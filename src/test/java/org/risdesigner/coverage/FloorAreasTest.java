package org.risdesigner.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.planning.placement.PlacementAdvice;
import org.risdesigner.planning.placement.PlacementAdvisor;
import org.risdesigner.planning.placement.PlacementEvaluator;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;
import org.risdesigner.scenario.Zone;
import org.risdesigner.task.Progress;

class FloorAreasTest {
  private static final Slab WALL = new Slab(ItuMaterial.BRICK, 0.2, 3);
  private static final Scenario FLAT = Sample.FLAT.load();

  private static Zone filled(Scenario scenario, double x, double y) {
    return FLAT.items()
        .zones()
        .get(0)
        .withPolygon(new FloorAreas(scenario).roomAround(new Vec2(x, y)));
  }

  private static Scenario withBox(Scenario scenario, double x1, double y1, double x2, double y2) {
    int first = scenario.items().walls().size();
    List<Segment> sides = Segment.around(Zone.rectangle(new Vec2(x1, y1), new Vec2(x2, y2)));
    return scenario.with(
        IntStream.range(0, 4)
            .mapToObj(
                k ->
                    Wall.of("wall-" + (first + k), "Wall " + (first + k), sides.get(k))
                        .withSlab(WALL))
            .toList());
  }

  @Test
  void aRoomIsFilledUpToTheFacesOfItsWalls() {
    assertThat(filled(FLAT, 3, 9).areaM2()).isCloseTo(5.76 * 3.3675, within(0.15));
    assertThat(filled(FLAT, 10, 2).areaM2()).isCloseTo(13.76 * 4.76 + 5.76 * 2.6075, within(0.3));
  }

  @Test
  void aCoreIsLeftOut() {
    Zone ring = filled(withBox(withBox(Scenario.EMPTY, 1, 1, 11, 11), 4, 4, 8, 8), 2, 2);

    assertThat(ring.areaM2()).isCloseTo(9.8 * 9.8 - 4.2 * 4.2, within(0.4));
    assertThat(ring.contains(new Vec2(6, 6))).isFalse();
    assertThat(ring.outline()).hasSize(8);
  }

  @Test
  void aDoorwayWithoutADoorDoesNotLetTheRoomLeak() {
    Scenario split =
        withBox(Scenario.EMPTY, 1, 1, 11, 11)
            .with(List.of(Fixtures.wall(8, 5, 1, 5, 5, WALL), Fixtures.wall(9, 5, 6, 5, 11, WALL)));

    assertThat(filled(split, 2, 2).areaM2()).isCloseTo(3.8 * 9.8, within(0.4));
    assertThatThrownBy(() -> filled(split, 5, 2)).hasMessageContaining("in a wall");
  }

  @Test
  void theAdvisorKeepsOutOfTheCornerOutsideAnLShapedFlat() {
    Scenario small =
        FLAT.withDrop()
            .withModel(ChannelSettings.Model.STATISTICAL)
            .withEachPanel(panel -> panel.withArray(panel.array().withGrid(8, 8)));

    PlacementAdvice advice =
        PlacementAdvisor.advise(
            new PlacementEvaluator(small, Progress.NONE),
            small.nextPanel(),
            PlacementAdvisor.Surfaces.WALLS_AND_CEILING,
            partial -> {});

    assertThat(advice.screened())
        .hasSizeGreaterThan(50)
        .extracting(rating -> rating.place().position())
        .noneMatch(at -> at.x() > 6 && at.y() > 5);
  }
}
