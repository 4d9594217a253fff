package org.risdesigner.ui.window;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.editor.drawing.DrawnExtent;
import org.risdesigner.ui.editor.state.EditorState;
import org.risdesigner.ui.files.DocumentFiles;

/**
 * The ways to begin, in a strip under the room: a drawing, an empty room, a sample or a recent
 * file. The room above it is ready to optimize.
 */
final class StartScreen {
  private static final double PICTURE_WIDTH = 88;
  private static final double PICTURE_HEIGHT = 56;
  private static final int MAX_RECENT = 5;

  /** As many samples as fit a small window. The File menu has the others. */
  private static final Set<Sample> SHOWN = EnumSet.range(Sample.OFFICE, Sample.FAR_FIELD);

  private final WindowServices services;
  private final DocumentFiles files;
  private final Map<Sample, Canvas> pictures = new EnumMap<>(Sample.class);
  private final HBox recent = Controls.header();
  private final VBox root;

  /** Builds the strip; {@code close} hides it. */
  StartScreen(EditorState editor, DocumentFiles files, Runnable close) {
    services = editor.services();
    this.files = files;
    HBox cards =
        Controls.header(
            card(
                "drawing",
                "From a drawing",
                "Make the walls from a DXF file, or trace a PDF or a picture.",
                icon(Feather.FILE_PLUS),
                files::openDrawing),
            card(
                "empty",
                "Empty room",
                "Draw the walls yourself.",
                icon(Feather.SQUARE),
                files::create));
    cards.setSpacing(4);
    for (Sample sample : SHOWN) {
      Canvas picture = new Canvas(PICTURE_WIDTH, PICTURE_HEIGHT);
      pictures.put(sample, picture);
      cards
          .getChildren()
          .add(
              card(
                  sample.key(),
                  sample.title().replaceFirst("[,(].*", "").strip(),
                  "Open the sample: " + sample.title(),
                  picture,
                  () -> files.open(sample)));
    }
    ScrollPane row = new ScrollPane(cards);
    row.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    row.setMinHeight(Region.USE_PREF_SIZE);
    // The scroll bar lies over the content, and would hide the captions.
    Controls.followContentHeight(row, 8);
    root =
        new VBox(
            Controls.header(
                Controls.paragraph(
                    "Press Optimize to see what the panels save here, or start from:", "headline"),
                Controls.spacer(),
                new Command("Close the start screen", close).iconButton("close-start", Feather.X)),
            row,
            Controls.collapsing(recent));
    root.setId("start-screen");
    root.getStyleClass().addAll("results", "headline-bar");
    root.parentProperty().subscribe(parent -> listRecent());
    services
        .background()
        .compute(
            () -> SHOWN.stream().collect(Collectors.toMap(sample -> sample, Sample::load)),
            loaded ->
                services
                    .theme()
                    .subscribe(
                        theme ->
                            loaded.forEach(
                                (sample, scenario) ->
                                    paint(
                                        Objects.requireNonNull(pictures.get(sample)),
                                        scenario,
                                        theme))),
            services.notifications()::failure);
  }

  Region node() {
    return root;
  }

  private void listRecent() {
    recent.getChildren().setAll(List.of(new Label("Recent:")));
    files.recent().stream()
        .limit(MAX_RECENT)
        .forEach(
            path -> {
              Hyperlink link = new Hyperlink(path.replaceFirst(".*[/\\\\]", ""));
              link.setMnemonicParsing(false);
              link.setTooltip(Controls.tooltip(path));
              link.setOnAction(event -> files.open(Path.of(path)));
              recent.getChildren().add(link);
            });
    recent.setVisible(!files.recent().isEmpty());
  }

  private static Node icon(Feather symbol) {
    StackPane frame = new StackPane(new FontIcon(symbol));
    frame.setMinSize(PICTURE_WIDTH, PICTURE_HEIGHT);
    return frame;
  }

  private static Button card(String id, String title, String help, Node picture, Runnable action) {
    Button card = new Button(title, picture);
    card.setId("start-" + id);
    card.setContentDisplay(ContentDisplay.TOP);
    card.setMinWidth(Region.USE_PREF_SIZE);
    card.setTooltip(Controls.tooltip(help));
    card.setOnAction(event -> action.run());
    card.getStyleClass().add("start-card");
    return card;
  }

  private static void paint(Canvas picture, Scenario scenario, Theme theme) {
    Extent extent = DrawnExtent.of(scenario);
    double scale =
        Math.min((PICTURE_WIDTH - 8) / extent.size().x(), (PICTURE_HEIGHT - 8) / extent.size().y());
    GraphicsContext graphics = picture.getGraphicsContext2D();
    graphics.setFill(theme.floor());
    graphics.fillRect(0, 0, PICTURE_WIDTH, PICTURE_HEIGHT);
    graphics.save();
    graphics.translate(PICTURE_WIDTH / 2, PICTURE_HEIGHT / 2);
    graphics.scale(scale, -scale);
    graphics.translate(
        -extent.low().x() - extent.size().x() / 2, -extent.low().y() - extent.size().y() / 2);
    graphics.setLineWidth(1.5 / scale);
    for (Wall wall : scenario.items().walls()) {
      graphics.setStroke(theme.of(wall.slab().material()));
      graphics.strokeLine(
          wall.line().from().x(),
          wall.line().from().y(),
          wall.line().to().x(),
          wall.line().to().y());
    }
    graphics.setFill(theme.grid());
    for (Obstacle obstacle : scenario.items().obstacles()) {
      graphics.fillPolygon(
          obstacle.corners().stream().mapToDouble(Vec2::x).toArray(),
          obstacle.corners().stream().mapToDouble(Vec2::y).toArray(),
          4);
    }
    Items served = scenario.withUsersToServe().items();
    for (Device device : served.ofKind(Device.class)) {
      double corner = device instanceof User ? 5 / scale : 0;
      graphics.setFill(
          device instanceof User user
              ? Theme.user(served.users().indexOf(user))
              : device instanceof Panel ? theme.panel() : theme.text());
      graphics.fillRoundRect(
          device.position().x() - 2.5 / scale,
          device.position().y() - 2.5 / scale,
          5 / scale,
          5 / scale,
          corner,
          corner);
    }
    graphics.restore();
  }
}
