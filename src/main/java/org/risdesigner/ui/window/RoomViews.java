package org.risdesigner.ui.window;

import java.util.List;
import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.embed.swing.SwingFXUtils;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.image.Image;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.risdesigner.io.chart.ChartFormat;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.FilePrompts;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.editor.RoomPane;
import org.risdesigner.ui.editor.plan2d.PlanView;
import org.risdesigner.ui.editor.room3d.RoomView3D;
import org.risdesigner.ui.editor.state.EditorState;

/** The plan and the 3D view, alone or side by side. */
final class RoomViews {
  /** The choice of which views are shown. */
  enum Mode {
    PLAN("Plan"),
    SPACE("3D"),
    BOTH("Both");

    private final String label;

    Mode(String label) {
      this.label = label;
    }

    String label() {
      return label;
    }
  }

  private static final double ZOOM_STEP = 1.4;

  private final WindowServices services;
  private final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.PLAN);
  private final RoomPane plan;
  private final RoomView3D view3D;
  private final RoomPane pane3D;
  private final SplitPane root = new SplitPane();

  RoomViews(EditorState editor) {
    services = editor.services();
    plan = PlanView.view(editor);
    view3D = new RoomView3D(editor);
    pane3D = new RoomPane("space", editor, view3D);
    HBox presets = new HBox(2);
    for (RoomView3D.Preset preset : RoomView3D.Preset.values()) {
      Button button = new Button(preset.label());
      button.setId("preset-" + preset.name().toLowerCase(Locale.ROOT));
      button.setTooltip(
          Controls.tooltip("Drag to orbit, drag with the right button to pan, scroll to zoom."));
      button.setOnAction(event -> turnTo(preset));
      presets.getChildren().add(button);
    }
    presets.getStyleClass().add("presets");
    presets.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    StackPane pane3DWithPresets = new StackPane(pane3D, presets);
    StackPane.setAlignment(presets, Pos.TOP_RIGHT);
    mode.subscribe(
        now -> {
          root.getItems()
              .setAll(
                  switch (now) {
                    case PLAN -> List.<Node>of(plan);
                    case SPACE -> List.<Node>of(pane3DWithPresets);
                    case BOTH -> List.<Node>of(plan, pane3DWithPresets);
                  });
          root.setDividerPositions(0.5);
        });
  }

  Region node() {
    return root;
  }

  ObjectProperty<Mode> mode() {
    return mode;
  }

  List<RoomPane> all() {
    return List.of(plan, pane3D);
  }

  /** Moves the keyboard focus to the view that is shown. */
  void focus() {
    if (!pane3D.isFocused()) {
      (mode.get() == Mode.SPACE ? pane3D : plan).requestFocus();
    }
  }

  Command fit() {
    return new Command("Fit the room", () -> all().forEach(RoomPane::fit)).keys("F");
  }

  Command zoomIn() {
    return new Command("Zoom in", () -> all().forEach(view -> view.zoom(ZOOM_STEP)))
        .keys("Shortcut+Equals");
  }

  Command zoomOut() {
    return new Command("Zoom out", () -> all().forEach(view -> view.zoom(1 / ZOOM_STEP)))
        .keys("Shortcut+Minus");
  }

  Command preset(RoomView3D.Preset preset) {
    return new Command(preset.label(), () -> turnTo(preset));
  }

  Image picture3D(double pixels) {
    return pane3D.picture(pixels);
  }

  Command exportPlan() {
    return export("Plan as PNG…", plan, Mode.SPACE);
  }

  Command export3D() {
    return export("3D view as PNG…", pane3D, Mode.PLAN);
  }

  private void turnTo(RoomView3D.Preset preset) {
    if (mode.get() == Mode.PLAN) {
      mode.set(Mode.SPACE);
    }
    view3D.turnTo(preset);
    pane3D.fit();
  }

  private Command export(String text, RoomPane view, Mode hiddenIn) {
    return new Command(
        text,
        () -> {
          if (mode.get() == hiddenIn) {
            mode.set(Mode.BOTH);
            root.getScene().getRoot().applyCss();
            root.getScene().getRoot().layout();
          }
          Image picture = view.picture();
          services
              .prompts()
              .save(
                  services.stage(),
                  "Export the view",
                  view.getId().replace("space", "3d") + ".png",
                  List.of(new FilePrompts.Type("PNG", "png")))
              .ifPresent(
                  file ->
                      services.write(
                          () -> ChartFormat.writePng(SwingFXUtils.fromFXImage(picture, null), file),
                          "Exported " + file));
        });
  }
}
