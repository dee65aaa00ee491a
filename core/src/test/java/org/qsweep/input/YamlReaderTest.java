package org.qsweep.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlReaderTest {
  private static Value read(String yaml) {
    return Value.parse(yaml, "s.yaml");
  }

  static Stream<Arguments> clear() {
    return Stream.of(
        Arguments.of("[1,2,4]", "[1, 2, 4]"),
        Arguments.of("[1,5]", "[1, 5]"),
        Arguments.of("[0.5,0.75, 1]", "[0.5, 0.75, 1]"),
        Arguments.of("[1,2,4,\n 8,16,32]", "[1, 2, 4, 8, 16, 32]"),
        Arguments.of("[[1,-1, 0], [2,3]]", "[[1, -1, 0], [2, 3]]"),
        Arguments.of("[\"007\",\"008\"]", "[007, 008]"),
        Arguments.of("[no, on, null, 007, 1:30]", "[no, on, null, 007, 1:30]"),
        Arguments.of("{\"a\":1,\"2\":3}", "{a: 1, 2: 3}"),
        Arguments.of(
            "// why\n{\n\t\"a\": \"x//y\",\n\t// b\n\t\"b\": [1,],\n}", "{a: x//y, b: [1]}"),
        Arguments.of("{\"a\": \"\\ud83d\\ude00\\/\"}", "{a: \ud83d\ude00/}"),
        Arguments.of("a: &x {k: 1, m: 2}\nb: {<<: *x, k: 3}", "{a: {k: 1, m: 2}, b: {k: 3, m: 2}}"),
        Arguments.of("---\na: 1\n---\n", "{a: 1}"));
  }

  @ParameterizedTest
  @MethodSource("clear")
  void readsWhatHasOneMeaning(String yaml, String expected) {
    assertThat(read(yaml)).hasToString(expected);
  }

  static Stream<Arguments> doubtful() {
    return Stream.of(
        Arguments.of("a: 1\nb: [0,75, 0,5]", "s.yaml:2: b: '0,75' is ambiguous: write 0.75"),
        Arguments.of("b: [1,5,\n  2,5]", "'1,5' is ambiguous"),
        Arguments.of("b: [1,5; 2,5]", "'1,5' is ambiguous"),
        Arguments.of("b: [0,05]", "'0,05' is ambiguous"),
        Arguments.of("b: [1,000,000]", "'1,000' is ambiguous"),
        Arguments.of("b: {mean: 0,5, k: 2}", "b.mean: '0,5' is ambiguous"),
        Arguments.of("b: {mean:0.5}", "space after the colon"),
        Arguments.of("a: 1\nb: 2\na: 3", "s.yaml:3: a: this key is repeated"),
        Arguments.of("{\"a\": 1, \"a\": 1}", "this key is repeated"),
        Arguments.of("a: 1\n---\na: 2", "s.yaml:3: a second YAML document"),
        Arguments.of("a:\n\tb: 1", "TAB"),
        Arguments.of("a: [1, 2\nb: 3", "from line 1"),
        Arguments.of("a: &x [*x]", "needs a complete anchor"),
        Arguments.of("[".repeat(40) + "]".repeat(40), "32 levels"));
  }

  @ParameterizedTest
  @MethodSource("doubtful")
  void namesTheCauseOfDoubt(String yaml, String message) {
    assertThatThrownBy(() -> read(yaml))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[0,75]", "[0,75,0,5]", "\n- 0,75"})
  void anErrorAboutHalfANumberNamesTheComma(String yaml) {
    assertThatThrownBy(() -> read(yaml).items().get(0).positive())
        .hasMessageContaining("use a decimal point");
  }

  @ParameterizedTest
  @ValueSource(strings = {"100000", "1e5", "1E+05", "100_000", "'100000'", "100000.0", "0100000"})
  void readsEverySpellingOfACount(String yaml) {
    assertThat(read(yaml).integer(0, Long.MAX_VALUE)).isEqualTo(100_000);
  }

  @Test
  void refusesACountWhosePointMaySetOffThousands() {
    assertThatThrownBy(() -> read("100.000").integer(0, Long.MAX_VALUE))
        .hasMessageContaining("write 100 or 100000");
  }

  @Test
  void keepsACharacterThatStraddlesTheParsersBuffer() {
    for (String shift : List.of("", "x")) {
      String text = shift + "\ud83d\ude00".repeat(40_000);
      assertThat(read("a: " + text).get("a").text()).isEqualTo(text);
    }
  }
}
