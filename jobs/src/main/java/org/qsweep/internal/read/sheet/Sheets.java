package org.qsweep.internal.read.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.qsweep.input.InputException;

/**
 * The tables that an open file may be: a text under each delimiter that it has, its JSON Lines, or
 * a workbook's worksheets.
 */
public record Sheets(List<Sheet> all) {
  private static final int MEGABYTES = 256;

  /** The comma is late, since elsewhere it may be a decimal comma. */
  private static final List<Character> DELIMITERS = List.of(Sheet.NONE, '\t', ';', '|', ',');

  /** What a reader makes of a file. Errors of the whole file are placed at {@code place}. */
  public static <T> T read(Source source, String place, Function<Sheets, T> reader) {
    return FileBytes.read(
        source, place, MEGABYTES, content -> reader.apply(new Sheets(of(content))));
  }

  private static List<Sheet> of(FileBytes content) {
    if (content.startsWith('P', 'K', 3, 4)) {
      return WorkbookReader.sheets(content);
    }
    UnsupportedFormat.refuse(content);
    String source = content.source().toString();
    RewindableCursor<String> lines = new RewindableCursor<>(new TextFile(content));
    List<String> first =
        lines.pass(false).take(1000).stream().filter(line -> !line.isBlank()).toList();
    if (first.stream()
        .filter(line -> !JsonLines.isBlank(line))
        .findFirst()
        .orElse("")
        .matches("\\s*\\{\\s*\".*")) {
      return List.of(JsonLines.sheet(source, lines));
    }
    List<Sheet> sheets = new ArrayList<>();
    for (char delimiter : DELIMITERS) {
      if (delimiter == Sheet.NONE
          || first.stream().anyMatch(line -> line.indexOf(delimiter) >= 0)) {
        sheets.add(
            new Sheet(
                source,
                delimiter,
                Row.NONE,
                last -> new Delimited(source, lines.pass(last), delimiter)));
      }
    }
    if (first.stream().anyMatch(line -> line.strip().contains(" "))) {
      boolean joinsDates =
          first.stream().noneMatch(line -> Spaced.DATE_AND_TIME.matcher(line).find());
      sheets.add(
          new Sheet(
              source, Sheet.SPACES, Row.NONE, last -> new Spaced(lines.pass(last), joinsDates)));
    }
    return sheets;
  }

  /**
   * The first of those that score highest, or the first of all if none scores. The scorer does not
   * see a reading in which a quotation is never closed. Only one worksheet may score at all.
   */
  public Sheet best(ToLongFunction<Sheet> scorer) {
    Sheet best = all.get(0);
    long highest = 0;
    List<Sheet> scoring = new ArrayList<>();
    InputException unclosed = null;
    for (Sheet sheet : all) {
      try {
        long score = scorer.applyAsLong(sheet);
        best = score > highest ? sheet : best;
        highest = Math.max(highest, score);
        if (score > 0) {
          scoring.add(sheet);
        }
      } catch (InputException e) {
        unclosed = e;
      }
    }
    if (highest == 0 && unclosed != null) {
      throw unclosed;
    } else if (scoring.size() > 1 && best.delimiter() == Sheet.CELLS) {
      throw new InputException(
          "",
          "several worksheets could be meant; give the file as one of: "
              + scoring.stream().map(Sheet::source).collect(Collectors.joining(", ")));
    }
    return best;
  }

  /** Those with this delimiter: one at most, of a text. */
  public List<Sheet> parted(char delimiter) {
    return all.stream().filter(sheet -> sheet.delimiter() == delimiter).toList();
  }
}
