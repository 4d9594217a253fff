package org.risdesigner.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.io.hardware.MsiFile;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.FilePrompts;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.editor.edits.MoveEdits;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;

/** What the inspector shows under the fields of panels or of the base station. */
final class HardwarePane {
  private static final FilePrompts.Type MSI =
      new FilePrompts.Type("Antenna pattern (MSI, Planet)", "msi", "pln", "txt");

  private final WindowServices services;
  private final Document document;
  private final CellPane cells;
  private final Button antennaFile;
  private final Button tune;
  private final VBox root;

  HardwarePane(EditorState editor) {
    services = editor.services();
    document = editor.document();
    cells =
        new CellPane(
            services,
            cell ->
                document.edit(
                    "Change the states",
                    scenario ->
                        scenario.with(
                            selectedPanels().stream()
                                .map(panel -> panel.withCell(cell))
                                .toList())));
    antennaFile =
        new Command("Load a vendor's pattern…", this::loadAntenna)
            .button(
                "load-antenna",
                Feather.FOLDER,
                "Reads an MSI (Planet) file, which is then saved inside the scenario");
    tune =
        new Command("Use the cells' carrier", this::tune)
            .button(
                "use-design-carrier",
                Feather.RADIO,
                "Sets the carrier to the frequency at which these cells were measured");
    Stream.of(antennaFile, tune)
        .forEach(button -> Controls.collapsing(button).getStyleClass().add(Styles.SMALL));
    root = new VBox(4, antennaFile, tune, cells.node());
    root.setAlignment(Pos.TOP_CENTER);
  }

  Node node() {
    return root;
  }

  void show(Scenario scenario, List<Item> items) {
    List<Panel> panels = selectedPanels();
    boolean alike =
        panels.size() == items.size()
            && panels.stream()
                    .map(panel -> Arrays.asList(panel.cell(), panel.phaseBits()))
                    .distinct()
                    .count()
                == 1;
    antennaFile.setVisible(
        !items.isEmpty() && items.stream().allMatch(BaseStation.class::isInstance));
    cells.node().setVisible(alike);
    tune.setVisible(
        alike && designGhz().filter(ghz -> ghz != scenario.radio().carrierGhz()).isPresent());
    if (alike) {
      cells.show(
          panels.get(0).cell(),
          Objects.requireNonNullElse(panels.get(0).phaseBits(), scenario.optimizer().phaseBits()),
          OptionalDouble.of(scenario.radio().carrierGhz()));
    }
  }

  private List<Panel> selectedPanels() {
    return document.selectedItems().stream()
        .filter(Panel.class::isInstance)
        .map(Panel.class::cast)
        .toList();
  }

  private Optional<Double> designGhz() {
    return selectedPanels().stream().findFirst().map(panel -> panel.cell().designGhz());
  }

  private void tune() {
    designGhz()
        .ifPresent(
            ghz ->
                document.edit(
                    "Change Carrier",
                    scenario -> scenario.withRadio(scenario.radio().withCarrierGhz(ghz))));
  }

  private void loadAntenna() {
    Set<String> chosen = document.selection();
    List<String> notes = new ArrayList<>();
    services
        .prompts()
        .open(services.stage(), "Antenna pattern", MSI)
        .ifPresent(
            file ->
                services
                    .background()
                    .file(
                        () -> MsiFile.read(file, notes::add),
                        antenna -> {
                          document.edit(
                              "Load an antenna pattern",
                              scenario ->
                                  scenario.with(
                                      MoveEdits.itemsOf(scenario, chosen).stream()
                                          .map(item -> antenna.applyTo((BaseStation) item))
                                          .toList()));
                          services.notifications().problem(String.join(" ", notes));
                        },
                        services.notifications()::failure));
  }
}
