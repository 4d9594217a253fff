package org.risdesigner.ui.editor;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.editor.drawing.LabelPainter;

/**
 * The marks of the findings in one view. A click on one shows its sentences, until the next click
 * or Escape.
 */
final class FindingMarks {
  private static final double WIDTH = 300;

  private final Node view;
  private final Popup popup = new Popup();
  private List<LabelPainter.Mark> marks = List.of();

  FindingMarks(Node view) {
    this.view = view;
    popup.setAutoHide(true);
    popup.setConsumeAutoHidingEvents(false);
  }

  void set(List<LabelPainter.Mark> drawn) {
    marks = drawn;
  }

  List<LabelPainter.Mark> all() {
    return marks;
  }

  Optional<LabelPainter.Mark> under(Point2D pixel) {
    return marks.stream().filter(mark -> mark.area().contains(pixel)).findFirst();
  }

  void open(LabelPainter.Mark mark) {
    VBox sentences = new VBox(6);
    sentences.setId("finding-popup");
    sentences.getStyleClass().add("finding-popup");
    sentences.setPrefWidth(WIDTH);
    mark.findings()
        .forEach(finding -> sentences.getChildren().add(Controls.paragraph(finding.message())));
    popup.getContent().setAll(List.of(sentences));
    Point2D corner = view.localToScreen(mark.area().getMinX(), mark.area().getMaxY() + 3);
    popup.show(view, corner.getX(), corner.getY());
  }
}
