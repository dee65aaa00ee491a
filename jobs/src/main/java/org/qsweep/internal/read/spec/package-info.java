/** Reads specs and the files that they name, as people really save them. */
@NullMarked
package org.qsweep.internal.read.spec;

import org.jspecify.annotations.NullMarked;
