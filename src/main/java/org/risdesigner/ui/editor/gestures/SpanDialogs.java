package org.risdesigner.ui.editor.gestures;

import java.util.ArrayList;
import java.util.List;
import org.risdesigner.io.scenario.FloorPlanImage;
import org.risdesigner.scenario.FloorPlan;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.FormDialog;
import org.risdesigner.ui.editor.edits.NewItems;
import org.risdesigner.ui.editor.state.EditorState;

/** The dialogs that open after the user has marked a region or a line of known length. */
public final class SpanDialogs {
  private record Scatter(int count, Vec2 from, Vec2 to) {}

  private SpanDialogs() {}

  /** Asks how many users to scatter over a rectangle, and adds them. */
  public static void scatter(EditorState editor, Segment diagonal) {
    String help = "A corner of the region.";
    List<Field<Scatter>> fields = new ArrayList<>();
    fields.add(
        Field.integer(
            "Users",
            "",
            "How many to add. They take the last user's height and target.",
            Scatter::count,
            (s, count) -> {
              int remaining = Limits.USERS - editor.document().committed().items().users().size();
              if (count < 1 || count > remaining) {
                throw new InvalidValueException(
                    "users",
                    "must be from 1 to "
                        + remaining
                        + "; the limit is "
                        + Limits.USERS
                        + " users in all");
              }
              return new Scatter(count, s.from(), s.to());
            }));
    fields.addAll(
        Field.point(
            "From x",
            "From y",
            help,
            Scatter::from,
            (s, at) -> new Scatter(s.count(), at, s.to())));
    fields.addAll(
        Field.point(
            "To x", "To y", help, Scatter::to, (s, at) -> new Scatter(s.count(), s.from(), at)));
    FormDialog.show(
        editor.services().stage(),
        "Scatter users",
        "Users land at random in this region, clear of walls and obstacles.",
        "Scatter",
        new Scatter(4, diagonal.from().roundTo(0.01), diagonal.to().roundTo(0.01)),
        fields,
        s ->
            editor
                .document()
                .add(
                    "Scatter users",
                    scenario -> NewItems.scatter(scenario, s.count(), s.from(), s.to())));
  }

  /** Asks for the true length of a line over the floor plan, and scales the picture to it. */
  public static void scale(EditorState editor, Segment line) {
    Field<Double> length =
        Field.number(
            "True length",
            "m",
            "How long the marked line is in the building.",
            value -> value,
            (old, value) -> {
              if (!(value > 0 && value <= Limits.EXTENT_M)) {
                throw new InvalidValueException(
                    "length", "must be above 0 and at most " + NumberText.plain(Limits.EXTENT_M));
              }
              return value;
            });
    FormDialog.show(
        editor.services().stage(),
        "Scale the floor plan",
        "How long is the line that you marked? The room grows if the picture needs it.",
        "Scale",
        Rounding.toStep(line.length(), 0.001),
        List.of(length),
        metres ->
            editor
                .document()
                .apply(
                    "Scale the floor plan", scenario -> scaled(scenario, metres / line.length())));
  }

  private static Scenario scaled(Scenario scenario, double factor) {
    FloorPlan plan = scenario.room().floorPlan();
    if (plan == null) {
      return scenario;
    }
    FloorPlan next = plan.withMetresPerPixel(plan.metresPerPixel() * factor);
    FloorPlanImage.Size pixels = FloorPlanImage.sizeOf(plan);
    Vec3 size = scenario.room().size();
    Vec2 farCorner =
        next.origin()
            .plus(new Vec2(pixels.width(), pixels.height()).times(next.metresPerPixel()))
            .roundTo(0.1);
    return scenario.withRoom(
        scenario
            .room()
            .withFloorPlan(next)
            .withSize(
                new Vec3(
                    Math.max(size.x(), farCorner.x()),
                    Math.max(size.y(), farCorner.y()),
                    size.z())));
  }
}
