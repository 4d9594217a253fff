/**
 * Keeping the user's work: opening and saving, the autosave and its recovery, and what the window
 * remembers between runs. All reading and writing happens off the UI thread.
 */
@NullMarked
package org.risdesigner.ui.files;

import org.jspecify.annotations.NullMarked;
