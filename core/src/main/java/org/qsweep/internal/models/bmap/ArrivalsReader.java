package org.qsweep.internal.models.bmap;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.numeric.MarkovChains;
import org.qsweep.internal.foundation.numeric.Matrices;
import org.qsweep.internal.foundation.text.Numbers;

/** Reads and checks the list D_0, D_1, …. Messages count rows and columns from 1. */
final class ArrivalsReader {
  private static final int MAX_PHASES = 200;
  private static final int MAX_BATCH = 10_000;

  /** On the diagonal of D_0: whatever makes the row sum to zero. */
  private static final String AUTO = "auto";

  /** A decimal with this many significant digits may have been rounded in its last place. */
  private static final int ROUNDED_DIGITS = 4;

  private ArrivalsReader() {}

  static Arrivals read(Value list) {
    if (!list.isList() || list.items().size() < 2 || list.items().size() > MAX_BATCH + 1) {
      throw list.mustBe(
          "a list of the matrices D_0, D_1, ..., for batches of up to "
              + Numbers.count(MAX_BATCH)
              + " jobs, like [[[-1]], [[1]]]");
    }
    List<Value> matrices = list.items();
    int n = rows(matrices.get(0), 0).size();
    if (n == 0 || n > MAX_PHASES) {
      throw matrices.get(0).error("D_0 has " + n + " rows, but must have 1 to " + MAX_PHASES);
    }
    double[][][] rates = new double[matrices.size()][][];
    Arrays.setAll(rates, k -> matrix(matrices.get(k), k, n));
    for (int i = 0; i < n; i++) {
      checkSum(list, rates, i);
    }
    if (Stream.of(rates).skip(1).allMatch(d -> Matrices.sum(Matrices.rowSums(d)) == 0)) {
      throw list.clash("no job ever arrives: D_1 and the matrices after it are all zero");
    }
    checkIrreducible(list, rates);
    return new Arrivals(rates);
  }

  private static List<Value> rows(Value matrix, int k) {
    if (!matrix.isList()) {
      throw matrix.error("D_" + k + " must be a list of rows, like [[1, 0], [0, 2]]");
    }
    return matrix.items();
  }

  private static double[][] matrix(Value matrix, int k, int n) {
    List<Value> rows = rows(matrix, k);
    if (rows.size() != n) {
      throw matrix.error(
          name(k, Math.min(n, rows.size()))
              + (rows.size() < n ? " is missing" : " is one too many")
              + ": every matrix must have as many rows as D_0, which has "
              + n);
    }
    double[][] rates = new double[n][n];
    for (int i = 0; i < n; i++) {
      Value row = rows.get(i);
      if (!row.isList()) {
        throw row.error(name(k, i) + " must be a list of rates, like [1, 0]");
      }
      if (row.items().size() != n) {
        throw row.error(
            name(k, i)
                + " has a length of "
                + row.items().size()
                + ", but every matrix must be "
                + n
                + " by "
                + n);
      }
      for (int j = 0; j < n; j++) {
        rates[i][j] = rate(row.items().get(j), k, i, j);
      }
    }
    return rates;
  }

  /** The rate, or NaN for {@code auto}. */
  private static double rate(Value entry, int k, int i, int j) {
    boolean diagonal = k == 0 && i == j;
    if (diagonal && entry.toString().equals(AUTO)) {
      return Double.NaN;
    }
    try {
      double rate =
          diagonal
              ? entry.asRate().number("below 0 on the diagonal, or auto", x -> x <= 0)
              : entry.asRate().number("a rate of 0 or more", x -> x >= 0);
      entry
          .asRate()
          .number(
              "0, or of a size from 1e-50 to 1e50",
              x -> x == 0 || (Math.abs(x) >= 1e-50 && Math.abs(x) <= 1e50));
      return rate;
    } catch (InputException e) {
      throw entry.error(name(k, i) + ", column " + (j + 1) + " " + e.reason());
    }
  }

  /**
   * A row may miss zero by the last places of its long decimals, and by a millionth of its diagonal
   * as long as that could not hide a whole rate.
   */
  private static void checkSum(Value list, double[][][] rates, int i) {
    double diagonal = -rates[0][i][i];
    double sum = 0;
    double least = Double.POSITIVE_INFINITY;
    for (double[][] matrix : rates) {
      for (double rate : matrix[i]) {
        sum += rate;
        least = rate > 0 ? Math.min(least, rate) : least;
      }
    }
    double excess =
        Math.abs(sum) - Math.max(1e-13 * diagonal, Math.min(1e-6 * diagonal, least / 100));
    if (excess > 0 && excess > lastPlaces(list, i)) {
      throw row(list, i)
          .clash(
              name(0, i)
                  + " and the same row of the other matrices sum to "
                  + Numbers.rounded(sum, 6)
                  + ", not 0; its diagonal entry should be "
                  + Numbers.rounded(-diagonal - sum, 12)
                  + ", or auto",
              list.items().stream().map(matrix -> matrix.items().get(i)).toArray(Value[]::new));
    }
  }

  private static double lastPlaces(Value list, int i) {
    return list.items().stream()
        .flatMap(matrix -> matrix.items().get(i).items().stream())
        .map(entry -> Objects.requireNonNull(Numbers.decimal(entry.text())).stripTrailingZeros())
        .filter(typed -> typed.precision() >= ROUNDED_DIGITS && typed.scale() > 0)
        .map(typed -> typed.ulp().doubleValue() / 2)
        .reduce(0.0, Double::sum);
  }

  private static void checkIrreducible(Value list, double[][][] rates) {
    int n = rates[0].length;
    double[][] moves = new double[n][n];
    for (double[][] matrix : rates) {
      Matrices.add(moves, 1, matrix);
    }
    for (int from = 0; from < n; from++) {
      int missed = MarkovChains.reachable(moves, from).nextClearBit(0);
      if (missed < n) {
        throw row(list, from)
            .clash(
                "the chain D_0 + D_1 + ... is reducible: from the phase of row "
                    + (from + 1)
                    + " it can never reach the phase of row "
                    + (missed + 1),
                list);
      }
    }
  }

  private static Value row(Value list, int i) {
    return list.items().get(0).items().get(i);
  }

  private static String name(int k, int i) {
    return "D_" + k + " row " + (i + 1);
  }
}
