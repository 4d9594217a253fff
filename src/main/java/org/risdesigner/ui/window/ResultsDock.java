package org.risdesigner.ui.window;

import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import org.controlsfx.control.MasterDetailPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.OncePerFrame;
import org.risdesigner.ui.files.Preferences;
import org.risdesigner.ui.results.ResultsPane;

/**
 * Puts the results below or beside the room, or folds them to their headline. Until there is a
 * result, the start screen has their place.
 */
final class ResultsDock {
  private static final double MIN_BELOW_PIXELS = 208;
  private static final double MIN_BESIDE_PIXELS = 450;

  /** With less height than this under a long headline, the pages take more from the room. */
  private static final double CRAMPED_PIXELS = 180;

  private static final double HEADLINE_PIXELS = 60;
  private static final double PLAN_MARGINS_PIXELS = 72;

  /** Where the results are. Until the user chooses, they go where the plan stays larger. */
  enum Place {
    AUTOMATIC,
    BELOW,
    BESIDE
  }

  private final Preferences preferences;
  private final Supplier<Vec2> planSize;
  private final ObservableValue<Boolean> hasResult;
  private final Region headline;
  private final Region startScreen;
  private final ObjectProperty<Place> place = new SimpleObjectProperty<>(Place.AUTOMATIC);
  private final BooleanProperty folded = new SimpleBooleanProperty();
  private final BooleanProperty starting = new SimpleBooleanProperty();
  private final MasterDetailPane root = new MasterDetailPane(Side.BOTTOM, false);
  private final BorderPane master = new BorderPane();
  private final BorderPane detail = new BorderPane();

  /** Where this class last put the divider; any other position is the user's choice. */
  private double placed;

  ResultsDock(
      Preferences preferences,
      Region room,
      ResultsPane results,
      ObservableValue<Boolean> hasResult,
      Region startScreen,
      Supplier<Vec2> planSize) {
    this.preferences = preferences;
    this.planSize = planSize;
    this.hasResult = hasResult;
    this.startScreen = startScreen;
    headline = results.headline().node();
    preferences.bind("results", place);
    master.setCenter(room);
    master.setMinSize(260, 180);
    detail.setCenter(results.node());
    detail.setMinSize(0, 0);
    root.setAnimated(false);
    root.setMasterNode(master);
    root.setDetailNode(detail);
    Button foldButton = fold().iconButton("fold-results", Feather.CHEVRON_DOWN);
    folded.subscribe(
        now ->
            foldButton.setGraphic(new FontIcon(now ? Feather.CHEVRON_UP : Feather.CHEVRON_DOWN)));
    results.headline().extend(move().iconButton("move-results", Feather.COLUMNS), foldButton);
    results.pageProperty().subscribe(() -> folded.set(false));
    results.onOpen(() -> folded.set(false));
    hasResult.subscribe(now -> starting.set(starting.get() && !now));
    Stream.of(hasResult, place, folded, starting)
        .forEach(state -> state.subscribe((before, now) -> arrange()));
    new OncePerFrame(this::keepPagesReadable)
        .on(headline.heightProperty(), root.pressedProperty(), master.hoverProperty());
  }

  Region node() {
    return root;
  }

  /** Returns whether the start screen is shown. */
  BooleanProperty starting() {
    return starting;
  }

  Command fold() {
    return new Command("", () -> folded.set(!folded.get()))
        .named(folded.map(now -> now ? "Unfold the results" : "Fold the results to their headline"))
        .keys("Shortcut+4");
  }

  Command move() {
    return new Command(
            "",
            () -> {
              place.set(root.getDetailSide() == Side.BOTTOM ? Place.BESIDE : Place.BELOW);
              folded.set(false);
            })
        .named(
            root.detailSideProperty()
                .map(
                    side ->
                        side == Side.BOTTOM
                            ? "Put the results beside the room"
                            : "Put the results below the room"));
  }

  /** Stores how much space the results have, if the user has changed that. */
  void remember() {
    if (root.isShowDetailNode() && Math.abs(root.getDividerPosition() - placed) > 0.03) {
      preferences.put(keyOf(root.getDetailSide()), root.getDividerPosition());
    }
  }

  private void arrange() {
    remember();
    boolean open = hasResult.getValue() && !folded.get() && !starting.get();
    Side side =
        place.get() == Place.BESIDE || (place.get() == Place.AUTOMATIC && isPlanLargerBeside())
            ? Side.RIGHT
            : Side.BOTTOM;
    detail.setTop(null);
    master.setBottom(
        starting.get() ? startScreen : hasResult.getValue() && !open ? headline : null);
    detail.setTop(open ? headline : null);
    root.setShowDetailNode(false);
    root.setDetailSide(side);
    placed = divider(side);
    root.setDividerPosition(placed);
    root.setShowDetailNode(open);
  }

  /**
   * Makes room under a headline with many remarks, but never during a drag, under the pointer, or
   * against the user's choice.
   */
  private void keepPagesReadable() {
    double pages = (1 - placed) * root.getHeight() - headline.getHeight();
    if (root.isShowDetailNode()
        && root.getDetailSide() == Side.BOTTOM
        && !root.isPressed()
        && !master.isHover()
        && pages < CRAMPED_PIXELS
        && Math.abs(root.getDividerPosition() - placed) < 0.03
        && preferences.number(keyOf(Side.BOTTOM)).isEmpty()) {
      placed = Math.max(0.35, placed - (MIN_BELOW_PIXELS - pages) / root.getHeight());
      root.setDividerPosition(placed);
    }
  }

  private boolean isPlanLargerBeside() {
    Vec2 size = planSize.get();
    BiFunction<Double, Double, Double> scale =
        (width, height) ->
            Math.min(
                (width - PLAN_MARGINS_PIXELS) / size.x(),
                (height - PLAN_MARGINS_PIXELS) / size.y());
    return scale.apply(root.getWidth() * divider(Side.RIGHT), root.getHeight())
        > scale.apply(root.getWidth(), root.getHeight() * divider(Side.BOTTOM));
  }

  private double divider(Side side) {
    double share =
        side == Side.BOTTOM
            ? Math.max(0.36, (MIN_BELOW_PIXELS + HEADLINE_PIXELS) / root.getHeight())
            : Math.max(0.34, MIN_BESIDE_PIXELS / root.getWidth());
    return Math.max(0.25, Math.min(0.9, preferences.number(keyOf(side)).orElse(1 - share)));
  }

  private static String keyOf(Side side) {
    return side == Side.BOTTOM ? "room.above" : "room.beside";
  }
}
