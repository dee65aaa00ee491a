/** Figures for a paper, as SVG, PDF or PNG, with no browser, no display and no system fonts. */
@NullMarked
package org.qsweep.internal.present.plot;

import org.jspecify.annotations.NullMarked;
