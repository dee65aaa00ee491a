package org.qsweep.internal.read.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.qsweep.input.Value;

/** Reads the tables of data that come with the readers. */
public final class DataFile {
  private DataFile() {}

  /** The items of a YAML list among the resources of {@code org.qsweep.internal.read}. */
  public static List<Value> items(String name) {
    try (InputStream in =
        requireNonNull(DataFile.class.getResourceAsStream("/org/qsweep/internal/read/" + name))) {
      return Value.parse(new String(in.readAllBytes(), UTF_8), name).items();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
