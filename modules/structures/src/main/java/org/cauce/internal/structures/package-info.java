/** The structures that come with Cauce, and the study that rates any structure. They use only the public interface. */
@NullMarked
package org.cauce.internal.structures;

import org.jspecify.annotations.NullMarked;
