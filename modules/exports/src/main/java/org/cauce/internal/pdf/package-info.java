/** The calculation report. */
@NullMarked
package org.cauce.internal.pdf;

import org.jspecify.annotations.NullMarked;
