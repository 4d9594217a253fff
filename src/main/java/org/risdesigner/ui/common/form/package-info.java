/**
 * Forms over immutable values. A field says how to read and change one value, and a form shows a
 * list of fields. The inspector and all dialogs are built from them.
 */
@NullMarked
package org.risdesigner.ui.common.form;

import org.jspecify.annotations.NullMarked;
