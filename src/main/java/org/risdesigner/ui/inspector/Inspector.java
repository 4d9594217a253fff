package org.risdesigner.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.diagnostics.PathText;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Zone;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.OncePerFrame;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.Form;
import org.risdesigner.ui.editor.drawing.RoomCanvas;
import org.risdesigner.ui.editor.edits.ItemKind;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;

/** Shows and edits the selected items or, with nothing selected, the scenario. */
public final class Inspector {
  private static final int MAX_FINDINGS = 4;
  private static final double MAX_NOTES_HEIGHT = 170;

  private final EditorState editor;
  private final Document document;
  private final Label title = new Label();
  private final Label summary =
      Controls.collapsing(Controls.paragraph("", Styles.TEXT_MUTED, Styles.TEXT_SMALL));
  private final Button back;
  private final VBox findings = Controls.collapsing(new VBox(4));
  private final Form<Scenario> form;
  private final HardwarePane hardware;
  private final LinkBudgetPane budget;
  private final ScrollPane fields;
  private final BorderPane root = new BorderPane();
  private List<Finding> listedFindings = List.of();

  /** Builds the inspector. */
  public Inspector(EditorState editor) {
    this.editor = editor;
    document = editor.document();
    form =
        new Form<>(
            document::scenario,
            (label, change) -> CarrierChange.apply(editor, "Change " + label, change));
    hardware = new HardwarePane(editor);
    budget = new LinkBudgetPane(editor);
    title.getStyleClass().add("headline");
    findings.setId("findings");
    back =
        new Command("Scenario", () -> document.select(Set.of()))
            .button(
                "show-scenario",
                Feather.CHEVRON_LEFT,
                "Back to the settings of the whole scenario");
    back.getStyleClass().addAll(Styles.FLAT, Styles.SMALL);
    HBox header = new HBox(title, Controls.spacer(), back);
    header.setAlignment(Pos.CENTER_LEFT);
    // Whatever changes its height with a value stands below the fields, so that none moves under
    // the pointer.
    fields =
        Controls.sidePanel(
            270,
            header,
            new SurveyPane(editor).node(),
            form.node(),
            hardware.node(),
            budget.node());
    ScrollPane notes = Controls.sidePanel(270, summary, findings);
    notes.setMaxHeight(MAX_NOTES_HEIGHT);
    Controls.followContentHeight(notes, 6);
    notes.getStyleClass().add("notes");
    Controls.collapsing(notes)
        .visibleProperty()
        .bind(summary.visibleProperty().or(findings.visibleProperty()));
    root.setTop(new GuessReview(document).node());
    root.setCenter(fields);
    root.setBottom(notes);

    new OncePerFrame(this::refresh)
        .on(
            document.scenarioProperty(),
            editor.findings(),
            editor.verdict(),
            editor.services().theme());
    // Refresh at once, not in the next frame, or a field of the old selection could receive keys
    // meant for the new one.
    document
        .selectionProperty()
        .subscribe(
            ids -> {
              refresh();
              fields.setVvalue(0);
            });
  }

  public Region node() {
    return root;
  }

  /** Moves the keyboard's focus to the first field. */
  public void focus() {
    form.focus();
  }

  private void refresh() {
    Scenario scenario = document.scenario();
    List<Item> items = document.selectedItems();
    title.setText(
        items.isEmpty()
            ? "Scenario"
            : items.size() == 1 ? ItemKind.of(items.get(0)).label() : items.size() + " items");
    back.setVisible(!items.isEmpty());
    List<Field<Scenario>> shown =
        items.isEmpty() ? ScenarioFields.of(scenario) : ItemFields.of(items);
    summary.setText(
        shown.isEmpty()
            ? "These share no settings. Select items of one kind to edit them together."
            : summary(scenario, items)
                + (items.size() == 1
                    ? Optional.ofNullable(editor.verdict().get().details().get(items.get(0).id()))
                        .map(text -> "\n" + text)
                        .orElse("")
                    : ""));
    summary.setVisible(!summary.getText().isEmpty());
    form.show(document.selection(), shown);
    hardware.show(scenario, items);
    budget.show(scenario, items);
    listFindings(
        editor.findings().get().stream()
            .filter(finding -> items.isEmpty() || document.selection().contains(finding.itemId()))
            .toList());
  }

  private static String summary(Scenario scenario, List<Item> items) {
    double wavelength = scenario.radio().wavelengthM();
    if (items.isEmpty()) {
      return String.format(
          Locale.ROOT,
          "%,d elements · wavelength %s mm · noise %s dBm",
          scenario.items().elementCount(),
          NumberText.fixed(1000 * wavelength, 1),
          NumberText.fixed(scenario.radio().noiseDbm(), 1));
    }
    if (items.size() == 1 && items.get(0) instanceof ArrayDevice device) {
      PlanarArray array = device.array();
      return String.format(
          Locale.ROOT,
          "%s · %s cm wide, %s cm high",
          NumberText.counted(array.size(), device instanceof Panel ? "element" : "antenna"),
          NumberText.fixed(100 * array.widthM(wavelength), 1),
          NumberText.fixed(100 * array.heightM(wavelength), 1));
    }
    if (ItemFields.hasWallsAndOpenings(items)) {
      return "The doors and windows in the selection stay as they are. To change them, select them"
          + " without walls.";
    }
    if (items.size() == 1 && items.get(0) instanceof User user) {
      return "The target is kept "
          + switch (user.target().unit()) {
            case SINR_DB -> "in dB";
            case RATE_BPS_HZ -> "in bit/s/Hz";
            case RATE_BPS -> "in Mbit/s";
          }
          + " when the radio changes. To keep it in another unit, type it there.";
    }
    if (items.size() == 1 && items.get(0) instanceof Zone zone) {
      return NumberText.significant(zone.areaM2()) + " m²";
    }
    if (items.size() == 1 && items.get(0) instanceof BuildingPart part) {
      return (part.guessed() ? "The import guessed this. " : "")
          + PathText.loss(part, scenario.radio());
    }
    return items.size() == 2
            && items.get(0) instanceof Device one
            && items.get(1) instanceof Device other
        ? RoomCanvas.metres(one.position().distanceTo(other.position())) + " apart"
        : "";
  }

  private void listFindings(List<Finding> relevant) {
    findings.setVisible(!relevant.isEmpty());
    if (relevant.equals(listedFindings)) {
      return;
    }
    listedFindings = relevant;
    findings.getChildren().clear();
    for (Finding finding : relevant.subList(0, Math.min(relevant.size(), MAX_FINDINGS))) {
      Label label =
          Controls.paragraph(
              finding.message(),
              "finding",
              "finding-" + finding.severity().name().toLowerCase(Locale.ROOT));
      label.setMaxWidth(Double.MAX_VALUE);
      label.setOnMouseClicked(event -> document.select(Set.of(finding.itemId())));
      findings.getChildren().add(label);
      finding
          .cure()
          .ifPresent(
              cure -> {
                Button mend =
                    new Command(cure.label(), () -> document.edit(cure.label(), cure::applyTo))
                        .button("cure", Feather.CHECK, "Makes this change");
                mend.getStyleClass().add(Styles.SMALL);
                findings.getChildren().add(mend);
              });
    }
    if (relevant.size() > MAX_FINDINGS) {
      findings
          .getChildren()
          .add(
              Controls.paragraph(
                  "and " + (relevant.size() - MAX_FINDINGS) + " more, marked in the outline",
                  Styles.TEXT_MUTED));
    }
  }
}
