package org.qsweep.internal.run.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.internal.engine.work.Segment;
import org.qsweep.testing.Folders;

class JournalTest {
  @TempDir Path folder;
  private Location journal;

  @BeforeEach
  void open() {
    journal = Location.of(folder.toString(), new Configuration(false));
  }

  private void store(String attempt, long task, String point, String failure) throws IOException {
    try (Journal.Writer chunk = new Journal.Writer(journal, attempt, task)) {
      chunk.accept(new Segment(point, "method", 0, 1, List.of(), failure, new byte[0]));
    }
  }

  private Queue<String> points(String attempt) throws IOException {
    Queue<String> points = new ConcurrentLinkedQueue<>();
    Journal.read(journal, Journal.list(journal), attempt, segment -> points.add(segment.pointId()));
    return points;
  }

  @Test
  void aChunkIsNeverWrittenOver() throws IOException {
    store("run-a", 0, "first", "");
    store("run-b", 0, "second", "");

    assertThatThrownBy(() -> store("run-a", 0, "third", "")).isInstanceOf(IOException.class);
    assertThat(points("run-b")).containsExactlyInAnyOrder("first", "second");
  }

  @Test
  void aFullShelfIsFollowedByAnother() throws IOException {
    store("run-a", Journal.SHELF - 1, "last", "");
    store("run-a", Journal.SHELF, "next", "");

    assertThat(Folders.files(folder).stream().map(Path::getParent)).doesNotHaveDuplicates();
    assertThat(points("run-a")).containsExactlyInAnyOrder("last", "next");
  }

  @Test
  void onlyTheAttemptThatMetAFailureSeesIt() throws IOException {
    store("run-a", 0, "point", "no convergence");

    assertThat(points("run-a")).containsExactly("point");
    assertThat(points("run-b")).isEmpty();
  }

  @Test
  void aRunDiscardsAllWorkButItsOwn() throws IOException {
    store("earlier-a", 0, "old", "");
    store("run-a", 0, "own", "");

    Journal.discard(journal, "run");
    assertThat(points("run-b")).containsExactly("own");
  }

  @Test
  void aChunkThatWasCutShortIsReadUpToItsLastWholeBlock() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    try (Journal.Writer chunk = new Journal.Writer(journal, "run-a", 0)) {
      for (int i = 0; i < 1000; i++) {
        byte[] payload = new byte[1000];
        random.nextBytes(payload);
        chunk.accept(
            new Segment("p" + i, "method", 0, 1, List.of(), "", Arrays.copyOf(payload, 2000)));
      }
    }
    Path file = Folders.files(folder).get(0);
    byte[] whole = Files.readAllBytes(file);
    assertThat(whole.length).isBetween(1_000_000, 1_100_000);
    Files.write(file, Arrays.copyOf(whole, whole.length / 2));
    List<String> kept = List.copyOf(points("run-b"));
    assertThat(kept)
        .hasSizeBetween(430, 500)
        .isEqualTo(IntStream.range(0, kept.size()).mapToObj(i -> "p" + i).toList());
  }
}
