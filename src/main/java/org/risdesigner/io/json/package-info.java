/** Reads JSON with errors that name the line and the key, and writes JSON that people can read. */
@NullMarked
package org.risdesigner.io.json;

import org.jspecify.annotations.NullMarked;
