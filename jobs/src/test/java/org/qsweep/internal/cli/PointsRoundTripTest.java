package org.qsweep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.read.spec.SpecFile;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Duck;

/** From a points file to the {@code points} table, and back. */
class PointsRoundTripTest {
  private static final String FIXED =
      "model: fork-join\nmethods: [independent]\nparameters: {n_a: $n, mu_b: 4}\n";

  @TempDir Path folder;

  private List<String> ids(String spec) {
    Sweep sweep =
        Sweep.checked(SpecFile.read(Cli.write(folder.resolve("again.yaml"), spec), List.of()));
    return LongStream.range(0, sweep.grid().size())
        .mapToObj(i -> sweep.points().id(sweep.grid().ranks(i)))
        .sorted()
        .toList();
  }

  @Test
  void captionsAreKeptAndAnExportGivesTheSamePoints() {
    Cli.write(
        folder.resolve("p.csv"),
        "id,n,mu_a,Label\n07,2,3,\"base, slow\"\n8,inf,1.125,\n9,2,3.0,again\n");
    String first = FIXED + "points: p.csv\ngrid: {lambda: [1, 5], n_b: [1, inf]}\n";
    Path out = folder.resolve("out");
    Cli.sweep(first, out);
    assertThat(
            Duck.query(
                out,
                "SELECT concat_ws('|', mu_a, id, label, count(*)) FROM points GROUP BY mu_a, id, label ORDER BY mu_a"))
        .containsExactly(List.of("1.125|8|4"), List.of("3.0|07, 9|base, slow, again|4"));

    Cli.run("export", out, "points", "--out", folder.resolve("a.csv")).succeeded();
    Cli.run("export", out, "points", "--decimal-comma", "--out", folder.resolve("b.csv"))
        .succeeded();
    Cli.run("export", out, "--format", "xlsx", "--out", folder.resolve("c.xlsx")).succeeded();
    List<String> expected = ids(first);
    assertThat(expected).hasSize(8);
    for (String file : List.of("a.csv", "b.csv", "c.xlsx")) {
      assertThat(ids(FIXED + "points: " + file)).as(file).isEqualTo(expected);
      assertThat(ids("model: fork-join\npoints: " + file)).as(file).isEqualTo(expected);
    }
    assertThat(ids(FIXED.replace("4", "8") + "points: a.csv"))
        .isEqualTo(ids(first.replace("mu_b: 4", "mu_b: 8")));
  }
}
