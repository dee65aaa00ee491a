package org.qsweep.internal.read.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.input.InputException;
import org.qsweep.testing.Saving;

class SampleFileTest {
  private static final double[] TIMES = {0.25, 1.5, 3, 1234.5};

  @TempDir Path folder;

  private double[] read(Saving way, String text, String column) throws IOException {
    Path file = way.write(folder.resolve("t.csv"), text);
    return Logs.read(file, column.isEmpty() ? "" : "column: " + column).withoutOrder().times();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.25\n1.5\n1234.5\n3\n",
        "1,5\n0,25\n3\n1234,5",
        "Durée\n\n0,25\n1,500\n;\n1.234,5\n3\n\n",
        "Times, in seconds\n0,25\n1,5\n1234,5\n3\n",
        "Run 7 of 2024\n SECONDS \n(s)\n2.5e-1\n# a pause\n1.5\n1 234.5\n3\n",
        "seconds;note\n0,25;a, b\n1,5;\n1234,5;é\n3;4\n",
        "note\tseconds\nx\t0,25\n\t1,5\nz\t1234,5\ny\t3\n",
        "seconds,note\n0.25,a\n1.5,b\n1234.5,c\n3,\"d;7\"\n",
        "id,seconds\n1,0.25\n2,1.5\n3,1234.5\n4,3\n",
        ",seconds\n0,0.25\n1,1.5\n2,1234.5\n3,3\n",
        "A title\n0.25,a\n1.5,b\n1234.5,c\n3,d\n",
        "Rows,4\nBy,me\n\njob,seconds\na,0.25\nb,1.5\nc,1234.5\nd,3\n",
        "Rows,4\nday,seconds,note\nMo,0.25,a\nTu,1.5,b\nWe,1234.5,c\nTh,3,d\n",
        "2024-03-01\nseconds\n0.25\n1.5\n1234.5\n3\n",
        "Exported,2024-03-01 09:00\njob,seconds\na,0.25\nb,1.5\nc,1234.5\nd,3\n",
        "id  seconds\n 1     0.25\n 2      1.5\n 3   1234.5\n 4        3\n",
        "250ms\n1,5 s\n20m34.5s\n00:00:03\n",
        "id,took\n1,250000µs\n2,PT1.5S\n3,0 days 00:20:34.500000\n4,0.05 min\n",
        "{\"job\":\"a\",\"t\":0.25}\n\n{\"t\":1.5}\n{\"t\":\"1234.5\",\"x\":[1]}\n{\"t\":3e0}"
      })
  void everyFormGivesTheSameTimes(String text) throws IOException {
    for (Saving way : Saving.of(text)) {
      assertThat(read(way, text, "")).as(way.name()).isEqualTo(TIMES);
    }
  }

  @Test
  void takesTheNamedColumn() throws IOException {
    String text = "Year;2024\nsize; Service Time\nkB;s\n7;0,25\n8;1,5\n9;1234,5\n9;3\n";
    assertThat(read(Saving.WESTERN, text, "service_time")).isEqualTo(TIMES);
    assertThatThrownBy(() -> read(Saving.PLAIN, "size,time\n1,2\n", "tmie"))
        .hasMessageContaining("did you mean 'time'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      textBlock =
          """
          ms/1,500/2,250                          @ :2: ms: '1,500' is ambiguous
          size,ms/1,25/2,75                       @ several columns could be meant
          size, ms/1,25/2,75                      @ several columns could be meant
          1,7/2,9/3,4/4,4/5,12/6,3/7,8/8,1        @ several columns could be meant
          seconds,comment/0,25/1,5                @ :2: '0,25' may be one number or two
          seconds/#NUM!/1.5/2                     @ :2: seconds: must be a time
          about 0.25/1.5/2                        @ :1: must be a time
          1.5/slow/2                              @ :2: must be a time, 0 or more, not slow
          1.5/-2                                  @ :2: must be a time, 0 or more, not -2
          job,seconds/a,1/b,missing/c,3/d,4       @ :3: seconds: must be a time
          job,seconds,note/a,,x/b,2,y/c,3,z       @ :2: seconds: must be a time, 0 or more, but is empty
          job,seconds/a,1/b,2/Sum,3               @ :4: this row of 'Sum' looks like a summary
          seconds                                 @ there is no number, time or date in this file
          """)
  void namesTheLineAndTheCause(String rows, String message) {
    assertThatThrownBy(() -> read(Saving.PLAIN, rows.replace('/', '\n'), ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Property(tries = 100, seed = "8")
  void anyTimesSurviveDecimalCommas(
      @ForAll @Size(min = 1, max = 7)
          List<@DoubleRange(min = 1e-4, max = 1e6) @Scale(4) Double> times)
      throws IOException {
    Path file = Files.createTempFile("times", ".csv");
    String text =
        times.stream()
            .map(time -> String.format(Locale.GERMANY, "%,.4f", time))
            .collect(Collectors.joining("\n", "Zeit\n", "\n"));
    try {
      assertThat(Logs.read(Files.writeString(file, text), "").times())
          .containsExactly(times.stream().mapToDouble(time -> time).toArray());
    } finally {
      Files.delete(file);
    }
  }
}
