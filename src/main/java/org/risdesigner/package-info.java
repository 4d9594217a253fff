/** The entry point, which chooses between the command line and the window. */
@NullMarked
package org.risdesigner;

import org.jspecify.annotations.NullMarked;
