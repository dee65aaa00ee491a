package org.qsweep.internal.engine.domain;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.foundation.text.Numbers;

/**
 * The distinct values that the points of a finished sweep have on one axis, by rank: numbers
 * ascending with {@code inf} last, texts in the order of their characters.
 */
public final class AxisValues implements Serializable {
  private final String name;
  private final boolean numeric;
  private final Set<String> seenTexts = new HashSet<>();
  private String[] texts = {};
  private double[] numbers = new double[1024];
  private int size;

  public AxisValues(String name, boolean numeric) {
    this.name = name;
    this.numeric = numeric;
  }

  public String name() {
    return name;
  }

  public boolean isNumeric() {
    return numeric;
  }

  public int size() {
    return size;
  }

  /** Takes note of a cell. Nothing has a rank until {@link #sort} is called. */
  public void add(@Nullable Object cell) {
    if (!numeric) {
      seenTexts.add(String.valueOf(cell));
      return;
    }
    if (size == numbers.length) {
      sort();
      numbers = Arrays.copyOf(numbers, Math.max(numbers.length, 2 * size));
    }
    numbers[size++] = asNumber(cell);
  }

  /** Takes note of the values that other points have, which must have been sorted. */
  public void addAll(AxisValues others) {
    seenTexts.addAll(others.seenTexts);
    for (int rank = 0; numeric && rank < others.size; rank++) {
      add(others.numbers[rank]);
    }
  }

  public void sort() {
    if (!numeric) {
      texts = seenTexts.stream().sorted().toArray(String[]::new);
      size = texts.length;
      return;
    }
    Arrays.sort(numbers, 0, size);
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (kept == 0 || numbers[i] != numbers[kept - 1]) {
        numbers[kept++] = numbers[i];
      }
    }
    size = kept;
  }

  /** The rank of a cell, or of the next value above it if no point has it. */
  public int rank(@Nullable Object cell) {
    int found =
        numeric
            ? Arrays.binarySearch(numbers, 0, size, asNumber(cell))
            : Arrays.binarySearch(texts, String.valueOf(cell));
    return found >= 0 ? found : Math.min(size - 1, -found - 1);
  }

  /** The rank of the greatest value at or below a number; -1 if there is none. */
  public int floor(double number) {
    int found = Arrays.binarySearch(numbers, 0, size, number);
    return found >= 0 ? found : -found - 2;
  }

  /** The value of a numeric axis. */
  public double number(int rank) {
    return numbers[rank];
  }

  /** A value with all its digits or characters. */
  public String text(int rank) {
    return numeric ? Numbers.exact(numbers[rank]) : texts[rank];
  }

  /** Tables hold null for an infinite value. */
  private static double asNumber(@Nullable Object cell) {
    return cell instanceof Number number ? number.doubleValue() : Double.POSITIVE_INFINITY;
  }
}
