package org.qsweep.internal.present.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;

class MarkupTest {
  @Provide
  Arbitrary<String> names() {
    return Arbitraries.strings()
        .withChars("a1é|\\`*_[]()<>&#;!~$%:=+-")
        .ofMinLength(1)
        .ofMaxLength(10);
  }

  @Property(tries = 2000, seed = "8")
  void markdownShowsAnyNameAsItself(@ForAll("names") String name) {
    List<Extension> tables = List.of(TablesExtension.create());
    String markdown =
        Markup.MARKDOWN.table("of " + name, List.of(List.of("h", "i"), List.of(name, name)));
    String html =
        HtmlRenderer.builder()
            .extensions(tables)
            .build()
            .render(Parser.builder().extensions(tables).build().parse(markdown));
    String shown = name.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    assertThat(html)
        .contains("<p>of " + shown + "</p>", "<td>" + shown + "</td>\n<td>" + shown + "</td>");
  }

  @Test
  void latexIsATableWithNothingActiveInItsText() {
    assertThat(
            Markup.LATEX.table(
                "50%_x\n& ψ ≤ Ω",
                List.of(List.of("a|b", "<s>"), List.of("[1, ∞]", "\\x{--} ~^#$"))))
        .isEqualToIgnoringWhitespace(
            """
            \\begin{table}[htbp]
            \\centering
            \\hyphenpenalty=10000
            \\sloppy\\caption{50\\%\\_x \\& $\\psi$ $\\le$ $\\Omega$}
            \\smallskip
            \\begin{tabular}{ll}
            \\hline
            a\\textbar{}b & \\textless{}s\\textgreater{} \\\\
            \\hline
            {[}1, $\\infty${]} & \\textbackslash{}x\\{-{}-\\}\\textasciitilde{}\\textasciicircum{}\\#\\$ \\\\
            \\hline
            \\end{tabular}
            \\end{table}
            """);
  }

  @Test
  void plainTextDropsTerminalCodes() {
    assertThat(Markup.TEXT.escape("a\033[31m\nb")).isEqualTo("a [31m b");
  }
}
