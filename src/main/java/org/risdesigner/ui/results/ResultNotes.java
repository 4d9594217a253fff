package org.risdesigner.ui.results;

import java.util.List;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.Controls;

/** The notes under a result. The first is always in view, and a count opens the others. */
final class ResultNotes extends HBox {
  private final Label text = Controls.paragraph("", "remarks");
  private final Hyperlink more = Controls.collapsing(new Hyperlink());
  private List<String> notes = List.of();
  private boolean open;

  /**
   * Creates the notes, whose ids begin with a prefix. {@code toggled} runs when the user opens or
   * closes them.
   */
  ResultNotes(String prefix, Runnable toggled) {
    text.setId(prefix + "remarks");
    more.setId(prefix + "more-notes");
    more.setMinWidth(Region.USE_PREF_SIZE);
    more.getStyleClass().add("more-notes");
    more.setOnAction(
        event -> {
          open = !open;
          show(notes, text.getStyleClass().contains("remarks"));
          toggled.run();
        });
    // The link keeps to the right edge, however long the notes become.
    setHgrow(text, Priority.ALWAYS);
    text.setMaxWidth(Double.MAX_VALUE);
    getChildren().addAll(List.of(text, more));
    Controls.collapsing(this);
  }

  /** Shows notes, of which the most important comes first. A warning has its own colour. */
  void show(List<String> all, boolean warns) {
    text.getStyleClass().removeAll("remarks", "proof");
    text.getStyleClass().add(warns ? "remarks" : "proof");
    notes = all;
    setVisible(!all.isEmpty());
    text.setText(String.join("\n", all.subList(0, open ? all.size() : Math.min(1, all.size()))));
    more.setVisible(all.size() > 1);
    more.setText(open ? "Show less" : NumberText.counted(all.size() - 1L, "more note"));
  }
}
