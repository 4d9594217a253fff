/**
 * Geometry and propagation: from a scenario to the channel matrices, and what can be said about its
 * links before optimizing.
 */
@NullMarked
package org.risdesigner.channel;

import org.jspecify.annotations.NullMarked;
