package org.risdesigner.ui.results;

import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.controlsfx.control.PopOver;
import org.risdesigner.project.KeptDesigns;
import org.risdesigner.scenario.Limits;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.Theme;

/** Asks for the name of a design, in a small window beside a control. */
final class NamePrompt {
  private NamePrompt() {}

  static void show(Node anchor, String proposal, KeptDesigns kept, Consumer<String> named) {
    TextField field = new TextField(proposal);
    field.setId("design-name");
    Button accept = new Button("OK");
    accept.setId("accept-name");
    accept
        .disableProperty()
        .bind(
            field
                .textProperty()
                .map(
                    text ->
                        text.isBlank()
                            || text.length() > Limits.MAX_NAME_LENGTH
                            || !(text.equals(proposal) || kept.isFree(text.strip()))));
    PopOver popup = new PopOver(Controls.header(new Label("Name"), field, accept));
    popup.setDetachable(false);
    popup.setAnimated(false);
    // Without a compositor, a shadow or an arrow would stand in a white frame.
    popup.getRoot().getStylesheets().add(Theme.asset("app.css"));
    popup.setArrowSize(0);
    popup.setCornerRadius(0);
    popup.setArrowLocation(PopOver.ArrowLocation.BOTTOM_RIGHT);
    accept.setOnAction(
        event -> {
          popup.hide();
          named.accept(field.getText().strip());
        });
    field.setOnAction(event -> accept.fire());
    popup.show(anchor);
    field.requestFocus();
    field.selectAll();
  }
}
