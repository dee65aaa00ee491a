package org.qsweep.internal.present.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.qsweep.input.Value;

class FormatsTest {
  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings()
        .withChars("a01e.é,;:\"'\\\n\r\t <>/#&*!?%@$=+-[]{}|~\u0085\u2028\uFEFF\0")
        .ofMinLength(1)
        .ofMaxLength(8);
  }

  @Property(tries = 1000, seed = "8")
  void jsonAndYamlReadBackAsTheSameText(@ForAll("texts") String text) {
    String json = Json.compact(Map.of("k", List.of(text, Map.of("m", text))));
    assertThat(json).doesNotContain("<");
    for (String written : List.of(json, Yaml.of(Value.parse(json, "")))) {
      List<Value> items = Value.parse(written, "").get("k").items();
      assertThat(List.of(items.get(0).text(), items.get(1).get("m").text())).containsOnly(text);
    }
  }

  @Property(tries = 1000, seed = "8")
  void csvKeepsTextInItsCellAndNumbersToTheBit(
      @ForAll("texts") String text, @ForAll long bits, @ForAll boolean comma) throws IOException {
    double number = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L & ~(1L << 52)) + 0.0;
    String line = new Csv(comma).line(Arrays.asList(text, null, number));
    CSVFormat format = CSVFormat.EXCEL.builder().setDelimiter(comma ? ';' : ',').get();
    try (CSVParser parser = CSVParser.parse(line, format)) {
      List<String> cells = parser.getRecords().get(0).toList();
      assertThat(cells).hasSize(3);
      assertThat(cells.get(0)).isIn(text, "'" + text).doesNotMatch("(?s) *[=+@].*");
      assertThat(cells.get(1)).isEmpty();
      assertThat(cells.get(2)).doesNotContain(comma ? "." : ",");
      assertThat(Double.parseDouble(cells.get(2).replace(',', '.'))).isEqualTo(number);
    }
  }

  @Test
  void csvDisarmsFormulasButNotNegativeNumbers() {
    assertThat(new Csv(false).line(List.of("=1+1", "-1+1", "@A1", "-0.5", -0.5, Double.NaN)))
        .isEqualTo("'=1+1,'-1+1,'@A1,-0.5,-0.5,");
  }
}
