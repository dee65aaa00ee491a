package org.qsweep.internal.read.spec;

import java.util.LinkedHashSet;
import java.util.Set;

/** What a command says of a spec that it has read: a line for each file of times, and warnings. */
public record Notices(Set<String> read, Set<String> warnings) {
  public Notices() {
    this(new LinkedHashSet<>(), new LinkedHashSet<>());
  }
}
