package org.risdesigner.ui.files;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lombok.With;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.io.drawing.Drawing;
import org.risdesigner.io.drawing.DrawingImport;
import org.risdesigner.io.drawing.DxfReader;
import org.risdesigner.io.drawing.ImportProposal;
import org.risdesigner.io.drawing.ImportSettings;
import org.risdesigner.io.drawing.LengthUnit;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.CoalescingTask;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.FormDialog;
import org.risdesigner.ui.editor.state.EditorState;

/**
 * Asks how a DXF drawing becomes a room: which layers are walls, which part to take, and at what
 * scale.
 */
final class DrawingDialog {
  private static final String OTHER_UNIT = "by the red line";
  private static final String UNDERLAY = "Underlay";

  /**
   * What the user has chosen.
   *
   * @param known the line whose length the user has marked or confirmed
   */
  @With
  record Choice(ImportSettings settings, Optional<Segment> known, boolean keepDevices) {}

  private final WindowServices services;
  private final Drawing drawing;
  private final ObjectProperty<Choice> choice;
  private final ObjectProperty<Optional<DrawingPreview.Content>> content =
      new SimpleObjectProperty<>(Optional.empty());
  private final DrawingPreview preview;

  private DrawingDialog(WindowServices services, Drawing drawing, Choice first) {
    this.services = services;
    this.drawing = drawing;
    choice = new SimpleObjectProperty<>(first);
    preview =
        new DrawingPreview(
            services,
            region -> crop(Optional.of(region)),
            line -> choice.set(choice.get().withKnown(Optional.of(line))),
            wall -> choice.set(choice.get().withSettings(choice.get().settings().toggling(wall))));
  }

  /** Reads a file, shows the dialog, and makes the import a new document. */
  static void open(EditorState editor, Path file, Consumer<Runnable> confirmDiscard) {
    WindowServices services = editor.services();
    boolean hasDevices = !editor.document().committed().items().ofKind(Device.class).isEmpty();

    services.notifications().inform("Reading " + file + "…");
    services
        .background()
        .compute(
            () -> {
              Drawing drawing = DxfReader.read(file);
              return Map.entry(drawing, new ImportProposal(drawing).settings());
            },
            read -> {
              services.notifications().inform("");
              new DrawingDialog(
                      services, read.getKey(), new Choice(read.getValue(), Optional.empty(), false))
                  .show(
                      hasDevices,
                      chosen ->
                          Platform.runLater(
                              () ->
                                  confirmDiscard.accept(
                                      () -> apply(editor, read.getKey(), chosen))));
            },
            error -> {
              services.notifications().inform("");
              services.notifications().failure(error);
            });
  }

  private static void apply(EditorState editor, Drawing drawing, Choice chosen) {
    Scenario before = editor.document().committed();
    editor
        .services()
        .background()
        .compute(
            () -> {
              DrawingImport found = DrawingImport.of(drawing, chosen.settings());
              return chosen.keepDevices() ? found.into(before) : found.scenario();
            },
            scenario -> {
              editor.document().branchOff("Import " + drawing.name(), scenario);
              editor
                  .services()
                  .notifications()
                  .inform(
                      (scenario.items().ofKind(BuildingPart.class).stream()
                                  .anyMatch(BuildingPart::guessed)
                              ? "Check the guesses under Settings. Then"
                              : "Now")
                          + " drag in a station and a panel, add users or zones, and press"
                          + " Optimize. Undo brings the previous room back.");
            },
            editor.services().notifications()::failure);
  }

  private void show(boolean hasDevices, Consumer<Choice> accepted) {
    ImportSettings proposed = choice.get().settings();
    ImportProposal proposal = new ImportProposal(drawing);
    String doubt =
        Stream.of(proposal.layerDoubt(proposed), unitOf(proposed).flatMap(proposal::doubt))
            .flatMap(Optional::stream)
            .map(text -> text + " ")
            .collect(Collectors.joining());
    CoalescingTask<ImportSettings, DrawingPreview.Content> previews =
        new CoalescingTask<>(
            services.background(),
            settings -> DrawingPreview.Content.of(drawing, settings),
            (settings, next) -> received(next),
            services.notifications()::failure);
    choice.map(Choice::settings).subscribe(previews::request);
    choice.subscribe(
        now ->
            now.known()
                .ifPresent(
                    line ->
                        preview.mark(
                            line,
                            NumberText.fixed(line.length() * now.settings().metresPerUnit(), 2)
                                + " m")));
    FormDialog.show(
        services.stage(),
        "Import " + drawing.name(),
        doubt
            + "Check the red line's length, since files often state a wrong unit. "
            + String.join(" ", drawing.notes()),
        "Import",
        choice,
        now -> fields(hasDevices, proposed),
        this::besidePreview,
        chosen -> {
          content
              .get()
              .filter(shown -> shown.found().isEmpty())
              .ifPresent(
                  shown -> {
                    throw new InvalidInputException(shown.message());
                  });
          accepted.accept(chosen);
        });
  }

  private void received(DrawingPreview.Content next) {
    content.set(Optional.of(next));
    preview.show(next);
    // Until the user marks a line, the longest wall in view serves.
    if (choice.get().known().filter(line -> !next.view().clip(List.of(line)).isEmpty()).isEmpty()) {
      next.found().stream()
          .flatMap(
              found -> found.building().walls().stream().map(wall -> found.inDrawing(wall.line())))
          .max(Comparator.comparingDouble(Segment::length))
          .ifPresent(longest -> choice.set(choice.get().withKnown(Optional.of(longest))));
    }
  }

  private void crop(Optional<Extent> region) {
    choice.set(choice.get().withSettings(choice.get().settings().withCrop(region)));
  }

  private Region besidePreview(Region form) {
    Label summary = Controls.paragraph("");
    summary.setId("drawing-summary");
    summary.setMinHeight(76);
    summary.setAlignment(Pos.TOP_LEFT);
    summary
        .textProperty()
        .bind(
            content.map(
                now -> now.map(DrawingPreview.Content::message).orElse("Finding the walls…")));
    HBox tools =
        Controls.header(
            new Label("Drag to"),
            Controls.segments(
                "drag",
                preview.dragProperty(),
                List.of(DrawingPreview.Drag.values()),
                mode ->
                    new ToggleButton(
                        mode == DrawingPreview.Drag.CROP ? "Crop" : "Mark a known length")),
            Controls.spacer(),
            new Command("Whole drawing", () -> crop(Optional.empty()))
                .disabledWhen(choice.map(now -> now.settings().crop().isEmpty()))
                .button("whole-drawing", Feather.MAXIMIZE, "Take the crop away"));
    Label hint =
        Controls.paragraph(
            "Click a wall to leave it out, or to take it back. Scroll to zoom, and drag with the"
                + " right button to pan.",
            Styles.TEXT_MUTED,
            Styles.TEXT_SMALL);
    preview.setPrefSize(660, 380);
    ScrollPane side = Controls.sidePanel(330, form);
    side.setPrefHeight(470);
    VBox left = new VBox(4, tools, preview, hint, summary);
    left.setPrefWidth(660);
    HBox both = new HBox(8, left, side);
    both.setPrefWidth(1000);
    return both;
  }

  private Stream<LengthUnit> units() {
    return Stream.concat(LengthUnit.USUAL.stream(), drawing.statedUnit().stream()).distinct();
  }

  private Optional<LengthUnit> unitOf(ImportSettings settings) {
    return units()
        .filter(unit -> Math.abs(unit.metres() / settings.metresPerUnit() - 1) < 1e-3)
        .findFirst();
  }

  private List<Field<Choice>> fields(boolean hasDevices, ImportSettings proposed) {
    List<Field<Choice>> fields = new ArrayList<>();
    fields.add(
        Field.number(
            "Red line",
            "m",
            "How long the red line is in the building. Type its true length, or mark another line.",
            now ->
                Rounding.toStep(
                    now.known().map(Segment::length).orElse(0.0) * now.settings().metresPerUnit(),
                    0.001),
            (now, metres) -> {
              Limits.range("length", metres, 0.001, Limits.EXTENT_M);
              return now.withSettings(
                  now.settings()
                      .withMetresPerUnit(
                          metres
                              / now.known()
                                  .orElseThrow(
                                      () ->
                                          new InvalidInputException(
                                              "Mark a known length in the drawing first."))
                                  .length()));
            }));
    List<Field<ImportSettings>> own =
        new ArrayList<>(
            List.of(
                Field.choice(
                    "Drawn in",
                    "The unit of the drawing's numbers.",
                    Stream.concat(
                            units().map(Optional::of), Stream.of(Optional.<LengthUnit>empty()))
                        .toList(),
                    unit -> unit.map(LengthUnit::label).orElse(OTHER_UNIT),
                    this::unitOf,
                    (settings, unit) ->
                        unit.map(chosen -> settings.withMetresPerUnit(chosen.metres()))
                            .orElse(settings)),
                Field.number(
                    "Wall height",
                    "m",
                    "The height of the walls and of the ceiling.",
                    ImportSettings::heightM,
                    ImportSettings::withHeightM),
                Field.toggle(
                    "Find doors",
                    "Finds doors from their swings, and windows from the lines in a gap. Without"
                        + " it, all gaps stay open.",
                    ImportSettings::doors,
                    ImportSettings::withDoors)));
    if (drawing.hasText()) {
      own.add(
          Field.toggle(
              "Rooms as zones",
              "Makes a zone with one user of each room that the drawing names.",
              ImportSettings::zones,
              ImportSettings::withZones));
    }
    fields.addAll(Field.within(Choice::settings, Choice::withSettings, own));
    if (hasDevices) {
      fields.add(
          Field.toggle(
              "Keep my devices",
              "Keeps the base station, panels, users, zones and settings, and replaces only the"
                  + " building.",
              Choice::keepDevices,
              Choice::withKeepDevices));
    }
    fields.add(Field.heading("What each layer becomes"));
    fields.addAll(
        Field.within(
            Choice::settings,
            Choice::withSettings,
            drawing.layers().keySet().stream()
                .sorted(Comparator.comparing(layer -> !proposed.materials().containsKey(layer)))
                .map(this::layerField)
                .toList()));
    return fields;
  }

  private Field<ImportSettings> layerField(String layer) {
    String name = Drawing.shortName(layer);
    return Field.choice(
        name.length() > 20 ? "…" + name.substring(name.length() - 19) : name,
        layer
            + ": "
            + NumberText.counted(Objects.requireNonNull(drawing.layers().get(layer)).size(), "line")
            + ". Choose a material to make walls of them. An underlay is only drawn.",
        Stream.concat(
                Stream.of(Optional.<ItuMaterial>empty()),
                Stream.of(ItuMaterial.values()).map(Optional::of))
            .toList(),
        material -> material.map(chosen -> "Walls: " + chosen.displayName()).orElse(UNDERLAY),
        settings -> Optional.ofNullable(settings.materials().get(layer)),
        (settings, material) -> settings.withLayer(layer, material));
  }
}
