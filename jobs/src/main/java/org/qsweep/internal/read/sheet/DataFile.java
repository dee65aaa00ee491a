package org.qsweep.internal.read.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.qsweep.input.Value;

/** Reads the tables of data that come with the readers. */
public final class DataFile {
  private DataFile() {}

  /** The items of a YAML list among the resources of {@code org.qsweep.internal.read}. */
  public static List<Value> items(String name) {
    try {
      String text = IOUtils.resourceToString("/org/qsweep/internal/read/" + name, UTF_8);
      return Value.parse(text, name).items();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
