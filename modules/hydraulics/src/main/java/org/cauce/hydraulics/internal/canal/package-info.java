/** A network of canals, with its structures and turnouts, as every solver takes it. */
@NullMarked
package org.cauce.hydraulics.internal.canal;

import org.jspecify.annotations.NullMarked;
