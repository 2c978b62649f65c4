/** The one reader of users' tables: pasted cells, text files and workbooks. */
@NullMarked
package org.cauce.internal.tables;

import org.jspecify.annotations.NullMarked;
