/**
 * Bytes in and out: size limits, atomic writes, text encodings, and the wording of what goes wrong.
 */
@NullMarked
package org.risdesigner.io.file;

import org.jspecify.annotations.NullMarked;
