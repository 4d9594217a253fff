package org.risdesigner.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.property.SimpleObjectProperty;
import javafx.embed.swing.SwingFXUtils;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.job.JobResult;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.common.BackgroundThreads;
import org.risdesigner.ui.common.FilePrompts;
import org.risdesigner.ui.common.Notifications;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.editor.RoomPane;
import org.risdesigner.ui.editor.gestures.DragHandle;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.files.Preferences;
import org.risdesigner.ui.results.DisplayedRun;
import org.testfx.api.FxToolkit;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;

/** Opens the real main window for each test, and drives it with mouse and keyboard. */
@Tag("window")
abstract class WindowTestBase extends WindowRobot {
  private static final int WAIT_SECONDS = Integer.getInteger("ris.waitSeconds", 120);

  @TempDir Path folder;
  MainWindow window;
  WindowServices services;
  Document document;

  /** What the user will answer to the next file dialogs. */
  final Queue<Path> answers = new ConcurrentLinkedQueue<>();

  final AtomicBoolean closed = new AtomicBoolean();

  @BeforeEach
  void open() throws TimeoutException {
    FxToolkit.registerPrimaryStage();

    openWindow();
  }

  /** Drives a window of some size outside any test, and then ends the program. */
  void alone(int width, int height, Runnable script) {
    int code = 1;
    try {
      folder = Files.createTempDirectory("ris-designer");
      Preferences preferences = Preferences.load(folder.resolve("home"));
      preferences.put("width", width);
      preferences.put("height", height);
      preferences.save();
      Kernels.warmUp(() -> Fixtures.solve(Fixtures.plain(Sample.OFFICE)));
      open();
      script.run();
      code = 0;
    } catch (IOException | TimeoutException | RuntimeException | AssertionError e) {
      e.printStackTrace();
    }
    System.exit(code);
  }

  void openWindow() {
    Preferences preferences = Preferences.load(folder.resolve("home"));
    if (preferences.number("width").isEmpty()) {
      preferences.put("width", 1280);
      preferences.put("height", 720);
      preferences.put("researcher", 1);
    }
    Scenario sample = Fixtures.plain(Sample.OFFICE);
    interact(
        () -> {
          services =
              new WindowServices(
                  new Stage(),
                  new BackgroundThreads(),
                  new Notifications(),
                  new Answers(),
                  new SimpleObjectProperty<>(Theme.LIGHT));
          window = new MainWindow(services, preferences, sample, () -> closed.set(true));
          window.show(Optional.empty());
          document = window.editor().document();
        });
    targetWindow(services.stage());
    await(() -> view("plan").getWidth() > 0 || view("space").getWidth() > 0);
    settle();
  }

  @AfterEach
  void close() throws Throwable {
    release(new KeyCode[0]);
    release(new MouseButton[0]);
    interact(
        () -> {
          window.runner().clear();
          document.load(Scenario.EMPTY, Optional.empty());
          // Closing as the user does also ends the autosave, which would write into a deleted
          // folder.
          services
              .stage()
              .fireEvent(new WindowEvent(services.stage(), WindowEvent.WINDOW_CLOSE_REQUEST));
          List.copyOf(Window.getWindows()).forEach(Window::hide);
        });

    services.background().finish();
    WaitForAsyncUtils.checkException();
  }

  /** Lets the window draw a few frames. */
  void settle() {

    AtomicInteger frames = new AtomicInteger();
    AnimationTimer counter =
        new AnimationTimer() {
          @Override
          public void handle(long now) {
            frames.incrementAndGet();
          }
        };
    Platform.runLater(counter::start);
    await(() -> frames.get() >= 3);
    Platform.runLater(counter::stop);
    WaitForAsyncUtils.waitForFxEvents();
  }

  <T> T onFx(Callable<T> query) {
    return WaitForAsyncUtils.waitForAsyncFx(30_000, query);
  }

  /** Waits for a condition; the limit only keeps a broken test from hanging. */
  void await(Callable<Boolean> condition) {
    for (int tries = 0; !onFx(condition); tries++) {
      assertThat(tries)
          .as(() -> "the window never got there, and shows: " + onFx(this::visibleSentences))
          .isLessThan(50 * WAIT_SECONDS);
      sleep(20);
    }
  }

  private String visibleSentences() {
    return lookup(
            node ->
                node instanceof Labeled label
                    && label.isVisible()
                    && String.valueOf(label.getText()).length() > 30)
        .queryAllAs(Labeled.class)
        .stream()
        .map(Labeled::getText)
        .collect(Collectors.joining(" | "));
  }

  /** Waits until the notes under the headline have some words, and opens them for that. */
  void awaitNote(String words) {
    await(() -> lookup("#more-notes").query().isVisible());
    if (!text("#more-notes").equals("Show less")) {
      press("#more-notes");
    }
    await(() -> text("#remarks").contains(words));
  }

  void load(Scenario scenario) {
    interact(() -> document.load(scenario, Optional.empty()));
    settle();
  }

  Scenario scenario() {
    return onFx(document::scenario);
  }

  Items items() {
    return scenario().items();
  }

  Optional<String> undoName() {
    return onFx(() -> document.historyProperty().getValue().undoName());
  }

  RoomPane view(String id) {
    return window.views().stream()
        .filter(view -> view.getId().equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** Returns where a point of the plan is on the screen. */
  Point2D plan(double x, double y) {
    return onScreen("plan", new Vec3(x, y, 0));
  }

  Point2D onScreen(String view, Vec3 point) {
    return onFx(() -> view(view).localToScreen(view(view).projection().toScreen(point)));
  }

  Point2D handle(String view, DragHandle.Symbol symbol) {
    return onFx(
        () ->
            view(view)
                .localToScreen(
                    DragHandle.of(document, view(view).projection(), view.equals("space")).stream()
                        .filter(handle -> handle.symbol() == symbol)
                        .findFirst()
                        .orElseThrow()
                        .pixel()));
  }

  void dragFromTo(Point2D from, Point2D to) {
    drag(from, MouseButton.PRIMARY).dropTo(to);
    settle();
  }

  void shortcut(KeyCode key) {
    push(KeyCode.SHORTCUT, key);
    settle();
  }

  void menu(String... path) {
    for (int depth = 0; depth < path.length; depth++) {
      // Straight down from the bar and straight across into a submenu, so that no other menu opens.
      clickOn(find(path[depth]), depth < 2 ? Motion.VERTICAL_FIRST : Motion.HORIZONTAL_FIRST);
      settle();
    }
  }

  /**
   * Waits for a node, and takes it from the newest window that has one. A mnemonic in its text does
   * not count.
   */
  Node find(String query) {
    Callable<Optional<Node>> newest =
        () ->
            Window.getWindows().stream()
                .flatMap(
                    open ->
                        from(open.getScene().getRoot())
                            .lookup(query)
                            .tryQuery()
                            .or(
                                () ->
                                    from(open.getScene().getRoot())
                                        .lookup(".label")
                                        .match(
                                            node ->
                                                node instanceof Labeled label
                                                    && label.isMnemonicParsing()
                                                    && query.equals(
                                                        String.valueOf(label.getText())
                                                            .replace("_", "")))
                                        .tryQuery())
                            .stream())
                .reduce((older, newer) -> newer);
    await(() -> newest.call().isPresent());
    settle();
    return onFx(newest).orElseThrow();
  }

  /** Scrolls a side panel until a node is in its middle. Off screen, the mouse has no wheel. */
  void scrollTo(Node node) {
    interact(
        () -> {
          Node parent = node;
          while (!(parent instanceof ScrollPane pane)) {
            parent = parent.getParent();
          }
          Node content = pane.getContent();
          double visible = pane.getViewportBounds().getHeight();
          double top = content.sceneToLocal(node.localToScene(0, 0)).getY();
          pane.setVvalue(
              (top - visible / 2) / Math.max(1, content.getLayoutBounds().getHeight() - visible));
        });
    settle();
  }

  /** Replaces a field's text, and leaves the focus in it. */
  void enter(String field, String text) {
    clickOn(find("#field-" + field));
    push(KeyCode.SHORTCUT, KeyCode.A);
    write(text);
  }

  /** Clicks a control, once it is there and enabled. */
  void press(String query) {
    Node control = find(query);
    await(() -> !control.isDisabled());
    clickOn(control);
    settle();
  }

  /** Waits for one of the advisor's offers. They can move until its search has ended. */
  Node offer(int number) {
    await(() -> text("#advice-state").startsWith("Move the pointer over a suggested place"));
    return find("#offer-" + number);
  }

  String text(String query) {
    return onFx(() -> lookup(query).queryLabeled().getText());
  }

  boolean shows(String words) {
    return !lookup(
            node ->
                node instanceof Labeled label
                    && label.isVisible()
                    && String.valueOf(label.getText()).contains(words))
        .queryAll()
        .isEmpty();
  }

  JobResult awaitResult() {
    await(
        () ->
            !window.runner().runningProperty().get()
                && window.runner().playback().shown().flatMap(DisplayedRun::jobResult).isPresent());
    // The first result unfolds its pane, which moves the room.
    settle();
    return onFx(() -> window.runner().playback().shown().orElseThrow().jobResult().orElseThrow());
  }

  /** Waits until a node shows more than some number of colourful pixels. */
  void awaitColour(String query, int pixels) {
    await(
        () ->
            Fixtures.colourfulPixels(
                    SwingFXUtils.fromFXImage(lookup(query).query().snapshot(null, null), null))
                > pixels);
  }

  private final class Answers implements FilePrompts {
    @Override
    public Optional<Path> open(Window owner, String title, Type type) {
      return Optional.ofNullable(answers.poll());
    }

    @Override
    public Optional<Path> save(Window owner, String title, String suggestedName, List<Type> types) {
      return Optional.ofNullable(answers.poll());
    }

    @Override
    public Optional<Path> folder(Window owner, String title) {
      return Optional.ofNullable(answers.poll());
    }
  }
}
