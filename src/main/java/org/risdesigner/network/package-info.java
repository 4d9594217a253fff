/**
 * Judges a building by ordinary equipment: stations at their set power, users who take turns, and
 * levels that are uncertain. It reads the gain table, and optimizes nothing.
 */
@NullMarked
package org.risdesigner.network;

import org.jspecify.annotations.NullMarked;
