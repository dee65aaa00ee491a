package org.qsweep.internal.run.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Folders;

class ClaimTest {
  @TempDir Path out;
  private ResultFolder folder;

  @BeforeEach
  void open() {
    folder = ResultFolder.at(out.toString(), new Configuration(false)).during("attempt");
  }

  private Claim take(String runId) throws IOException {
    return Claim.take(folder, runId, notice -> {});
  }

  @Test
  void aHeartbeatThatLandsLateDoesNotReviveALostClaim() throws IOException {
    try (Claim old = take("run")) {
      Path file = Folders.files(out.resolve("_work/claims")).get(0);
      try (Claim restarted = take("run")) {
        Cli.write(file, " ");

        assertThatThrownBy(old::check).isInstanceOf(Claim.Lost.class);
        assertThat(restarted.isLost()).isFalse();
      }
      try (Claim other = take("other")) {
        assertThat(other.isLost()).isFalse();
      }
    }
  }

  @Test
  void aClaimThatHasLapsedStaysSoThoughItBeatsAgain() throws IOException {
    Path silent = Cli.write(out.resolve("_work/claims/elsewhere_1_1_far-1"), " ");
    Files.setLastModifiedTime(silent, FileTime.from(Instant.now().minusSeconds(60)));
    take("first").close();
    Cli.write(silent, " ");

    // A live claim from elsewhere would be waited for, with a notice.
    Claim.take(
            folder,
            "second",
            notice -> {
              throw new AssertionError(notice);
            })
        .close();
    assertThat(silent).doesNotExist();
  }

  @Test
  void aStoppedRunHearsOfItFreesTheFolderAndCannotStartAgain() throws Exception {
    CountDownLatch heard = new CountDownLatch(1);
    try (Claim stopped = take("run")) {
      stopped.whenLost(heard::countDown);
      Claim.revoke(folder, "run");

      assertThat(heard.await(1, TimeUnit.MINUTES)).isTrue();
      take("next").close();
    }
    assertThatThrownBy(() -> take("run")).isInstanceOf(Claim.Lost.class);
  }

  @Test
  void aLostClaimPublishesNothing() throws IOException {
    Path table = Cli.write(out.resolve("points/part-00000.parquet"), "the other driver's");
    Location staged = folder.staging().child("points");
    staged.write(new byte[1]);
    try (Claim old = take("run")) {
      take("run").close();

      assertThatThrownBy(
              () -> Publication.publish(folder, Map.of(Table.POINTS, List.of(staged)), old))
          .isInstanceOf(Claim.Lost.class);
    }
    assertThat(table).hasContent("the other driver's");
  }
}
