package org.risdesigner.ui.editor.sidebar;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.editor.RoomPane;
import org.risdesigner.ui.editor.edits.ItemKind;
import org.risdesigner.ui.editor.gestures.Pointer;
import org.risdesigner.ui.editor.state.EditorState;
import org.risdesigner.ui.editor.state.Tool;

/**
 * The things that can be dragged into the room. Each can also be clicked and then placed, or added
 * by keyboard.
 */
public final class Palette {
  private static final List<ItemKind> KINDS =
      List.of(
          ItemKind.BASE_STATION,
          ItemKind.PANEL,
          ItemKind.USER,
          ItemKind.DOOR,
          ItemKind.WINDOW,
          ItemKind.OBSTACLE);

  private final EditorState editor;
  private final List<RoomPane> views;
  private final VBox column = new VBox(3);
  private boolean dragging;
  private boolean cancelled;

  /** Builds the palette for the views that take its items. */
  public Palette(EditorState editor, List<RoomPane> views) {
    this.editor = editor;
    this.views = views;
    KINDS.forEach(kind -> column.getChildren().add(tile(kind)));
  }

  public Region node() {
    return column;
  }

  /** Returns the icon of a kind. */
  static Ikon iconOf(ItemKind kind) {
    return switch (kind) {
      case BASE_STATION -> Feather.RADIO;
      case PANEL -> Feather.GRID;
      case USER -> Feather.USER;
      case ZONE -> Feather.HEXAGON;
      case WALL -> Feather.MINUS;
      case DOOR -> Feather.LOG_IN;
      case WINDOW -> Feather.COLUMNS;
      case OBSTACLE -> Feather.BOX;
    };
  }

  /** A device's tile also has the short name that it gets in the room. */
  private static String caption(ItemKind kind) {
    return switch (kind) {
      case BASE_STATION -> "Station\n(BS)";
      case PANEL -> "Panel\n(RIS)";
      case USER -> "User\n(UE)";
      default -> kind.label();
    };
  }

  private Node tile(ItemKind kind) {
    Button button = new Button(caption(kind), new FontIcon(iconOf(kind)));
    button.setId("palette-" + kind.name().toLowerCase(Locale.ROOT));
    button.setAccessibleText(kind.label());
    button.setContentDisplay(ContentDisplay.TOP);
    button.setTooltip(Controls.tooltip(kind.label() + ": drag it into the room.\n" + kind.help()));
    button.setMaxWidth(Double.MAX_VALUE);
    button.setMinHeight(Region.USE_PREF_SIZE);
    button.setTextAlignment(TextAlignment.CENTER);

    button.addEventHandler(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          dragging = false;
          cancelled = false;
          editor.tool().set(Tool.SELECT);
        });
    // This uses mouse drag events, not the system's drag and drop, so that the item shows in the
    // room and mounts on walls as it moves.
    button.addEventHandler(
        MouseEvent.MOUSE_DRAGGED,
        event -> {
          dragging |= !button.getLayoutBounds().contains(event.getX(), event.getY());
          button.setCursor(Cursor.CLOSED_HAND);
          ifOverView(event, (view, pointer) -> view.placing(kind).move(pointer));
        });
    button.addEventHandler(
        MouseEvent.MOUSE_RELEASED,
        event -> {
          button.setCursor(Cursor.OPEN_HAND);
          if (!dragging) {
            editor.placing().set(kind);
            editor.tool().set(Tool.PLACE);
          }
          ifOverView(
              event,
              (view, pointer) -> {
                view.placing(kind).release(pointer);
                view.requestFocus();
              });
        });
    button.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            cancelled = true;
            editor.document().cancelPreview();
            editor.tool().set(Tool.SELECT);
          } else if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
            editor.document().insert(kind);
          }
        });
    button.setCursor(Cursor.OPEN_HAND);
    return button;
  }

  private void ifOverView(MouseEvent event, BiConsumer<RoomPane, Pointer> action) {
    for (RoomPane view : views) {
      Optional<Pointer> pointer = view.pointerOver(event);
      if (pointer.isPresent() && !cancelled) {
        action.accept(view, pointer.get());
        return;
      }
    }
    editor.document().cancelPreview();
  }
}
