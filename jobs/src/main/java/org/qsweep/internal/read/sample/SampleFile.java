package org.qsweep.internal.read.sample;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qsweep.internal.foundation.sample.Sample;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.read.cell.CellKind;
import org.qsweep.internal.read.sheet.Row;
import org.qsweep.internal.read.sheet.Sheet;
import org.qsweep.internal.read.sheet.Sheets;

/** The file of an {@code empirical} law. Its first rows settle the column; one pass reads it. */
public final class SampleFile {
  private static final int MOST_LISTED = 20;

  private final ReadOptions reading;
  private final SheetLayout layout;
  private final RowFilter filter;
  private final List<SheetColumn> columns;

  public SampleFile(Sheets sheets, ReadOptions reading) {
    this.reading = reading;
    this.layout = SheetLayout.of(DelimiterDetector.choose(sheets, reading), reading);
    this.filter = new RowFilter(layout, reading);
    List<Row> all = layout.data();
    List<Row> kept = all.stream().filter(filter).toList();
    this.columns =
        IntStream.range(0, layout.width())
            .mapToObj(c -> SheetColumn.of(c, layout.header(), kept.isEmpty() ? all : kept))
            .toList();
  }

  public List<SheetColumn> columns() {
    return columns;
  }

  /** The columns that could be meant: that which the law names, or else all that can be read. */
  public List<SheetColumn> candidates() {
    if (!reading.column().isEmpty()) {
      return List.of(columns.get(layout.find(reading.column())));
    }
    List<SheetColumn> readable =
        columns.stream()
            .filter(each -> each.kind().isReadable() && !filter.selectsOn(each.index()))
            .toList();
    List<SheetColumn> meant =
        readable.stream().filter(each -> !each.isComment(layout.header())).toList();
    List<SheetColumn> instants =
        meant.stream().filter(each -> each.look() == ColumnGuess.INSTANTS).toList();
    if (reading.isOfGaps() && instants.size() == 1) {
      return instants;
    }
    return readable.isEmpty() ? columns.subList(0, 1) : meant.isEmpty() ? readable : meant;
  }

  /** The candidate that is likeliest to be wanted. It is only ever suggested. */
  public SheetColumn likeliest() {
    return candidates().stream()
        .min(
            Comparator.comparing(
                    (SheetColumn each) ->
                        reading.isOfGaps()
                            ? each.look() != ColumnGuess.INSTANTS
                            : !ColumnGuess.namesTimes(each.header()))
                .thenComparing(SheetColumn::look))
        .orElseThrow();
  }

  /** Reads the file to its end. */
  public MeasuredTimes read() {
    SheetColumn column = chosen();
    if (column.kind() == CellKind.INSTANT) {
      refuseLookalike(column);
    }
    SheetLayout whole = layout.withBlanksIn(column.index());
    Sheet sheet = whole.sheet();
    LongFormCheck mixture = new LongFormCheck(sheet, reading, columns, column, filter);
    CellReader cells = cells(whole, column);
    CellSample spread = new CellSample();
    sheet.visit(
        new Sheet.Body(
            whole.header(),
            sheet.head().get(whole.first()).line(),
            new int[] {column.index()},
            filter),
        row -> {
          mixture.check(row);
          cells.add(row);
          spread.add(row.cell(column.index()));
        });
    if (spread.cells().isEmpty()) {
      throw filter.noneKept();
    }
    // The first rows alone can mislead: those of a sorted list lie as close together as instants.
    SheetColumn judged = column.by(spread.cells());
    refuseLookalike(judged);
    double[] times = cells.times();
    if (DoubleStream.of(times).noneMatch(time -> time > 0)) {
      throw layout.error(
          reading.isOfGaps()
              ? "gaps need two different instants, and column " + column.key() + " has one"
              : "there is no time above 0 in column " + column.key());
    }
    return new MeasuredTimes(
        sheet.source(),
        reading,
        judged,
        new Sample(times),
        cells.areSeconds(),
        filter.nearMisses());
  }

  private CellReader cells(SheetLayout whole, SheetColumn column) {
    if (!reading.isOfGaps()) {
      return new DurationCells(whole, column, reading);
    }
    boolean dated =
        column.kind() == CellKind.NUMBER
            ? reading.unit() == null && ColumnGuess.areDates(column.cells())
            : column.kind() == CellKind.INSTANT
                || column.kind() == CellKind.CLOCK
                || column.kind() == CellKind.TEXT;
    return dated
        ? new DatedInstants(whole.sheet(), columns, column, reading)
        : new NumberedInstants(whole.sheet(), column, reading);
  }

  private SheetColumn chosen() {
    List<SheetColumn> candidates = candidates();
    SheetColumn column = likeliest();
    if (candidates.size() > 1) {
      throw layout.error(
          "several columns could be meant: "
              + candidates.stream()
                  .limit(MOST_LISTED)
                  .map(each -> Amounts.cut(each.key(), 40) + " (" + each.look().words() + ")")
                  .collect(Collectors.joining(", "))
              + (candidates.size() > MOST_LISTED ? ", ..." : "")
              + "; name one, as in "
              + reading.with(column.keys())
              + (mayBeDecimals(candidates)
                  ? "; or, if the commas are decimal, separate the cells by semicolons"
                  : ""));
    }
    if (reading.column().isEmpty()
        && !reading.isOfGaps()
        && layout.sheet().delimiter() == Sheet.SPACES
        && layout.header().width() == 0
        && column.index() + 1 < columns.size()) {
      throw layout.error(
          "'"
              + columns.get(column.index() + 1).cells().get(0)
              + "' is no unit of time; if it is a column of its own, write "
              + reading.with(column.keys()));
    }
    return column;
  }

  private void refuseLookalike(SheetColumn column) {
    String looks =
        "column "
            + column.key()
            + " looks like "
            + column.look().words()
            + ", not lengths of time; ";
    if (column.look() == ColumnGuess.INSTANTS
        && !reading.isOfGaps()
        && (reading.timestamps().isEmpty() || column.kind() == CellKind.INSTANT)) {
      throw layout.error(
          looks
              + "for the gaps between them write "
              + reading.with(column.keys())
              + (column.kind() == CellKind.INSTANT
                  ? ""
                  : ", and to take them as they are timestamps: false"));
    } else if (reading.column().isEmpty()
        && (column.look() == ColumnGuess.STATUS || column.look() == ColumnGuess.COUNTER)) {
      throw layout.error(
          looks
              + "to take it all the same, name it: "
              + reading.with(Map.of("column", column.key())));
    }
  }

  private boolean mayBeDecimals(List<SheetColumn> candidates) {
    return layout.sheet().delimiter() == ','
        && candidates.size() == 2
        && candidates.stream()
            .allMatch(each -> each.cells().stream().allMatch(cell -> cell.matches("\\d*")));
  }
}
