/**
 * A building as rays meet it: its surfaces with what they reflect and let through, its edges, and
 * the grid that casts a ray against them.
 */
@NullMarked
package org.risdesigner.geometry;

import org.jspecify.annotations.NullMarked;
