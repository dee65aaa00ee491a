package org.qsweep.internal.present.plot;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qsweep.internal.foundation.text.Numbers;

/**
 * Turns numbers into shares of a plot's width or height, and labels them.
 *
 * @param start the number at one edge, or its logarithm
 * @param words if there are any, the numbers are their indices
 * @param leastStep between two ticks
 */
record Scale(
    String name,
    boolean isLogarithmic,
    double start,
    double end,
    List<String> words,
    DoubleFunction<String> format,
    double leastStep) {
  record Tick(double share, String label) {}

  /** The places of an axis, evenly spaced. */
  static Scale ofPlaces(PlotAxis axis) {
    return new Scale(axis.name(), false, -0.5, axis.size() - 0.5, axis.labels(), Scale::number, 1);
  }

  /** A range of numbers, with a share of it to spare at each end. */
  static Scale between(
      String name,
      boolean isLogarithmic,
      double low,
      double high,
      double spare,
      DoubleFunction<String> format) {
    double start = isLogarithmic ? Math.log10(low) : low;
    double end = isLogarithmic ? Math.log10(high) : high;
    boolean isFlat = end - start <= 1e-9 * Math.abs(end);
    double margin = !isFlat ? spare * (end - start) : end == 0 ? 1 : 0.1 * Math.abs(end);
    return new Scale(name, isLogarithmic, start - margin, end + margin, List.of(), format, 0);
  }

  static Scale ofValues(PlotAxis axis, double spare) {
    return ofValues(axis, 0, axis.size() - 1, spare);
  }

  /** The values from one place to another. Whole numbers get no ticks between them. */
  static Scale ofValues(PlotAxis axis, int from, int to, double spare) {
    List<Double> numbers = axis.numbers();
    Scale scale =
        between(
            axis.name(),
            axis.isLogarithmic(),
            numbers.get(from),
            numbers.get(to),
            spare,
            Scale::number);
    double step = numbers.stream().allMatch(x -> x == Math.rint(x)) ? 1 : 0;
    return new Scale(
        scale.name, scale.isLogarithmic, scale.start, scale.end, List.of(), scale.format, step);
  }

  static String number(double x) {
    return number(x, 10);
  }

  static String number(double x, int digits) {
    return Numbers.rounded(x + 0.0, digits).replaceFirst("^-", "−");
  }

  static String percent(double share, int digits) {
    return (share > 0 ? "+" : "") + number(100 * share, digits) + "%";
  }

  String title() {
    return isLogarithmic ? name + " (log scale)" : name;
  }

  double share(double number) {
    return ((isLogarithmic ? Math.log10(number) : number) - start) / (end - start);
  }

  /** Where a place of the axis lies from which this scale was made. */
  double share(PlotAxis axis, int place) {
    return share(words.isEmpty() ? axis.numbers().get(place) : place);
  }

  /** No more than about so many ticks, at round numbers. */
  List<Tick> ticks(int most) {
    if (!words.isEmpty()) {
      int every = (words.size() + most - 1) / most;
      return IntStream.range(0, words.size())
          .filter(i -> i % every == 0)
          .mapToObj(i -> new Tick(share(i), words.get(i)))
          .toList();
    }
    double span = end - start;
    DoubleStream numbers;
    if (!isLogarithmic) {
      numbers = multiples(start, end, most, leastStep);
    } else if (span < 0.9) {
      numbers = multiples(Math.pow(10, start), Math.pow(10, end), most, leastStep);
    } else if (3 * span <= most + 1 || span < 2) {
      numbers =
          multiples(Math.floor(start), end, Integer.MAX_VALUE, 1)
              .flatMap(power -> DoubleStream.of(1, 2, 5).map(m -> m * Math.pow(10, power)));
    } else {
      numbers = multiples(start, end, most, 1).map(power -> Math.pow(10, power));
    }
    return numbers
        .filter(x -> share(x) > -1e-9 && share(x) < 1 + 1e-9)
        .mapToObj(x -> new Tick(share(x), format.apply(x)))
        .toList();
  }

  /** Multiples of 1, 2 or 5 times a power of ten, in steps no less than the least. */
  private static DoubleStream multiples(double low, double high, int most, double least) {
    double power = Math.pow(10, Math.floor(Math.log10((high - low) / most)));
    double step =
        Math.max(
            least,
            power
                * DoubleStream.of(1, 2, 5)
                    .filter(m -> (high - low) / (m * power) <= most)
                    .findFirst()
                    .orElse(10));
    double first = Math.floor(low / step);
    return IntStream.rangeClosed(0, (int) (Math.ceil(high / step) - first))
        .mapToDouble(i -> (first + i) * step);
  }
}
