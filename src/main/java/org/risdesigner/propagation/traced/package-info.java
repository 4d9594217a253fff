/**
 * The ray-traced channel model. It joins the single paths and the tail of a link, and remembers
 * what was traced in a building.
 */
@NullMarked
package org.risdesigner.propagation.traced;

import org.jspecify.annotations.NullMarked;
