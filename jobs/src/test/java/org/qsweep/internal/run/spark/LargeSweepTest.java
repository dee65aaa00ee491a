package org.qsweep.internal.run.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.job.SweepJob;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Duck;
import org.qsweep.testing.Folders;
import scala.Tuple2;

/** What only large sweeps need, tried at a small size. */
class LargeSweepTest {
  @TempDir Path folder;

  @Test
  void pointsThatShareASystemComputeItOnceAndHaveTheirOwnKeys() throws IOException {
    String spec =
        """
        model: queue
        parameters: {load: $a * $period / 32, service: {type: exponential, mean: 1}}
        grid: {a: [1, 2, 4], period: [1, 2, 4]}
        methods: [exact, simulation]
        simulation: {jobs: 200, replications: 2}
        """;
    Path out = folder.resolve("out");
    Cli.sweep(spec, out);
    assertThat(
            Duck.query(
                out,
                "SELECT count(*), count(DISTINCT point_id), count(DISTINCT point_key) FROM points"))
        .containsExactly(List.of(9L, 5L, 9L));
    assertThat(Folders.manifest(out, "work.computed")).isEqualTo("15");
    assertThat(Folders.manifest(out, "work.reused")).isEqualTo("0");
    assertThat(Duck.number(out, "SELECT count(*) FROM estimates JOIN points USING (point_key)"))
        .isEqualTo(Duck.number(out, "SELECT count(*) FROM estimates"));
    assertThat(
            Duck.query(
                out,
                "SELECT DISTINCT period, period_, period_label FROM estimates WHERE period = 4"))
        .containsExactly(Arrays.asList(4.0, null, null));
    String keys = "SELECT point_key FROM points WHERE a >= 1";
    List<List<Object>> before = Duck.query(out, keys);
    Cli.sweep(spec, out, "--set", "grid.a=[0.5, 1, 2, 4]");
    assertThat(Duck.query(out, keys)).isEqualTo(before);
    assertThat(Folders.manifest(out, "work.computed")).isEqualTo("3");
  }

  @Test
  void theExecutorsShareOutALargeWhere() {
    Path out = folder.resolve("out");
    Cli.sweep(
        """
        model: queue
        parameters: {load: 0.5, service: {type: exponential, mean: $a}}
        grid: {a: {from: 1, to: 601, step: 1}, servers: {from: 1, to: 601, step: 1}}
        where: a * servers == 600
        methods: [exact]
        """,
        out);
    assertThat(Duck.query(out, "SELECT servers FROM points ORDER BY 1"))
        .isEqualTo(
            LongStream.rangeClosed(1, 600).filter(n -> 600 % n == 0).mapToObj(List::of).toList());
  }

  @Test
  void relaysBringEachParcelToItsPartition() {
    int count = 11;
    try (JavaSparkContext spark = new JavaSparkContext(Sessions.embedded("local[2]"))) {
      JavaPairRDD<Integer, byte[]> parcels =
          Batch.slices(spark, count)
              .flatMapToPair(
                  from ->
                      IntStream.range(0, count)
                          .mapToObj(
                              to -> new Tuple2<>(to, new byte[] {from.byteValue(), (byte) to}))
                          .iterator());
      List<List<byte[]>> arrived = ShuffleBuffers.relay(parcels, count).glom().collect();
      assertThat(arrived).hasSize(count);
      for (int to = 0; to < count; to++) {
        assertThat(arrived.get(to)).extracting(parcel -> (int) parcel[1]).containsOnly(to);
        assertThat(arrived.get(to))
            .extracting(parcel -> parcel[0])
            .hasSize(count)
            .doesNotHaveDuplicates();
      }
    }
  }

  /** With a file for each slice, the executors sum up parts that the driver has to merge. */
  @Test
  void answersAndReportAreTheSameWhereverTheTablesAreCut() throws IOException {
    Path spec =
        Cli.write(
            folder.resolve("spec.yaml"),
            """
        model: queue
        parameters: {service: {type: gamma, mean: 1, scv: $scv}}
        grid: {servers: [1, 2], load: {from: 0.5, to: 1.1, count: 60}, scv: {from: 0.5, to: 3, count: 40}}
        methods: [sakasegawa, kingman, simulation]
        simulation: {jobs: 40, replications: 2, warmup: 10, estimator: plain}
        criteria: [{test: tolerance, within: 0.5}, {test: limit, metric: wait_mean, at_most: 2}]
        table: {by: servers, up_to: [load, scv]}
        """);
    Path out = folder.resolve("out");
    SparkConf settings = Sessions.embedded("local[3]").set(FilePlan.FILE_SIZE, "1");
    try (JavaSparkContext spark = new JavaSparkContext(settings)) {
      SweepJob.run(spark, spec, out.toString());
    }
    assertThat(Integer.parseInt(Folders.manifest(out, "tables.accuracy.files"))).isGreaterThan(2);
    Path whole = folder.resolve("whole");
    String printed = Cli.run("run", spec, "--out", whole).succeeded().out();
    assertThat(Folders.manifest(whole, "tables.accuracy.files")).isEqualTo("1");
    for (String table : List.of("summary", "domains", "limits")) {
      assertThat(Duck.query(out, "FROM " + table))
          .isNotEmpty()
          .isEqualTo(Duck.query(whole, "FROM " + table));
    }
    String answers = Files.readString(out.resolve("_work/answers.txt")).split("\n", 2)[1];
    assertThat(printed).startsWith(answers).contains("Warning on");
    assertThat(page(out).equals(page(whole))).isTrue();
  }

  /** The report without the command and the time, which differ between runs. */
  private static String page(Path out) throws IOException {
    return Files.readString(out.resolve("report.html"))
        .replaceAll("\"(command|finished)\": ?\"[^\"]*\"", "");
  }
}
