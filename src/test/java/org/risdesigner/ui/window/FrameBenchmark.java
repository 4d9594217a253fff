package org.risdesigner.ui.window;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.ui.common.BackgroundThreads;
import org.risdesigner.ui.common.NativePrompts;
import org.risdesigner.ui.common.Notifications;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.editor.RoomPane;
import org.risdesigner.ui.editor.edits.NewItems;
import org.risdesigner.ui.files.Preferences;

/**
 * Drags a user with the real mouse pointer, a step a frame, and prints how long the frames take.
 * Run by bench/run.
 */
public final class FrameBenchmark {
  private static final int WARM_UP = 500;
  private static final int FRAMES = 300;

  private final Robot robot = new Robot();
  private final MainWindow window;

  private FrameBenchmark(Preferences preferences) {
    preferences.put("width", 1280);
    preferences.put("height", 720);
    WindowServices services =
        new WindowServices(
            new Stage(),
            new BackgroundThreads(),
            new Notifications(),
            new NativePrompts(),
            new SimpleObjectProperty<>(Theme.LIGHT));
    window = new MainWindow(services, preferences, Scenario.EMPTY, () -> {});
    window.show(Optional.empty());
  }

  /** Runs the cases one after another, or with the argument {@code office} only the first. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Preferences preferences = Preferences.load(Files.createTempDirectory("frames"));
    Platform.startup(() -> {});
    FrameBenchmark benchmark =
        CompletableFuture.supplyAsync(() -> new FrameBenchmark(preferences), Platform::runLater)
            .join();
    benchmark.drag("office", Sample.OFFICE.load(), "#view-plan");
    if (List.of(args).contains("office")) {
      System.exit(0);
    }
    benchmark.drag("500 walls and 64 users, plan", crowded(), "#view-plan");
    benchmark.drag("500 walls and 64 users, 3D", crowded(), "#view-space");
    benchmark.drag("far field, live", Sample.FAR_FIELD.load(), "#view-plan", "#live");
    System.exit(0);
  }

  private static Scenario crowded() {
    Scenario scenario = Sample.OFFICE.load().withUsers(List.of());
    Random random = new Random(1);
    while (scenario.items().walls().size() < 500) {
      Vec2 from = new Vec2(random.nextDouble(25), random.nextDouble(11));
      scenario =
          scenario.with(
              NewItems.wall(
                  scenario, new Segment(from, from.plus(Vec2.heading(90 * random.nextInt(2))))));
    }
    return scenario.with(NewItems.scatter(scenario, 64, new Vec2(2, 2), new Vec2(24, 10)));
  }

  private void drag(String title, Scenario scenario, String... buttons)
      throws InterruptedException {
    Scene scene = window.editor().services().stage().getScene();
    Platform.runLater(
        () -> {
          window.editor().document().load(scenario, Optional.empty());
          Arrays.stream(buttons).forEach(id -> ((ToggleButton) scene.lookup(id)).fire());
        });
    Thread.sleep(3000);
    CompletableFuture<String> report = new CompletableFuture<>();
    Platform.runLater(() -> new Drag(scene, scenario.items().users().get(0), report).start());
    System.out.println(title + ": " + report.join());
  }

  private final class Drag extends AnimationTimer {
    private final Scene scene;
    private final Point2D start;
    private final CompletableFuture<String> report;
    private final List<Long> times = new ArrayList<>();
    private final Set<Object> results = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Set<Object> scenarios = Collections.newSetFromMap(new IdentityHashMap<>());

    Drag(Scene scene, User user, CompletableFuture<String> report) {
      this.scene = scene;
      this.report = report;
      RoomPane view = (RoomPane) scene.lookup(".room-view");
      start = view.localToScreen(view.projection().toScreen(user.position()));
      robot.mouseMove(start);
      robot.mousePress(MouseButton.PRIMARY);
    }

    @Override
    public void handle(long now) {
      times.add(System.nanoTime());
      robot.mouseMove(
          start.add(40 * Math.sin(times.size() / 6.0), 30 - 30 * Math.cos(times.size() / 6.0)));
      if (times.size() > WARM_UP) {
        scenarios.add(window.editor().document().scenario());
        window.runner().playback().shown().ifPresent(results::add);
      }
      if (times.size() > WARM_UP + FRAMES) {
        stop();
        robot.mouseRelease(MouseButton.PRIMARY);
        double[] frames =
            IntStream.range(WARM_UP, WARM_UP + FRAMES)
                .mapToDouble(n -> (times.get(n + 1) - times.get(n)) / 1e6)
                .sorted()
                .toArray();
        report.complete(
            String.format(
                Locale.ROOT,
                "median frame %.1f ms, 95th percentile %.1f ms, the user moved in %d%% of them,"
                    + " %.0f results a second, at %.0f×%.0f",
                frames[FRAMES / 2],
                frames[FRAMES * 95 / 100],
                100 * scenarios.size() / (FRAMES + 1),
                1000 * results.size() / Arrays.stream(frames).sum(),
                scene.getWidth(),
                scene.getHeight()));
      }
    }
  }
}
