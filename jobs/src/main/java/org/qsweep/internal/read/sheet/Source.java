package org.qsweep.internal.read.sheet;

import java.io.IOException;
import java.io.InputStream;

/** A file on any store. Its {@code toString} is its name in messages. */
public interface Source {
  InputStream open() throws IOException;

  /** In bytes; 0 for a pipe, which can be read only once. */
  long size() throws IOException;

  /** The worksheet that its name picks; empty if none. */
  String worksheet();

  /** Why it could not be read, in a few words. */
  String cause(Exception fault);
}
