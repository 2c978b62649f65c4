/** The law of a structure across a canal, or in its bank. Levels are over the canal's bed just upstream of it. */
@NullMarked
package org.cauce.hydraulics.structure;

import org.jspecify.annotations.NullMarked;
