package org.risdesigner.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.editor.gestures.DragHandle;

/**
 * Off screen these run on the projection drawn by hand, and in a real window on JavaFX's own 3D.
 */
@Tag("display")
class RoomView3DTest extends WindowTestBase {
  @BeforeEach
  void showSpace() {
    press("#view-space");
  }

  private Point2D at(double x, double y, double z) {
    return onScreen("space", new Vec3(x, y, z));
  }

  @Test
  void drawsEachDeviceWhereItIsPicked() {
    assertThat(lookup("#scene-3d").tryQuery().isPresent())
        .isEqualTo(Boolean.getBoolean("prism.forceGPU"));
    Point2D user = onFx(() -> view("space").projection().toScreen(new Vec3(17, 7.5, 1)));
    Color seen =
        onFx(
            () ->
                view("space")
                    .snapshot(null, null)
                    .getPixelReader()
                    .getColor((int) user.getX(), (int) user.getY()));
    assertThat(seen.getHue()).isCloseTo(Theme.user(0).getHue(), within(15.0));
    assertThat(seen.getSaturation()).isGreaterThan(0.5);
    clickOn(at(17, 7.5, 1));
    assertThat(onFx(document::selection)).containsExactly("ue-1");
    clickOn(at(0, 8, 2));
    assertThat(onFx(document::selectedItems)).extracting(Item::name).containsExactly("West wall");
  }

  @Test
  void dropsDragsAndLifts() {
    drag("#palette-user").dropTo(at(8, 6, 0));
    assertThat(items().users().get(4).position().distanceTo(new Vec3(8, 6, 1))).isLessThan(0.4);
    dragFromTo(onScreen("space", items().users().get(4).position()), at(5, 6, 1));
    assertThat(items().users().get(4).position().distanceTo(new Vec3(5, 6, 1))).isLessThan(0.4);
    Vec3 before = items().users().get(4).position();
    Point2D grip = handle("space", DragHandle.Symbol.LIFT);
    dragFromTo(grip, grip.add(0, -20));
    assertThat(items().users().get(4).position().floor()).isEqualTo(before.floor());
    assertThat(items().users().get(4).position().z()).isGreaterThan(1.4);
  }

  @Test
  void hangsAPanelAndSlidesItOverItsWall() {
    drag("#palette-panel").dropTo(at(6, 11.9, 2));
    PlanarArray hung = items().panels().get(4).array();
    assertThat(hung.centre().y()).isEqualTo(11.9);
    assertThat(hung.azimuthDeg()).isEqualTo(270);
    dragFromTo(onScreen("space", hung.centre()), at(9.5, 11.9, 1.2));
    assertThat(items().panels().get(4).position().distanceTo(new Vec3(9.5, 11.9, 1.2)))
        .isLessThan(0.2);
  }

  @Test
  void orbitsPansZoomsAndReturns() {
    Point2D home = at(0, 0, 0);
    Point2D middle = at(6, 6, 0);
    dragFromTo(middle, middle.add(80, 20));
    Point2D orbited = at(0, 0, 0);
    assertThat(orbited.distance(home)).isGreaterThan(20);
    drag(middle, MouseButton.SECONDARY).dropTo(middle.add(40, 0));
    assertThat(at(0, 0, 0).getX()).isGreaterThan(orbited.getX() + 20);
    double span = at(0, 0, 0).distance(at(26, 12, 0));
    scroll(2, VerticalDirection.UP);
    settle();
    assertThat(Math.abs(at(0, 0, 0).distance(at(26, 12, 0)) / span - 1)).isGreaterThan(0.005);
    press("#preset-top");
    assertThat(at(26, 0, 0).getY()).isCloseTo(at(0, 0, 0).getY(), within(0.5));
    press("#preset-overview");
    assertThat(at(0, 0, 0).distance(home)).isLessThan(1);
    assertThat(undoName()).isEmpty();
  }

  @Test
  @Tag("slow")
  void exportsBothViews() throws IOException {
    for (String entry : List.of("3D view as PNG…", "Plan as PNG…")) {
      Path png = folder.resolve(entry.substring(0, 2) + ".png");
      answers.add(png);
      menu("_File", "Export", entry);
      await(() -> Files.exists(png));
      BufferedImage image = ImageIO.read(png.toFile());
      assertThat(Math.max(image.getWidth(), image.getHeight())).isGreaterThan(3000);
      assertThat(Fixtures.colourfulPixels(image)).isGreaterThan(20_000);
    }
  }

  @Test
  void addsMovesCopiesAndDeletesAStation() {
    drag("#palette-base_station").dropTo(at(8, 6, 0));
    Vec3 dropped = items().stations().get(1).position();
    assertThat(dropped.floor().distanceTo(new Vec2(8, 6))).isLessThan(0.4);
    dragFromTo(onScreen("space", dropped), at(5, 6, dropped.z()));
    assertThat(items().stations().get(1).position().floor().distanceTo(new Vec2(5, 6)))
        .isLessThan(0.4);
    shortcut(KeyCode.D);
    assertThat(items().stations()).hasSize(3).extracting(Item::name).doesNotHaveDuplicates();
    type(KeyCode.DELETE);
    settle();
    assertThat(items().stations()).hasSize(2);
  }
}
