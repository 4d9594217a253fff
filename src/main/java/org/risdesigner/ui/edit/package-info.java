/**
 * Edits as pure functions from one scenario to the next, with the history of them. Nothing here
 * knows of JavaFX, so that property tests can run any series of edits.
 */
@NullMarked
package org.risdesigner.ui.edit;

import org.jspecify.annotations.NullMarked;
