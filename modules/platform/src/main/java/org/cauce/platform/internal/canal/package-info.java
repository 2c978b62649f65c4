/** What the studies of a canal share: its inputs, its long profile, its schematic and its warnings. */
@NullMarked
package org.cauce.platform.internal.canal;

import org.jspecify.annotations.NullMarked;
