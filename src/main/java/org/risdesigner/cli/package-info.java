/**
 * The commands, built on picocli. Results go to standard output and everything else to standard
 * error. No command needs a display.
 */
@NullMarked
package org.risdesigner.cli;

import org.jspecify.annotations.NullMarked;
