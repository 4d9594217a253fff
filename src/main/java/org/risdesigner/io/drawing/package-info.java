/** Reads architects' drawings: finds the walls in a DXF file, and draws a PDF page to trace. */
@NullMarked
package org.risdesigner.io.drawing;

import org.jspecify.annotations.NullMarked;
