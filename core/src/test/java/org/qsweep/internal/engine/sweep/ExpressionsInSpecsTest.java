package org.qsweep.internal.engine.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.verdict.Check;
import org.qsweep.internal.engine.verdict.Verdict;
import org.qsweep.internal.engine.work.PointOutcome;
import org.qsweep.testing.Sweeps;

class ExpressionsInSpecsTest {
  private static final String SPEC =
      """
      model: queue
      grid: {servers: [1, 4], rho: [0.5, 0.9], cs: [1, 4]}
      where: servers > 1 or rho < 0.8
      define: {offered: rho * servers}
      parameters:
        lambda: $offered / 2
        service: {type: gamma, mean: 2, scv: $cs}
      methods: [exact]
      """;

  private static Sweep sweep(String spec) {
    return Sweep.checked(Spec.of(Value.parse(spec, "spec")));
  }

  private static List<Point> points(String spec) {
    Sweep sweep = sweep(spec);
    return LongStream.range(0, sweep.grid().size())
        .mapToObj(i -> sweep.points().at(sweep.grid().ranks(i)))
        .toList();
  }

  private static double value(PointOutcome outcome, String method) {
    return outcome.findings().stream()
        .filter(each -> each.method().name().equals(method))
        .mapToDouble(each -> each.estimates().get(Key.whole("wait_mean")).value())
        .findFirst()
        .orElse(Double.NaN);
  }

  @Test
  void whereThinsTheGridAndAComputedPointIsTheTypedOne() {
    List<Point> points = points(SPEC);
    assertThat(points)
        .hasSize(6)
        .noneMatch(point -> point.cells().subList(1, 3).equals(List.of(1L, 0.9)));
    assertThat(points.get(5).id())
        .isEqualTo(
            points(
                    "{model: queue, parameters: {servers: 4, lambda: 1.8, service: {type: gamma, mean: 2, scv: 4}}}")
                .get(0)
                .id());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"k/$n", "k /$n", "K/ $n", "ψ/$n", "k-$n-0.5", "k*k/$n", "m/$n", "k>$n or 1"})
  void anExpressionMayStartWithADefinitionOrAnAxis(String text) {
    String spec =
        "{model: queue, define: {k: 3, psi: 3}, grid: {n: [2], m: [3]}, where: m > 0, parameters:"
            + " {lambda: 'TEXT', service: {type: exponential, mean: 0.1}}}";
    assertThat(points(spec.replace("TEXT", text)).get(0).id())
        .isEqualTo(points(spec.replace("TEXT", "(" + text + ")")).get(0).id());
  }

  @Test
  void aTextThatOnlyLooksLikeAnExpressionIsNamedInTheError() {
    assertThatThrownBy(() -> sweep("{model: queue, grid: {n: [2]}, parameters: {load: k/$n}}"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("parameters.load", "'k/$n' is read as text");
  }

  @Property(tries = 30, seed = "18")
  void aThinnedGridKeepsItsOrder(@ForAll @IntRange(min = 1, max = 200) int divisor) {
    assertThat(
            points(
                "{model: queue, grid: {servers: {from: 1, to: 700, step: 1}}, where: floor(servers / %d) * %<d == servers}"
                    .formatted(divisor)))
        .map(point -> point.cells().get(1))
        .isEqualTo(LongStream.rangeClosed(1, 700).filter(n -> n % divisor == 0).boxed().toList());
  }

  @Test
  void aFormulaOfOnesOwnIsTheBuiltInOneWrittenOut() {
    for (PointOutcome outcome :
        Sweeps.outcomes(
            SPEC
                + """
        formulas:
          - {name: twice, metric: wait_mean, value: padded / 1.1 * 2}
          - {name: mine, metric: wait_mean, value: "erlang_c(servers, offered) * service.mean / (servers - offered) * (1 + cs) / 2"}
          - {name: implied, metric: wait_mean, value: "erlang_c(servers, lambda / service.rate) / arrival.rate * load / (1 - load) * (arrival.scv + service.variance / 4) / 2"}
          - {name: padded, metric: wait_mean, value: 1.1 * allen_cunneen, kind: upper-bound, where: servers > 1}
          - {name: pole, metric: wait_mean, value: 1 / (cs - 1)}
        criteria: [{test: bound, metric: wait_mean}]
        """)) {
      double built = value(outcome, "allen-cunneen");
      assertThat(value(outcome, "mine")).isCloseTo(built, within(1e-12));
      assertThat(value(outcome, "implied")).isCloseTo(built, within(1e-12));
      if (outcome.point().cells().get(1).equals(1L)) {
        assertThat(outcome.message())
            .contains(
                "padded declined: its 'where'",
                "twice declined: its wait_mean is not finite here, since padded has no value");
      } else {
        assertThat(value(outcome, "twice")).isCloseTo(2 * built, within(1e-12));
      }
      assertThat(outcome.message().contains("pole declined"))
          .isEqualTo(outcome.point().cells().get(3).equals(1.0));
      assertThat(outcome.status()).isEqualTo(Point.Status.OK);
      assertThat(outcome.sweep().checks()).map(Check::method).containsExactly("padded");
    }
  }

  @Test
  void aValueThatIsWrongAtOnePointSpoilsOnlyThatPoint() {
    assertThat(points("{model: queue, grid: {n: [1, 2, 4]}, parameters: {load: 0.5 / ($n - 2)}}"))
        .map(Point::message)
        .satisfiesExactly(
            message -> assertThat(message).contains("0.5 / ($n - 2) must be", "-0.5"),
            message -> assertThat(message).isEqualTo("0.5 / ($n - 2) is not finite here"),
            message -> assertThat(message).isEmpty());
  }

  @Test
  void aNameWithADollarInsideStaysAName() {
    Sweep sweep =
        sweep(
            "{model: network, parameters: {nodes: [{name: pay$in 2, arrival: {type: exponential, mean: 2}, service: {type: exponential, mean: 1}}]}}");
    assertThat(sweep.model().nodes(sweep.points().system(new int[0]))).containsExactly("pay$in 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      $offered / 2 | 2 * $ofered | spec:6: parameters.lambda: at character 5 of "2 * ▸$ofered": unknown name 'ofered' (did you mean 'offered'?)
      $offered / 2 | $offered / | the expression ends
      rho < 0.8 | lambda < 1 | 'lambda' is a parameter
      servers > 1 or rho < 0.8 | rho > 1 | spec:3: where: this condition is false at every point
      {offered: | {idle: 1 + ro, offered: | did you mean 'rho'
      {offered: | {cs: 1, offered: | an axis has this name too
      methods: [exact] | formulas: [{name: f, value: simulation}] | has random results
      methods: [exact] | formulas: [{name: f, value: service}] | use service.mean
      methods: [exact] | formulas: [{name: f, value: min(1, 2)}] | has a comma in quotes
      methods: [exact] | formulas: [{name: f, value: g}, {name: g, value: f}] | in a cycle: f, g
      methods: [exact] | formulas: [{name: f, value: 1}, {name: f, value: 2}] | gives wait_mean twice
      methods: [exact] | formulas: [{name: exact, value: 1}] | another name
      methods: [exact] | criteria: [{test: limit}] | give at_most or at_least
      rho: [0.5, 0.9] | rho: {from: 0.1, to: 0.9} | sample the axes with a design
      """)
  void aMistakeIsFoundBeforeAnythingRuns(String from, String to, String message) {
    assertThatThrownBy(() -> sweep(SPEC.replace(from, to)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  /** The mean wait of M/M/1 at a load of 0.5 is 1. */
  @ParameterizedTest
  @CsvSource({
    "at_most: 1, VALID",
    "at_most: 0.99, INVALID",
    "at_least: 1, VALID",
    "at_least: 1.01, INVALID"
  })
  void aLimitJudgesTheReferenceToo(String target, Verdict.Answer answer) {
    Verdict verdict =
        Sweeps.outcomes(
                "{model: queue, parameters: {load: 0.5}, methods: [exact], criteria: [{test: limit, metric: wait_mean, %s}]}"
                    .formatted(target))
            .get(0)
            .verdicts()
            .get(0);
    assertThat(verdict.answer()).isEqualTo(answer);
    assertThat(verdict.statistic()).isCloseTo(1, within(1e-12));
  }

  private static String design(String type, int points) {
    return "{model: queue, design: {type: %s, points: %d}, grid: {load: {from: 0.1, to: 0.9}, target: {from: 1, to: 256, scale: log}, servers: {from: 1, to: 64}}}"
        .formatted(type, points);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sobol", "latin"})
  void aDesignHasOnePointInEachStratumOfEachAxis(String type) {
    List<Point> points = points(design(type, 64));
    List<ToDoubleFunction<List<Object>>> shares =
        List.of(
            cells -> ((Double) cells.get(1) - 0.1) / 0.8,
            cells -> Math.log((Double) cells.get(2)) / Math.log(256),
            cells -> ((Long) cells.get(3) - 1) / 64.0);
    for (ToDoubleFunction<List<Object>> share : shares) {
      assertThat(
              points.stream()
                  .map(point -> (int) (64 * share.applyAsDouble(point.cells()) + 1e-9))
                  .sorted())
          .isEqualTo(IntStream.range(0, 64).boxed().toList());
    }
  }

  @Test
  void moreSobolPointsKeepTheEarlierOnesAndAreThoseOfTheSequence() {
    List<Point> more = points(design("sobol", 100));
    assertThat(more.subList(0, 37))
        .map(Point::id)
        .isEqualTo(points(design("sobol", 37)).stream().map(Point::id).toList());
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(3);
    more.forEach(
        point ->
            assertThat(point.cells().get(3)).isEqualTo(1 + (long) (64 * sequence.nextVector()[2])));
  }

  @Test
  void aPointThatIsDrawnAgainCountsOnce() {
    assertThat(
            points(
                "{model: queue, design: {type: sobol, points: 500}, grid: {load: [0.2, 0.4], servers: {from: 1, to: 3, scale: log}}}"))
        .map(Point::id)
        .hasSize(6)
        .doesNotHaveDuplicates();
  }
}
