/** Coverage maps, which show where the signal goes, and advice on where to mount a panel. */
@NullMarked
package org.risdesigner.planning;

import org.jspecify.annotations.NullMarked;
