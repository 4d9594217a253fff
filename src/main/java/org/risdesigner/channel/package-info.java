/**
 * Turns propagation paths and random fading into the channel matrices Hd, G and Hr, and into the
 * field that a solution radiates into the room.
 */
@NullMarked
package org.risdesigner.channel;

import org.jspecify.annotations.NullMarked;
