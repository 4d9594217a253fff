/**
 * The JavaFX program. There is one sub-package for each part that the user sees, and {@code window}
 * puts them together.
 */
@NullMarked
package org.risdesigner.ui;

import org.jspecify.annotations.NullMarked;
