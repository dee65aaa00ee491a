package org.qsweep.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Place;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.sweep.TableRow;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.internal.present.print.Csv;
import org.qsweep.internal.present.print.LatexStyle;
import org.qsweep.internal.present.print.Markup;
import org.qsweep.internal.present.print.TextTable;
import org.qsweep.internal.run.store.Corrections;
import org.qsweep.internal.run.store.Manifest;
import org.qsweep.internal.run.store.ResultFolder;
import picocli.CommandLine.Option;

/** What {@code table} and {@code summary} share. */
final class TableOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), markdown, latex or csv")
  private String format = "text";

  @Option(names = "--caption", paramLabel = "TEXT", description = "the caption of a LaTeX table")
  private @Nullable String caption;

  @Option(
      names = "--label",
      paramLabel = "NAME",
      description = "the label of a LaTeX table, like tab:limits")
  private @Nullable String label;

  @Option(
      names = "--bare",
      description = "print only LaTeX's tabular environment, without a table environment around it")
  private boolean bare;

  /** Gives tables for people. */
  interface Exhibits {
    List<TextTable> get() throws IOException;
  }

  /** Refuses flags that are wrong, before anything is read. */
  void check() {
    flag("--format", format).oneOf(List.of("text", "markdown", "latex", "csv"));
    String given = caption != null ? "--caption" : label != null ? "--label" : bare ? "--bare" : "";
    if (!given.isEmpty() && !format.equals("latex")) {
      throw new InputException(given, "this is for LaTeX; add --format latex");
    }
    if (bare && !given.equals("--bare")) {
      throw new InputException(
          given, "a bare tabular has no caption and no label; leave out --bare");
    }
    if (label != null && !label.matches("[A-Za-z0-9:._/+-]+")) {
      throw flag("--label", label).mustBe("letters, digits and : . _ / + -, like tab:limits");
    }
  }

  /** The manifest of a finished sweep, after a notice if its numbers have since been corrected. */
  static Manifest finished(ResultFolder folder, Terminal terminal) throws IOException {
    Manifest manifest = folder.finished();
    Corrections.notice(manifest).ifPresent(notice -> terminal.err().println("note: " + notice));
    return manifest;
  }

  boolean isCsv() {
    return format.equals("csv");
  }

  /** Prints the tables, or as CSV the rows. */
  void print(
      Terminal terminal, Exhibits tables, List<String> header, Consumer<Consumer<TableRow>> rows)
      throws IOException {
    if (format.equals("latex")) {
      terminal.out().print(new LatexStyle(caption, label, bare).all(tables.get()));
      return;
    }
    if (!isCsv()) {
      terminal.out().print(Markup.valueOf(format.toUpperCase(Locale.ROOT)).all(tables.get()));
      return;
    }
    Csv csv = new Csv(false);
    terminal.out().print(csv.line(header) + "\n");
    rows.accept(
        row -> {
          List<@Nullable Object> cells = new ArrayList<>(row.cells());
          // An empty end would say that there is none.
          cells.replaceAll(cell -> Objects.equals(cell, Double.POSITIVE_INFINITY) ? "inf" : cell);
          terminal.out().print(csv.line(cells) + "\n");
        });
  }

  static Value flag(String name, String text) {
    return Value.scalar(text.strip(), new Place(name, 0, ""));
  }

  /** The items whose name is the one that a flag gives, or all if it was not given. */
  static <T> List<T> only(
      List<T> items, Function<T, String> name, String what, @Nullable String wanted) {
    List<T> kept =
        items.stream().filter(item -> wanted == null || name.apply(item).equals(wanted)).toList();
    if (kept.isEmpty() && wanted != null) {
      throw new InputException(
          "--" + what, Names.unknown(what, wanted, items.stream().map(name).distinct().toList()));
    }
    return kept;
  }
}
