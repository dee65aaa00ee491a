package org.qsweep.internal.run.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** This release. */
public final class Release {
  private Release() {}

  public static String version() {
    return resource("version.txt").strip();
  }

  /** A text that the jar holds under {@code org/qsweep}. */
  public static String resource(String name) {
    try (InputStream in = Release.class.getResourceAsStream("/org/qsweep/" + name)) {
      return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
