package org.qsweep.internal.read.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.input.InputException;
import org.qsweep.internal.foundation.sample.Sample;
import org.qsweep.testing.Cli;

/** The keys that fit any log. In the tables, a backslash ends a line. */
class GeneralKeysTest {
  @TempDir Path folder;

  private MeasuredTimes read(String text, String keys) {
    return Logs.measured(
        Cli.write(folder.resolve("log"), text.replace('\\', '\n')), keys == null ? "" : keys);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      textBlock =
          """
          a,b\\1772442000100,1772442000140\\1772442000600,1772442000660 @ column: b, minus: a, unit: ms @ 0.04 0.06 @
          a,b\\1772442000.1,1772442000.3\\1772442000.9,1772442002.05 @ minus: a @ 0.2 1.15 @
          total,wait\\1.5,200\\2,1999 @ column: total, unit: s, minus: {column: wait, unit: ms} @ 1.3 0.001 @
          total,wait\\1.5s,200ms\\00:01:00,0 @ column: total, minus: wait @ 1.3 60 @
          in,out\\2026-03-02T23:00:00Z,2026-03-03T01:30:00+01:00 @ column: out, minus: in @ 5400 @
          in,out\\02/03/2026 23:00,03/03/2026 01:00\\13/03/2026 09:00,13/03/2026 09:01 @ column: out, minus: in @ 7200 60 @
          start,end\\09:00,09:20\\23:50,00:10 @ column: end, minus: start @ 1200 1200 @
          date,start,end\\2026-03-02,9:00 AM,1:00 PM\\2026-03-02,11:50 PM,12:10 AM @ column: end, minus: start @ 14400 1200 @
          d1,t1,d2,t2\\2026-03-02,09:00,2026-03-04,10:00 @ column: t2, minus: t1 @ 176400 @
          day,k,start,end\\260130,a,7:00:00,7:00:30\\260131,b,23:59:00,0:01:00 @ column: end, minus: start, date: day @ 30 120 @
          end,took\\2026-03-02T09:00:05Z,5s\\2026-03-02T09:00:04Z,500ms @ timestamps: true, minus: took @ 3.5 @
          end,took\\09:00:05,00:00:05\\09:00:04,00:00:01 @ column: end, timestamps: true, minus: took @ 3 @
          date,k,at\\991231,a,23:00:00\\000101,b,1:00:00 @ column: at, timestamps: true, date: date, dates: year-first @ 7200 @
          date,k,at\\20260228,a,23:00\\20260301,b,1:00 @ column: at, timestamps: true, date: date @ 7200 @
          at,date\\23:00,28.02.2026\\1:00,01.03.2026 @ column: at, timestamps: true, date: date @ 7200 @
          day,at\\1,23:00\\3,1:00 @ timestamps: true, date: day @ 93600 @
          k,at\\a,7:00\\a,23:00\\b,8:00 @ timestamps: true, date: 2000-01-01 @ 3600 54000 @
          id,t\\1,5\\1.a,6\\2,7\\2.b.c,8 @ column: t, except: {id: "*.*"} @ 5 7 @ 2 rows by 'except'
          k,t\\a,5\\b,-1.0\\xay,7\\c,8\\d,0 @ column: t, except: {t: -1, k: [c, "x*y"]} @ 5 0 @ 1 zero among them; left out 3 rows by 'except'
          k,t\\a,\\b,5\\c,timeout\\d,7 @ skip_unreadable: true @ 5 7 @ 2 unreadable rows
          t,note\\1,"a"\\2,"cut\\3,"c"\\4,"d" @ skip_unreadable: true @ 1 3 4 @ 1 unreadable row
          t,note\\1,a\\2,"cut\\3,c @ skip_unreadable: true @ 1 3 @ 1 unreadable row
          "t":9}\\{"t":1}\\{"t":2\\panic\\{"t":3}\\{"t":4} @ skip_unreadable: true @ 1 3 4 @ 3 unreadable rows
          1772442000\\17724\\1772442003\\1772442004 @ timestamps: true, skip_unreadable: true @ 3 1 @ 1 unreadable row
          INFO pool has 4\\INFO GET status: 200 time: 0.25\\INFO pool grew from 4 5\\INFO GET status: 200 time: 0.5\\INFO PUT status: 201 time: 1 @ column: 6, skip_unreadable: true @ 0.25 0.5 1 @ 2 unreadable rows
          ; 3 jobs\\1 5\\; a pause; 10 min\\2 7 @ column: 2 @ 5 7 @ 2 comment lines
          Elapsed\\1-02:00:00\\00:30:00\\10-00:00:01 @ @ 93600 1800 864001 @
          Job  Queue   Took\\---- ----- ------\\a b  fast     1.5\\c             2.5 @ column: Took @ 1.5 2.5 @
          job  cpus  took  mem\\a       4   1.5    7\\b           2.5    9 @ column: took @ 1.5 2.5 @
          Load test\\job  cpus  took\\a    4     1.5\\b    2     2.5 @ column: took @ 1.5 2.5 @
          a 0.5 ok\\b 0.7 timed out twice\\c 0.2 @ column: 2 @ 0.5 0.7 0.2 @
          t,ms,note\\1,5,ok\\2,7,slow, very, slow @ column: t @ 1 2 @
          h rt=0.1 urt="0.09"\\h urt="0.2" x=1 rt=0.3 @ column: rt @ 0.1 0.3 @
          level=info msg="all done, 2 of 3" took=12ms\\level=warn took=9s\\level=info took=1.5s msg=x @ column: took, rows: {level: info} @ 0.012 1.5 @ 1 row by 'rows'
          at=2026-03-02T09:00:00Z,n=a\\at=2026-03-02T09:00:07Z,n=b @ timestamps: true @ 7 @
          GET took=1, ok\\started up\\PUT took=2, ok @ column: took, skip_unreadable: true @ 1 2 @ 1 unreadable row
          a=1 0.5\\a=2 0.7 @ @ 0.5 0.7 @
          min,count\\1,2\\5,0\\3,1 @ weights: count @ 1 1 3 @
          metric,name,value\\took,/a,1\\took,/b,2\\took,/a,3 @ column: value @ 1 2 3 @
          """)
  void reads(String text, String keys, String times, String remark) {
    MeasuredTimes read = read(text, keys);
    assertThat(read.sample().times())
        .containsExactly(Stream.of(times.split(" ")).mapToDouble(Double::parseDouble).toArray());
    assertThat(read.remarks())
        .endsWith(remark == null ? "" : remark)
        .hasSizeLessThan(remark == null ? 1 : 99);
    assertThat(read.warnings(false)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      textBlock =
          """
          a,b\\5,3 @ column: b, minus: a @ :2: b: '3' minus '5' is below 0
          a,b\\-1,3 @ column: b, minus: a @ except: {a: -1}
          end,took\\2026-03-02T09:00:05Z,5 @ timestamps: true, minus: took @ minus: {column: took, unit: UNIT}
          end,took\\1772442000,5 @ column: end, minus: took @ needs timestamps: true
          a,b\\2026-03-02T09:00:00,2026-03-02T10:00:00Z @ column: b, minus: a @ all with a time zone or all without
          k,t\\a,1\\b,\\c,2 @ @ :3: t: must be a time, 0 or more, but is empty; to leave out such rows, add skip_unreadable: true
          k,t\\a,1\\b,\\c, @ skip_unreadable: true @ 2 of 3 rows are unreadable
          t\\1\\-1\\2 @ skip_unreadable: true @ except: {t: -1}
          t,note\\1,"a"\\2,"cut\\3,"c" @ @ :3: a quotation mark that opens here is never closed
          k,t\\a,1 @ except: {k: "*"} @ no row is left
          GET /a 200 35\\GET /a 7 200 36\\GET /b 200 37 @ column: 3 @ :2: this row has 5 cells
          234 ok\\1 234 ok\\567 ok @ column: 1 @ :2: this row has 3 cells
          period,arrival_rate\\8AM-9AM,4.5\\9AM-10AM,12 @ @ rates or counts by period
          slot,Monday\\08:00-08:30,4\\08:30-09:00,12 @ @ rates or counts by period
          hour,calls per hour\\8,4.5\\9,12 @ column: 2 @ rates or counts by period
          Hour,Arrivals\\0,4\\1,5\\2,9\\3,12\\4,20\\5,25 @ column: Arrivals, timestamps: true @ rates or counts by period
          Time,Calls\\09:00,40\\09:30,70\\10:00,100 @ timestamps: true @ rates or counts by period
          Time,Calls\\09:00,40\\09:30,70\\10:00,100 @ column: Calls @ rates or counts by period
          date,k,at\\260130,a,7:05\\260131,b,7:15 @ column: date, timestamps: true @ column: at, timestamps: true, date: date}
          260130\\260130\\260130\\260131\\260131\\260201 @ timestamps: true @ holds dates
          2026-03-02\\2026-03-02\\2026-03-03 @ timestamps: true @ holds dates
          date,k,at\\2026-03-02,a,16:00\\2026-03-03,b,9:00 @ column: at, timestamps: true @ from several days
          k,at\\a,23:00\\b,7:00 @ timestamps: true @ date: 2000-01-01}
          t,p\\1,-1 @ weights: p @ a count or a probability, 0 or more
          t,p\\1,0 @ weights: p @ no weight above 0
          t,p\\1,1 @ weights: p, replay: true @ has no order
          t,p\\1,1 @ column: t, weights: q @ unknown column 'q'
          """)
  void refuses(String text, String keys, String message) {
    assertThatThrownBy(() -> read(text, keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      textBlock =
          """
          minutes,Probability\\1,0.5\\2,0.3\\5,0.2 @ column: 1 @ add weights: Probability
          1 0.5\\2 0.3\\5 0.2 @ column: 1 @ add weights: 2
          seconds,calls\\30,12\\60,40\\90,7 @ column: seconds @ add weights: calls
          minutes,Frequency\\1,10\\2,11\\3,12 @ column: 1 @ add weights: Frequency
          Time,Mon\\08:00,4\\08:30,12\\09:00,9 @ column: Mon @ may be rates or counts
          at,x\\2026-03-02 09:00,4\\2026-03-02 10:00,12\\2026-03-02 11:00,9 @ timestamps: true @ may be counts by period
          2026-03-02\\2026-03-09\\2026-04-20 @ timestamps: true @ whole number of days
          """)
  void warns(String text, String keys, String warning) {
    assertThat(read(text, keys).warnings(false)).singleElement().asString().contains(warning);
  }

  @Test
  void probabilitiesWeighTheTimesInAnySpelling() {
    Sample plain = read("t,p\\1,0.5\\2,0.3\\5,0.15\\10,0.05", "weights: p").sample();
    assertThat(plain.ranked().mean()).isEqualTo(2.35);
    assertThat(read("t;p\\10;5%\\2;30 %\\5;0,15\\1;0,5\\7;0", "weights: p").sample().fingerprint())
        .isEqualTo(plain.fingerprint());
    assertThat(read("t,p\\1,0.3\\2,0.5\\5,0.15\\10,0.05", "weights: p").sample().fingerprint())
        .isNotEqualTo(plain.fingerprint());
  }

  /** The same bits, and so the same point, as a log that has the starts and the lengths. */
  @Test
  void aDifferenceIsRoundedOnce() {
    SplittableRandom random = new SplittableRandom(7);
    StringBuilder text = new StringBuilder("start,end,took");
    for (int i = 0; i < 500; i++) {
      long start = 1_772_442_000_000_000L + random.nextLong(1_000_000_000_000L);
      long took = random.nextLong(1, 90_000_000);
      text.append(
          "\n%s,%s,%s"
              .formatted(
                  BigDecimal.valueOf(start, 6),
                  BigDecimal.valueOf(start + took, 6),
                  BigDecimal.valueOf(took, 3)));
    }
    String log = text.toString();
    assertThat(read(log, "column: end, minus: start").sample().times())
        .isEqualTo(read(log, "column: took, unit: ms").sample().times());
    assertThat(
            read(log, "column: end, timestamps: true, unit: s, minus: {column: took, unit: ms}")
                .sample()
                .times())
        .isEqualTo(read(log, "column: start, timestamps: true").sample().times());
  }
}
