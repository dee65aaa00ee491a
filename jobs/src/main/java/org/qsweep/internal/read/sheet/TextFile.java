package org.qsweep.internal.read.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.io.input.ProxyReader;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;

/**
 * The lines of a file in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else in
 * Windows-1252.
 */
public final class TextFile implements Cursor<String> {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final int LINE_MEGABYTES = 16;

  /**
   * The bytes of λ, μ and ψ in the Greek code page, where they stand as a name and not in a word.
   */
  private static final Pattern GREEK = Pattern.compile("(?<!\\p{L})[ëìø](?![c-zA-Z]|[ab]\\p{L})");

  /**
   * Western words have no four accented letters in a row, but those of other scripts come out so.
   */
  private static final Pattern FOREIGN = Pattern.compile("[^\\p{ASCII}\u00A0]{4,}");

  /** A space that does not break sets off thousands, and never parts two cells. */
  private static final Pattern IN_NUMBER = Pattern.compile("(?<=\\d)\u00A0(?=\\d{3}(?!\\d))");

  /** What is copied from a page of Markdown along with the text. */
  private static final Pattern FENCE = Pattern.compile("```\\w* *");

  private final FileBytes content;

  /** UTF-16 or UTF-32; or Latin-1, which keeps each byte until its line is decoded. */
  private final Charset charset;

  private final BufferedReader in;
  private int sinceLineEnd;
  private @Nullable Boolean fenced;

  TextFile(FileBytes content) {
    this.content = content;
    this.charset = charset(content.start());
    Reader limited =
        new ProxyReader(new InputStreamReader(content.bytes(), charset)) {
          @Override
          protected void afterRead(int count) {
            sinceLineEnd += count;
            if (sinceLineEnd > LINE_MEGABYTES << 20) {
              throw content.error(
                  "has a line longer than the maximum of " + LINE_MEGABYTES + " MB");
            }
          }
        };
    this.in = new BufferedReader(limited);
  }

  /** The whole text, with line feeds alone. Errors are placed at {@code place}. */
  public static String read(Source file, String place, int mostMegabytes) {
    return FileBytes.read(
        file,
        place,
        mostMegabytes,
        content -> {
          if (content.isZip()) {
            throw content.error("is not text; a workbook can hold points or times, but no spec");
          }
          List<String> lines = new TextFile(content).take(Integer.MAX_VALUE);
          return lines.isEmpty() ? "" : String.join("\n", lines) + "\n";
        });
  }

  private static Charset charset(String start) {
    if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32");
    } else if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
      return StandardCharsets.UTF_16;
    }
    // Without a mark, the zero high bytes of digits and punctuation give UTF-16 away.
    int surplus =
        IntStream.range(0, start.length())
            .filter(i -> start.charAt(i) == 0)
            .map(i -> i % 2 == 0 ? 1 : -1)
            .sum();
    Charset wide = surplus > 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    return Math.abs(surplus) > start.length() / 8 ? wide : ISO_8859_1;
  }

  @Override
  public @Nullable String next() {
    String line;
    try {
      line = in.readLine();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (line == null) {
      return null;
    }
    sinceLineEnd = 0;
    line =
        isPlain(line) ? line : decode(line.getBytes(charset.equals(ISO_8859_1) ? charset : UTF_8));
    fenced = fenced == null ? Boolean.valueOf(line.startsWith("```")) : fenced;
    return fenced && FENCE.matcher(line).matches() ? "" : line;
  }

  private static boolean isPlain(String line) {
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c > 127 || (c < ' ' && c != '\t')) {
        return false;
      }
    }
    return true;
  }

  private String decode(byte[] bytes) {
    String line = new String(bytes, UTF_8);
    if (line.indexOf(0) >= 0) {
      throw content.error("is not text");
    }
    line = line.indexOf('\uFFFD') < 0 ? line : withStrays(ByteBuffer.wrap(bytes));
    line = line.replace("\uFEFF", "").replace("\032", "");
    return line.indexOf('\u00A0') < 0
        ? line
        : IN_NUMBER.matcher(line).replaceAll("\u202F").replace('\u00A0', ' ');
  }

  /** Bytes that are not UTF-8 are read as Windows-1252, also where a line mixes the two. */
  private static String withStrays(ByteBuffer bytes) {
    CharBuffer out = CharBuffer.allocate(bytes.remaining());
    CharsetDecoder decoder = UTF_8.newDecoder();
    while (decoder.decode(bytes, out, true).isError()) {
      out.put(new String(new byte[] {bytes.get()}, WESTERN));
    }
    Charset page = Charset.forName("windows-1253");
    String greek =
        GREEK
            .matcher(out.flip())
            .replaceAll(found -> new String(found.group().getBytes(WESTERN), page));
    return FOREIGN.matcher(greek).replaceAll("\uFFFD");
  }

  /** Refuses a value in which another code page garbled a word. In a comment that does no harm. */
  public static Value legible(Value value) {
    if (value.isScalar() && value.toString().indexOf('\uFFFD') >= 0) {
      throw value.error("this text is neither Unicode nor Windows-1252; save the file as UTF-8");
    }
    value.children().forEach(TextFile::legible);
    return value;
  }
}
