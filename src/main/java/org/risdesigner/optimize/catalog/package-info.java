/**
 * The one place that knows every method: it maps the settings' choice to its implementation and its
 * memory need.
 */
@NullMarked
package org.risdesigner.optimize.catalog;

import org.jspecify.annotations.NullMarked;
