package org.qsweep.internal.engine.work;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.qsweep.internal.engine.measure.DistributionProbe;
import org.qsweep.internal.engine.measure.Metrics;
import org.qsweep.internal.engine.program.Program;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.ProgramArguments;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.model.Method;
import org.qsweep.model.Metric;
import org.qsweep.model.Simulator;
import org.qsweep.model.Solver;

/**
 * What a sweep asks of one method.
 *
 * @param curves whether a solver's distributions are to be kept
 * @param controls whether a simulator's controls are
 * @param contents what a stored segment must hold to be of use
 */
record MethodPlan(
    Method<Object> method,
    List<DistributionProbe> probes,
    boolean curves,
    boolean controls,
    List<String> contents,
    ProgramArguments arguments) {
  static MethodPlan of(Sweep sweep, Method<Object> method) {
    if (method instanceof Program) {
      return new MethodPlan(method, List.of(), false, false, List.of(), sweep.arguments());
    }
    Set<DistributionProbe> probes = new LinkedHashSet<>();
    for (Metric metric : Metrics.of(sweep.model())) {
      if (metric.source() instanceof Metric.ChiSquare source
          && method.kind() == Method.Kind.SIMULATION) {
        probes.add(
            new DistributionProbe(
                DistributionProbe.Kind.DIVERGENCE, source.approximation(), source.bins()));
      } else if (metric.source() instanceof Metric.Divergence source
          && method.kind() == Method.Kind.EXACT) {
        probes.add(
            new DistributionProbe(
                DistributionProbe.Kind.DIVERGENCE, source.approximation(), source.bins()));
      }
    }
    sweep.checks().forEach(check -> check.probe(method.kind()).ifPresent(probes::add));
    boolean curves = sweep.distributions() && method instanceof Solver;
    List<String> contents = new ArrayList<>(List.of("r" + sweep.model().revision()));
    probes.forEach(probe -> contents.add(probe.name()));
    if (method instanceof Solver) {
      // A solver's distribution is not kept, so it runs again. A simulator's is, in its sketch.
      Metrics.of(sweep.model()).stream()
          .filter(Metrics::isAdded)
          .forEach(metric -> contents.add(metric.name()));
    }
    if (curves) {
      contents.add("curves");
    }
    boolean controls =
        sweep.settings().usesControls()
            && method instanceof Simulator<Object> simulator
            && simulator.givesControls();
    if (controls) {
      contents.add("controls");
    }
    return new MethodPlan(
        method, List.copyOf(probes), curves, controls, List.copyOf(contents), sweep.arguments());
  }

  /** What a segment of this point must hold. Replays of release 0.1.0 had no windows. */
  List<String> contents(Point point) {
    if (method instanceof Program program) {
      return List.of("program " + arguments.digest(program, point));
    }
    return point.replay().isPresent() && method instanceof Simulator
        ? Stream.concat(contents.stream(), Stream.of("windows")).toList()
        : contents;
  }

  /** Stored segments that lie end to end in the first replications; gaps may remain between. */
  List<Segment> tile(Point point, List<Segment> stored, int replications) {
    List<Segment> usable = new ArrayList<>();
    List<String> needed = stored.isEmpty() || replications == 0 ? List.of() : contents(point);
    for (Segment segment : stored) {
      if (segment.method().equals(method.name())
          && segment.to() <= replications
          && segment.contents().containsAll(needed)) {
        usable.add(segment);
      }
    }
    usable.sort(Comparator.comparingInt(Segment::from).thenComparingInt(segment -> -segment.to()));
    List<Segment> tiles = new ArrayList<>();
    for (Segment segment : usable) {
      if (tiles.isEmpty() || segment.from() >= tiles.get(tiles.size() - 1).to()) {
        tiles.add(segment);
      }
    }
    return tiles;
  }
}
