package org.qsweep.internal.engine.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.qsweep.internal.engine.domain.Proof;
import org.qsweep.internal.engine.domain.VerdictMap;

/** Limits on made-up errors, whose bad regions are known. An error above 1 is not valid. */
class VerifierTest {
  private static final Scale UNIT = new Scale(0, 1, false, false, 0);

  private static Verifier.Trial verify(
      List<Scale> scales, int size, int seed, boolean climbs, ToDoubleFunction<double[]> error)
      throws IOException {
    Extent whole =
        new Extent(
            scales,
            List.of(new Extent.End(List.of(0), true)),
            scales.stream().mapToDouble(Scale::least).toArray(),
            scales.stream().mapToDouble(Scale::greatest).toArray());
    Verifier.Trial trial = new Verifier.Trial(0, 0, whole, "seed " + seed, climbs, List.of());
    Verifier.Subject subject =
        new Verifier.Subject() {
          Judgement at(double[] point) {
            double value = error.applyAsDouble(point);
            return new Judgement(value <= 1 ? VerdictMap.VALID : VerdictMap.INVALID, value);
          }

          @Override
          public boolean isFresh(double[] point) {
            return true;
          }

          @Override
          public List<Judgement[]> judge(List<double[]> points, int round) {
            return points.stream().map(point -> new Judgement[] {at(point)}).toList();
          }

          @Override
          public List<Climb.Result> climb(List<Climb> all) {
            return all.stream().map(each -> each.run(point -> Optional.of(at(point)))).toList();
          }
        };
    new Verifier(subject, size).run(List.of(trial));
    return trial;
  }

  @Test
  void theRisksOfAllSamplesAddUpToFivePercent() {
    assertThat(Proof.share(300, 1)).isBetween(0.99, 0.99001);
    assertThat(
            IntStream.rangeClosed(1, 10_000)
                .mapToDouble(k -> Math.pow(Proof.share(50, k), 50))
                .sum())
        .isLessThan(0.05)
        .isCloseTo(0.05, within(1e-6));
  }

  /**
   * A stripe along the free axis keeps its share however the limit shrinks, which is the worst case
   * for repeated rounds. It is just wider than one sample of 30 can rule out.
   */
  @Test
  void falseClaimsStayWithinFivePercentWhereRepeatedSamplesWouldNot() throws IOException {
    int runs = 3000;
    double bad = 0.097;
    int falseClaims = 0;
    int falseIfUncorrected = 0;
    for (int seed = 0; seed < runs; seed++) {
      Verifier.Trial trial =
          verify(List.of(UNIT, UNIT), 30, seed, false, at -> at[1] > 1 - bad ? 2 : 0);
      falseClaims += !trial.isGone && trial.proof.share() > 1 - bad ? 1 : 0;
      falseIfUncorrected += !trial.isGone && Proof.share(30, 1) > 1 - bad ? 1 : 0;
    }
    int most = new BinomialDistribution(runs, 0.05).inverseCumulativeProbability(1 - 1e-5);
    int least =
        new BinomialDistribution(runs, Math.pow(1 - bad, 30)).inverseCumulativeProbability(1e-5);
    assertThat(falseClaims).isBetween(least, most);
    assertThat(falseIfUncorrected).isGreaterThan(most);
  }

  @Test
  void aLimitEndsAtARoundValueJustBeforeTheBadRegion() throws IOException {
    Verifier.Trial trial =
        verify(List.of(UNIT), 300, 1, true, at -> at[0] > 0.435 && at[0] < 0.6 ? 2 : 0);
    assertThat(trial.extent.high()).containsExactly(0.43);
    assertThat(trial.proof).isEqualTo(new Proof(300, Proof.share(300, 2), 0));
  }

  @Test
  void aClimbFindsARidgeThatSamplesMiss() throws IOException {
    // It is above 1 within 0.0003 of 0.6173, which a sample of 30 hits once in 55 times.
    ToDoubleFunction<double[]> ridge = at -> 1.003 / (1 + 10 * Math.abs(at[0] - 0.6173));
    for (int seed = 0; seed < 20; seed++) {
      assertThat(verify(List.of(UNIT, UNIT), 30, seed, true, ridge).extent.high()[0])
          .isEqualTo(0.61);
    }
  }

  @Test
  void aSmallRegionOfCountsIsEvaluatedWhole() throws IOException {
    Verifier.Trial trial =
        verify(List.of(new Scale(1, 40, true, false, 0)), 300, 1, false, at -> at[0] == 17 ? 2 : 0);
    assertThat(trial.extent.high()).containsExactly(16);
    assertThat(trial.proof).isEqualTo(new Proof(16, 1, 0));
  }
}
