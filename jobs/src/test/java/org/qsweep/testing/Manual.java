package org.qsweep.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The README and the manual: their pages, code blocks and samples of output. */
public final class Manual {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```(\\w*) ?([^\n]*)\n(.*?)^```(?:\n+```text\n(.*?)^```)?");
  private static final Pattern FILE = Pattern.compile("\\A(?:#|//) ([\\w./-]+\\.\\w+)\n");

  private Manual() {}

  /**
   * A code block.
   *
   * @param quoted the project's file that the text is taken from, if the fence names one after the
   *     language
   * @param output the {@code text} block that follows directly, if there is one
   */
  public record Block(String language, String quoted, String text, String output) {
    /** The file that the reader is to save, if the first line is a comment with only its name. */
    public String file() {
      Matcher name = FILE.matcher(text);
      return name.find() ? name.group(1) : "";
    }
  }

  public static List<Path> pages() {
    return Stream.concat(
            Stream.of(Cli.HOME.resolve("README.md")),
            Folders.files(Cli.HOME.resolve("docs")).stream())
        .filter(file -> file.toString().endsWith(".md"))
        .toList();
  }

  public static List<Block> blocks(Path page) throws IOException {
    return BLOCK
        .matcher(Files.readString(page))
        .results()
        .map(
            found ->
                new Block(
                    found.group(1),
                    found.group(2),
                    found.group(3),
                    Objects.requireNonNullElse(found.group(4), "")))
        .toList();
  }

  /** A page without its code blocks. */
  public static String prose(Path page) throws IOException {
    return BLOCK.matcher(Files.readString(page)).replaceAll("");
  }

  /**
   * Whether a sample shows what was printed, line by line. A line of {@code ...} stands for any
   * lines, and {@code ...} within a line for any text. Not compared are blank lines, the widths of
   * spaces, an estimate from "about" to the end of its line, and a duration such as "in 15 s".
   */
  public static boolean shows(String sample, String printed) {
    return comparable(printed)
        .map(line -> line + "\n")
        .collect(Collectors.joining())
        .matches(comparable(sample).map(Manual::pattern).collect(Collectors.joining()));
  }

  private static Stream<String> comparable(String text) {
    return text.lines()
        .filter(line -> !line.isBlank())
        .map(
            line ->
                line.strip()
                    .replaceAll(" +", " ")
                    .replaceAll("\\babout \\d.*", "about")
                    .replaceAll("\\bin( [\\d.]+ (ms|s|min|h)\\b)+", "in"));
  }

  private static String pattern(String line) {
    return line.equals("...")
        ? "(?s:.*)(?m:^|\\z)"
        : Pattern.quote(line).replace("...", "\\E.*\\Q") + "\n";
  }
}
