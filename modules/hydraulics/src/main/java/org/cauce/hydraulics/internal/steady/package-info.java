/** Steady flow in a network of canals, in mixed regime. */
@NullMarked
package org.cauce.hydraulics.internal.steady;

import org.jspecify.annotations.NullMarked;
