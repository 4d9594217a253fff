/**
 * Every workflow, once: a request goes in, and a result comes out. The window and the command line
 * only translate to and from these. Nothing here reads files or holds static state.
 */
@NullMarked
package org.risdesigner.engine;

import org.jspecify.annotations.NullMarked;
