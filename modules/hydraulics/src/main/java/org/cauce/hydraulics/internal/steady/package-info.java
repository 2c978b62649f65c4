/** The standard step through surveyed stations. */
@NullMarked
package org.cauce.hydraulics.internal.steady;

import org.jspecify.annotations.NullMarked;
