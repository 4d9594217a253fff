/**
 * Judges how well a design serves the zones, and gives the figures by which designs are compared.
 */
@NullMarked
package org.risdesigner.planning.zones;

import org.jspecify.annotations.NullMarked;
