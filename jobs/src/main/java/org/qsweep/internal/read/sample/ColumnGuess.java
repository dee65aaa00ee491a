package org.qsweep.internal.read.sample;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qsweep.internal.read.cell.CellKind;
import org.qsweep.internal.read.cell.Dates;
import org.qsweep.internal.read.cell.DecimalMark;
import org.qsweep.internal.read.cell.Durations;
import org.qsweep.internal.read.cell.Unit;

/**
 * What a column seems to hold, by its name and some of its cells. Being sorted is no sign alone.
 */
public enum ColumnGuess {
  TIMES("times with units"),
  NUMBERS("numbers"),
  TIMESTAMPS("timestamps"),
  STATUS("status codes"),
  COUNTER("row numbers"),
  AMOUNTS("rates or counts"),
  DAYS("days"),
  TEXT("text");

  private static final Pattern OF_TIMES =
      words(
          "latency|elapsed|duration|took|rtt|ttfb|delay|wait(ing)?|gaps?|interval|inter ?arrivals?|between|dauer"
              + "|(service|response|request|handl(e|ing)|processing|talk|hold|think|run|t) ?times?");
  private static final Pattern OF_UNITS =
      words("[nuµm]?s|secs?|(milli|micro|nano)?seconds|min(ute)?s?|hours");
  private static final Pattern OF_TIMESTAMPS =
      words("time ?stamps?|ts|epoch|date(time)?|zeitstempel|(?<= )at$");
  private static final Pattern OF_EVENTS =
      words(
          "arriv(al|ed)s?|start(ed)?|starttime|begin|end(ed)?|finish(ed)?|depart(ure|ed)s?|created|received|clock|offset");
  private static final Pattern OF_STATUS =
      words("(http|response|return|exit|status)?(status|code)|rc");
  private static final Pattern OF_COUNTERS = Pattern.compile("id|no|nr|row|index|unnamed 0|.* id");
  private static final Pattern OF_RATES =
      words(
          "rates?|lambda|λ|throughput|[rqt]ps|per (sec(ond)?|min(ute)?|(half )?h(ou)?r|h|day|period|interval)");
  private static final Pattern OF_WEIGHTS =
      words(
          "prob(ability|abilities)?|freq(uency)?|pmf|weights?|share|proportion|percent(age)?|counts?|occurrences|anzahl|^[np]$");
  private static final Pattern OF_COUNTS =
      words(
          "counts?|volumes?|number of|^num|anzahl|calls|arrivals|requests|offered|contacts|visits|customers|patients|orders|jobs|hits|tickets|^n$");
  private static final Pattern OF_DAYS = Pattern.compile("(.* )?(date|datum)|day|tag|(yy)?yymmdd");
  private static final Pattern HTTP =
      Pattern.compile("10[01]|20[0-46]|30[1-478]|40[0-9]|41[0-8]|42[2-9]|431|451|499|50[0-5]");

  /** Fewer values than this are in order by chance too often. */
  private static final int ORDERED = 6;

  private final String words;

  ColumnGuess(String words) {
    this.words = words;
  }

  public String words() {
    return words;
  }

  private static Pattern words(String any) {
    return Pattern.compile("\\b(" + any + ")(\\b|$)");
  }

  /** A header as words: {@code timeStamp} and {@code time_stamp} are {@code time stamp}. */
  private static String spaced(String header) {
    return header
        .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\d]+", " ")
        .strip()
        .toLowerCase(Locale.ROOT);
  }

  /** Whether a header says that its column holds lengths of time. */
  static boolean namesTimes(String header) {
    return OF_TIMES.matcher(spaced(header)).find();
  }

  static boolean namesEvents(String header) {
    return OF_EVENTS.matcher(spaced(header)).find() && !namesTimes(header);
  }

  static boolean namesWeights(String header) {
    return (header.strip().equals("%") || OF_WEIGHTS.matcher(spaced(header)).find())
        && !namesTimes(header);
  }

  static boolean namesRates(String header) {
    return OF_RATES.matcher(spaced(header)).find();
  }

  /** Whether a header is like {@code Calls}, {@code arrival_rate} or {@code requests/s}. */
  static boolean namesAmounts(String header) {
    String name = spaced(header.replace("/", " per "));
    return !namesTimes(header)
        && (namesRates(header)
            || (OF_COUNTS.matcher(name).find()
                && (name.contains(" per ")
                    ? !name.matches(".*(time|sec|min)\\w* per .*")
                    : !OF_UNITS.matcher(name).find() && !name.contains("time"))));
  }

  /** Whether a number is a day without its marks, as in {@code 260130} or {@code 20260130}. */
  static boolean isDay(double number) {
    long year = (long) number / 10_000;
    return number % 1 == 0
        && ((year > 9 && year < 100) || (year > 1900 && year < 2100))
        && new Dates().read("2000-" + (long) number / 100 % 100 + "-" + (long) number % 100)
            != null;
  }

  static ColumnGuess of(String header, CellKind kind, List<String> cells) {
    String name = spaced(header);
    if (!kind.isReadable() || kind == CellKind.TIMESTAMP) {
      return kind == CellKind.TIMESTAMP ? TIMESTAMPS : TEXT;
    }
    double[] values = kind == CellKind.NUMBER ? numbers(cells) : durations(cells);
    if (namesTimes(header) || values.length == 0) {
      return kind == CellKind.NUMBER ? NUMBERS : TIMES;
    }
    boolean inOrder = rises(values) && (values.length >= ORDERED || kind == CellKind.CLOCK);
    boolean timestamps = OF_TIMESTAMPS.matcher(name).find() || (inOrder && namesEvents(header));
    if (kind != CellKind.NUMBER) {
      return timestamps || (kind == CellKind.CLOCK && areTimesOfDay(values)) ? TIMESTAMPS : TIMES;
    }
    boolean whole = DoubleStream.of(values).allMatch(x -> x % 1 == 0);
    if (whole
        && (OF_DAYS.matcher(name).matches()
            ? DoubleStream.of(values).allMatch(x -> x < 1e8)
            : DoubleStream.of(values).allMatch(ColumnGuess::isDay)
                && 2 * DoubleStream.of(values).distinct().count() <= values.length
                && values.length >= ORDERED)) {
      return DAYS;
    } else if (timestamps || areClockReadings(values, cells, inOrder)) {
      return TIMESTAMPS;
    } else if (namesAmounts(header) && (whole || namesRates(header) || header.contains("/"))) {
      return AMOUNTS;
    } else if (OF_UNITS.matcher(name).find() || !whole) {
      return NUMBERS;
    }
    return OF_STATUS.matcher(name).find() || areHttpCodes(values)
        ? STATUS
        : OF_COUNTERS.matcher(name).matches() ? COUNTER : NUMBERS;
  }

  static double[] numbers(List<String> cells) {
    DecimalMark mark = new DecimalMark("", false);
    return cells.stream()
        .mapToDouble(cell -> Unit.S.seconds(mark.withPoint(cell, 0, "")))
        .filter(Double::isFinite)
        .toArray();
  }

  private static double[] durations(List<String> cells) {
    Durations durations = new Durations(new DecimalMark("", false), "", Unit.S);
    return cells.stream()
        .mapToDouble(cell -> durations.seconds(cell, 0))
        .filter(Double::isFinite)
        .toArray();
  }

  /** A log is written as requests end, so their starts are only roughly in order. */
  private static boolean rises(double[] values) {
    int lag = Math.max(1, values.length / 4);
    return values[values.length - 1] > values[0]
        && IntStream.range(lag, values.length).allMatch(i -> values[i] >= values[i - lag]);
  }

  /** Within a day, and either late in it, or in order and close together. */
  private static boolean areTimesOfDay(double[] seconds) {
    DoubleSummaryStatistics all = DoubleStream.of(seconds).summaryStatistics();
    boolean close = all.getMin() >= 3600 && all.getMax() < 1.5 * all.getMin() && rises(seconds);
    boolean fromMidnight =
        seconds.length >= ORDERED
            && seconds[0] > 20 * 3600
            && seconds[seconds.length - 1] < 4 * 3600;
    return all.getMax() <= 86_400 && (all.getMin() >= 5 * 3600 || close || fromMidnight);
  }

  /** An epoch's, dates without marks, or those of any clock that has long been running. */
  private static boolean areClockReadings(double[] values, List<String> cells, boolean rises) {
    DoubleSummaryStatistics all = DoubleStream.of(values).summaryStatistics();
    return epochUnit(values).isPresent()
        || areDates(cells)
        || (rises && all.getMin() > 1e4 && all.getMax() < 1.01 * all.getMin());
  }

  /** Whether numbers are dates without their marks, like {@code 20260302090005}. */
  static boolean areDates(List<String> cells) {
    Dates dates = new Dates();
    return cells.stream().allMatch(cell -> dates.read(cell) != null);
  }

  /** The unit in which most of these are timestamps from 1998 to 2100, within some years. */
  static Optional<Unit> epochUnit(double[] values) {
    double[] sorted = DoubleStream.of(values).sorted().toArray();
    double low = sorted.length == 0 ? 0 : sorted[sorted.length / 4];
    double high = sorted.length == 0 ? 0 : sorted[sorted.length - 1 - sorted.length / 4];
    return Stream.of(Unit.S, Unit.MS, Unit.US, Unit.NS)
        .filter(unit -> low * unit.seconds(1, 0) > 9e8 && high * unit.seconds(1, 0) < 4.1e9)
        .filter(unit -> high < 1.1 * low)
        .findFirst();
  }

  /** Round numbers alone, such as 200 and 500, are as likely to be milliseconds. */
  private static boolean areHttpCodes(double[] values) {
    List<String> codes = DoubleStream.of(values).mapToObj(x -> Long.toString((long) x)).toList();
    int ok = Collections.frequency(codes, "200");
    String usual = 2 * ok > codes.size() ? "20[014]|500" : "20[014]";
    boolean telling =
        DoubleStream.of(values).anyMatch(x -> x > 300 && x % 100 != 0)
            || (ok < codes.size()
                && 2 * ok >= codes.size()
                && codes.stream().allMatch(code -> code.matches(usual)));
    return codes.stream().allMatch(HTTP.asMatchPredicate()) && 4 * ok >= codes.size() && telling;
  }
}
