package org.qsweep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.testing.Cli;

class SchedulesTest {
  @TempDir Path folder;

  private Cli solve(String schedule) {
    return Cli.run(
        "solve",
        "varying-queue",
        "schedule=" + schedule,
        "service={type: exponential, mean: 3min}",
        "target=20s",
        "--methods",
        "sipp");
  }

  private Cli solve(String sheet, String keys) {
    return solve("{file: '" + Cli.write(folder.resolve("day.csv"), sheet) + "', " + keys + "}");
  }

  @Test
  void sheetsAreReadAsPeopleSaveThem() {
    String keys = "count: Calls, servers: Agents";
    for (String sheet :
        List.of(
            "Day,Time,Calls,Agents\nMon,09:00,40,9\nMon,09:30,100,14\n",
            "\uFEFFForecast, week 10\r\n\r\nDay;Time;Calls;Agents\r\nMon;09:00;40,5;9\r\n;09:30;100,0;14\r\nTotal;;140,5;\r\n",
            "Interval\tCalls\tAgents\nMon 09:00\t40\t9\nMon 09:30\t100\t14\n")) {
      assertThat(solve(sheet, keys).succeeded().out())
          .as(sheet)
          .containsPattern("2 +Mon 09:30 +14 +0.8884");
    }
    assertThat(
            solve("Time,Mon,Tue\n9:00,1,3\n9:30,2,100\n", "count: [Mon, Tue], servers: 14")
                .succeeded()
                .out())
        .containsPattern("4 +Tue 9:30 +14 +0.8884");
    assertThat(
            solve("period,rate\n11-12pm,3\n12-1pm,200\n", "rate: rate, per: h, servers: 14")
                .succeeded()
                .out())
        .containsPattern("2 +12-1pm +14 +0.8884");
  }

  @Test
  void aBadSheetGetsItsPlaceAndCause() {
    String keys = "count: Calls, servers: 14";
    assertThat(solve("Time,Calls\n9:00,4\n9:30,-2\n", keys).err())
        .contains("day.csv:3", "0 or more, not -2");
    assertThat(solve("Time,Calls\n9:00,4\n9:30,\n10:00,3\n", keys).err()).contains("day.csv:3");
    assertThat(solve("Time,Call\n9:00,4\n9:30,2\n", keys).err()).contains("unknown column 'Calls'");
    assertThat(solve("Time,Calls\n9:00,4\n9:30,2\n10:00,2\n11:00,3\n", keys).succeeded().err())
        .contains("'11:00' does not follow on from '10:00'");
  }

  @Test
  void inspectPrintsAScheduleThatCanBePasted() {
    for (String sheet :
        List.of(
            "Time,Calls\n2026-03-02 09:00,40\n2026-03-02 09:30,100\n2026-03-02 10:00,90\n",
            "period,arrival_rate\n8AM-9AM,4.5\n9AM-10AM,200\n")) {
      Cli told = Cli.run("inspect", Cli.write(folder.resolve("day.csv"), sheet));
      Matcher line = Pattern.compile("schedule: (\\{.*})").matcher(told.out() + told.err());
      assertThat(line.find()).as(told.out() + told.err()).isTrue();
      assertThat(solve(line.group(1).replace("mol", "sipp")).succeeded().out())
          .containsPattern(" 14 +0.8884");
    }
  }

  @Test
  void inspectCountsALogByPeriod() {
    Path log =
        Cli.write(
            folder.resolve("log.csv"),
            "at\n2026-03-02 10:30:00\n2026-03-02 09:07:11\n2026-03-02 09:29:59\n2026-03-02 09:30:00\n");
    assertThat(Cli.run("inspect", log, "--period", "30min").succeeded().out())
        .contains("count: [2, 1, 0, 1]", "label: [\"09:00\", \"09:30\", \"10:00\", \"10:30\"]");
  }

  @Test
  void aSweepIsSummedUpAndExportedByPeriod() throws IOException {
    Cli.write(folder.resolve("day.csv"), "Time,Calls\n09:00,40\n09:30,100\n");
    Path out = folder.resolve("out");
    Cli.sweep(
        """
        model: varying-queue
        parameters:
          schedule: {file: day.csv, count: Calls, scale: $growth, servers: {rule: sipp, service_level: 0.8}}
          service: {type: exponential, mean: 3min}
          target: 20s
        grid: {growth: [1, 1.5]}
        methods: [sipp, exact]
        """,
        out);
    assertThat(
            Cli.run("summary", out, "--metric", "service_level", "--format", "csv")
                .succeeded()
                .out())
        .contains("sipp,,service_level,2,");
    assertThat(
            Cli.run("summary", out, "--metric", "service_level", "--by", "period")
                .succeeded()
                .out())
        .containsPattern("2 09:30 .*\\(2\\)");
    Path plan = folder.resolve("plan.csv");
    Cli.run("export", out, "staffing", "--out", plan).succeeded();
    assertThat(Files.readString(plan))
        .contains(
            "growth,period,period_label,servers,service_level_sipp,service_level_exact",
            "1,2,09:30,14,0.888");
  }
}
