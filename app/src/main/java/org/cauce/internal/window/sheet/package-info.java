/** A grid that is typed into as a spreadsheet is. It knows nothing of projects. */
@NullMarked
package org.cauce.internal.window.sheet;

import org.jspecify.annotations.NullMarked;
