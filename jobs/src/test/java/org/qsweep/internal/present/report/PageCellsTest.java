package org.qsweep.internal.present.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.qsweep.internal.engine.domain.AxisValues;
import org.qsweep.internal.present.answer.AxisSpacing;

class PageCellsTest {
  @Property(tries = 200, seed = "8")
  void cellsStayWithinTheLimitAndBoxesHoldOnlyWholeCells(
      @ForAll @IntRange(min = 2, max = 40) int length,
      @ForAll @IntRange(min = 2, max = 9) int width,
      @ForAll @IntRange(min = 1, max = 200) int limit,
      @ForAll @IntRange(max = 39) int end,
      @ForAll @IntRange(max = 39) int start) {
    AxisValues numbers = new AxisValues("x", true);
    AxisValues texts = new AxisValues("y", false);
    List<Object[]> rows = new ArrayList<>();
    for (int i = 0; i < length * width; i++) {
      int x = i / width;
      rows.add(new Object[] {x == length - 1 ? null : (Object) (x / 8.0), "v" + i % width});
      numbers.add(rows.get(i)[0]);
      texts.add(rows.get(i)[1]);
    }
    numbers.sort();
    texts.sort();
    assertThat(numbers.text(length - 1)).isEqualTo("inf");

    PageCells cells =
        new PageCells(List.of(axis(0, numbers), axis(1, texts)), rows.size(), limit, false);
    ToIntFunction<Object[]> cellOf =
        row -> cells.index().of(new int[] {numbers.rank(row[0]), texts.rank(row[1])});
    Set<Integer> opened = new HashSet<>();
    for (Object[] row : rows) {
      assertThat(opened.add(cellOf.applyAsInt(row))).isEqualTo(cells.index().isFirst());
    }
    assertThat(opened.size()).isBetween(Math.min(rows.size(), limit / 2), limit);
    assertThat(cells.isMerged()).isEqualTo(rows.size() > limit);

    // Along x, the cells of the first y follow each other.
    List<Integer> along =
        IntStream.range(0, length).mapToObj(x -> cellOf.applyAsInt(rows.get(x * width))).toList();
    List<Integer> runs = along.stream().distinct().toList();
    int rank = end % length;
    int other = rank + start % (length - rank);
    BitSet box = new BitSet();
    box.set(rank, other + 1);
    assertThat(
            cells.runsWithin(0, box).stream()
                .flatMap(ends -> IntStream.rangeClosed(ends.get(0), ends.get(1)).boxed()))
        .containsExactlyElementsOf(
            IntStream.range(0, runs.size())
                .filter(
                    run ->
                        along.indexOf(runs.get(run)) >= rank
                            && along.lastIndexOf(runs.get(run)) <= other)
                .boxed()
                .toList());
  }

  @Property(tries = 30, seed = "8")
  void aLargeSampleKeepsAShareOfItsPointsUnmerged(
      @ForAll @IntRange(min = 1, max = 1999) int limit) {
    AxisValues numbers = new AxisValues("x", true);
    IntStream.range(0, 2000).forEach(x -> numbers.add((double) x));
    numbers.sort();
    PageCells cells = new PageCells(List.of(axis(0, numbers)), 2000, limit, true);
    List<Integer> first =
        IntStream.range(0, 2000).mapToObj(x -> cells.index().of(new int[] {x})).toList();
    assertThat(first.stream().filter(cell -> cell != CellIndex.NONE))
        .doesNotHaveDuplicates()
        .hasSize(cells.count());
    // The count is binomial, and six standard deviations are passed once in 10^9.
    assertThat((double) cells.count())
        .isBetween(0.95 * limit - 6 * Math.sqrt(limit), (double) limit);
    assertThat(IntStream.range(0, 2000).mapToObj(x -> cells.index().of(new int[] {x})))
        .containsExactlyElementsOf(first);
  }

  private static PageAxis axis(int index, AxisValues scale) {
    return new PageAxis(
        index,
        scale,
        scale::text,
        Comparator.naturalOrder(),
        new double[0],
        new AxisSpacing(scale, false, new double[0]));
  }
}
