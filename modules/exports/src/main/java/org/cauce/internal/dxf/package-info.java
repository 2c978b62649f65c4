/** Drawings for CAD. */
@NullMarked
package org.cauce.internal.dxf;

import org.jspecify.annotations.NullMarked;
