/**
 * What every part of the window needs: background work, commands, messages, file dialogs and the
 * theme. Nothing here knows of the document.
 */
@NullMarked
package org.risdesigner.ui.common;

import org.jspecify.annotations.NullMarked;
