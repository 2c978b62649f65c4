/** Paints drawings and charts, for the window and the PDF alike. */
@NullMarked
package org.cauce.internal.figures;

import org.jspecify.annotations.NullMarked;
