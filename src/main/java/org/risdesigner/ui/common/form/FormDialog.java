package org.risdesigner.ui.common.form;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.ui.common.Controls;

/** A dialog that edits one value with a form. */
public final class FormDialog {
  private FormDialog() {}

  /**
   * Shows the dialog.
   *
   * @param acceptLabel the label of the button that accepts the dialog
   * @param accepted receives the value; if it throws {@link InvalidInputException}, the dialog
   *     stays open and shows the message
   */
  public static <S> void show(
      Window owner,
      String title,
      String explanation,
      String acceptLabel,
      S initialValue,
      List<Field<S>> fields,
      Consumer<S> accepted) {
    show(owner, title, explanation, acceptLabel, initialValue, value -> fields, accepted);
  }

  /** Shows the dialog with fields that depend on the value. */
  public static <S> void show(
      Window owner,
      String title,
      String explanation,
      String acceptLabel,
      S initialValue,
      Function<S, List<Field<S>>> fields,
      Consumer<S> accepted) {
    show(
        owner,
        title,
        explanation,
        acceptLabel,
        new SimpleObjectProperty<>(initialValue),
        fields,
        UnaryOperator.identity(),
        accepted);
  }

  /**
   * Shows the dialog for a value that others may watch. {@code layout} puts the form among such
   * other nodes.
   */
  public static <S> void show(
      Window owner,
      String title,
      String explanation,
      String acceptLabel,
      ObjectProperty<S> value,
      Function<S, List<Field<S>>> fields,
      UnaryOperator<Region> layout,
      Consumer<S> accepted) {
    Form<S> form = new Form<>(value::get, (name, change) -> value.set(change.apply(value.get())));
    value.subscribe(now -> form.show("", fields.apply(now)));
    Label errorLabel = Controls.paragraph("", Styles.DANGER);
    errorLabel.setId("refusal");
    Region body = layout.apply(form.node());
    VBox content = new VBox(10, Controls.paragraph(explanation), body, errorLabel);
    content.setPrefWidth(Math.max(420, body.getPrefWidth()));
    // Some window managers open a dialog at its minimum height, which would leave a preview no
    // room.
    content.setMinHeight(Region.USE_PREF_SIZE);
    content.getStyleClass().add("form-dialog");

    Dialog<ButtonType> dialog = new Dialog<>();
    dialog.initOwner(owner);
    dialog.setTitle(title);
    ButtonType accept = new ButtonType(acceptLabel, ButtonBar.ButtonData.OK_DONE);
    DialogPane pane = dialog.getDialogPane();
    pane.setContent(content);
    // The theme would keep the dialog narrower than a form with a preview.
    pane.setStyle("-fx-max-width: 1200px;");
    pane.getButtonTypes().addAll(List.of(accept, ButtonType.CANCEL));
    pane.lookupButton(accept).setId("accept");
    pane.lookupButton(accept)
        .addEventFilter(
            ActionEvent.ACTION,
            event -> {
              try {
                if (form.commit()) {
                  accepted.accept(value.get());
                  return;
                }
              } catch (InvalidInputException e) {
                errorLabel.setText(e.inlineMessage());
              }
              event.consume();
              pane.getScene().getWindow().sizeToScene();
            });
    // A text field would keep Enter to itself. Beside a preview, Enter only updates that.
    pane.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER
              && event.getTarget() instanceof TextField field
              && field.getOnAction() != null
              && body.equals(form.node())) {
            event.consume();
            ((Button) pane.lookupButton(accept)).fire();
          }
        });
    dialog.setOnShown(event -> Platform.runLater(form::focus));
    dialog.show();
  }
}
