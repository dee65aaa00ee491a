package org.qsweep.internal.engine.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.measure.Metrics;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.model.Method;
import org.qsweep.model.Metric;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;
import org.qsweep.model.Parameters;
import org.qsweep.model.Period;

/** A model with the further metrics that a spec's {@code percentiles} asks for. */
record WithPercentiles<S>(Model<S> model, List<Metric> metrics, List<Metric> nodeMetrics)
    implements Model<S> {
  private static final int MOST = 100;
  private static final BigDecimal HIGHEST = new BigDecimal("99.9999999999");

  /** The model as a spec has it. */
  static <S> Model<S> of(Model<S> model, Value spec) {
    Value given = spec.find("percentiles").filter(list -> !list.toString().isEmpty()).orElse(null);
    if (given == null) {
      return model;
    }
    List<Value> items = given.isList() ? given.items() : List.of(given);
    if (items.size() > MOST) {
      throw given.error("more than the maximum of " + MOST + " percentiles");
    }
    if (Metrics.of(model).stream()
        .noneMatch(metric -> metric.source() instanceof Metric.Percentile)) {
      throw given.error("the model " + model.name() + " has no quantity with percentiles");
    }
    List<BigDecimal> percents = items.stream().map(WithPercentiles::percent).toList();
    return new WithPercentiles<>(
        model, extended(model.metrics(), percents), extended(model.nodeMetrics(), percents));
  }

  private static BigDecimal percent(Value item) {
    BigDecimal percent =
        item.isScalar() ? Numbers.decimal(item.toString().replaceFirst(" ?%$", "")) : null;
    if (percent == null
        || percent.compareTo(BigDecimal.ONE) < 0
        || percent.compareTo(HIGHEST) > 0
        || percent.stripTrailingZeros().scale() > HIGHEST.scale()) {
      throw item.mustBe(
          "a percentage from 1 to " + HIGHEST + ", such as 99.9 for the probability 0.999");
    }
    return percent.stripTrailingZeros();
  }

  /** Each goes beside the quantity's own percentiles, in the order of their levels. */
  private static List<Metric> extended(List<Metric> own, List<BigDecimal> percents) {
    List<Metric> all = new ArrayList<>(own);
    for (Metric like : own) {
      if (like.source() instanceof Metric.Percentile source) {
        for (BigDecimal percent : percents) {
          Metric added = metric(like, source.quantity(), percent);
          if (all.stream().noneMatch(each -> each.name().equals(added.name()))) {
            all.add(place(all, (Metric.Percentile) added.source()), added);
          }
        }
      }
    }
    return List.copyOf(all);
  }

  private static int place(List<Metric> all, Metric.Percentile added) {
    int place = -1;
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).source() instanceof Metric.Percentile other
          && other.quantity().equals(added.quantity())) {
        place = other.level() < added.level() ? i + 1 : place < 0 ? i : place;
      }
    }
    return place;
  }

  /** 99.99 is {@code p9999}, and 9.5 is {@code p095}, since {@code p95} is taken. */
  private static Metric metric(Metric like, String quantity, BigDecimal percent) {
    String text = percent.toPlainString();
    String digits = (text.indexOf('.') == 1 ? "0" : "") + text.replace(".", "");
    String ofWhat = like.description().replaceFirst("^(median |.*percentile of the )", "");
    return new Metric(
        quantity + "_p" + digits,
        "percentile " + text + " of the " + ofWhat,
        new Metric.Percentile(quantity, percent.movePointLeft(2).doubleValue(), true));
  }

  @Override
  public String name() {
    return model.name();
  }

  @Override
  public String description() {
    return model.description();
  }

  @Override
  public List<Parameter<?>> parameters() {
    return model.parameters();
  }

  @Override
  public List<Method<S>> methods() {
    return model.methods();
  }

  @Override
  public S system(Parameters parameters) {
    return model.system(parameters);
  }

  @Override
  public Map<String, Double> derived(S system) {
    return model.derived(system);
  }

  @Override
  public List<String> nodes(S system) {
    return model.nodes(system);
  }

  @Override
  public Optional<String> testedQuantity() {
    return model.testedQuantity();
  }

  @Override
  public int revision() {
    return model.revision();
  }

  @Override
  public String revisionReason() {
    return model.revisionReason();
  }

  @Override
  public List<Period> periods(S system) {
    return model.periods(system);
  }

  @Override
  public List<Metric> periodHeadlines(S system) {
    return model.periodHeadlines(system);
  }
}
