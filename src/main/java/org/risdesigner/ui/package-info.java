/**
 * The window. This package only puts its parts together: each part has a sub-package, and none of
 * them depends on this one.
 */
@NullMarked
package org.risdesigner.ui;

import org.jspecify.annotations.NullMarked;
