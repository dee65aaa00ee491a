/** Text for people and their tools. Whatever a user named stays plain text in each format. */
@NullMarked
package org.qsweep.internal.present.print;

import org.jspecify.annotations.NullMarked;
