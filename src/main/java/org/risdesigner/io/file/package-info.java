/**
 * Reads and writes files, with size limits, atomic writes, text encodings, and readable error
 * messages.
 */
@NullMarked
package org.risdesigner.io.file;

import org.jspecify.annotations.NullMarked;
