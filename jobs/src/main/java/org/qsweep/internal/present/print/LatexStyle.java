package org.qsweep.internal.present.print;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What an author chooses about LaTeX tables.
 *
 * @param caption plain text, in place of ours. With several tables ours follows, to tell them apart
 * @param label for {@code \ref}. Further tables get {@code -2}, {@code -3} and so on
 * @param isBare whether to give only the {@code tabular}, with the notes as its last rows
 */
public record LatexStyle(@Nullable String caption, @Nullable String label, boolean isBare) {
  public String all(List<TextTable> tables) {
    return IntStream.range(0, tables.size())
        .mapToObj(
            t -> {
              TextTable table = tables.get(t);
              String own =
                  caption == null
                      ? table.caption()
                      : tables.size() == 1 && !table.rows().isEmpty()
                          ? caption
                          : caption + " " + table.caption();
              return Latex.of(
                  new TextTable(own, table.rows(), table.keys(), table.notes()),
                  label == null ? "" : t == 0 ? label : label + "-" + (t + 1),
                  isBare);
            })
        .collect(Collectors.joining("\n"));
  }
}
