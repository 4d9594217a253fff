/**
 * Two stages that go beyond the paper. The refinement descends over every element's phase, using
 * the exact gradient of the least power. The quantiser searches among the phases that B-bit
 * hardware can take.
 */
@NullMarked
package org.risdesigner.optimize.refine;

import org.jspecify.annotations.NullMarked;
