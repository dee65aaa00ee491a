package org.qsweep.internal.read.spec;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qsweep.input.InputException;
import org.qsweep.input.Place;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.grid.Rows;
import org.qsweep.internal.engine.sweep.CustomModel;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.read.cell.DecimalMark;
import org.qsweep.internal.read.sheet.LeftOut;
import org.qsweep.internal.read.sheet.Row;
import org.qsweep.internal.read.sheet.Sheet;
import org.qsweep.internal.read.sheet.Sheets;
import org.qsweep.internal.read.sheet.TextFile;
import org.qsweep.model.Model;

/**
 * Reads a {@code points} file. Its header is the row that names most axes. A column that names none
 * is a comment, unless it holds only numbers or looks like a slip of the hand.
 */
final class PointsFile {
  /** The comments that go into the {@code points} table. */
  private static final List<String> CAPTIONS = List.of("id", "label", "name");

  /** An axis, the column that is named like it, and its cell in a row. */
  record Source(String name, int column, Function<Row, String> cell) {}

  private final Sheet sheet;
  private final Row header;
  private final List<String> names;
  private final Set<String> wanted;
  private final Predicate<String> isComment;

  /** Takes each row with the values of its axes. */
  interface Visitor {
    void accept(Row row, List<Value> point, DecimalMark mark);
  }

  /**
   * {@code wanted} holds the model's parameters and the names that the spec uses as {@code $name}.
   * A custom model also takes any other column of numbers. The test names further comments.
   */
  PointsFile(Sheets sheets, Set<String> wanted, Model<?> model, Predicate<String> comment) {
    this.isComment = name -> Sheet.isComment(name) || comment.test(name);
    ToLongFunction<Row> named = row -> row.names().stream().filter(wanted::contains).count();
    ToLongFunction<Sheet> score = each -> top(each).mapToLong(named).max().orElse(0);
    List<Sheet> exported =
        sheets.parted(Sheet.CELLS).stream().filter(PointsFile::isPointsTable).toList();
    Sheets eligible = exported.isEmpty() ? sheets : new Sheets(exported, "");
    // Spaces would find names among the words of a title.
    Sheet parted =
        eligible.best(each -> each.delimiter() == Sheet.SPACES ? 0 : score.applyAsLong(each));
    this.sheet = score.applyAsLong(parted) > 0 ? parted : eligible.best(score);
    this.wanted = new LinkedHashSet<>(wanted);
    this.header =
        top(sheet)
            .filter(row -> named.applyAsLong(row) > 0)
            .max(Comparator.comparingLong(named))
            .or(() -> model instanceof CustomModel ? top(sheet).findFirst() : Optional.empty())
            .orElseThrow(this::noHeader);
    this.names = header.names();
    for (int c = 0; model instanceof CustomModel && !isExported() && c < names.size(); c++) {

      if (!isComment.test(names.get(c))
          && Names.nearest(
                  names.get(c), wanted.stream().filter(name -> !names.contains(name)).toList())
              .isEmpty()
          && holdsNumbers(c)) {
        this.wanted.add(names.get(c));
      }
    }
  }

  /** Whether half the first cells of a column are numbers, such as 8, 50% and 20ms. */
  private boolean holdsNumbers(int column) {
    List<String> cells =
        head().stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty()).toList();
    long numbers =
        cells.stream()
            .filter(cell -> DecimalMark.isNumber(cell.replaceFirst("(?<=\\d) ?(%|/?\\p{L}+)$", "")))
            .count();
    return numbers > 0 && 2 * numbers >= cells.size();
  }

  private static boolean isPointsTable(Sheet sheet) {
    return top(sheet).anyMatch(row -> row.cells().containsAll(List.of("point_id", "status")));
  }

  private static Stream<Row> top(Sheet sheet) {
    return sheet.keys().width() > 0 ? Stream.of(sheet.keys()) : sheet.head().stream();
  }

  private InputException noHeader() {
    String slip =
        top(sheet)
            .limit(10)
            .flatMap(row -> row.cells().stream())
            .flatMap(cell -> Stream.of(cell.split("[,;|\t\" ]", -1)))
            .map(String::strip)
            .filter(word -> word.length() > 2 && Names.nearest(word, wanted).isPresent())
            .map(word -> Names.unknown("column", word, wanted))
            .findFirst()
            .orElse("allowed: " + String.join(", ", wanted));
    return sheet.noTable("there is no header row that names an axis; " + slip);
  }

  String source() {
    return sheet.source();
  }

  /** The columns that are neither wanted nor named like a comment. */
  List<String> ignored() {
    return names.stream().filter(name -> !wanted.contains(name) && !isComment.test(name)).toList();
  }

  List<String> names() {
    return names;
  }

  /** Whether it is a table of results, whose other columns are no slips. */
  boolean isExported() {
    return names.contains("point_id") && !wanted.contains("point_id");
  }

  /** The first rows below the header. */
  List<Row> head() {
    return sheet.head().stream()
        .filter(row -> row.line() > header.line() && !row.isMarked())
        .toList();
  }

  /** The columns that are named like a parameter or an axis. */
  List<Source> named() {
    return IntStream.range(0, names.size())
        .filter(c -> wanted.contains(names.get(c)))
        .mapToObj(c -> new Source(names.get(c), c, row -> row.cell(c)))
        .toList();
  }

  /** One row alone, with these axes. */
  Rows only(Row row, List<Source> axes) {
    Rows rows = new Rows(heading(axes), List.of());
    rows.add(values(row, axes, sheet.decimalMark()));
    return rows;
  }

  /**
   * Reads the file to its end, with these axes. Rows that a workbook's filter hides get a notice.
   */
  Rows all(List<Source> axes, Notices notices) {
    return all(axes, List.of(), notices, (row, point, mark) -> {});
  }

  /** The same, with a visitor that reads these further columns. */
  Rows all(List<Source> axes, List<Integer> further, Notices notices, Visitor visitor) {
    List<String> captions =
        CAPTIONS.stream().filter(name -> names.contains(name) && !wanted.contains(name)).toList();
    Rows rows = new Rows(heading(axes), captions);
    DecimalMark mark = sheet.decimalMark();
    boolean[] hasText = new boolean[names.size()];
    boolean[] hasNumber = new boolean[names.size()];
    int[] others =
        IntStream.range(0, isExported() ? 0 : names.size())
            .filter(c -> !wanted.contains(names.get(c)) && !isComment.test(names.get(c)))
            .toArray();
    LeftOut leftOut =
        sheet.visit(
            new Sheet.Body(
                header,
                header.line() + 1,
                Stream.concat(axes.stream().map(Source::column), further.stream())
                    .mapToInt(Integer::intValue)
                    .sorted()
                    .toArray()),
            row -> {
              List<Value> point = values(row, axes, mark);
              visitor.accept(row, point, mark);
              rows.add(
                  point,
                  captions.stream()
                      .map(name -> row.cell(names.indexOf(name)))
                      .toArray(String[]::new));
              for (int c : others) {
                if (!row.cell(c).isEmpty()) {
                  (DecimalMark.isNumber(row.cell(c)) ? hasNumber : hasText)[c] = true;
                }
              }
            });
    for (int c : others) {
      if ((hasNumber[c] && !hasText[c]) || Names.nearest(names.get(c), wanted).isPresent()) {
        throw sheet.error(
            header,
            Names.unknown("column", header.cell(c), wanted)
                + "; to have it ignored, start its name with 'comment'");
      }
    }
    mark.settle();
    if (rows.size() == 0) {
      throw sheet.error(header, "there is no row below this header");
    }
    if (leftOut.count(LeftOut.Reason.HIDDEN) > 0) {
      notices.warnings().add(sheet.source() + ": read " + Amounts.of(rows.size(), "row") + leftOut);
    }
    return rows;
  }

  private List<Value> heading(List<Source> axes) {
    return axes.stream()
        .map(axis -> Value.scalar(axis.name(), sheet.place(header, axis.name())))
        .toList();
  }

  private List<Value> values(Row row, List<Source> axes, DecimalMark mark) {
    return axes.stream()
        .map(axis -> value(axis.cell().apply(row), sheet.place(row, axis.name()), mark))
        .toList();
  }

  static Value value(String text, Place place, DecimalMark mark) {
    if (text.isEmpty()) {
      throw new InputException(place.toString(), "this cell is empty");
    } else if (text.startsWith("{") || text.startsWith("[")) {
      return TextFile.legible(Value.parse(text, place));
    }
    String percent = text.endsWith("%") ? text.substring(0, text.length() - 1).strip() : "";
    return TextFile.legible(
        Value.scalar(
            DecimalMark.isNumber(percent)
                ? mark.withPoint(percent, place.line(), place.key()) + "%"
                : mark.withPoint(text, place.line(), place.key()),
            place));
  }
}
