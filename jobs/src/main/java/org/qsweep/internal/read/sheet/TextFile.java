package org.qsweep.internal.read.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ReaderInputStream;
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
  private final InputStream in;
  private byte[] buffer = new byte[1 << 16];
  private int from;
  private int filled;
  private boolean afterReturn;
  private @Nullable Boolean fenced;

  TextFile(FileBytes content) {
    this.content = content;
    Charset wide = wide(content);
    try {
      this.in =
          wide == null
              ? content.bytes()
              : ReaderInputStream.builder()
                  .setReader(new InputStreamReader(content.bytes(), wide))
                  .setCharset(UTF_8)
                  .get();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The whole text, with line feeds alone. Errors are placed at {@code place}. */
  public static String read(Source file, String place, int mostMegabytes) {
    return FileBytes.read(
        file,
        place,
        mostMegabytes,
        content -> {
          if (content.startsWith('P', 'K', 3, 4)) {
            throw content.error("is not text; a workbook can hold points or times, but no spec");
          }
          StringBuilder text = new StringBuilder();
          TextFile lines = new TextFile(content);
          for (String line = lines.next(); line != null; line = lines.next()) {
            text.append(line).append('\n');
          }
          return text.toString();
        });
  }

  private static @Nullable Charset wide(FileBytes content) {
    if (content.startsWith(0xff, 0xfe, 0, 0) || content.startsWith(0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32");
    } else if (content.startsWith(0xff, 0xfe) || content.startsWith(0xfe, 0xff)) {
      return StandardCharsets.UTF_16;
    }
    // Without a mark, the zero high bytes of digits and punctuation give UTF-16 away.
    byte[] start = content.start();
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > start.length / 8) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return null;
  }

  @Override
  public @Nullable String next() {
    if (afterReturn && (from < filled || fill()) && buffer[from] == '\n') {
      from++;
    }
    int length = 0;
    boolean ascii = true;
    for (; from + length < filled || fill(); length++) {
      byte b = buffer[from + length];
      if (b == '\n' || b == '\r') {
        break;
      }
      ascii &= b >= ' ' || b == '\t';
    }
    if (from == filled) {
      return null;
    }
    String line = ascii ? new String(buffer, from, length, ISO_8859_1) : decode(length);
    from += length;
    afterReturn = from < filled && buffer[from++] == '\r';
    fenced = fenced == null ? Boolean.valueOf(line.startsWith("```")) : fenced;
    return fenced && FENCE.matcher(line).matches() ? "" : line;
  }

  private boolean fill() {
    filled -= from;
    System.arraycopy(buffer, from, buffer, 0, filled);
    from = 0;
    if (filled > LINE_MEGABYTES << 20) {
      throw content.error("has a line longer than the limit of " + LINE_MEGABYTES + " MB");
    } else if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * filled);
    }
    try {
      int count = in.readNBytes(buffer, filled, buffer.length - filled);
      filled += count;
      return count > 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String decode(int length) {
    String line = new String(buffer, from, length, UTF_8);
    if (line.indexOf(0) >= 0) {
      throw content.error("is not text");
    }
    line = line.indexOf('\uFFFD') < 0 ? line : withStrays(length);
    line = line.replace("\uFEFF", "").replace("\032", "");
    return line.indexOf('\u00A0') < 0
        ? line
        : IN_NUMBER.matcher(line).replaceAll("\u202F").replace('\u00A0', ' ');
  }

  /** Bytes that are not UTF-8 are read as Windows-1252, also where a line mixes the two. */
  private String withStrays(int length) {
    ByteBuffer bytes = ByteBuffer.wrap(buffer, from, length);
    CharBuffer out = CharBuffer.allocate(length);
    CharsetDecoder decoder = UTF_8.newDecoder();
    while (decoder.decode(bytes, out, true).isError()) {
      out.put(new String(new byte[] {bytes.get()}, WESTERN));
    }
    String greek =
        GREEK
            .matcher(out.flip())
            .replaceAll(
                letter ->
                    new String(letter.group().getBytes(WESTERN), Charset.forName("windows-1253")));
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
