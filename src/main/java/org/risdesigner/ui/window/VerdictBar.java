package org.risdesigner.ui.window;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.risdesigner.network.NetworkText;
import org.risdesigner.network.Verdict;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Zone;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.editor.drawing.VerdictLayer;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;
import org.risdesigner.ui.results.ResultPage;
import org.risdesigner.ui.results.ResultsPane;
import org.risdesigner.ui.results.VerdictRunner;

/**
 * The verdict on the zones, under the room for as long as there are any. It also marks the room
 * with that verdict.
 */
final class VerdictBar {

  private static final PseudoClass UNSERVED = PseudoClass.getPseudoClass("unserved");

  private final Document document;
  private final RoomViews views;
  private final VerdictRunner verdicts;
  private final Label sentence = new Label();
  private final Hyperlink show = Controls.collapsing(new Hyperlink("Show where"));
  private final BorderPane root;

  VerdictBar(EditorState editor, RoomViews views, ResultsPane results) {
    document = editor.document();
    this.views = views;
    verdicts = results.verdicts();
    document.onLoad(verdicts::forget);
    editor
        .verdict()
        .bind(
            verdicts
                .verdict()
                .map(verdict -> verdict.map(VerdictLayer::of).orElse(VerdictLayer.NONE)));
    results.onItem(this::reveal);
    sentence.setId("verdict");
    sentence.setWrapText(true);
    sentence.setTooltip(Controls.tooltip(""));
    sentence.opacityProperty().bind(Bindings.when(verdicts.updating()).then(0.5).otherwise(1.0));
    sentence.setOnMouseClicked(event -> showNextFailure());
    show.setId("show-failure");
    show.setTooltip(
        Controls.tooltip(
            "Selects the next zone that is not served, and marks places where its users fail."));
    show.setOnAction(event -> showNextFailure());
    Hyperlink details = new Hyperlink("Details");
    details.setId("verdict-details");
    details.setTooltip(Controls.tooltip("Opens the tables of the zones and the stations."));
    details.setOnAction(event -> results.open(ResultPage.ZONES));
    Stream.of(show, details).forEach(link -> link.setMinWidth(Region.USE_PREF_SIZE));
    ProgressIndicator busy = Controls.collapsing(new ProgressIndicator());
    busy.setMinSize(16, 16);
    busy.setMaxSize(16, 16);
    busy.visibleProperty().bind(verdicts.updating());
    HBox bar = Controls.collapsing(new HBox(8, sentence, Controls.spacer(), busy, show, details));
    bar.getStyleClass().add("verdict-bar");
    bar.visibleProperty()
        .bind(
            document
                .historyProperty()
                .map(history -> !history.current().items().zones().isEmpty()));
    root = new BorderPane(editor.services().notifications().around(views.node()));
    root.setBottom(bar);
    root.setMinSize(0, 0);
    Stream.of(verdicts.verdict(), verdicts.failure(), verdicts.updating())
        .forEach(state -> state.subscribe(now -> describe()));
  }

  /** Returns the room with the bar under it. */
  Region node() {
    return root;
  }

  private List<Verdict.Group> failing() {
    return verdicts.verdict().getValue().map(Verdict::failing).orElse(List.of());
  }

  private void describe() {
    Optional<NetworkText> text =
        verdicts
            .verdict()
            .getValue()
            .filter(verdict -> !verdict.groups().isEmpty())
            .map(NetworkText::new);
    sentence.setText(
        text.map(NetworkText::headline)
            .orElse(
                verdicts.updating().get()
                    ? "Working out whether the zones are served…"
                    : verdicts.failure().getValue()));
    sentence
        .getTooltip()
        .setText((sentence.getText() + "\n" + text.map(NetworkText::method).orElse("")).strip());
    sentence.pseudoClassStateChanged(UNSERVED, !failing().isEmpty());
    show.setVisible(!failing().isEmpty());
  }

  private void showNextFailure() {
    List<Item> items = failing().stream().map(Verdict.Group::item).toList();
    int last =
        IntStream.range(0, items.size())
            .filter(k -> document.selection().equals(Set.of(items.get(k).id())))
            .findAny()
            .orElse(-1);
    if (!items.isEmpty()) {
      reveal(items.get((last + 1) % items.size()));
    }
  }

  private void reveal(Item judged) {
    document
        .scenario()
        .items()
        .find(judged.id())
        .ifPresent(
            item -> {
              document.select(Set.of(item.id()));
              Vec2 middle =
                  item instanceof Zone zone
                      ? zone.innermostPoint()
                      : ((Device) item).position().floor();
              views
                  .all()
                  .forEach(
                      view ->
                          view.reveal(
                              middle,
                              item instanceof Zone zone
                                  ? zone.bounds().size().length()
                                  : Double.POSITIVE_INFINITY));
            });
  }
}
