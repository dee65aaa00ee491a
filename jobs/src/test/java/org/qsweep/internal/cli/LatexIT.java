package org.qsweep.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.internal.present.print.Markup;
import org.qsweep.testing.Cli;
import org.qsweep.testing.OddNames;

/** Compiles every kind of table in a plain article, which must then have nothing off its pages. */
class LatexIT {
  @Test
  void everyTableFitsThePage(@TempDir Path folder) throws IOException, InterruptedException {
    Path fan = folder.resolve("fan");
    Path odd = folder.resolve("odd");
    Cli.sweep(AnswersTest.SPEC, fan);
    Cli.sweep(OddNames.spec(), odd);
    StringBuilder tex = new StringBuilder("\\documentclass{article}\n\\begin{document}\n");
    for (String command :
        List.of(
            "table " + fan,
            "table " + fan + " --boxes",
            "table " + fan + " --by load,service,branches",
            "summary " + fan + " --metric response_mean",
            "summary " + fan + " --by service --metric response_p99",
            "table " + odd + " --criterion 50%_x")) {
      tex.append(Cli.line(command + " --format latex").succeeded().out()).append("\\clearpage\n");
    }
    List<String> wide =
        IntStream.range(0, 14).mapToObj(c -> "WWW-method_" + "m".repeat(3 * c)).toList();
    tex.append(Markup.LATEX.table("wide and long", Collections.nCopies(12, wide)));
    Path source =
        Cli.write(Cli.HOME.resolve("jobs/target/latex/tables.tex"), tex + "\\end{document}\n");
    Process latex =
        new ProcessBuilder("pdflatex", "-interaction=batchmode", "-halt-on-error", "tables.tex")
            .directory(source.getParent().toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    int status = latex.waitFor();
    String log = Files.readString(source.resolveSibling("tables.log"), ISO_8859_1);
    assertThat(status).as(log).isZero();
    assertThat(log)
        .contains("Output written on tables.pdf")
        .doesNotContain("Overfull", "Float too large", "Missing character");
  }
}
