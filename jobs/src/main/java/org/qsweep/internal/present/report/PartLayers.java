package org.qsweep.internal.present.report;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What a part of one table adds to the page's {@link Layers}. A part touches few of the cells, so
 * its columns are held in small pages, of which most are absent.
 */
final class PartLayers implements Serializable {
  private static final int PAGE = 64;

  /** What a field holds, which says how the numbers of two parts are merged. */
  enum Kind {
    /** A number of the cell's first point. */
    FIRST,
    COUNT,
    /** Whichever number is farthest from zero. */
    WIDEST,
    /** The index among {@link #texts} of the first point's message, warning or reference method. */
    TEXT;

    double merge(double before, double next) {
      if (Double.isNaN(before)) {
        return next;
      }
      return this == COUNT
          ? before + next
          : this == WIDEST && Math.abs(before) >= Math.abs(next) ? before : next;
    }
  }

  /** Takes a field's number in one cell. */
  interface CellSink {
    void accept(int cell, double number);
  }

  /** One field of a series. */
  record Field(Kind kind, Map<Integer, double[]> pages) implements Serializable {
    void forEach(CellSink sink) {
      new TreeMap<>(pages)
          .forEach(
              (page, numbers) -> {
                for (int i = 0; i < PAGE; i++) {
                  if (!Double.isNaN(numbers[i])) {
                    sink.accept(page * PAGE + i, numbers[i]);
                  }
                }
              });
    }
  }

  /** The fields of one series, by their names. */
  record Series(Map<String, Field> fields) implements Serializable {
    /** Merges a number into a cell, unless it is NaN. */
    void add(String name, Kind kind, int cell, double number) {
      if (!Double.isNaN(number)) {
        double[] page =
            fields
                .computeIfAbsent(name, unseen -> new Field(kind, new HashMap<>()))
                .pages()
                .computeIfAbsent(cell / PAGE, unseen -> blankPage());
        page[cell % PAGE] = kind.merge(page[cell % PAGE], number);
      }
    }

    private static double[] blankPage() {
      double[] page = new double[PAGE];
      Arrays.fill(page, Double.NaN);
      return page;
    }
  }

  /** The series by their keys, in the order in which they came. */
  final Map<List<String>, Series> series = new LinkedHashMap<>();

  /** The texts that fields refer to, with their indices. */
  final Map<String, Integer> texts = new LinkedHashMap<>();

  /** The nodes in the order in which they came, those that were left out included. */
  final Set<String> nodes = new LinkedHashSet<>();

  final MessageKinds messages = new MessageKinds();

  /** The estimates that belong to one period. The layers have only the whole schedule's. */
  long periodRows;

  Series series(List<String> key) {
    return series.computeIfAbsent(key, unseen -> new Series(new LinkedHashMap<>()));
  }

  int indexOf(String text) {
    return texts.computeIfAbsent(text, unseen -> texts.size());
  }
}
