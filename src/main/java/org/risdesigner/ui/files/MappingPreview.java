package org.risdesigner.ui.files;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.io.array.ArrayFile;
import org.risdesigner.io.array.ArrayVariable;
import org.risdesigner.io.channel.MappingException;
import org.risdesigner.io.channel.VariableMapping;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.ui.common.CoalescingTask;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.TableColumns;
import org.risdesigner.ui.common.WindowServices;

/** Shows a file's arrays, what a mapping makes of them, and the flags that do the same. */
final class MappingPreview {
  private final Label levels = Controls.collapsing(Controls.paragraph(""));
  private final Label doubts = Controls.paragraph("", Styles.WARNING, Styles.TEXT_SMALL);
  private final VBox node;

  /** What the preview says of one mapping. */
  private record Texts(String levels, String doubts) {}

  MappingPreview(
      WindowServices services, ArrayFile arrays, ObservableValue<VariableMapping> mapping) {
    TableView<ArrayVariable> table =
        TableColumns.table(
            "arrays",
            List.of(
                TableColumns.text("Array", 170, ArrayVariable::name),
                TableColumns.text(
                    "Shape",
                    240,
                    variable ->
                        variable.defect().isEmpty() ? variable.shapeText() : variable.defect())));
    table.getItems().setAll(arrays.variables());
    table.setPrefHeight(120);
    VBox.setVgrow(table, Priority.ALWAYS);
    levels.setId("link-levels");
    doubts.setId("mapping-doubts");
    TextField flags = new TextField();
    flags.setId("mapping-flags");
    flags.setEditable(false);
    flags.setPromptText("The command line needs no flags for this.");
    flags.textProperty().bind(mapping.map(VariableMapping::flags));
    HBox.setHgrow(flags, Priority.ALWAYS);
    Command copy =
        new Command(
            "Copy the flags",
            () ->
                Clipboard.getSystemClipboard()
                    .setContent(Map.of(DataFormat.PLAIN_TEXT, flags.getText())));
    node =
        new VBox(
            8,
            table,
            levels,
            doubts,
            new Label("The same on the command line:"),
            new HBox(4, flags, copy.iconButton("copy-flags", Feather.COPY)));
    CoalescingTask<VariableMapping, Texts> reading =
        new CoalescingTask<>(
            services.background(),
            now -> textsOf(arrays, now),
            (now, texts) -> {
              levels.setText(texts.levels());
              levels.setVisible(!texts.levels().isEmpty());
              doubts.setText(texts.doubts());
            },
            services.notifications()::failure);
    mapping.subscribe(reading::request);
  }

  /** Lays the preview out to the right of a form. */
  Region beside(Region form) {
    ScrollPane scrolled = Controls.sidePanel(380, form);
    scrolled.setPrefHeight(480);
    scrolled.setMinWidth(380);
    HBox.setHgrow(node, Priority.ALWAYS);
    HBox both = new HBox(16, scrolled, node);
    both.setPrefWidth(860);
    return both;
  }

  private static Texts textsOf(ArrayFile arrays, VariableMapping mapping) {
    try {
      ChannelReading reading = ChannelReading.of(arrays, mapping);
      return new Texts(reading.levels(), reading.notes());
    } catch (InvalidInputException e) {
      return new Texts(
          "",
          e instanceof MappingException unclear
              ? unclear.problem()
              : String.valueOf(e.getMessage()));
    }
  }
}
