package org.risdesigner.ui.inspector;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Locale;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.Item;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.editor.state.Document;

/**
 * Lists what an import guessed. Each row has a button for each likely answer, so that one click
 * confirms or changes it.
 */
final class GuessReview {
  private static final double ROW_HEIGHT = 54;
  private static final int VISIBLE_ROWS = 3;

  private final Document document;
  private final ListView<Guess> list = new ListView<>();
  private final TitledPane pane = Controls.collapsing(new TitledPane());

  GuessReview(Document document) {
    this.document = document;
    list.setId("guesses");
    list.setFixedCellSize(ROW_HEIGHT);
    list.setFocusTraversable(false);
    list.getStyleClass().add(Tweaks.EDGE_TO_EDGE);
    list.setCellFactory(view -> new GuessCell());
    Button confirm =
        new Command("Confirm all", this::confirmAll)
            .button("confirm-guesses", Feather.CHECK, "Accept every guess as it stands");
    confirm.getStyleClass().addAll(Styles.FLAT, Styles.SMALL);
    Label help =
        Controls.paragraph("Click the right answer.", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    HBox.setHgrow(help, Priority.ALWAYS);
    help.setMaxWidth(Double.MAX_VALUE);
    HBox header = new HBox(4, help, confirm);
    header.setAlignment(Pos.CENTER_LEFT);
    header.setPadding(new Insets(2, 4, 2, 10));
    VBox content = new VBox(header, list);
    content.setStyle("-fx-padding: 0;");
    pane.setId("guess-review");
    pane.setContent(content);
    pane.setAnimated(false);
    pane.getStyleClass().add(Styles.DENSE);
    document.historyProperty().subscribe(history -> refill());
  }

  Region node() {
    return pane;
  }

  private void refill() {
    List<Guess> guesses = Guess.in(document.committed().items());
    pane.setVisible(!guesses.isEmpty());
    pane.setText(guesses.size() == 1 ? "1 guess to check" : guesses.size() + " guesses to check");
    list.setPrefHeight(ROW_HEIGHT * Math.min(guesses.size(), VISIBLE_ROWS) + 2);
    if (!guesses.equals(list.getItems())) {
      list.getItems().setAll(guesses);
    }
  }

  private void confirmAll() {
    document.edit(
        "Confirm all guesses",
        scenario ->
            scenario.with(
                scenario.items().ofKind(BuildingPart.class).stream()
                    .map(part -> part.withGuessed(false))
                    .toList()));
  }

  private Node row(Guess guess) {
    Hyperlink title = new Hyperlink(guess.title());
    title.setMnemonicParsing(false);
    title.setPadding(Insets.EMPTY);
    title.setTooltip(Controls.tooltip(guess.title() + ". Click to select it on the plan."));
    title.setOnAction(event -> document.select(guess.parts().stream().map(Item::id).toList()));
    HBox answers = new HBox(3);
    for (Guess.Choice choice : guess.choices()) {
      Button button = new Button(choice.label());
      button.setId(
          "guess-" + guess.parts().get(0).id() + "-" + choice.label().toLowerCase(Locale.ROOT));
      button.setStyle("-fx-padding: 2 6 2 6;");
      button.getStyleClass().add(Styles.SMALL);
      if (choice.present()) {
        button.getStyleClass().addAll(Styles.ACCENT, Styles.BUTTON_OUTLINED);
      }
      button.setTooltip(
          Controls.tooltip(choice.present() ? "Confirm this guess" : "Change it to this"));
      button.setOnAction(
          event ->
              document.edit(
                  "Check " + guess.title(), scenario -> scenario.with(guess.answered(choice))));
      answers.getChildren().add(button);
    }
    VBox row = new VBox(2, title, answers);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  private final class GuessCell extends ListCell<Guess> {
    GuessCell() {
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Guess guess, boolean empty) {
      super.updateItem(guess, empty);
      setGraphic(guess == null ? null : row(guess));
    }
  }
}
