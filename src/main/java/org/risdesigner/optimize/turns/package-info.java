/**
 * Lets users take turns in a band: chooses the groups that are served together, their shares of
 * each subband, and their stations. It uses column generation, in which a linear program shares the
 * time among known groups, and its prices lead to better groups.
 */
@NullMarked
package org.risdesigner.optimize.turns;

import org.jspecify.annotations.NullMarked;
