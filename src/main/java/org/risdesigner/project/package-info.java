/**
 * The document: one building with its survey, zones and users, and the designs that are kept for
 * it. A design holds no copy of them, so a change of the building reaches every design.
 */
@NullMarked
package org.risdesigner.project;

import org.jspecify.annotations.NullMarked;
