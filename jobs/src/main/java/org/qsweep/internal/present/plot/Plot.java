package org.qsweep.internal.present.plot;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.domain.AxisValues;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.verdict.Criterion;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.answer.Subset;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.internal.run.store.Corrections;
import org.qsweep.internal.run.store.DomainSummary;

/** A figure of a finished sweep: maps of verdicts, errors or values, or curves. */
public final class Plot {
  static final String WARNED = "interval cannot be trusted";

  /** More curves of one method could not be told apart. */
  private static final int MOST_LINES = 7;

  /** What the colours or the heights stand for. */
  public enum Show {
    VERDICT,
    ERROR,
    VALUE;

    Table table() {
      return this == ERROR ? Table.ACCURACY : Table.ESTIMATES;
    }
  }

  /**
   * What the user asked for; null where a flag was left out.
   *
   * @param width in points of 1/72 inch
   */
  public record Request(
      Value x,
      @Nullable Value y,
      @Nullable Value lines,
      @Nullable Show show,
      @Nullable Value metric,
      @Nullable Value node,
      @Nullable Value criterion,
      double width) {}

  private final Subset subset;
  private final PlotData data;
  private final Subject subject;
  private final Drawing drawing;
  private final Map<PlotData.Place, PlotData.Census> places;

  /** Whether several points lie at one place. */
  private final boolean isCrowded;

  private final List<String> notes = new ArrayList<>();

  private Plot(Subset subset, Request request) throws IOException {
    this.subset = subset;
    SweepTables source = subset.tables();
    Value second = request.y() != null ? request.y() : request.lines();
    data =
        new PlotData(
            source,
            PlotAxis.named(source, request.x()),
            second == null ? PlotAxis.NONE : PlotAxis.named(source, second));
    if (second != null && data.x().index() == data.y().index()) {
      throw second.error("this axis is already used by --x");
    }
    subject = Subject.of(request, data);
    drawing = new Drawing(request.width());
    places = data.statuses();
    isCrowded = places.values().stream().anyMatch(census -> census.points() > 1);
  }

  /** The bytes of the figure's file. */
  public static byte[] draw(Subset subset, Request request, FigureFormat format)
      throws IOException {
    Plot plot = new Plot(subset, request);
    if (plot.subject.show() == Show.VERDICT) {
      if (request.lines() != null) {
        throw request.lines().error("verdicts are drawn as a map; use --y");
      }
      plot.verdictMaps();
    } else if (request.y() != null) {
      plot.numberMaps();
    } else {
      plot.curves();
    }
    plot.notes.add(0, FixedParameters.of(plot.data));
    plot.notes.addAll(plot.caveats());
    plot.drawing.paragraph(String.join(" ", plot.notes), Frame.SMALL);
    plot.drawing.height += 1;
    return format.write(plot.drawing);
  }

  private List<String> caveats() {
    List<String> caveats = new ArrayList<>(data.source().caveats());
    // A condition that only fixes axes says nothing that the fixed parameters do not.
    caveats.removeIf(
        caveat -> caveat.matches(".* where (\\w+ *==? *[^ ()]+( and )?)+ are included\\."));
    Corrections.notice(data.source().manifest())
        .ifPresent(notice -> caveats.add("Note: " + notice + "."));
    return caveats;
  }

  private void verdictMaps() throws IOException {
    Criterion criterion = subject.criterion().orElseThrow();
    List<DomainSummary> checks =
        subset.only(
            data.source().manifest().findings().domains().stream()
                .filter(check -> check.criterion().equals(criterion.name()))
                .toList(),
            DomainSummary::method);
    if (checks.isEmpty()) {
      throw new InputException("--criterion", criterion.name() + " judges no method of this sweep");
    }
    List<String> kinds = TileStyle.KINDS.stream().map(TileStyle::label).toList();
    MapPlot maps = new MapPlot(drawing, data, places.size());
    for (DomainSummary check : checks) {
      Map<PlotData.Place, Double> numbers = new LinkedHashMap<>();
      data.verdicts(check.method(), criterion.name())
          .forEach((place, census) -> numbers.put(place, (double) kinds.indexOf(census.kind())));
      drawing.paragraph(
          criterion.isTarget()
              ? "Where " + criterion.name() + " is met, by " + check.method()
              : "Validity of " + check.method() + " under " + criterion.name(),
          Frame.LARGE);
      maps.draw(
          new MapPlot.Layer(numbers, kind -> TileStyle.KINDS.get((int) kind), null, Set.of()));
    }
    maps.key();
    notes.add("Criterion: " + criterion.about() + ".");
    if (isCrowded) {
      notes.add("Where several points share a position, it is valid only if all of them are.");
    }
    if (maps.isRefined()) {
      notes.add("Between the evaluated points, the verdict of the nearer point is shown.");
    }
  }

  /** The readings of the chosen methods, in the order in which they were named. */
  private Map<String, List<PlotData.Reading>> chosen(Map<String, List<PlotData.Reading>> all) {
    Map<String, List<PlotData.Reading>> kept = new LinkedHashMap<>();
    for (String method : subset.methods()) {
      if (!all.containsKey(method)
          && (data.source().spec().methods().contains(method)
              || data.source().spec().formulas().contains(method))) {
        throw new InputException(
            "--method",
            method
                + " has no "
                + (subject.show() == Show.ERROR ? "error in " : "value of ")
                + subject.label()
                + " at these points");
      }
    }
    subset
        .only(List.copyOf(all.entrySet()), Map.Entry::getKey)
        .forEach(each -> kept.put(each.getKey(), each.getValue()));
    if (kept.isEmpty()) {
      throw new InputException(
          "--metric", "no method has a number for " + subject.label() + " at these points");
    }
    return kept;
  }

  private Map<String, List<PlotData.Reading>> readings(Table table) throws IOException {
    return data.readings(table, subject.node(), subject.metric());
  }

  private static List<PlotData.Reading> flat(Map<String, List<PlotData.Reading>> byMethod) {
    return byMethod.values().stream().flatMap(List::stream).toList();
  }

  private static List<String> references(List<PlotData.Reading> errors) {
    return errors.stream().map(PlotData.Reading::reference).distinct().toList();
  }

  /** The refusal for a figure that has room for one point at each place. */
  private InputException tooManyPoints() {
    List<AxisValues> open = data.openAxes().stream().map(data.source().axes()::get).toList();
    String example =
        open.stream()
            .map(axis -> axis.name() + " == " + (axis.isNumeric() ? axis.text(0) : "…"))
            .collect(Collectors.joining(" and "));
    return new InputException(
        "--where",
        "the points also differ in "
            + open.stream().map(AxisValues::name).collect(Collectors.joining(" and "))
            + "; choose among them, as with --where '"
            + example
            + "'");
  }

  private void numberMaps() throws IOException {
    boolean errors = subject.show() == Show.ERROR;
    if (isCrowded && !errors) {
      throw tooManyPoints();
    }
    Map<String, List<PlotData.Reading>> byMethod = chosen(readings(subject.show().table()));
    ColourSteps steps =
        errors
            ? errorSteps(byMethod.keySet())
            : ColourSteps.ofValues(flat(byMethod).stream().mapToDouble(PlotData.Reading::value));
    MapPlot maps = new MapPlot(drawing, data, places.size());
    byMethod.forEach(
        (method, readings) -> {
          Map<PlotData.Place, PlotData.Reading> largest = new HashMap<>();
          readings.forEach(
              each ->
                  largest.merge(
                      each.place(),
                      each,
                      (a, b) -> Math.abs(a.value()) >= Math.abs(b.value()) ? a : b));
          Map<PlotData.Place, Double> numbers = new LinkedHashMap<>();
          places.keySet().forEach(place -> numbers.put(place, Double.NaN));
          largest.forEach((place, each) -> numbers.put(place, each.value()));
          drawing.paragraph(
              errors
                  ? "Error of "
                      + method
                      + " in "
                      + subject.label()
                      + ", relative to "
                      + String.join(" or ", references(readings))
                  : subject.label() + " by " + method,
              Frame.LARGE);
          maps.draw(
              new MapPlot.Layer(
                  numbers,
                  steps::of,
                  number ->
                      !errors
                          ? Scale.number(number, 3)
                          : number != 0 && Math.abs(number) < 1e-4
                              ? "≈0%"
                              : Scale.percent(number, 2),
                  largest.values().stream()
                      .filter(PlotData.Reading::isWarned)
                      .map(PlotData.Reading::place)
                      .collect(Collectors.toSet())));
        });
    if (steps.breaks().isEmpty()) {
      notes.add("The value is " + Scale.number(flat(byMethod).get(0).value(), 5) + " everywhere.");
    } else {
      maps.bar(steps, edge -> errors ? Scale.percent(edge, 6) : Scale.number(edge, 6));
    }
    maps.key();
    if (isCrowded) {
      notes.add("Where several points share a position, the largest error is shown.");
    }
    if (maps.isRefined()) {
      notes.add("Interpolated between the evaluated points.");
    }
  }

  /** As in the report, the steps follow from the whole sweep, so that all its slices share them. */
  private ColourSteps errorSteps(Set<String> methods) throws IOException {
    PlotAxis periods =
        data.x().index() == PlotAxis.PERIOD
            ? data.x()
            : data.y().index() == PlotAxis.PERIOD ? data.y() : PlotAxis.NONE;
    Map<String, List<PlotData.Reading>> all =
        new PlotData(subset.whole(), periods, PlotAxis.NONE)
            .readings(Table.ACCURACY, subject.node(), subject.metric());
    all.keySet().retainAll(methods);
    return ColourSteps.ofErrors(
        flat(all).stream().mapToDouble(PlotData.Reading::value), subject.setting("within"));
  }

  private void curves() throws IOException {
    boolean isSample = data.source().spec().isSampled();
    if (isCrowded && !isSample) {
      throw tooManyPoints();
    }
    if (data.y().size() > MOST_LINES) {
      throw new InputException(
          "--lines",
          data.y().name()
              + " has "
              + Numbers.count(data.y().size())
              + " values, and only "
              + MOST_LINES
              + " curves can be told apart; choose some with --where, or draw a map with --y");
    }
    Map<String, List<PlotData.Reading>> errors = readings(Table.ACCURACY);
    Map<String, List<PlotData.Reading>> shown = new LinkedHashMap<>();
    CurvePlot plot =
        new CurvePlot(drawing, data, !isCrowded && !(isSample && !data.openAxes().isEmpty()));
    if (subject.show() == Show.ERROR) {
      shown.putAll(chosen(errors));
      double within = subject.setting("within");
      drawing.paragraph(
          "Error "
              + (shown.size() == 1 ? "of " + String.join("", shown.keySet()) + " " : "")
              + "in "
              + subject.label(),
          Frame.LARGE);
      Scale up =
          CurvePlot.errorScale(
              "error relative to " + String.join(" or ", references(flat(shown))),
              flat(shown),
              within);
      plot.draw(shown, up, List.of(0.0, within, -within));
      if (Math.max(up.end(), -up.start()) >= within) {
        notes.add("Grey dashes mark ±" + Scale.number(100 * within) + "%.");
      }
    } else {
      // The references come first, and so get the solid line.
      Map<String, List<PlotData.Reading>> values = readings(Table.ESTIMATES);
      Map<String, List<PlotData.Reading>> own = chosen(values);
      errors.keySet().retainAll(own.keySet());
      references(flat(errors))
          .forEach(method -> shown.put(method, values.getOrDefault(method, List.of())));
      shown.putAll(own);
      List<Double> targets =
          Stream.of("at_most", "at_least").map(subject::setting).filter(Double::isFinite).toList();
      drawing.paragraph(
          subject.label()
              + (shown.size() == 1 ? " by " + String.join("", shown.keySet()) : " by each method"),
          Frame.LARGE);
      plot.draw(shown, CurvePlot.valueScale(subject.metric(), flat(shown), targets), targets);
      if (!targets.isEmpty()) {
        notes.add(
            "Grey dashes mark the target, "
                + targets.stream().map(Scale::number).collect(Collectors.joining(" and "))
                + ".");
      }
    }
    if (flat(shown).stream().anyMatch(each -> each.low() < each.high())) {
      notes.add("Bars are 95% confidence intervals.");
    }
  }
}
