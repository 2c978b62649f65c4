/** What leaves Cauce for other programs. Not API. */
@NullMarked
package org.cauce.internal.exchange;

import org.jspecify.annotations.NullMarked;
