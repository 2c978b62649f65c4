/** Reads HEC-RAS geometry and steady flow files. */
@NullMarked
package org.cauce.internal.hecras;

import org.jspecify.annotations.NullMarked;
