/**
 * Unsteady flow in a network by finite volumes: a staggered, semi-implicit scheme after Stelling and Duinmeijer (2003) for
 * momentum, and Casulli (2009) for wetting and drying.
 */
@NullMarked
package org.cauce.hydraulics.internal.volumes;

import org.jspecify.annotations.NullMarked;
