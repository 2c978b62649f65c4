/** The project tree, the binding of its items to records, the runner and the registry of modules. */
@NullMarked
package org.cauce.internal.engine;

import org.jspecify.annotations.NullMarked;
