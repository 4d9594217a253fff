/**
 * Reads and writes scenario files, with the built-in samples and the floor plan pictures inside
 * them.
 */
@NullMarked
package org.risdesigner.io.scenario;

import org.jspecify.annotations.NullMarked;
