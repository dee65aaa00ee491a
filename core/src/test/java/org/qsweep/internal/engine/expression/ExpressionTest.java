package org.qsweep.internal.engine.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.input.InputException;
import org.qsweep.input.Place;
import org.qsweep.input.Value;

class ExpressionTest {
  private static final Place HERE = new Place("here", 0, "");

  private static CompiledExpression program(String text, String define) {
    return Definitions.NONE
        .and(Value.parse(define, HERE))
        .link(
            Expression.parse(Value.scalar(text, HERE)),
            List.of("x", "load"),
            Map.of("law", "is a distribution"));
  }

  private static double value(String text) {
    return program(text, "{}").at(new double[] {3, 3});
  }

  /** Normal values are from Abramowitz and Stegun's tables; Erlang's are worked out by hand. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -2^2 | -4
      2^3^2 | 512
      2^-1 * 6 | 3
      8 / 4 / 2 - 3 - 1 | -3
      1 + 2 * $x < 8 and not 0 | 1
      1 or 0 and 0 | 1
      not 1 > 2 | 1
      2 * (x != 3) + (x >= 3) + (x == 3) + (x <= 2) | 2
      if(x > 5, 1 / 0, 7) | 7
      1 + (0 and log(-1)) + (1 or log(-1)) | 2
      min(4, x, 9) × max(1, 2) − abs(-1) | 5
      floor(-1.5) + ceil(1.2) + sqrt(16) + log(exp(2)) | 6
      1_000 * .5e-2 + (x < inf) | 6
      harmonic(4) | 2.083333333333333
      harmonic(0.5) | 0.613705638880109
      harmonic(1000) | 7.485470860550345
      erlang_b(2, 1) | 0.2
      erlang_b(2, 4) | 0.615384615384615
      erlang_c(2, 1) | 0.333333333333333
      erlang_c(2, 5) + erlang_c(3, 0) + erlang_c(inf, 9) | 1
      normal_cdf(1) | 0.841344746068543
      normal_cdf(-10) | 7.619853024160526e-24
      normal_quantile(0.975) | 1.959963984540054
      normal_quantile(7.619853024160526e-24) | -10
      """)
  void hasItsValue(String text, double expected) {
    assertThat(value(text)).isCloseTo(expected, withinPercentage(1e-10));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "log(-1) < 1",
        "not log(-1)",
        "if(0 / 0, 1, 1)",
        "max(1, 0 / 0)",
        "1 and 0 / 0",
        "0 or 0 / 0",
        "erlang_c(2.5, 1)",
        "harmonic(-1)",
        "normal_quantile(1)"
      })
  void whatIsUndefinedIsNeverANumber(String text) {
    assertThat(value(text)).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      2 * laod | {} | at character 5 of "2 * ▸laod": unknown name 'laod' (did you mean 'load'?)
      sqr(2) | {} | did you mean 'sqrt'
      2 ** 3 | {} | character 4 of "2 *▸* 3": expected a number, a name or '(', but found '*'; write ^
      2 x | {} | character 3 of "2 ▸x": expected an operator
      (1 + 2 | {} | character 7
      x = 1 | {} | write ==
      1 < x < 2 | {} | do not chain
      if(1, 2) | {} | if takes 3 arguments, not 2
      law | {} | 'law' is a distribution
      a | {a: b + 1, b: 2 * a} | cycle: a → b → a
      """)
  void anErrorPointsAtItsCharacter(String text, String define, String message) {
    assertThatThrownBy(() -> program(text, define))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("here")
        .hasMessageContaining(message);
  }

  @Test
  void lengthAndDepthAreBoundedAndDefinitionsAreWorkedOutOnce() {
    for (String opening : List.of("(", "-", "not ", "2^", "abs(")) {
      assertThatThrownBy(() -> value(opening.repeat(900) + "1")).hasMessageContaining("64 levels");
    }
    assertThatThrownBy(() -> value("1+".repeat(2000) + "1"))
        .hasMessageContaining("4,000 characters");
    assertThat(value("1+".repeat(1999) + "1")).isEqualTo(2000);
    String doubling =
        IntStream.range(0, 199)
            .mapToObj(i -> "d%d: d%d + d%2$d".formatted(i, i + 1))
            .collect(Collectors.joining(", ", "{", ", d199: 1}"));
    assertThat(program("d0", doubling).at(new double[0])).isEqualTo(0x1p199);
  }

  /** A text with as few brackets as its meaning needs, and the value of its tree. */
  private record Tree(String text, int level, double value) {
    String at(int least) {
      return level < least ? "(" + text + ")" : text;
    }

    static Tree of(SplittableRandom random, int depth) {
      if (depth == 0) {
        int digit = random.nextInt(10);
        return new Tree(digit == 3 ? "x" : digit + ".5", 9, digit == 3 ? 3 : digit + 0.5);
      }
      Tree a = of(random, random.nextInt(depth));
      Tree b = of(random, random.nextInt(depth));
      return switch (random.nextInt(7)) {
        case 0 -> new Tree(a.at(1) + "+" + b.at(2), 1, a.value + b.value);
        case 1 -> new Tree(a.at(1) + " - " + b.at(2), 1, a.value - b.value);
        case 2 -> new Tree(a.at(2) + "*" + b.at(3), 2, a.value * b.value);
        case 3 -> new Tree(a.at(2) + " /" + b.at(3), 2, a.value / b.value);
        case 4 -> new Tree("-" + a.at(3), 3, -a.value);
        case 5 -> new Tree(a.at(5) + "^" + b.at(3), 4, StrictMath.pow(a.value, b.value));
        default -> new Tree("max(" + a.text + ", " + b.text + ")", 9, Math.max(a.value, b.value));
      };
    }
  }

  @Property(tries = 3000, seed = "18")
  void aPrintedTreeReadsBackToTheBit(@ForAll long seed) {
    Tree tree = Tree.of(new SplittableRandom(seed), 7);
    double[] threes = {3};
    assertThat(Double.valueOf(program(tree.text(), "{}").at(threes)))
        .as(tree.text())
        .isEqualTo(Double.valueOf(tree.value()));
  }

  @Test
  void anyTextIsEitherReadOrRefusedWithOneLine() {
    String[] pieces =
        "x $x law.mean 1 0 .5 1e999 1e-9 1_ inf + - * / ^ ( ) ( ) , < == = and or not if( min( erlang_c( harmonic( normal_quantile( $ . λ 𝒳 \\ \" ; # {"
            .split(" ", -1);
    SplittableRandom random = new SplittableRandom(18);
    int read = 0;
    for (int i = 0; i < 100_000; i++) {
      String text =
          random
              .ints(random.nextInt(8), 0, pieces.length)
              .mapToObj(k -> pieces[k])
              .collect(Collectors.joining(i % 2 == 0 ? " " : ""));
      try {
        value(text);
        read++;
      } catch (InputException e) {
        assertThat(e.getMessage()).startsWith("here: at character ").hasLineCount(1);
      }
    }
    assertThat(read).isGreaterThan(1000);
  }
}
