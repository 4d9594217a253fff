/**
 * The one place that knows every channel model. It picks the model that a scenario asks for, and
 * finds all the links of that scenario.
 */
@NullMarked
package org.risdesigner.propagation.catalog;

import org.jspecify.annotations.NullMarked;
