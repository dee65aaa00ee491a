/** Files as rows of cells: delimited text, JSON Lines and workbooks, compressed or not. */
@NullMarked
package org.qsweep.internal.read.sheet;

import org.jspecify.annotations.NullMarked;
