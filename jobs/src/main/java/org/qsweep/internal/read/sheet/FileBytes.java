package org.qsweep.internal.read.sheet;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.input.BoundedInputStream;
import org.qsweep.input.InputException;

/**
 * The bytes of an open file, unpacked if it is gzip, up to a limit.
 *
 * @param start the first of them as Latin-1, which {@code bytes} has too
 * @param place where the file was named
 */
record FileBytes(Source source, String place, int mostMegabytes, String start, InputStream bytes) {
  private static final int BUFFER = 1 << 16;

  /** What a reader makes of a file. It may throw an {@link UncheckedIOException}. */
  static <T> T read(Source source, String place, int mostMegabytes, Function<FileBytes, T> reader) {
    try (InputStream raw = new BufferedInputStream(source.open(), BUFFER)) {
      FileBytes packed = new FileBytes(source, place, mostMegabytes, peek(raw), raw);
      long size = source.size();
      packed.checkSize(size, false);
      boolean gzip = packed.start.startsWith("\u001f\u008b");
      if (gzip && size > BUFFER) {
        // Unpacking alone is so much quicker than reading that it is worth doing twice.
        try (InputStream again = source.open()) {
          packed.limited(again, true).transferTo(OutputStream.nullOutputStream());
        }
      }
      InputStream bytes = new BufferedInputStream(packed.limited(raw, gzip), BUFFER);
      return reader.apply(new FileBytes(source, place, mostMegabytes, peek(bytes), bytes));
    } catch (IOException | InvalidPathException | UncheckedIOException e) {
      Exception fault =
          e instanceof UncheckedIOException && e.getCause() instanceof IOException io ? io : e;
      boolean damaged = fault instanceof EOFException || fault instanceof ZipException;
      String cause = damaged ? "it is damaged or truncated" : source.cause(fault);
      throw new InputException(place, "cannot read " + source + ": " + cause);
    }
  }

  private static String peek(InputStream in) throws IOException {
    in.mark(4096);
    byte[] start = in.readNBytes(4096);
    in.reset();
    return new String(start, StandardCharsets.ISO_8859_1);
  }

  private InputStream limited(InputStream raw, boolean gzip) throws IOException {
    // GZIPInputStream takes a pause in the input, between two members, for the end.
    InputStream patient =
        new FilterInputStream(raw) {
          @Override
          public int available() {
            return 1;
          }
        };
    return BoundedInputStream.builder()
        .setInputStream(gzip ? new GZIPInputStream(patient, BUFFER) : raw)
        .setMaxCount(((long) mostMegabytes << 20) + 1)
        .setOnMaxCount((most, count) -> checkSize(count, gzip))
        .get();
  }

  void checkSize(long size, boolean unpacked) {
    if (size > (long) mostMegabytes << 20) {
      String when = unpacked ? " when unpacked" : "";
      throw error("is larger than the maximum of " + mostMegabytes + " MB" + when);
    }
  }

  boolean isZip() {
    return start.startsWith("PK\3\4");
  }

  /** An error that starts with the file's name. */
  InputException error(String predicate) {
    return new InputException(place, source + " " + predicate);
  }
}
