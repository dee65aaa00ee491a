package org.qsweep.internal.run.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.testing.Cli;

class CorrectionsTest {
  private static final String SPEC =
      """
      model: queue
      grid: {load: [0.3, 0.5]}
      methods: [kingman, simulation]
      simulation: {jobs: 1000}
      criteria: [{test: tolerance, within: 0.5}]
      """;

  @Test
  void aFolderOfAnEarlierRevisionOpensWithANoticeUntilItIsRunAgain(@TempDir Path folder)
      throws IOException {
    Path out = folder.resolve("out");
    Cli.sweep(SPEC, out);
    String table = Cli.run("table", out).succeeded().out();
    Path manifest = out.resolve("manifest.json");
    Files.writeString(
        manifest, Files.readString(manifest).replaceFirst("(model_revision\" ?: ?)\\d+", "$11"));
    List<Object[]> commands =
        List.of(
            new Object[] {"table", out},
            new Object[] {"summary", out},
            new Object[] {"report", out},
            new Object[] {"export", out, "estimates", "--out", folder.resolve("all.csv")});
    for (Object[] command : commands) {
      assertThat(Cli.run(command).succeeded().err())
          .contains("some may be wrong", "biased by rare long times", "Run the sweep again");
    }
    assertThat(Cli.run("table", out).out()).isEqualTo(table);
    assertThat(out.resolve("report.html")).content().contains("some may be wrong");

    assertThat(Cli.sweep(SPEC, out).err()).contains("computed again", "biased by rare long times");
    assertThat(Cli.run("table", out).succeeded().err()).isEmpty();
    assertThat(out.resolve("report.html")).content().doesNotContain("some may be wrong");
  }
}
