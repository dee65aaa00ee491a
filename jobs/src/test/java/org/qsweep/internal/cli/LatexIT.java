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
    StringBuilder tex =
        new StringBuilder("\\documentclass{article}\n\\usepackage{graphicx}\n\\begin{document}\n");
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
    tex.append(figures(fan, folder));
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

  /** Figures in boxes of 8 cm, which they must not overfill. A JVM that has no fonts draws them. */
  private static String figures(Path sweep, Path folder) throws IOException, InterruptedException {
    StringBuilder tex = new StringBuilder("\\clearpage\n");
    Path noFonts = Cli.write(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    for (String kind : List.of("verdict.pdf", "error.png")) {
      Path file = folder.resolve(kind);
      ProcessBuilder plot =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "@" + Cli.HOME.resolve("submit/jvm.options"),
                  "-Duser.home=" + folder,
                  "-cp",
                  System.getProperty("java.class.path"),
                  Main.class.getName(),
                  "plot",
                  sweep.toString(),
                  "--x",
                  "load",
                  "--y",
                  "branches",
                  "--show",
                  kind.replaceFirst("\\..*", ""),
                  "--out",
                  file.toString())
              .redirectErrorStream(true);
      plot.environment().put("FONTCONFIG_FILE", noFonts.toString());
      plot.environment().remove("DISPLAY");
      Process process = plot.start();
      String said = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
      assertThat(process.waitFor()).as(said).isZero();
      tex.append("\\setbox0\\hbox to 8.01cm{\\includegraphics{" + file + "}\\hfil}\n");
    }
    return tex.toString();
  }
}
