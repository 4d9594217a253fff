/**
 * Edits as pure functions from one scenario to the next. Nothing here uses JavaFX, so property
 * tests can run any series of edits.
 */
@NullMarked
package org.risdesigner.ui.editor.edits;

import org.jspecify.annotations.NullMarked;
