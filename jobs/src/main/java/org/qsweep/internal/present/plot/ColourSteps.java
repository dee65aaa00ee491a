package org.qsweep.internal.present.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qsweep.internal.foundation.text.Numbers;

/**
 * The colours of a map of numbers. The steps are chosen as in the report's paints.js.
 *
 * @param looks one for each step
 * @param breaks the numbers between the steps
 */
record ColourSteps(List<TileStyle> looks, List<Double> breaks) {
  private static final int STEPS = 5;

  /**
   * Steps of 1, 2 and 5 on both sides of 0. The strongest colour is kept for errors well beyond the
   * tolerance, or beyond 1%, and the faintest ends within it. Negative errors are hatched.
   *
   * @param within the tolerance, or NaN
   */
  static ColourSteps ofErrors(DoubleStream errors, double within) {
    double[] sizes = errors.map(Math::abs).filter(size -> size > 0).sorted().toArray();
    double usual = sizes.length == 0 ? 0 : sizes[(int) (0.97 * sizes.length)];
    double largest = sizes.length == 0 ? 0 : sizes[sizes.length - 1];
    double least = Math.max(2e-8, within > 0 ? 2.5 * within : 0.01);
    double large = Math.min(1, Math.max(Math.max(least, usual), Math.min(10 * usual, largest / 2)));
    List<Double> all =
        IntStream.range(0, 31)
            .mapToObj(i -> Double.valueOf(List.of(1, 2, 5).get(i % 3) + "e" + (i / 3 - 10)))
            .filter(step -> step <= large)
            .toList();
    int tolerated =
        within > 0
            ? Math.max(0, (int) all.stream().filter(step -> step <= within).count() - 1)
            : all.size();
    List<Double> steps =
        spread(all.subList(Math.min(all.size() - STEPS, tolerated), all.size()), STEPS);
    List<Double> breaks = new ArrayList<>(steps);
    List<TileStyle> looks = new ArrayList<>(List.of(plain(Palette.ZERO)));
    for (int i = 0; i < STEPS; i++) {
      breaks.add(0, -steps.get(i));
      looks.add(0, new TileStyle("", Palette.BELOW.get(i), TileStyle.Texture.FALLING, Symbol.DOWN));
      looks.add(plain(Palette.ABOVE.get(i)));
    }
    return new ColourSteps(looks, breaks);
  }

  /** Each colour takes about as many of the values, and the least value always has the first. */
  static ColourSteps ofValues(DoubleStream values) {
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    double[] above =
        Arrays.stream(sorted).filter(x -> x - sorted[0] > 1e-5 * Math.abs(x)).toArray();
    int colours = Palette.VALUES.size();
    IntFunction<List<Double>> edges =
        digits ->
            IntStream.range(1, above.length == 0 ? 1 : colours)
                .mapToObj(
                    i ->
                        Numbers.parse(
                            Numbers.rounded(
                                above[(int) ((long) i * above.length / colours)], digits)))
                .distinct()
                .filter(edge -> edge > sorted[0])
                .toList();
    List<Double> breaks =
        IntStream.of(2, 3, 4, 6)
            .mapToObj(edges)
            .filter(found -> 2 * found.size() >= edges.apply(6).size())
            .findFirst()
            .orElseThrow();
    return new ColourSteps(
        spread(Palette.VALUES, breaks.size() + 1).stream().map(ColourSteps::plain).toList(),
        breaks);
  }

  private static TileStyle plain(String colour) {
    return new TileStyle("", colour, TileStyle.Texture.NONE, Symbol.DISC);
  }

  /** At most so many of the items, evenly spread, with both ends. */
  static <T> List<T> spread(List<T> items, int count) {
    return items.size() <= count
        ? items
        : IntStream.range(0, count)
            .mapToObj(
                i -> items.get((int) Math.round(i * (items.size() - 1.0) / Math.max(1, count - 1))))
            .toList();
  }

  TileStyle of(double number) {
    if (Double.isNaN(number)) {
      return TileStyle.NO_NUMBER;
    }
    int step = 0;
    while (step < breaks.size() && number >= breaks.get(step)) {
      step++;
    }
    return looks.get(step);
  }
}
