/** What a finished sweep says, from its tables alone: limits, boxes and accuracy statistics. */
@NullMarked
package org.qsweep.internal.present.answer;

import org.jspecify.annotations.NullMarked;
