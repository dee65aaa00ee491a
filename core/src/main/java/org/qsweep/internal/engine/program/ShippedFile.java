package org.qsweep.internal.engine.program;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.qsweep.internal.foundation.text.Digest;

/**
 * One of a program's {@code files}. It travels with the spec, so it reaches the executors in any
 * deploy mode.
 *
 * @param path within the folder in which the program starts
 */
public record ShippedFile(String path, byte[] bytes, String digest) implements Serializable {
  /** A file keeps the path that was typed, unless that leads out of the spec's folder. */
  public static ShippedFile of(String typed, byte[] bytes) {
    String path = typed.replace('\\', '/');
    boolean outside =
        path.startsWith("/") || path.contains(":") || List.of(path.split("/", -1)).contains("..");
    return new ShippedFile(
        outside ? path.substring(path.lastIndexOf('/') + 1) : Path.of(path).normalize().toString(),
        bytes,
        Digest.hex(new String(bytes, StandardCharsets.ISO_8859_1)));
  }
}
