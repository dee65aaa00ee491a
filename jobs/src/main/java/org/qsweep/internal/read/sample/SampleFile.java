package org.qsweep.internal.read.sample;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.sample.Sample;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.read.cell.CellKind;
import org.qsweep.internal.read.schedule.ScheduleFile;
import org.qsweep.internal.read.sheet.LeftOut;
import org.qsweep.internal.read.sheet.Row;
import org.qsweep.internal.read.sheet.Sheet;
import org.qsweep.internal.read.sheet.Sheets;
import org.qsweep.internal.read.sheet.Source;

/**
 * The file of an {@code empirical} distribution. Its first rows settle the column; one pass reads
 * it.
 */
public final class SampleFile {
  private static final int MOST_LISTED = 20;
  private static final int ALL_WATCHED = 100_000;

  private final Sheets sheets;
  private final ReadOptions reading;
  private final SheetLayout layout;
  private final RowFilter filter;
  private final List<SheetColumn> columns;
  private final List<Row> kept;
  private final Lookalikes lookalikes;
  private final Optional<Tool> tool;

  private SampleFile(Sheets sheets, ReadOptions reading, Optional<Tool> tool) {
    this.sheets = sheets;
    this.reading = reading;
    this.tool = tool;
    this.layout = SheetLayout.of(DelimiterDetector.choose(sheets, reading), reading);
    this.filter = new RowFilter(layout, reading);
    List<Row> wanted = layout.data().stream().filter(row -> filter.omits(row) == null).toList();
    this.kept = wanted.isEmpty() ? layout.data() : wanted;
    this.columns =
        IntStream.range(0, layout.width())
            .mapToObj(c -> SheetColumn.of(layout.sheet(), c, layout.header(), kept))
            .toList();
    this.lookalikes = new Lookalikes(layout, columns, reading);
  }

  /**
   * What a reader makes of a file. If a known tool wrote it, a refusal ends with that tool's keys.
   */
  public static <T> T open(
      Source source, String place, ReadOptions reading, Function<SampleFile, T> reader) {
    return Sheets.read(
        source,
        place,
        sheets -> {
          Optional<Tool> tool = Tool.thatWrote(sheets);
          try {
            return reader.apply(new SampleFile(sheets, reading, tool));
          } catch (InputException e) {
            String advice =
                String.valueOf(e.getMessage()).contains(Lookalikes.BY_PERIOD)
                    ? "; " + schedule(sheets, reading)
                    : tool.map(each -> each.advice(reading)).orElse("");
            throw advice.isEmpty() ? e : new InputException("", e.getMessage() + advice);
          }
        });
  }

  /** How to read the file as a schedule, if it seems to have a row for each period. */
  public Optional<String> schedule() {
    return tool.isEmpty() && lookalikes.isByPeriod()
        ? Optional.of(schedule(sheets, reading))
        : Optional.empty();
  }

  private static String schedule(Sheets sheets, ReadOptions reading) {
    return "for the model varying-queue, write "
        + ScheduleFile.suggestion(
            sheets, reading.distribution().find("file").map(Value::toString).orElse("FILE"));
  }

  public Optional<Tool> tool() {
    return tool;
  }

  public List<SheetColumn> columns() {
    return columns;
  }

  /**
   * The columns that could be meant: that which the distribution names, or else all that can be
   * read.
   */
  public List<SheetColumn> candidates() {
    if (!reading.column().isEmpty()) {
      return List.of(columns.get(layout.find(reading.column())));
    }
    List<SheetColumn> readable =
        columns.stream()
            .filter(each -> each.kind().isReadable() && !filter.selectsOn(each.index()))
            .filter(each -> helpers().noneMatch(c -> c == each.index()))
            .toList();
    List<SheetColumn> meant =
        readable.stream().filter(each -> !each.isComment(layout.header())).toList();
    List<SheetColumn> timestamps =
        meant.stream().filter(each -> each.look() == ColumnGuess.TIMESTAMPS).toList();
    timestamps =
        timestamps.isEmpty() ? meant.stream().filter(SheetColumn::mayBeClock).toList() : timestamps;
    if (reading.isOfGaps() && timestamps.size() == 1) {
      return timestamps;
    }
    return readable.isEmpty() ? columns.subList(0, 1) : meant.isEmpty() ? readable : meant;
  }

  /** The columns that only help to read another. */
  private IntStream helpers() {
    return Stream.of(reading.minus(), reading.date(), reading.weights())
        .filter(name -> !name.isEmpty())
        .mapToInt(layout::indexOf)
        .filter(c -> c >= 0);
  }

  /** The keys that are likeliest to be wanted. They are only ever suggested. */
  public Map<String, Object> likeliestKeys() {
    Map<String, Object> keys = likeliest().keys();
    lookalikes.weightsOf(likeliest()).ifPresent(each -> keys.put("weights", each.key()));
    return keys;
  }

  private SheetColumn likeliest() {
    Function<SheetColumn, Boolean> unlikely =
        each ->
            reading.isOfGaps()
                ? each.look() != ColumnGuess.TIMESTAMPS
                : !ColumnGuess.namesTimes(each.header());
    return Collections.min(
        candidates(),
        Comparator.comparing(unlikely)
            .thenComparing(each -> ColumnGuess.namesWeights(each.header()))
            .thenComparing(SheetColumn::look));
  }

  /** Reads the file to its end. */
  public MeasuredTimes read() {
    SheetColumn column = chosen();
    if (column.kind() == CellKind.TIMESTAMP
        || column.kind() == CellKind.TEXT
        || column.look() == ColumnGuess.DAYS) {
      lookalikes.refuse(column);
    }
    Pass pass = new Pass(layout.withBlanksIn(column.index()), column);
    LeftOut leftOut = layout.sheet().scan(pass.body, pass::add);
    long unreadable = leftOut.count(LeftOut.Reason.UNREADABLE);
    if (unreadable > pass.count) {
      throw new InputException(
          "",
          requireNonNull(pass.firstFault).get().getMessage()
              + "; "
              + Numbers.count(unreadable)
              + " of "
              + Amounts.of(unreadable + pass.count, "row")
              + " are unreadable, and skip_unreadable skips at most half of the rows; pick the wanted rows with rows or except");
    } else if (pass.count == 0) {
      throw filter.noneKept();
    }
    // The first rows alone can mislead: those of a sorted list lie as close together as timestamps.
    SheetColumn judged = column.by(pass.spread.cells());
    lookalikes.refuse(judged);
    double[] times = pass.cells.times();
    Sample sample = pass.weights == null ? new Sample(times) : pass.weights.sample(times);
    List<String> doubts = lookalikes.judge(judged, times, pass.cells.areSeconds());
    if (DoubleStream.of(sample.times()).noneMatch(time -> time > 0)) {
      throw layout.error(
          reading.isOfGaps()
              ? "gaps need two different timestamps, but column " + column.key() + " has only one"
              : "there is no time above 0 in column " + column.key());
    }
    doubts.addAll(filter.nearMisses());
    pass.watches.forEach(each -> doubts.addAll(each.lines(tool.orElseThrow())));
    return new MeasuredTimes(
        layout.sheet().source(),
        reading,
        judged,
        sample,
        pass.cells.areSeconds(),
        pass.cells.earliest(),
        leftOut,
        doubts.stream()
            .map(
                doubt ->
                    doubt.contains(" counts")
                        ? doubt + schedule().map(line -> "; " + line).orElse("")
                        : doubt)
            .toList());
  }

  /** The one pass over the rows. */
  private final class Pass {
    final Sheet.Body body;
    final CellReader cells;
    final @Nullable WeightCells weights;
    final List<ToolWarning> watches;
    final CellSample spread = new CellSample();
    long count;
    @Nullable Supplier<InputException> firstFault;

    private final int column;
    private final int lastFiltered = filter.columns().max().orElse(-1);
    private final int lastUsed;
    private final RowShape shape;
    private final LongFormCheck mixture;

    Pass(SheetLayout whole, SheetColumn chosen) {
      Sheet sheet = whole.sheet();
      column = chosen.index();
      int[] used = IntStream.concat(IntStream.of(column), helpers()).sorted().toArray();
      lastUsed =
          Math.max(used[used.length - 1], sheet.delimiter() == Sheet.SPACES ? lastFiltered : 0);
      int header = whole.header().line();
      int from =
          reading.skipsUnreadable() && header > 0
              ? header + 1
              : sheet.head().get(whole.first()).line();
      body = new Sheet.Body(whole.header(), from, used);
      cells =
          reading.isOfGaps() || !reading.minus().isEmpty()
              ? new Differences(whole, columns, chosen, reading)
              : new DurationCells(whole, chosen, reading);
      weights =
          reading.weights().isEmpty()
              ? null
              : new WeightCells(columns.get(whole.find(reading.weights())));
      watches = tool.map(each -> ToolWarning.of(each, whole, reading, column)).orElse(List.of());
      shape = new RowShape(whole, kept, column, reading.skipsUnreadable());
      mixture = new LongFormCheck(reading, columns, chosen, filter);
    }

    LeftOut.@Nullable Reason add(Row row) {
      boolean fits = shape.fits(row, lastUsed);
      LeftOut.Reason omitted =
          fits || (lastFiltered >= 0 && lastFiltered < lastUsed && shape.fits(row, lastFiltered))
              ? filter.omits(row)
              : null;
      if (omitted == LeftOut.Reason.EXCEPT) {
        watches.forEach(each -> each.see(row, false));
      }
      if (omitted != null) {
        return omitted;
      }
      layout.sheet().refuseSummary(row, body);
      Supplier<InputException> fault =
          !fits
              ? () -> shape.misfit(row)
              : weights == null ? cells.add(row) : weights.add(row, cells);
      if (fault != null && !reading.skipsUnreadable()) {
        throw new InputException(
            "", fault.get().getMessage() + "; to leave out such rows, add skip_unreadable: true");
      } else if (fault != null) {
        firstFault = firstFault == null ? fault : firstFault;
        return LeftOut.Reason.UNREADABLE;
      }
      mixture.check(row);
      // In a long log, rows that are frequent enough to matter are among every 17th.
      for (int i = 0; i < watches.size() && (count < ALL_WATCHED || count % 17 == 0); i++) {
        watches.get(i).see(row, true);
      }
      spread.add(row.cell(column));
      count++;
      return null;
    }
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
              + reading.with(likeliestKeys())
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
              + "' is not a unit of time; if it is a column of its own, write "
              + reading.with(column.keys()));
    }
    return column;
  }

  private boolean mayBeDecimals(List<SheetColumn> candidates) {
    return layout.sheet().delimiter() == ','
        && candidates.size() == 2
        && candidates.stream()
            .allMatch(each -> each.cells().stream().allMatch(cell -> cell.matches("\\d*")));
  }
}
