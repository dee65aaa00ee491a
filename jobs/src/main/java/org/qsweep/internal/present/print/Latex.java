package org.qsweep.internal.present.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qsweep.internal.foundation.text.Numbers;

/**
 * Sets a table so that it fits the text block of a plain {@code article}, with no package. A wide
 * one gets smaller type, then wrapped cells, then is cut into several; a long one is continued.
 */
final class Latex {
  private static final Map<Character, String> LATEX_FORMS =
      Map.ofEntries(
          Map.entry('\\', "\\textbackslash{}"),
          Map.entry('~', "\\textasciitilde{}"),
          Map.entry('^', "\\textasciicircum{}"),
          Map.entry('<', "\\textless{}"),
          Map.entry('>', "\\textgreater{}"),
          Map.entry('|', "\\textbar{}"),
          Map.entry('[', "{[}"),
          Map.entry(']', "{]}"),
          Map.entry('*', "{*}"),
          Map.entry('`', "\\textasciigrave{}"),
          Map.entry('\'', "\\textquotesingle{}"),
          Map.entry('"', "\\texttt{\"}"),
          Map.entry('±', "$\\pm$"),
          Map.entry('…', "\\ldots{}"),
          Map.entry('µ', "$\\mu$"),
          Map.entry('−', "$-$"),
          Map.entry('≈', "$\\approx$"),
          Map.entry('∞', "$\\infty$"),
          Map.entry('≤', "$\\le$"),
          Map.entry('≥', "$\\ge$"));

  /** From α on, in Unicode's order. Omicron has no command. */
  private static final List<String> GREEK =
      List.of(
          ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi mathit{o}"
                  + " pi rho varsigma sigma tau upsilon varphi chi psi omega")
              .split(" ", -1));

  /** The text block, in points. */
  private static final double WIDTH = 345;

  /** Cells wrap down to this width in ems, unless they have a wider word. */
  private static final double NARROWEST = 8;

  /** A word that is wider than this many ems would leave no room for other columns. */
  private static final double WIDEST_WORD = 12;

  private static final int MOST_LINES = 36;

  /** A size of type, with the points of its em and between two columns. */
  private record Size(String command, double em, double gap) {
    double width(double[] ems) {
      return DoubleStream.of(ems).sum() * em + ems.length * gap;
    }
  }

  private static final Size NORMAL = new Size("", 10, 12);
  private static final Size SMALL =
      new Size("\\footnotesize\\setlength{\\tabcolsep}{3pt}\n", 8.5, 6);

  private Latex() {}

  /** The label may be empty. A bare table is one {@code tabular}, however large. */
  static String of(TextTable table, String label, boolean isBare) {
    if (table.rows().isEmpty()) {
      return escape(table.caption()) + "\n";
    }
    if (isBare) {
      return bare(table);
    }
    double[] natural = new double[table.rows().get(0).size()];
    table.rows().forEach(row -> Arrays.setAll(natural, c -> Math.max(natural[c], ems(row.get(c)))));
    double[] least = new double[natural.length];
    table
        .rows()
        .forEach(row -> Arrays.setAll(least, c -> Math.max(least[c], widestPiece(row.get(c)))));
    Arrays.setAll(least, c -> Math.min(natural[c], Math.max(NARROWEST, least[c])));
    Size size = NORMAL.width(natural) <= WIDTH ? NORMAL : SMALL;
    StringBuilder out = new StringBuilder();
    for (int[] columns : split(least, table.keys())) {
      double[] widths =
          fitted(
              IntStream.of(columns).mapToDouble(c -> natural[c]).toArray(),
              IntStream.of(columns).mapToDouble(c -> least[c]).toArray(),
              size);
      String layout =
          IntStream.range(0, columns.length)
              .mapToObj(
                  k ->
                      widths[k] == natural[columns[k]]
                          ? "l"
                          : "p{" + Numbers.rounded(widths[k], 3) + "em}")
              .collect(Collectors.joining());
      List<String> lines = new ArrayList<>();
      int height = 0;
      for (List<String> row : table.rows()) {
        int own =
            IntStream.range(0, columns.length)
                .map(
                    k ->
                        widths[k] == natural[columns[k]]
                            ? 1
                            : (int) Math.ceil(1.3 * ems(row.get(columns[k])) / widths[k]))
                .max()
                .orElseThrow();
        if (height + own > MOST_LINES && lines.size() > 1) {
          piece(out, table, label, size, layout, lines);
          lines.subList(1, lines.size()).clear();
          height = 1;
        }
        height += own;
        lines.add(
            IntStream.range(0, columns.length)
                .mapToObj(
                    k ->
                        widths[k] == natural[columns[k]]
                            ? escape(row.get(columns[k]))
                            : wrapping(row.get(columns[k])))
                .collect(Collectors.joining(" & ", "", " \\\\\n")));
      }
      piece(out, table, label, size, layout, lines);
    }
    return out.toString();
  }

  /** Its caption is a comment. The notes stay in sight, since they limit what the rows claim. */
  private static String bare(TextTable table) {
    int columns = table.rows().get(0).size();
    StringBuilder out = new StringBuilder("% " + Markup.TEXT.escape(table.caption()) + "\n");
    out.append("\\begin{tabular}{").append("l".repeat(columns)).append("}\n\\hline\n");
    double width = 0;
    for (int r = 0; r < table.rows().size(); r++) {
      List<String> row = table.rows().get(r);
      width = Math.max(width, row.stream().mapToDouble(Latex::ems).sum() + columns);
      out.append(row.stream().map(Latex::escape).collect(Collectors.joining(" & ")))
          .append(r == 0 ? " \\\\\n\\hline\n" : " \\\\\n");
    }
    out.append("\\hline\n");
    for (String note : table.notes()) {
      out.append("\\multicolumn{" + columns + "}{p{" + Math.round(Math.max(width, 2 * NARROWEST)))
          .append("em}}{\\footnotesize " + wrapping(note) + "} \\\\\n");
    }
    return out.append("\\end{tabular}\n").toString();
  }

  private static void piece(
      StringBuilder out,
      TextTable table,
      String label,
      Size size,
      String layout,
      List<String> lines) {
    String caption = breakable(table.caption()) + (out.isEmpty() ? "" : " (Continued.)");
    String labelled = label.isEmpty() || !out.isEmpty() ? "" : "\\label{" + label + "}\n";
    out.append("\\begin{table}[htbp]\n\\centering\n\\hyphenpenalty=10000\n\\sloppy\\caption{")
        .append(caption)
        .append("}\n" + labelled + "\\smallskip\n")
        .append(size.command())
        .append("\\begin{tabular}{")
        .append(layout)
        .append("}\n\\hline\n")
        .append(lines.get(0))
        .append("\\hline\n");
    lines.stream().skip(1).forEach(out::append);
    out.append("\\hline\n\\end{tabular}\n");
    table
        .notes()
        .forEach(
            note ->
                out.append("\\par\\smallskip{\\footnotesize ")
                    .append(breakable(note))
                    .append("\\par}\n"));
    out.append("\\end{table}\n");
  }

  /** The columns of each table. All start with the keys, if those leave room. */
  private static List<int[]> split(double[] least, int keys) {
    int repeated = Math.min(keys, 3);
    List<int[]> tables = new ArrayList<>();
    for (int c = repeated; c < least.length; c++) {
      int[] wider =
          IntStream.concat(
                  tables.isEmpty()
                      ? IntStream.range(0, repeated)
                      : IntStream.of(tables.get(tables.size() - 1)),
                  IntStream.of(c))
              .toArray();
      if (!tables.isEmpty()
          && SMALL.width(IntStream.of(wider).mapToDouble(k -> least[k]).toArray()) <= WIDTH) {
        tables.set(tables.size() - 1, wider);
      } else {
        tables.add(IntStream.concat(IntStream.range(0, repeated), IntStream.of(c)).toArray());
      }
    }
    return tables;
  }

  /** The widths, with the widest cut down alike until all fit. */
  private static double[] fitted(double[] natural, double[] least, Size size) {
    double[] widths = natural.clone();
    for (double most = WIDTH / size.em(); size.width(widths) > WIDTH && most > 0; most -= 0.25) {
      double cap = most;
      Arrays.setAll(widths, c -> Math.max(least[c], Math.min(cap, natural[c])));
    }
    return widths;
  }

  /** The width of a text in Computer Modern, erring on the wide side. */
  private static double ems(String text) {
    return text.chars()
        .mapToDouble(
            c ->
                " .,:;ijlf()[]|!'-".indexOf(c) >= 0
                    ? 0.34
                    : "rstc_".indexOf(c) >= 0
                        ? 0.45
                        : Character.isDigit(c) || "aegoz/*".indexOf(c) >= 0
                            ? 0.5
                            : "MW∞…".indexOf(c) >= 0
                                ? 1.3
                                : Character.isLowerCase(c) && c != 'm' && c != 'w' && c < 128
                                    ? 0.56
                                    : 0.84)
        .sum();
  }

  private static String wrapping(String cell) {
    return "\\rightskip=0pt plus 1fil\\hyphenpenalty=10000\\relax " + breakable(cell);
  }

  /**
   * A line may end after a hyphen or the like, and TeX is kept from hyphenating what is between.
   */
  private static String breakable(String text) {
    return Stream.of(text.split(" ", -1))
        .map(
            word ->
                ems(word) < NARROWEST
                    ? escape(word)
                    : pieces(word).map(Latex::escape).collect(Collectors.joining("\\allowbreak{}")))
        .collect(Collectors.joining(" "));
  }

  private static Stream<String> pieces(String word) {
    return Stream.of(word.split("(?<=[-_=/,])", -1))
        .flatMap(
            piece ->
                ems(piece) <= WIDEST_WORD
                    ? Stream.of(piece)
                    : Stream.of(piece.split("(?<=\\G.{7})", -1)));
  }

  /** The ems of the widest part of a cell that must stay on one line. */
  private static double widestPiece(String cell) {
    return Stream.of(cell.split(" ", -1))
        .flatMap(Latex::pieces)
        .mapToDouble(Latex::ems)
        .max()
        .orElse(0);
  }

  static String escape(String text) {
    return text.replaceAll("\\p{Cc}", " ")
        .chars()
        .mapToObj(c -> latex((char) c))
        .collect(Collectors.joining())
        .replaceAll("-(?=-)", "-{}")
        .replaceAll("(?<![^ $])-(?=\\d)", "\\$-\\$");
  }

  private static String latex(char c) {
    if (c >= 'α' && c <= 'ω') {
      return "$\\" + GREEK.get(c - 'α') + "$";
    }
    if ("ΓΔΘΛΞΠΣΥΦΨΩ".indexOf(c) >= 0) {
      String name = GREEK.get(c - 'Α').replace("var", "");
      return "$\\" + Character.toUpperCase(name.charAt(0)) + name.substring(1) + "$";
    }
    return "&%$#_{}".indexOf(c) >= 0 ? "\\" + c : LATEX_FORMS.getOrDefault(c, String.valueOf(c));
  }
}
