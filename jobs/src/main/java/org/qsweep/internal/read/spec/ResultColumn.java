package org.qsweep.internal.read.spec;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Place;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.read.cell.DecimalMark;
import org.qsweep.internal.read.cell.Durations;
import org.qsweep.internal.read.cell.Unit;
import org.qsweep.internal.read.sheet.Row;
import org.qsweep.model.Metric;

/** The column of a {@link MeasuredFile} that holds one metric. Times become seconds. */
final class ResultColumn {
  /** A metric is a time if the words of its name say so. */
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)((.*_)?(latency|response|wait|sojourn|interval|time|delay|duration|rtt)"
              + "(_(mean|avg|median|min|max|p\\d+|variance))?|p\\d+)");

  /** How people and their tools write that there is no value. */
  private static final Pattern BLANK = Pattern.compile("(?i)|[-–—]|#?n/?a|nan|null|none");

  private static final Pattern UNIT_IN_HEADER = Pattern.compile(".*[_(\\[](ns|us|µs|ms)[)\\]]?");

  private final Metric metric;
  private final PointsFile file;
  private final String header;
  private final int index;
  private final @Nullable Unit unit;
  private boolean anyValue;
  private boolean anyBare;
  private boolean anyWithUnit;

  private ResultColumn(Metric metric, PointsFile file, String header, @Nullable Unit unit) {
    this.metric = metric;
    this.file = file;
    this.header = header;
    this.index = file.names().indexOf(header);
    this.unit = unit;
    if (file.names().lastIndexOf(header) != index) {
      throw new InputException(file.source(), "two columns are named '" + header + "'");
    }
  }

  /**
   * The columns of a file.
   *
   * @param headers for each metric, the name of its column
   * @param units one unit for all times, or a map from metrics to theirs
   */
  static List<ResultColumn> of(
      Map<String, String> headers,
      Map<String, Metric> metrics,
      PointsFile file,
      @Nullable Value units,
      Set<String> warnings) {
    if (units != null && units.isMap()) {
      units.allowKeys(headers.keySet().toArray(String[]::new));
    }
    List<ResultColumn> columns = new ArrayList<>();
    headers.forEach(
        (metric, header) -> {
          Value word =
              units != null && units.isMap()
                  ? units.find(metric).orElse(null)
                  : TIME.matcher(metric).matches() ? units : null;
          if (word == null && !header.equals(metric) && UNIT_IN_HEADER.matcher(header).matches()) {
            warnings.add(
                file.source()
                    + ": the numbers in '"
                    + header
                    + "' are taken as they are; give measured.unit to have them in seconds");
          }
          columns.add(
              new ResultColumn(
                  requireNonNull(metrics.get(metric)),
                  file,
                  header,
                  word == null ? null : unit(word)));
        });
    if (units != null && columns.stream().allMatch(column -> column.unit == null)) {
      throw units.error(
          "no measured metric is named like a time; say which is one, as in 'unit: {"
              + headers.keySet().iterator().next()
              + ": ms}'");
    }
    return columns;
  }

  private static Unit unit(Value word) {
    Unit unit = Unit.named(word.text());
    if (unit == null) {
      throw word.mustBe("a unit of time: ns, us, ms, s, min, h or d");
    }
    return unit;
  }

  int index() {
    return index;
  }

  /** The value in a row; NaN if the cell is blank. */
  double read(Row row, DecimalMark mark) {
    String cell = row.cell(index);
    if (BLANK.matcher(cell).matches()) {
      return Double.NaN;
    }
    Place place = new Place(file.source(), row.line(), header);
    double value;
    if (DecimalMark.isNumber(cell) || cell.endsWith("%")) {
      String number = PointsFile.value(cell, place, mark).toString();
      value = unit == null ? Numbers.parse(number) : unit.seconds(number);
      // A variance is in the square of the unit.
      value *= unit != null && metric.name().endsWith("_variance") ? unit.seconds("1") : 1;
      anyBare = true;
    } else if (unit != null || TIME.matcher(metric.name()).matches()) {
      value = new Durations(mark, header, unit).seconds(cell, row.line());
      anyWithUnit = true;
    } else {
      value = Double.NaN;
    }
    if (!Double.isFinite(value)) {
      throw Value.scalar(cell, place).mustBe("a finite number, or blank if it was not measured");
    } else if (value < metric.least() || value > metric.most()) {
      throw Value.scalar(cell, place)
          .mustBe(
              Numbers.exact(metric.least())
                  + (Double.isFinite(metric.most())
                      ? " to " + Numbers.exact(metric.most()) + " (write a percentage with its %)"
                      : " or more"));
    } else if (unit == null && anyBare && anyWithUnit) {
      throw new InputException(
          place.toString(), "only some times in this column have a unit; give measured.unit");
    }
    anyValue = true;
    return value;
  }

  /** After the last row. */
  void checkNotEmpty() {
    if (!anyValue) {
      throw new InputException(file.source(), "the column '" + header + "' has no value");
    }
  }

  /** For the line that says what was read. */
  @Override
  public String toString() {
    return metric.name()
        + (header.equals(metric.name()) ? "" : " from " + header)
        + (unit == null ? "" : " (" + unit.word() + ", as seconds)");
  }
}
