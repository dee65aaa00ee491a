package org.qsweep.internal.read.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.input.InputException;

/** Logs as they come. In the tables, a backslash ends a line. */
class LogFormsTest {
  @TempDir Path folder;

  private double[] read(String text, String keys) throws IOException {
    Path file = Files.writeString(folder.resolve("log"), text.replace('\\', '\n'));
    return Logs.read(file, keys == null ? "" : keys).times();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      textBlock =
          """
          at,status,latency\\2026-03-02T09:00:00Z,200,12ms\\2026-03-02T09:00:01Z,404,1.2s @ column: latency @ 0.012 1.2
          at,status\\2026-03-02T09:00:00Z,200\\2026-03-02T10:00:01.5+01:00,404 @ timestamps: true @ 1.5
          1000,683,64\\1001,562,2\\1002,590,1      @ column: 2 @ 683 562 590
          1000,683\\1001,562                       @ column: 2 @ 683 562
          1,2\\3,4\\5,6                            @ column: 2 @ 2 4 6
          run,2,1\\1,5,6\\2,7,8                    @ column: 1 @ 6 8
          run,2025,2026\\1,5,6\\2,7,8              @ column: 2026 @ 6 8
          run,2025,2026\\1,5,6\\2,7,8              @ column: 2 @ 5 7
          0,1,2\\0.5,1.5,2.5\\3.5,4.5,5.5          @ column: 1 @ 1.5 4.5
          op,2,1\\a,10,20\\b,30,40            @ column: 1 @ 20 40
          ,683,2\\1001,562,7\\1002,590,1        @ column: 2 @ 683 562 590
          lost,683,64\\1001,562,2\\1002,590,1   @ column: 2 @ 683 562 590
          0 0\\0.5 1.5\\1.5 2.5                 @ column: 2 @ 0 1.5 2.5
          // a note\\{"t":1}\\{"t":2}             @ @ 1 2
          a,b\\7,2\\8,3                            @ column: 2 @ 2 3
          17 512\\23 128                           @ column: 2 @ 512 128
          17 512\\23 128                           @ column: 1 @ 17 23
          ms\\17 512\\23 128                       @ @ 17512 23128
          17 512\\23 050                           @ @ 17512 23050
          200,35\\200,05\\200,7                    @ @ 200.35 200.05 200.7
          Service time\\17 512\\23 128             @ column: Service time @ 17512 23128
          size time\\17 512\\23 128                @ column: time @ 512 128
          ~# size time\\1,5 2,5\\# a pause\\3,5 4,25~ @ column: time @ 2.5 4.25
          1,5 2,5\\3,5 4,25                        @ column: 1 @ 1.5 3.5
          at took\\2026-03-02 09:00:00 1.5 s\\2026-03-02 09:00:07 20 ms @ column: took @ 1.5 0.02
          date time took\\2026-03-02 23:59:59 1\\2026-03-03 00:00:07 2 @ column: time, timestamps: true @ 8
          Date;Time\\13.03.2026;23:59\\14.03.2026;00:01 @ column: Date, timestamps: true @ 120
          h - [02/Mar/2026:09:00:00 +0000] "GET /a b" 200 0.25\\h - [02/Mar/2026:09:00:04 +0000] "GET /" 200 0.5 @ column: 6 @ 0.25 0.5
          h - [02/Mar/2026:09:00:00 +0000] "GET /a b" 200 0.25\\h - [02/Mar/2026:09:00:04 +0000] "GET /" 200 0.5 @ timestamps: true @ 4
          t,ms,label,ok\\9,210,a,TRUE\\8,95,b,true\\7,340,a,true\\6,x,a,false @ column: ms, unit: ms, rows: {label: a, ok: true} @ 0.21 0.34
          code,ms\\200.0,1\\404,2\\201,3           @ rows: {code: [200, 201]} @ 1 3
          a,1\\b,2\\a,3                            @ rows: {1: a} @ 1 3
          metric,value\\reqs,1\\took,110.5\\took,7 @ rows: {metric: took} @ 110.5 7
          name,value\\a,1\\b,2                     @ @ 1 2
          timeStamp\\1772442000120\\1772442000020\\1772442000470 @ timestamps: true, unit: ms @ 0.1 0.35
          1772442000120\\1772442000020             @ timestamps: true @ 100
          1772442000,120\\1772442003,95            @ timestamps: true, column: 1 @ 3
          1.77244200012E12\\1.77244200002E12       @ timestamps: true @ 100
          -1.5\\0.1\\0.30000000000000004           @ timestamps: true @ 1.6 0.20000000000000004
          1000000100\\1000000200                   @ timestamps: false, unit: ns @ 1.0000001 1.0000002
          latency_ns\\1000000100\\1000000200       @ @ 1000000100 1000000200
          09:00:05\\09:00:50\\09:02:05             @ timestamps: true @ 45 75
          Calls\\Handling time\\00:03:10\\00:01:50\\26:00:00 @ @ 190 110 93600
          3:10\\1:50                               @ unit: s @ 190 110
          3:10\\1:50                               @ unit: min @ 11400 6600
          12ms\\0\\7                               @ unit: ms @ 0.012 0 0.007
          02/03/2026 09:00\\03/03/2026 09:00       @ timestamps: true, dates: day-first @ 86400
          02/03/2026 09:00\\03/03/2026 09:00       @ timestamps: true, dates: month-first @ 2419200
          02/03/2026 09:00\\02/03/2026 09:01       @ timestamps: true @ 60
          100\\200\\200\\300\\400\\500\\600\\700   @ @ 100 200 200 300 400 500 600 700
          time\\0.1\\0.2\\0.4\\0.5\\0.9\\1.4\\2    @ @ 0.1 0.2 0.4 0.5 0.9 1.4 2
          00:01:00\\00:02:00\\00:03:00\\00:04:00\\00:05:00\\01:06:00 @ @ 60 120 180 240 300 3960
          latency\\200\\200\\404                   @ @ 200 200 404
          status\\200\\404                         @ column: status @ 200 404
          {"m":"a","d":{"v":1}}\\{"m":"b"}\\{"d":{"v":2.5},"m":"a"} @ column: d.v, rows: {m: a} @ 1 2.5
          """)
  void reads(String text, String keys, String times) throws IOException {
    assertThat(read(text, keys))
        .containsExactly(Stream.of(times.split(" ")).mapToDouble(Double::parseDouble).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      textBlock =
          """
          at,status,latency\\2026-03-02T09:00:00Z,200,12ms @ @ at (timestamps), status (status codes), latency (times with units); name one, as in {type: empirical, file: F, column: latency}
          day,seconds\\2026-03-02,1\\2026-03-03,2  @ @ day (timestamps), seconds (numbers)
          bytes,latency\\7,-\\8,-\\9,0.5           @ @ several columns
          17 512\\23 128                           @ @ '17 512' may be 2 columns, as in {type: empirical, file: F, column: 2}, or one number
          17 512\\23 64                            @ @ several columns
          0,25\\1,5                                @ column: 1 @ or one number with a decimal comma
          200,35\\200,41\\200,7                    @ @ '200,35' may be 2 columns
          200,35\\404,41\\200,7                    @ @ '200,35' may be 2 columns
          1772442000,120\\1772442003,95            @ timestamps: true @ may be 2 columns
          a 1 2\\b c 3 4\\d 5 6                    @ column: 3 @ :2: this row has 4 cells, but the first row has 3
          1.5 weeks\\2.5 weeks                     @ @ 'weeks' is not a unit of time
          timeStamp,ms\\1772442000120,5\\1772442000020,6 @ column: timeStamp @ column: timeStamp, timestamps: true, unit: ms}
          1772442000.5\\1772442003.25              @ unit: s @ looks like timestamps
          t\\1772442000000000001\\1772442000000000002 @ @ timestamps: true, unit: ns}
          arrival\\0\\0.4\\1.3\\1.9\\2\\3.5        @ @ looks like timestamps
          09:00:05\\11:00:50\\09:02:05             @ @ looks like timestamps
          20260302090005\\20260302090105           @ @ looks like timestamps
          2026-03-02T09:00:00Z                     @ timestamps: false @ looks like timestamps
          path,status\\/a,200\\/b,200              @ @ looks like status codes
          /a,200\\/b,404\\/c,200                   @ @ looks like status codes
          GET,200\\PUT,201\\GET,200\\PUT,204       @ @ looks like status codes
          url,took\\/b,timeout\\/a,12ms\\/c,3ms    @ column: took @ :2: took: must be a time, 0 or more, not timeout
          url,took\\/b,timeout\\/a,12ms\\/c,3ms    @ @ :2: took: must be a time, 0 or more, not timeout
          id,job\\1,a\\2,b                         @ @ looks like row numbers
          metric_name,metric_value\\reqs,1\\req_duration,110 @ column: metric_value @ rows: {metric_name: req_duration}}
          name,value\\cpu,1\\took,2\\cpu,3         @ @ mixes several metrics
          took,unit\\1,s\\200,ms                   @ @ mixes several metrics
          label,ms\\a,1\\b,2                       @ rows: {label: c} @ label is never c, but a, b
          label,ms\\a,1\\b,2                       @ rows: {lable: a} @ did you mean 'label'
          1,2,3\\4,5,6                             @ column: 4 @ give a position from 1 to 3
          12ms\\7\\3s                              @ @ :2: '7' has no unit
          12ms\\-3ms                               @ @ :2: must be a time
          1,500 ms\\2,250 ms                       @ @ ambiguous
          10%\\20%                                 @ @ must be a time
          3:10\\1:50                               @ @ may be minutes and seconds, or hours and minutes
          1\\2                                     @ unit: weeks @ unknown unit 'weeks'
          1\\2                                     @ colum: 1 @ did you mean 'column'
          02/03/2026 09:00\\03/03/2026 09:00       @ timestamps: true @ add dates: day-first or dates: month-first
          26-03-02\\26-03-03                       @ timestamps: true @ dates: year-first
          13/03/2026\\03/14/2026                   @ timestamps: true @ :2: '03/14/2026' has its day and month in another order
          2026-02-28\\2026-02-30\\2026-03-01       @ timestamps: true @ :2: must be a timestamp
          2026-03-02T09:00:00Z\\2026-03-02T09:00:01 @ timestamps: true @ all with a time zone or all without
          23:59:58\\00:00:03                       @ timestamps: true @ :2: '00:00:03' may belong to the next day
          1772442000\\1772442001\\1772442002\\0    @ timestamps: true @ :4: '0' is decades away
          1772442000                               @ timestamps: true @ gaps need two different timestamps
          {"t":1}\\{"t":2                          @ @ :2: this line is not a whole JSON object
          {"t":1}\\{"u":"x"}                       @ @ :2: t: must be a time, 0 or more, but is empty
          ~#[Histogram log format version 1.3]\\0.1,1.0,2.7,HISTFAAAAEV4~ @ @ is an HdrHistogram log
          {"data":[{"traceID":"a1","spans":[{"duration":5}]}]} @ @ is a Jaeger trace
          [0.1, 0.2]                               @ @ is a JSON document
          Percentage served,Time in ms\\0,1.2\\1,1.3 @ column: 2 @ run ab with -g
          """)
  void refuses(String text, String keys, String message) {
    assertThatThrownBy(() -> read(text, keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void everyTimeIsRoundedOnce() throws IOException {
    SplittableRandom random = new SplittableRandom(3);
    List<BigDecimal> all =
        IntStream.range(0, 5000)
            .mapToObj(
                i -> BigDecimal.valueOf(random.nextLong(Long.MAX_VALUE >> (i % 60)), 4 + i % 23))
            .toList();
    String text =
        all.stream()
            .map(x -> random.nextBoolean() ? x.toString() : x.toPlainString())
            .collect(Collectors.joining("\n", "took\n", ""));
    for (Map.Entry<String, String> unit : Map.of("s", "1", "us", "1e-6", "h", "3600").entrySet()) {
      assertThat(read(text, "unit: " + unit.getKey()))
          .isEqualTo(
              all.stream()
                  .mapToDouble(
                      x ->
                          Double.parseDouble(
                              x.multiply(new BigDecimal(unit.getValue())).toString()))
                  .toArray());
    }
  }

  @Test
  void twoColumnsOfWholeNumbersAreNoDecimals() throws IOException {
    SplittableRandom random = new SplittableRandom(5);
    List<int[]> rows = Stream.generate(() -> random.ints(2, 1, 100).toArray()).limit(150).toList();
    assertThatThrownBy(
            () ->
                read(
                    String.join("\n", rows.stream().map(row -> row[0] + "," + row[1]).toList()),
                    ""))
        .hasMessageContaining("may be 2 columns");
    assertThat(
            read(
                String.join(
                    "\n", rows.stream().map(row -> "%d,%02d".formatted(row[0], row[1])).toList()),
                ""))
        .containsExactly(
            rows.stream().mapToDouble(row -> (100 * row[0] + row[1]) / 100.0).toArray());
  }

  @Test
  void aLongSortedListIsNoClock() throws IOException {
    double[] times = IntStream.range(0, 5000).mapToDouble(i -> 1e9 + 40.0 * i * i).toArray();
    assertThat(
            read(
                DoubleStream.of(times).mapToObj(Double::toString).collect(Collectors.joining("\n")),
                ""))
        .isEqualTo(times);
  }

  /** Timestamps over three months, with a change to summer time, written in any order. */
  private void assertGaps(long tick, String keys, LongFunction<String> spelling)
      throws IOException {
    long start = 1_772_442_000_000_000_000L;
    long[] nanos =
        new SplittableRandom(tick)
            .longs(300, 0, 8_000_000_000_000_000L / tick)
            .map(n -> start + n * tick)
            .toArray();
    long[] sorted = LongStream.of(nanos).sorted().toArray();
    double[] gaps =
        IntStream.range(1, sorted.length)
            .mapToDouble(i -> Double.parseDouble(sorted[i] - sorted[i - 1] + "e-9"))
            .toArray();
    String text =
        LongStream.of(nanos)
            .mapToObj(n -> spelling.apply(n) + ";7")
            .collect(Collectors.joining("\n", "when;size\n", ""));
    assertThat(read(text, "column: when, timestamps: true, " + keys)).containsExactly(gaps);
  }

  @Test
  void anEpochLosesNoDigit() throws IOException {
    assertGaps(1, "unit: ns", Long::toString);
    assertGaps(1, "unit: us", n -> BigDecimal.valueOf(n, 3).toPlainString().replace('.', ','));
    assertGaps(1, "", n -> BigDecimal.valueOf(n, 9).toPlainString());
    assertGaps(
        1, "", n -> Instant.ofEpochSecond(0, n).atZone(ZoneId.of("Europe/Berlin")).toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyyy-MM-dd'T'HH:mm:ss",
        "yyyy-MM-dd HH:mm:ss,SSS",
        "yyyy/M/d H:mm:ss",
        "yyyy-MM-dd HH:mm:ss.SSSSSSXXX",
        "yyyy-MM-dd HH:mm:ssX",
        "yyyy-MM-dd HH:mm:ss Z z",
        "yyyyMMdd'T'HHmmssZ",
        "yyyyMMddHHmmss",
        "dd.MM.yyyy HH:mm:ss",
        "d.M.yy, H:mm:ss",
        "M/d/yyyy h:mm:ss a",
        "dd/MM/yyyy HH:mm:ss",
        "dd-MMM-yy hh:mm:ss a",
        "dd/MMM/yyyy:HH:mm:ss Z",
        "EEE MMM ppd HH:mm:ss yyyy",
        "EEE MMM dd HH:mm:ss z yyyy",
        "EEE, d MMM yyyy HH:mm:ss z",
        "MMMM d, yyyy 'at' h:mm:ss a"
      })
  void everySpellingOfADateGivesTheSameGaps(String pattern) throws IOException {
    ZoneId zone = ZoneId.of(pattern.matches(".*[XZz].*") ? "America/New_York" : "UTC");
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US).withZone(zone);
    assertGaps(1_000_000_000, "", n -> format.format(Instant.ofEpochSecond(0, n)));
  }
}
