package org.qsweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qsweep.internal.engine.sweep.Models;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.work.Runner;
import org.qsweep.internal.engine.work.Scheduler;
import org.qsweep.internal.engine.work.Segment;
import org.qsweep.internal.read.spec.SpecFile;
import org.qsweep.model.Metric;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Duck;
import org.qsweep.testing.Folders;

/** Every spec of {@code conf/}, scaled down, and through it the contract of every model. */
class ExamplesTest {
  private static final int POINTS = 3;

  static List<Path> specs() {
    return Folders.files(Cli.HOME.resolve("conf")).stream()
        .filter(file -> file.toString().endsWith(".yaml"))
        .toList();
  }

  /** Those whose work is done by the model's methods. */
  static List<Path> computed() {
    return specs().stream()
        .filter(
            spec ->
                sweep(spec).measured().isEmpty()
                    && sweep(spec).spec().document().find("programs").isEmpty())
        .toList();
  }

  private static Sweep sweep(Path spec) {
    return Sweep.checked(SpecFile.read(spec, List.of("simulation={jobs: 500, replications: 3}")));
  }

  @Test
  void everyModelHasAnExampleAndAPageThatNamesAllItsParts() throws IOException {
    Set<String> shown =
        specs().stream().map(spec -> sweep(spec).model().name()).collect(Collectors.toSet());
    assertThat(Models.withCustom().keySet())
        .filteredOn(name -> !name.equals("fragile"))
        .containsExactlyInAnyOrderElementsOf(shown);
    for (String name : shown) {
      Model<?> model = Models.withCustom().get(name);
      String page = Files.readString(Cli.HOME.resolve("docs/reference/models/" + name + ".md"));
      model.methods().forEach(method -> assertThat(page).as(name).contains(method.name()));
      List<String> columns =
          Stream.concat(
                  model.parameters().stream().map(Parameter::name),
                  model.metrics().stream().map(Metric::name))
              .toList();
      assertThat(columns)
          .doesNotHaveDuplicates()
          .allMatch(column -> column.matches("[a-z][a-z0-9_]*"));
      assertThat(
              Duck.query(
                  Cli.HOME,
                  "SELECT keyword_name FROM duckdb_keywords() WHERE keyword_category = 'reserved'"))
          .isNotEmpty()
          .noneMatch(row -> columns.contains((String) row.get(0)));
    }
  }

  @ParameterizedTest
  @MethodSource("computed")
  void aPointHasTheSameBitsAloneAndAmongOthers(Path spec) {
    Sweep sweep = sweep(spec);
    Scheduler scheduler = new Scheduler(sweep);
    List<int[]> chosen =
        new SplittableRandom(1)
            .longs(0, sweep.grid().size())
            .distinct()
            .limit(Math.min(POINTS, sweep.grid().size()))
            .mapToObj(sweep.grid()::ranks)
            .toList();
    List<Segment> together = new ArrayList<>();
    new Runner(sweep, together::add)
        .run(
            chosen.stream()
                .flatMap(
                    ranks ->
                        scheduler
                            .state(ranks, sweep.points().at(ranks), List.of())
                            .missing()
                            .stream())
                .toList());
    assertThat(together).isNotEmpty().allMatch(segment -> segment.failure().isEmpty());
    List<Segment> alone = new ArrayList<>();
    for (int i = chosen.size() - 1; i >= 0; i--) {
      new Runner(sweep, alone::add)
          .run(
              scheduler
                  .state(chosen.get(i), sweep.points().at(chosen.get(i)), List.of())
                  .missing());
    }
    assertThat(alone.stream().map(Segment::toBytes))
        .containsExactlyInAnyOrderElementsOf(together.stream().map(Segment::toBytes).toList());
  }
}
