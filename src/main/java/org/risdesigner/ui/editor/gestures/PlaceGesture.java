package org.risdesigner.ui.editor.gestures;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.editor.edits.ItemKind;
import org.risdesigner.ui.editor.edits.NewItems;
import org.risdesigner.ui.editor.edits.PointerPrecision;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;
import org.risdesigner.ui.editor.state.Tool;

/** Shows a new item under the mouse, and adds it on release. */
public final class PlaceGesture implements Gesture {
  private final EditorState editor;
  private final ItemKind kind;
  private final BiFunction<Pointer, ItemKind, Vec3> locate;

  /**
   * Starts placing.
   *
   * @param locate maps the pointer to the position in the room for an item of this kind
   */
  public PlaceGesture(
      EditorState editor, ItemKind kind, BiFunction<Pointer, ItemKind, Vec3> locate) {
    this.editor = editor;
    this.kind = kind;
    this.locate = locate;
  }

  private Optional<Item> item(Scenario scenario, Pointer pointer) {
    Vec3 spot = locate.apply(pointer, kind);
    return NewItems.at(
        scenario,
        kind,
        spot.floor(),
        new PointerPrecision(pointer.projection().metresPerPixel(spot), pointer.snappingOff()));
  }

  @Override
  public void move(Pointer pointer) {
    editor
        .document()
        .preview(scenario -> item(scenario, pointer).map(scenario::with).orElse(scenario));
  }

  @Override
  public boolean release(Pointer pointer) {
    Document document = editor.document();

    String noun = kind.noun();
    document.add(
        "Add " + noun,
        scenario ->
            List.of(
                item(scenario, pointer)
                    .orElseThrow(
                        () ->
                            new InvalidInputException(
                                "A "
                                    + noun
                                    + " needs a wall. Drop it on one, or draw one first with the"
                                    + " Wall tool."))));
    editor.tool().set(Tool.SELECT);
    return false;
  }

  @Override
  public void cancel() {
    editor.document().cancelPreview();
  }
}
