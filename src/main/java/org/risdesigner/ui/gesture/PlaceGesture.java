package org.risdesigner.ui.gesture;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.document.Document;
import org.risdesigner.ui.edit.Additions;
import org.risdesigner.ui.edit.Kind;
import org.risdesigner.ui.edit.Reach;
import org.risdesigner.ui.scene.Tool;
import org.risdesigner.ui.scene.Workspace;

/** Shows a new item under the mouse, and adds it on release. */
public final class PlaceGesture implements Gesture {
  private final Workspace workspace;
  private final Kind kind;
  private final BiFunction<Pointer, Kind, Vec3> locate;

  /**
   * Starts placing.
   *
   * @param locate finds the spot in the room that the mouse means for this kind
   */
  public PlaceGesture(Workspace workspace, Kind kind, BiFunction<Pointer, Kind, Vec3> locate) {
    this.workspace = workspace;
    this.kind = kind;
    this.locate = locate;
  }

  private Optional<Item> item(Scenario scenario, Pointer pointer) {
    Vec3 spot = locate.apply(pointer, kind);
    return Additions.at(
        scenario,
        kind,
        spot.floor(),
        new Reach(pointer.projection().metresPerPixel(spot), pointer.free()));
  }

  @Override
  public void move(Pointer pointer) {
    workspace
        .document()
        .preview(scenario -> item(scenario, pointer).map(scenario::with).orElse(scenario));
  }

  @Override
  public boolean release(Pointer pointer) {
    Document document = workspace.document();
    boolean moved =
        kind == Kind.BASE_STATION && document.committed().items().baseStation().isPresent();
    String what = kind.noun();
    document.add(
        (moved ? "Move the " : "Add ") + what,
        scenario ->
            List.of(
                item(scenario, pointer)
                    .orElseThrow(
                        () ->
                            new InvalidInputException(
                                "A "
                                    + what
                                    + " needs a wall. Drop it on one, or draw one first with the"
                                    + " Wall tool."))));
    workspace.tool().set(Tool.SELECT);
    return false;
  }

  @Override
  public void cancel() {
    workspace.document().cancelPreview();
  }
}
