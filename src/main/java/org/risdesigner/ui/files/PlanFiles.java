package org.risdesigner.ui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.risdesigner.io.drawing.PdfPages;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.scenario.FloorPlanImage;
import org.risdesigner.scenario.FloorPlan;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.ui.common.FilePrompts;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.common.form.Field;
import org.risdesigner.ui.common.form.FormDialog;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;
import org.risdesigner.ui.editor.state.Tool;

/**
 * Opens an architect's drawing: a DXF file gives walls, and a picture or a PDF page is laid under
 * the plan to trace.
 *
 * @param confirmDiscard runs an action once unsaved changes are saved or given up
 */
record PlanFiles(EditorState editor, Consumer<Runnable> confirmDiscard) {
  static final FilePrompts.Type TYPE =
      new FilePrompts.Type(
          "Drawing: DXF, PDF or picture", "dxf", "dwg", "pdf", "png", "jpg", "jpeg");

  /** Asks for a file, and opens it. */
  void open() {
    editor
        .services()
        .prompts()
        .open(editor.services().stage(), "Start from a drawing", TYPE)
        .ifPresent(this::open);
  }

  void open(Path file) {
    WindowServices services = editor.services();
    switch (FileAccess.extension(file)) {
      case "dxf", "dwg" -> DrawingDialog.open(editor, file, confirmDiscard);
      case "pdf" ->
          services
              .background()
              .compute(
                  () -> PdfPages.count(file),
                  pages -> choosePage(file, pages),
                  services.notifications()::failure);
      default -> trace(room -> FloorPlanImage.read(file, room));
    }
  }

  private void choosePage(Path file, int pages) {
    if (pages <= 1) {
      trace(room -> PdfPages.page(file, 1, room));
      return;
    }
    FormDialog.show(
        editor.services().stage(),
        "Trace a page",
        file.getFileName() + " has " + pages + " pages. Which one shows the floor?",
        "Trace",
        1,
        List.of(
            Field.<Integer>integer(
                "Page",
                "of " + pages,
                "The page to lay under the plan.",
                page -> page,
                (old, page) -> {
                  Limits.range("page", page, 1, pages);
                  return page;
                })),
        page -> trace(room -> PdfPages.page(file, page, room)));
  }

  private void trace(Function<Room, FloorPlan> reader) {
    Document document = editor.document();
    // A sample that was only looked at makes way for the new building.
    boolean keep =
        document.dirty().get()
            || document.fileProperty().getValue().isPresent()
            || document.committed().items().walls().isEmpty();
    Room room = (keep ? document.committed() : Scenario.BLANK).room();
    editor
        .services()
        .background()
        .compute(
            () -> reader.apply(room),
            plan -> {
              document.edit(
                  "Load a floor plan",
                  scenario ->
                      keep
                          ? scenario.withRoom(scenario.room().withFloorPlan(plan))
                          : Scenario.BLANK.withRoom(room.withFloorPlan(plan)));
              document.select(Set.of());
              editor.tool().set(Tool.SCALE);
            },
            editor.services().notifications()::failure);
  }
}
