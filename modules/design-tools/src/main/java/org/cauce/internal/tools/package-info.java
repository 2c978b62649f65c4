/** The design tools: vary, solve and compare. */
@NullMarked
package org.cauce.internal.tools;

import org.jspecify.annotations.NullMarked;
