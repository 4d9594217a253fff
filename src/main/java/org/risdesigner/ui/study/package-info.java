/** The windows for Monte Carlo studies and for the paper's figures. */
@NullMarked
package org.risdesigner.ui.study;

import org.jspecify.annotations.NullMarked;
