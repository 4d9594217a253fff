/**
 * What every part of the window needs: background work, commands, messages, file dialogs and the
 * theme. Nothing here depends on the document being edited.
 */
@NullMarked
package org.risdesigner.ui.common;

import org.jspecify.annotations.NullMarked;
