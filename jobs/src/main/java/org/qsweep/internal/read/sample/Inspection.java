package org.qsweep.internal.read.sample;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qsweep.distribution.Distribution;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.inspection.DistributionFit;
import org.qsweep.internal.engine.inspection.Trend;
import org.qsweep.internal.engine.sweep.Spec;
import org.qsweep.internal.foundation.sample.Sample;
import org.qsweep.internal.foundation.sample.SortedTimes;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.present.print.Json;
import org.qsweep.internal.present.print.Markup;

/** What {@code qsweep inspect} says of a file. */
public final class Inspection {
  private final MeasuredTimes measured;
  private final Sample sample;
  private final SortedTimes ranked;

  /** Stretches the times in place, if their law has a mean or a rate. */
  public Inspection(MeasuredTimes read) {
    Value law = read.reading().law();
    double[] times = read.sample().times();
    double mean = read.sample().mean(0, times.length);
    Map<String, Value> scale = new LinkedHashMap<>(law.entries());
    scale.keySet().retainAll(List.of("mean", "rate"));
    if (!scale.isEmpty()) {
      scale.put("type", Value.scalar("deterministic", law.place()));
      double factor = Distribution.read(Value.map(scale, law.place())).mean() / mean;
      IntStream.range(0, times.length).forEach(i -> times[i] *= factor);
    }
    this.sample = new Sample(times);
    this.measured =
        new MeasuredTimes(
            read.source(),
            read.reading(),
            read.column(),
            sample,
            read.seconds() && scale.isEmpty(),
            read.doubts());
    this.ranked = sample.ranked();
  }

  /** The columns, and how each reads. */
  public static String columns(SampleFile file) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("", "column", "reads as", "first cells")));
    for (SheetColumn each : file.columns()) {
      rows.add(
          List.of(
              Integer.toString(each.index() + 1),
              Amounts.cut(each.header(), 30),
              each.look().words(),
              Amounts.cut(
                  each.cells().stream().limit(3).collect(Collectors.joining(" | ")).strip(), 66)));
    }
    return Markup.TEXT.table("", rows);
  }

  public List<String> warnings() {
    return measured.warnings(Spec.replays(measured.reading().law()));
  }

  private double scv() {
    return ranked.variance() / ranked.mean() / ranked.mean();
  }

  public String json() {
    SheetColumn column = measured.column();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("column", column.header().isEmpty() ? (Object) (column.index() + 1) : column.key());
    json.put("count", sample.size());
    json.put("mean", ranked.mean());
    json.put("scv", scv());
    json.put("min", ranked.quantile(0));
    json.put("max", ranked.quantile(1));
    json.put("lag1", sample.lag1());
    return Json.pretty(json);
  }

  public String text() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "mean",
            measured.amount(ranked.mean())
                + " (rate "
                + Numbers.rounded(1 / ranked.mean(), 6)
                + ")"));
    rows.add(
        List.of(
            "scv",
            Numbers.rounded(scv(), 4)
                + " (sd "
                + measured.amount(Math.sqrt(ranked.variance()))
                + ")"));
    rows.add(
        List.of(
            "min, max",
            measured.amount(ranked.quantile(0)) + ", " + measured.amount(ranked.quantile(1))));
    rows.add(
        List.of(
            "percentiles",
            IntStream.of(50, 90, 95, 99)
                .mapToObj(p -> "p" + p + " " + measured.amount(ranked.quantile(p / 100.0)))
                .collect(Collectors.joining(", "))));
    rows.add(List.of("neighbours", neighbours()));
    rows.add(
        List.of(
            "drift",
            Trend.of(sample)
                .map(Inspection::drift)
                .orElse("unknown: the times are too few, or sorted")));
    List<DistributionFit> fits = DistributionFit.all(ranked);
    if (!fits.isEmpty()) {
      DistributionFit best = fits.get(0);
      rows.add(List.of("best fit", best.yaml()));
      rows.add(
          List.of(
              "",
              "its cdf is off by up to "
                  + Numbers.rounded(best.distance(), 2)
                  + (best.isPoorFor(sample.size())
                      ? ", more than chance explains: prefer the times themselves"
                      : "")));
    }
    Map<String, Object> keys =
        measured.column().header().isEmpty() ? Map.of() : Map.of("column", measured.column().key());
    String law = measured.reading().with(keys);
    boolean addsReplay =
        measured.isCorrelated() && measured.reading().law().find("replay").isEmpty();
    rows.add(
        List.of(
            "as measured",
            addsReplay ? law.substring(0, law.length() - 1) + ", replay: true}" : law));
    return Markup.TEXT.table(measured.what() + ": " + measured.count(), rows);
  }

  private String neighbours() {
    if (Double.isNaN(sample.lag1())) {
      return "all equal";
    }
    return "correlation "
        + Numbers.rounded(sample.lag1(), 3)
        + (sample.isSorted()
            ? ", but the times are sorted"
            : measured.isCorrelated() ? ": the order matters" : ": no clear dependence");
  }

  private static String drift(Trend drift) {
    return (drift.isClear() ? "the rate drifts, so no one steady state fits" : "none that is clear")
        + "; the rates of the fifths are "
        + DoubleStream.of(drift.means())
            .mapToObj(mean -> Numbers.rounded(1 / mean, 3))
            .collect(Collectors.joining(", "));
  }
}
