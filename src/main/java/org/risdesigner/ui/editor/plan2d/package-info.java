/**
 * The room from above, to scale: its mapping to pixels, its drawing, and finding what is under the
 * mouse.
 */
@NullMarked
package org.risdesigner.ui.editor.plan2d;

import org.jspecify.annotations.NullMarked;
