/** Shows a finished sweep: its domain tables, and one HTML page that works offline. */
@NullMarked
package org.qsweep.internal.present.report;

import org.jspecify.annotations.NullMarked;
