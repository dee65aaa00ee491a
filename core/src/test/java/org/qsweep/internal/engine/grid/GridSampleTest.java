package org.qsweep.internal.engine.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.testing.Sweeps;

class GridSampleTest {
  private static Grid grid(String rest) {
    return Sweeps.read(
            "model: queue\nparameters: {load: 0.5, service: {type: exponential, mean: $a * $b}}\n"
                + rest)
        .grid();
  }

  /** At least 10,000 points are found, so 4.5% is over 4.4 standard errors: once in 10^5. */
  @Test
  void aLargeWhereIsEstimated() {
    Grid grid = grid("grid: {a: &all {from: 1, to: 10000, step: 1}, b: *all}\nwhere: 4 * a <= b");
    GridSample sample = GridSample.of(grid, 50);
    assertThat(sample.counted()).isFalse();
    assertThat(sample.points()).hasSize(50).allMatch(grid::keeps);
    assertThat((double) sample.size()).isCloseTo(12_497_500, withinPercentage(4.5));
  }

  @Test
  void aWhereThatKeepsOnePointOrNoneIsSearchedThrough() {
    String axes = "grid: {a: &all {from: 1, to: 2000, step: 1}, b: *all}\n";
    assertThat(GridSample.of(grid(axes + "where: a + b == 4000"), 50).points())
        .containsExactly(new int[] {1999, 1999});
    assertThatThrownBy(() -> grid(axes + "where: a + b > 4000"))
        .hasMessageContaining("is false at every point");
  }

  @Test
  void theRepeatsOfALargeDesignAreEstimated() {
    Grid grid =
        grid(
            "grid: {a: &all {from: 1, to: 800, step: 1}, b: *all}\ndesign: {type: latin, points: 600000}");
    assertThat((double) GridSample.of(grid, 50).size())
        .isCloseTo((double) grid.size(), withinPercentage(1));
  }

  @Test
  void partsTestedApartGiveTheSamePoints() {
    String spec = "grid: {a: &all {from: 1, to: 37, step: 1}, b: *all}\nwhere: a * b < 300";
    Grid whole = grid(spec);
    Grid shared =
        Sweep.of(
                Sweeps.read(
                        "model: queue\nparameters: {load: 0.5, service: {type: exponential, mean: $a * $b}}\n"
                            + spec)
                    .spec())
            .grid();
    shared.adopt(
        IntStream.range(0, 5)
            .mapToObj(part -> shared.test(part, 5))
            .flatMapToLong(LongStream::of)
            .toArray());
    assertThat(LongStream.range(0, shared.size()).mapToObj(shared::ranks))
        .containsExactlyElementsOf(
            LongStream.range(0, whole.size()).mapToObj(whole::ranks).toList());
  }
}
