/**
 * The right-hand side of the window: the values of the selection or of the scenario, its problems,
 * and a user's link budget.
 */
@NullMarked
package org.risdesigner.ui.inspector;

import org.jspecify.annotations.NullMarked;
