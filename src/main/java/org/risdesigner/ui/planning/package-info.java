/** The side pages for coverage maps and for the placement advisor. */
@NullMarked
package org.risdesigner.ui.planning;

import org.jspecify.annotations.NullMarked;
