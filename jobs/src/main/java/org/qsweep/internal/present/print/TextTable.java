package org.qsweep.internal.present.print;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A small table for people.
 *
 * @param rows the header first; or none, if the caption says it all
 * @param keys how many of the first columns tell the rows apart
 * @param notes what stands below it
 */
public record TextTable(String caption, List<List<String>> rows, int keys, List<String> notes) {
  /** This table with a further note below it. */
  public TextTable withNote(String note) {
    return new TextTable(
        caption, rows, keys, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }

  /** This table without the columns that have nothing below their header. */
  public TextTable withoutEmptyColumns() {
    List<Integer> filled =
        IntStream.range(0, rows.get(0).size())
            .filter(c -> rows.stream().skip(1).anyMatch(row -> !row.get(c).isEmpty()))
            .boxed()
            .toList();
    return new TextTable(
        caption,
        rows.stream().map(row -> filled.stream().map(row::get).toList()).toList(),
        keys,
        notes);
  }
}
