package org.qsweep.internal.models.bmap;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qsweep.distribution.Distribution;
import org.qsweep.input.Value;
import org.qsweep.model.Method;
import org.qsweep.model.Metric;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;
import org.qsweep.model.Parameters;
import org.qsweep.model.UnstableException;

/** The {@code bmap} model. */
public final class Bmap implements Model<BmapQueue> {
  private static final Parameter<Arrivals> D =
      Parameter.structure(
          "d",
          "the matrices D_0, D_1, ...: rates of the phase transitions that bring 0, 1, ... jobs",
          ArrivalsReader::read);
  private static final Parameter<Distribution> SERVICE =
      Parameter.structure("service", "distribution of the service time", Distribution::read);
  private static final Parameter<Double> LOAD =
      Parameter.real(
              "load", "if given, all rates in d are scaled to reach this load", Value::magnitude)
          .optional();

  @Override
  public String name() {
    return "bmap";
  }

  @Override
  public String description() {
    return "one server with batch Markovian arrivals: BMAP/G/1";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(D, SERVICE, LOAD);
  }

  @Override
  public List<Metric> metrics() {
    return Stream.concat(Metrics.ALL.stream(), ByPhase.METRICS.stream()).toList();
  }

  @Override
  public List<Metric> nodeMetrics() {
    return ByPhase.METRICS;
  }

  @Override
  public List<String> nodes(BmapQueue station) {
    return IntStream.range(0, ByPhase.count(station.arrivals())).mapToObj(ByPhase::node).toList();
  }

  @Override
  public List<Method<BmapQueue>> methods() {
    return List.of(
        new Exact(), new ForwardRecursion(), new Poisson(), new Renewal(), new Simulation());
  }

  @Override
  public BmapQueue system(Parameters parameters) {
    Arrivals arrivals = parameters.get(D);
    Distribution service = parameters.get(SERVICE);
    BmapQueue station =
        parameters
            .find(LOAD)
            .map(load -> BmapQueue.atLoad(arrivals, service, load))
            .orElseGet(() -> BmapQueue.of(arrivals, service));
    UnstableException.check("the server", station.load());
    return station;
  }

  @Override
  public Map<String, Double> derived(BmapQueue station) {
    return Map.of(LOAD.name(), station.load());
  }

  @Override
  public int revision() {
    return 2;
  }

  @Override
  public String revisionReason() {
    return "its warm-up allows for rare long services and bursts";
  }
}
