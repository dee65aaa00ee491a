package org.qsweep.internal.read.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;

/**
 * The tables that an open file may be: a text under each delimiter that it has, its JSON Lines, or
 * a workbook's worksheets.
 *
 * @param start the first lines of a text, by which the tool that wrote it is known
 */
public record Sheets(List<Sheet> all, String start) {
  private static final List<Value> UNSUPPORTED = DataFile.items("unsupported-formats.yaml");
  private static final int MEGABYTES = 256;

  /** The comma is late, since elsewhere it may be a decimal comma. */
  private static final List<Character> DELIMITERS = List.of(Sheet.NONE, '\t', ';', '|', ',');

  /** What a reader makes of a file. Errors of the whole file are placed at {@code place}. */
  public static <T> T read(Source source, String place, Function<Sheets, T> reader) {
    return FileBytes.read(source, place, MEGABYTES, content -> reader.apply(of(content)));
  }

  private static Sheets of(FileBytes content) {
    if (content.isZip()) {
      return new Sheets(WorkbookReader.sheets(content), "");
    }
    refuseUnsupported(content);
    String source = content.source().toString();
    RewindableCursor<String> lines = new RewindableCursor<>(new TextFile(content));
    List<String> first =
        lines.pass(false).take(1000).stream().filter(line -> !line.isBlank()).toList();
    String start = String.join("\n", first.subList(0, Math.min(50, first.size())));
    if (JsonLines.fits(first)) {
      return new Sheets(List.of(JsonLines.sheet(source, lines)), start);
    }
    List<Sheet> sheets = new ArrayList<>();
    for (char delimiter : DELIMITERS) {
      if (delimiter == Sheet.NONE
          || first.stream().anyMatch(line -> line.indexOf(delimiter) >= 0)) {
        sheets.add(
            new Sheet(
                source, delimiter, Row.NONE, last -> new Delimited(lines.pass(last), delimiter)));
      }
    }
    if (first.stream().anyMatch(line -> line.strip().contains(" "))) {
      Cursor.Parser<String> parser = Spaced.parser(first);
      sheets.add(new Sheet(source, Sheet.SPACES, Row.NONE, last -> lines.pass(last).rows(parser)));
    }
    return new Sheets(sheets, start);
  }

  private static void refuseUnsupported(FileBytes content) {

    for (Value format : UNSUPPORTED) {
      if (Pattern.compile(format.get("signature").text()).matcher(content.start()).find()) {
        throw content.error(
            "is " + format.get("name") + ", which qsweep does not read: " + format.get("advice"));
      }
    }
  }

  /** The first of those that score highest. Only one worksheet may score at all. */
  public Sheet best(ToLongFunction<Sheet> scorer) {
    Sheet best = Collections.max(all, Comparator.comparingLong(scorer));
    List<String> scoring =
        all.stream()
            .filter(each -> each.delimiter() == Sheet.CELLS && scorer.applyAsLong(each) > 0)
            .map(Sheet::source)
            .toList();
    if (scoring.size() > 1) {
      throw new InputException(
          "",
          "several worksheets could be meant; give the file as one of: "
              + String.join(", ", scoring));
    }
    return best;
  }

  /** Those with this delimiter: one at most, of a text. */
  public List<Sheet> parted(char delimiter) {
    return all.stream().filter(sheet -> sheet.delimiter() == delimiter).toList();
  }
}
