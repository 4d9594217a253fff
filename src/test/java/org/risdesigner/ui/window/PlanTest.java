package org.risdesigner.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.ui.editor.gestures.DragHandle;

class PlanTest extends WindowTestBase {
  private static final Slab BRICK = new Slab(ItuMaterial.BRICK, 0.2, 3);

  private static Segment line(double x1, double y1, double x2, double y2) {
    return new Segment(new Vec2(x1, y1), new Vec2(x2, y2));
  }

  @Test
  void drawsAChainOfWallsAsOneStep() {
    load(Scenario.EMPTY);
    clickOn("#tool-wall");
    clickOn(plan(2, 2)).clickOn(plan(10, 2.2)).moveTo(plan(10.1, 9));
    write("4,5").type(KeyCode.ENTER);
    clickOn(plan(2, 6.5)).clickOn(plan(2.2, 2.1));
    assertThat(items().walls())
        .extracting(Wall::line)
        .containsExactly(
            line(2, 2, 10, 2), line(10, 2, 10, 6.5), line(10, 6.5, 2, 6.5), line(2, 6.5, 2, 2));
    assertThat(undoName()).contains("Draw walls");
    shortcut(KeyCode.Z);
    assertThat(items().walls()).isEmpty();

    clickOn(plan(14, 2))
        .doubleClickOn(plan(14, 8))
        .clickOn(plan(17, 2))
        .moveTo(plan(17, 8))
        .type(KeyCode.ESCAPE);
    assertThat(items().walls()).extracting(Wall::line).containsExactly(line(14, 2, 14, 8));
  }

  @Test
  void draggingAnEndKeepsWallsJoinedAndEscapeCancels() {
    load(
        Fixtures.scenario(
            Fixtures.wall(1, 2, 2, 10, 2, BRICK), Fixtures.wall(2, 10, 2, 10, 8, BRICK)));
    clickOn(plan(6, 2));
    dragFromTo(plan(10, 2), plan(13, 2));
    assertThat(items().walls())
        .extracting(Wall::line)
        .containsExactly(line(2, 2, 13, 2), line(13, 2, 10, 8));
    Scenario before = scenario();
    drag(plan(6, 2), MouseButton.PRIMARY).moveTo(plan(6, 5));
    assertThat(scenario()).isNotEqualTo(before);
    type(KeyCode.ESCAPE).drop();
    assertThat(scenario()).isEqualTo(before);
  }

  @Test
  void placesDoorsAndObstaclesAndResizes() {
    load(Fixtures.scenario(Fixtures.wall(1, 2, 2, 10, 2, BRICK)));
    dragFromTo(handle("plan", DragHandle.Symbol.ROOM), plan(18, 10).add(11, -11));
    assertThat(scenario().room().size()).isEqualTo(new Vec3(18, 10, 3));
    drag("#palette-door").dropTo(plan(5, 2.2));
    dragFromTo(plan(5, 2), plan(7, 2));
    assertThat(items().openings()).singleElement().extracting(Opening::offsetM).isEqualTo(5.0);
    drag("#palette-obstacle").dropTo(plan(12, 6));
    dragFromTo(plan(12.5, 6.5), plan(15.5, 7.5));
    assertThat(items().obstacles().get(0).size()).isEqualTo(new Vec2(4, 2));
    drag("#palette-window").dropTo(plan(5, 8));
    await(() -> shows("A window needs a wall"));
  }

  @Test
  void mountsAndRotatesAPanel() {
    load(
        Fixtures.scenario(
            Fixtures.station(18, 6, 4),
            Fixtures.panel(1, 5, 5, 0, 8, 8),
            Fixtures.user(1, 16, 2, 0),
            Fixtures.wall(1, 12, 3, 12, 9, BRICK)));
    dragFromTo(plan(5, 5), plan(11.7, 7));
    assertThat(items().panels().get(0).array())
        .isEqualTo(new PlanarArray(new Vec3(11.9, 7, 2), 180, 8, 8));
    assertThat(undoName()).contains("Move RIS 1");
    await(() -> shows("RIS 1 faces away from the base station"));
    dragFromTo(handle("plan", DragHandle.Symbol.ROTATE), plan(9.9, 9.1));
    assertThat(items().panels().get(0).array().azimuthDeg()).isEqualTo(135);
    type(KeyCode.R);
    assertThat(items().panels().get(0).array().azimuthDeg()).isEqualTo(150);
  }

  @Test
  void selectsSeveralAndEditsThemTogether() {
    load(
        Fixtures.scenario(
            Fixtures.user(1, 4, 4, 0), Fixtures.user(2, 6, 5, 3), Fixtures.user(3, 15, 8, 0)));
    dragFromTo(plan(2, 2), plan(8, 7));
    assertThat(onFx(document::selection)).containsExactly("ue-1", "ue-2");
    press(KeyCode.SHIFT).clickOn(plan(15, 8)).clickOn(plan(4, 4)).release(KeyCode.SHIFT);
    press("#show-outline");
    assertThat(
            onFx(
                () ->
                    ((TreeView<?>) lookup("#outline").query())
                        .getSelectionModel()
                        .getSelectedIndices()))
        .containsExactly(2, 3);
    type(KeyCode.F7);
    type(KeyCode.RIGHT, 3);
    assertThat(items().users())
        .extracting(user -> user.position().x())
        .containsExactly(4.0, 6.3, 15.3);
    shortcut(KeyCode.Z);
    assertThat(undoName()).isEmpty();

    enter("sinr-target", "7,5");
    clickOn(plan(15, 8));
    assertThat(items().users())
        .extracting(user -> user.target().value())
        .containsExactly(0.0, 7.5, 7.5);
    shortcut(KeyCode.C);
    shortcut(KeyCode.V);
    shortcut(KeyCode.D);
    assertThat(items().users())
        .extracting(User::name)
        .containsExactly("UE 1", "UE 2", "UE 3", "UE 4", "UE 5");
    type(KeyCode.DELETE);
    rightClickOn(plan(4, 4));
    press("Cut");
    assertThat(items().users()).extracting(User::name).containsExactly("UE 2", "UE 3", "UE 4");
  }

  @Test
  void marksInvalidTextAndKeepsUndoInTheField() {
    dragFromTo(plan(17, 7.5), plan(17, 9));
    await(() -> shows("If this user were alone") && shows("off North wall"));
    Scenario before = scenario();
    enter("sinr-target", "lots");
    type(KeyCode.ENTER);
    assertThat(onFx(() -> shows("must be a number"))).isTrue();
    assertThat(onFx(() -> lookup("#field-sinr-target .image-view").queryAll())).hasSize(1);
    shortcut(KeyCode.Z);
    assertThat(scenario()).isEqualTo(before);
    type(KeyCode.ESCAPE);
    assertThat(onFx(() -> lookup("#field-sinr-target .image-view").queryAll())).isEmpty();
  }

  @Test
  void undoAndRedoInAFieldReachTheDocumentOnceTheValueIsEntered() {
    clickOn(plan(17, 7.5));
    Scenario before = scenario();
    enter("sinr-target", "17\n");
    Scenario after = scenario();
    assertThat(after).isNotEqualTo(before);
    shortcut(KeyCode.Z);
    assertThat(scenario()).isEqualTo(before);
    shortcut(KeyCode.Y);
    assertThat(scenario()).isEqualTo(after);
  }

  @Test
  void zoomsAtTheCursorPansFitsAndMeasures() {
    Point2D user = plan(17, 7.5);
    Point2D corner = plan(0, 0);
    moveTo(user).scroll(3, VerticalDirection.UP);
    settle();
    assertThat(plan(17, 7.5).distance(user)).isLessThan(2);
    assertThat(plan(0, 0).distance(corner)).isGreaterThan(4);
    drag(user, MouseButton.SECONDARY).dropTo(user.add(-60, 30));
    assertThat(plan(17, 7.5).distance(user.add(-60, 30))).isLessThan(3);
    clickOn("#fit");
    assertThat(plan(0, 0)).isEqualTo(corner);
    clickOn("#tool-measure");
    dragFromTo(plan(10, 4), plan(15, 4));
    assertThat(onFx(() -> services.notifications().statusBar().getText())).endsWith("5.00 m");
    assertThat(undoName()).isEmpty();
  }

  @Test
  void scattersUsersOverARegion() {
    load(Scenario.EMPTY);
    clickOn("#tool-scatter");
    dragFromTo(plan(10, 2), plan(16, 8));
    enter("users", "12");
    press("#accept");
    assertThat(items().users())
        .hasSize(12)
        .allSatisfy(
            user -> {
              assertThat(user.position().x()).isBetween(10.0, 16.0);
              assertThat(user.position().y()).isBetween(2.0, 8.0);
            });
  }

  @Test
  void tracesAFloorPlan() throws IOException {
    load(Scenario.EMPTY);
    BufferedImage red = new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 20_000).forEach(n -> red.setRGB(n % 200, n / 200, 0xFF0000));
    ImageIO.write(red, "jpg", folder.resolve("plan.jpg").toFile());
    answers.add(folder.resolve("plan.jpg"));
    menu("_Insert", "Floor plan to trace…");
    await(() -> document.scenario().room().floorPlan() != null);
    dragFromTo(plan(2, 2), plan(12, 2));
    enter("true-length", "15");
    press("#accept");
    assertThat(scenario().room().floorPlan().metresPerPixel()).isCloseTo(0.15, within(0.002));
    assertThat(scenario().room().size().x()).isCloseTo(30, within(0.4));
    awaitColour("#plan", 50_000);
  }

  @Test
  void worksByKeyboardAlone() {
    load(Scenario.EMPTY);
    interact(() -> lookup("#palette-user").query().requestFocus());
    type(KeyCode.ENTER)
        .type(KeyCode.ENTER)
        .type(KeyCode.F6)
        .type(KeyCode.HOME)
        .type(KeyCode.DOWN)
        .type(KeyCode.F8);
    write("Desk")
        .type(KeyCode.TAB)
        .write("3")
        .type(KeyCode.F7)
        .type(KeyCode.UP)
        .type(KeyCode.PAGE_UP);
    assertThat(items().users()).hasSize(2);
    assertThat(items().users().get(0).name()).isEqualTo("Desk");
    assertThat(items().users().get(0).position()).isEqualTo(new Vec3(3, 6.1, 1.1));
  }
}
