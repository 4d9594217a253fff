package org.risdesigner.ui.common.form;

import java.util.Collection;
import javafx.scene.control.Control;
import org.controlsfx.control.decoration.Decoration;
import org.controlsfx.validation.ValidationMessage;
import org.controlsfx.validation.decoration.GraphicValidationDecoration;

/**
 * ControlsFX's error badge on the corner of a control. The badge is put on the control directly,
 * because ControlsFX's own way replaces the root of the scene, which takes the focus from the
 * field.
 */
final class ErrorMark extends GraphicValidationDecoration {
  private final Control control;
  private final Collection<Decoration> badges;

  /** Marks a control, with the problem as the badge's tooltip. */
  ErrorMark(Control control, String problem) {
    this.control = control;
    badges = createValidationDecorations(ValidationMessage.error(control, problem));
    badges.forEach(badge -> badge.applyDecoration(control));
  }

  /** Takes the badge off the control. */
  void remove() {
    badges.forEach(badge -> badge.removeDecoration(control));
  }
}
