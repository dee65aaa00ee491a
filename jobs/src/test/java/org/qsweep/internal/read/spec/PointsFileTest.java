package org.qsweep.internal.read.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.input.InputException;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Saving;

class PointsFileTest {
  @TempDir Path folder;

  private List<String> read(Saving way, String text) throws IOException {
    way.write(folder.resolve("cas [1] é*.csv"), text);
    Path spec =
        Cli.write(
            folder.resolve("s.yaml"),
            "{model: fork-join, parameters: {lambda: 1, n_a: $n}, points: 'cas [1] é*.csv'}");
    Sweep sweep = Sweep.checked(SpecFile.read(spec, List.of()));
    List<String> names = sweep.points().columns().stream().map(Column::name).toList();
    return LongStream.range(0, sweep.grid().size())
        .mapToObj(i -> sweep.points().at(sweep.grid().ranks(i)).cells())
        .map(
            cells ->
                Stream.of("n", "psi_a", "mu_b")
                    .map(name -> cells.get(names.indexOf(name)))
                    .toList())
        .map(Object::toString)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n,psi_a,mu_b\n2,0.75,1200.5\ninf,0.125,2.5\n",
        "n;psi_a;mu_b\n2;0,75;1200,5\n∞;0,125;2,500",
        "n\tpsi_a\tmu_b\n2\t0,75\t1.200,5\ninf\t0,125\t2,5\n",
        "n|psi_a|mu_b\n2.000|.75|1 200.5\ninf|1.25e-1|2.500\n",
        "n,psi_a,mu_b\n2,\"0,75\",\"1200,5\"\ninf,\"0,125\",\"2,5\"\n",
        "n,psi_a,mu_b\n2,0.75,\"1,200.5\"\ninf,0.125,2.5\n",
        "sep=;\nCafé trial, 2024;;\n\n N ; PSI a;MU_B ;\n;;;\n2;0,75;1200,5;\n \ninf;0,125;2,5;\n;;;\n",
        "n,ψ_a,μb\n2,0.75,1200.5\ninf,0.125,2.5\n",
        "id,n,Why,psi_a,µ_b\n1,2,\"à; b,\n\",0.75,1200.5\n2,inf,,0.125,2.5\n",
        "n,psi_a,mu_b,why\n2,0.75,1200.5,slow, then fast\ninf,0.125,2.5\n",
        "n,psi_a,mu_b\n2,0.75,1200.5,no header above me\ninf,0.125,2.5\n",
        "# n,psi_a,mu_b\n2,0.75,1200.5\n# 3,0.5,7\ninf,0.125,2.5\n",
        "n,psi_a,mu_b\n2,0.75,1200.5\nn,psi_a,mu_b\ninf,0.125,2.5\n2,0.750,1200.50\n",
        "# n psi_a mu_b\n2.00000000e+00 7.50000000e-01 1.20050000e+03\ninf 1.25000000e-01 2.5e+00\n",
        "The cases\n  n   psi_a   mu_b  note\n  2     75%  1200,5  \"a b\"\ninf   12,5%     2,5  c\n",
        "{\"n\":2,\"psi_a\":0.75,\"mu_b\":1200.5}\n{\"mu_b\":2.5,\"n\":\"inf\",\"psi_a\":0.125}\n",
        "```csv\nn,psi_a,mu_b\n2,0.75,1200.5\ninf,0.125,2.5\n```\n"
      })
  void everyFormGivesTheSamePoints(String text) throws IOException {
    for (Saving way : Saving.of(text)) {
      assertThat(read(way, text))
          .as(way.name())
          .containsExactly("[2, 0.75, 1200.5]", "[null, 0.125, 2.5]");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      textBlock =
          """
          n,psi_a,mu_b/2,0,75,3                  @ :2: this row has 4 cells, but the header has 3 (with decimal commas
          n,psi_a,mu_b/2,0.75,"1,500"            @ :2: mu_b: '1,500' is ambiguous
          n;psi_a;mu_b/2;0,75;1.500              @ :2: mu_b: '1.500' is ambiguous
          n,psi_a,mu_b/2,,3                      @ :2: psi_a: this cell is empty
          n,psi_a,mu_b/2,0.5,3//2,#REF!,3        @ :4: psi_a: must be
          n,pis_a,mu_b/2,0.5,3                   @ :1: unknown column 'pis_a' (did you mean 'psi_a'?)
          pis_a/0.5                              @ (did you mean 'psi_a'?)
          n,psi_a,mu_b,weight/2,0.5,3,7          @ :1: unknown column 'weight'
          n,psi_a,mu_b,PSI_A/2,0.5,3,0.6         @ two axes are named 'psi_a'
          n,psi_a,mu_b                           @ :1: there is no row below this header
          case,n,psi_a,mu_b/a,2,0.5,3/Total,2,0.5,3 @ :3: this row of 'Total' looks like a summary
          case,n,psi_a,mu_b/# 1,2,0.5,3          @ :2: this row starts with #
          n,psi_a,mu_b/2,0.5,"3/4,0.5,3          @ never closed
          """)
  void namesTheLineAndTheCause(String rows, String message) {
    assertThatThrownBy(() -> read(Saving.EXCEL_UTF8, rows.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
