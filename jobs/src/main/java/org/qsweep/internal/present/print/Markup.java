package org.qsweep.internal.present.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The ways to set a small table. */
public enum Markup {
  TEXT,
  MARKDOWN,
  LATEX;

  /** A caption, then rows of which the first is the header. Without rows, only the caption. */
  public String table(String caption, List<List<String>> rows) {
    return of(new TextTable(caption, rows, 1, List.of()));
  }

  /** Tables, with a blank line between them. */
  public String all(List<TextTable> tables) {
    return tables.stream().map(this::of).collect(Collectors.joining("\n"));
  }

  private String of(TextTable table) {
    if (this == LATEX) {
      return Latex.of(table, "", false);
    }
    String caption = escape(table.caption());
    if (table.rows().isEmpty()) {
      return caption + "\n";
    }
    List<String> lines =
        aligned(table.rows().stream().map(row -> row.stream().map(this::escape).toList()).toList());
    if (this == MARKDOWN) {
      lines.add(1, "|" + " --- |".repeat(table.rows().get(0).size()));
      lines.add(0, "");
    }
    if (!caption.isEmpty()) {
      lines.add(0, caption);
    }
    table.notes().forEach(note -> lines.add((this == TEXT ? "  " : "\n") + escape(note)));
    return String.join("\n", lines) + "\n";
  }

  private List<String> aligned(List<List<String>> cells) {
    int[] widths = new int[cells.get(0).size()];
    cells.forEach(row -> Arrays.setAll(widths, c -> Math.max(widths[c], row.get(c).length())));
    List<String> lines = new ArrayList<>();
    for (List<String> row : cells) {
      List<String> padded =
          IntStream.range(0, widths.length)
              .mapToObj(c -> row.get(c) + " ".repeat(widths[c] - row.get(c).length()))
              .toList();
      lines.add(
          this == TEXT
              ? ("  " + String.join("  ", padded)).stripTrailing()
              : "| " + String.join(" | ", padded) + " |");
    }
    return lines;
  }

  /** A text as it must be written to show as itself, on one line. */
  public String escape(String text) {
    String line = text.replaceAll("\\p{Cc}", " ");
    return switch (this) {
      case TEXT -> line;
      case MARKDOWN ->
          line.replaceAll(
              "[\\\\`*|<>&$~#]|](?=[(\\[:])|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])", "\\\\$0");
      case LATEX -> Latex.escape(line);
    };
  }
}
