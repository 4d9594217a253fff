/**
 * Channel and result files in MATLAB's and NumPy's formats: which array plays which role, how it
 * must be shaped, and what we write back.
 */
@NullMarked
package org.risdesigner.io.channel;

import org.jspecify.annotations.NullMarked;
