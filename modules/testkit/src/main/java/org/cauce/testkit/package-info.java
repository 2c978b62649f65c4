/** Runs a plug-in's studies in its tests, as the window and the command line would. It is not installed with Cauce. */
@NullMarked
package org.cauce.testkit;

import org.jspecify.annotations.NullMarked;
