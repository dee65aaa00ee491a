package org.qsweep.internal.engine.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.qsweep.testing.Agreement.assertClose;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.internal.foundation.codec.Decoder;
import org.qsweep.internal.foundation.codec.Encoder;

class SketchTest {
  private static double[] sample(SplittableRandom random, int size) {
    double spread = Math.exp(random.nextDouble(-6, 3));
    double centre = random.nextDouble(-60, 60);
    return DoubleStream.generate(
            () -> random.nextInt(10) == 0 ? 0 : Math.exp(centre + spread * random.nextGaussian()))
        .limit(size)
        .toArray();
  }

  private static byte[] bytes(Sketch sketch) {
    Encoder out = new Encoder();
    sketch.writeTo(out);
    return out.toBytes();
  }

  private static Sketch sketch(double[] values, int from, int to) {
    SketchTally tally = new SketchTally();
    tally.addAll(values, from, 1, to - from);
    return tally.sketch();
  }

  @Property(tries = 200, seed = "1")
  void aPercentileIsWithinItsStatedErrorOfTheOrderStatistic(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3000) int size) {
    double[] values = sample(new SplittableRandom(seed), size);
    Sketch sketch = sketch(values, 0, size);
    Arrays.sort(values);
    for (double p : new double[] {0.01, 0.5, 0.95, 0.99}) {
      double exact = values[(int) Math.ceil(p * size) - 1];
      assertThat(sketch.quantile(p)).isCloseTo(exact, within(exact / 64));
    }
  }

  @Test
  void aSmoothDistributionIsReadFarMoreFinely() {
    int size = 5_000_000;
    double[] values =
        IntStream.range(0, size).mapToDouble(i -> -Math.log((i + 0.5) / size)).toArray();
    for (double p : new double[] {0.5, 0.95, 0.99}) {
      assertClose("p" + p, sketch(values, 0, size).quantile(p), -Math.log(1 - p), 2e-4);
    }
  }

  @Property(tries = 100, seed = "2")
  void partsMergeToTheWholeAndSurviveStorage(
      @ForAll long seed, @ForAll @IntRange(max = 500) int split) {
    double[] values = sample(new SplittableRandom(seed), 500);
    Sketch stored = Sketch.readFrom(new Decoder(bytes(sketch(values, split, 500))));
    assertThat(bytes(stored.plus(sketch(values, 0, split))))
        .isEqualTo(bytes(sketch(values, 0, 500)));
  }

  @Property(tries = 200, seed = "3")
  void countsAtTheCutsAreExactInEveryBatch(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int bins) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] values = sample(random, 1000);
    double[] cuts = DoubleStream.of(values).filter(x -> x > 0).limit(bins).sorted().toArray();
    SketchTally tally = new SketchTally(cuts, 3, 300);
    for (int at = 0; at < values.length; at += 50) {
      tally.addAll(values, at, 1, 49);
      tally.add(values[at + 49]);
    }
    assertThat(tally.below()).isEqualTo(below(values, 1000, cuts));
    assertThat(tally.batchEnds())
        .containsExactly(
            below(values, 300, cuts), below(values, 600, cuts), below(values, 900, cuts));
  }

  /** A cut is rounded up to 25 bits of mantissa. */
  private static long[] below(double[] values, int count, double[] cuts) {
    return DoubleStream.of(cuts)
        .mapToLong(
            cut ->
                Arrays.stream(values, 0, count)
                    .filter(
                        x -> Double.doubleToLongBits(x) >> 27 <= Double.doubleToLongBits(cut) >> 27)
                    .count())
        .toArray();
  }

  @Test
  void countsDoNotOverflowInALongRun() {
    SketchTally tally = new SketchTally(new double[] {1.001}, 0, 0);
    double[] values = IntStream.range(0, 1000).mapToDouble(i -> i < 250 ? 1.0005 : 1.002).toArray();
    for (int block = 0; block < 20_000; block++) {
      tally.addAll(values, 0, 1, 1000);
    }
    assertThat(tally.below()).containsExactly(5_000_000);
    assertThat(tally.count()).isEqualTo(20_000_000);
    assertThat(tally.sketch().quantile(0.5)).isBetween(1.0005, 1.002);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesWhatIsNoTime(double value) {
    assertThatThrownBy(() -> sketch(new double[] {1, 2, value}, 0, 3))
        .isInstanceOf(ArithmeticException.class);
  }

  /** Sums of decimals differ in their last bits, and several atoms share a bucket. */
  @Property(tries = 100, seed = "4")
  void aPercentileOfWholeMillisecondsIsExact(
      @ForAll long seed, @ForAll @IntRange(max = 20_000) int least) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] millis =
        IntStream.generate(() -> least + (int) (5 * random.nextExponential()))
            .limit(20_000)
            .toArray();
    double[] values = new double[millis.length];
    Arrays.setAll(values, i -> 0.1 * (i % 7) + millis[i] * 0.001 - 0.1 * (i % 7));
    Sketch stored = Sketch.readFrom(new Decoder(bytes(sketch(values, 0, 10_000))));
    Sketch sketch = stored.plus(sketch(values, 10_000, 20_000));
    Arrays.sort(millis);
    for (int rank : new int[] {10_000, 19_000, 19_800}) {
      // A value's first few observations may be missed, so the rank must not be its very last.
      if (millis[rank - 5] == millis[rank + 5]) {
        assertThat(sketch.quantile(rank / 20_000.0)).isEqualTo(millis[rank] / 1000.0);
      }
    }
  }

  @Test
  void anAtomIsFoundAmongContinuousValues() {
    SplittableRandom random = new SplittableRandom(5);
    double[] values =
        IntStream.range(0, 200_000)
            .mapToDouble(i -> i % 50 == 0 ? 0.7 : random.nextExponential())
            .toArray();
    Sketch sketch = sketch(values, 0, values.length);
    assertThat(sketch.quantile(0.5)).isEqualTo(0.7);
    assertClose("mass", sketch.mass(0.7), 0.02, 0.002);
    Arrays.sort(values);
    for (double p : new double[] {0.49, 0.52}) {
      assertClose("beside it", sketch.quantile(p), values[(int) (p * values.length)], 1e-3);
      assertClose("back", sketch.cdf(sketch.quantile(p)), p, 1e-12);
    }
  }

  @Test
  void zerosCountAlikeTogetherAndOneByOne() {
    Random random = new Random(6);
    double[] cuts = {0.1, 0.7, 3};
    SketchTally inBlocks = new SketchTally(cuts, 10, 1000);
    SketchTally singly = new SketchTally(cuts, 10, 1000);
    for (int block = 0; block < 400; block++) {
      int zeros = random.nextInt(64);
      double value = random.nextExponential();
      inBlocks.addZeros(zeros);
      inBlocks.add(value);
      DoubleStream.concat(DoubleStream.of(new double[zeros]), DoubleStream.of(value))
          .forEach(singly::add);
    }
    assertThat(inBlocks.count()).isEqualTo(singly.count());
    assertThat(inBlocks.below()).isEqualTo(singly.below());
    assertThat(inBlocks.batchEnds()).containsExactlyElementsOf(singly.batchEnds());
    assertThat(inBlocks.sketch()).usingRecursiveComparison().isEqualTo(singly.sketch());
  }
}
