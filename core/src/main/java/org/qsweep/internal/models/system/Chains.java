package org.qsweep.internal.models.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.events.RequestClass;
import org.qsweep.internal.theory.events.ServiceSystem;
import org.qsweep.internal.theory.events.Station;
import org.qsweep.internal.theory.events.Step;

/**
 * A system as the formulas see it: each class is a chain of single visits and delays, some of which
 * may be skipped. What the formulas ignore, such as timeouts, is left out.
 */
final class Chains {
  /** A visit of a class, which a request makes with a probability. */
  record Stop(int requestClass, Step.Visit visit, double probability) {
    Distribution service() {
      return visit.service();
    }
  }

  final List<Station> stations;
  final List<RequestClass> classes;

  // By class and station: a request's mean visits, and its mean service in all of them.
  final double[][] visits;
  final double[][] demands;

  /** By class: the mean of a request's delays. */
  final double[] delays;

  private final List<List<Stop>> stops = new ArrayList<>();
  private final ServiceSystem system;

  /** A visit with copies counts as one, so ask {@link #obstacle} first. */
  Chains(ServiceSystem system) {
    this.system = system;
    stations = system.stations();
    classes = system.classes();
    visits = new double[classes.size()][stations.size()];
    demands = new double[classes.size()][stations.size()];
    delays = new double[classes.size()];
    stations.forEach(station -> stops.add(new ArrayList<>()));
    for (int c = 0; c < classes.size(); c++) {
      add(c, classes.get(c).step(), 1);
    }
  }

  private void add(int c, Step step, double reached) {
    double probability = reached * step.probability();
    if (step.body() instanceof Step.Visit visit && probability > 0) {
      visits[c][visit.station()] += probability;
      demands[c][visit.station()] += probability * visit.service().mean();
      stops.get(visit.station()).add(new Stop(c, visit, probability));
    } else if (step.body() instanceof Step.Delay delay) {
      delays[c] += probability * delay.time().mean();
    }
    step.children().forEach(child -> add(c, child, probability));
  }

  /** Why the steps are no plain chains, if they are not. */
  static Optional<String> obstacle(ServiceSystem system) {
    return system
        .steps()
        .map(Chains::branching)
        .filter(feature -> !feature.isEmpty())
        .findFirst()
        .map(feature -> "it needs a plain chain of steps, and a step has " + feature);
  }

  private static String branching(Step step) {
    if (step.body() instanceof Step.Visit visit) {
      return visit.copies() > 1 ? "copies" : visit.calls() != null ? "calls" : "";
    }
    return step.body() instanceof Step.Parallel && step.children().size() > 1 ? "branches" : "";
  }

  /** Whether every step succeeds. Retries then make no difference. */
  static boolean nothingFails(ServiceSystem system) {
    return system.steps().allMatch(step -> step.timeout() == null)
        && system.stations().stream().noneMatch(Station::hasCapacity);
  }

  /** Whether the chains are the whole truth. */
  static boolean describe(ServiceSystem system) {
    return nothingFails(system) && obstacle(system).isEmpty();
  }

  ServiceSystem system() {
    return system;
  }

  List<Stop> stopsAt(int station) {
    return stops.get(station);
  }

  List<Stop> stops() {
    return stops.stream().flatMap(List::stream).toList();
  }

  /** The mean response of a request of a class that never waits. */
  double unhinderedResponse(int c) {
    return DoubleStream.of(demands[c]).reduce(delays[c], Double::sum);
  }

  boolean allOpen() {
    return classes.stream().allMatch(RequestClass::isOpen);
  }

  /** The indices of the closed classes. */
  int[] closed() {
    return IntStream.range(0, classes.size()).filter(c -> !classes.get(c).isOpen()).toArray();
  }

  /** The station, if all classes are open and each request visits just that one, once. */
  Optional<Integer> onlyStation() {
    List<Stop> all = stops();
    int station = all.isEmpty() ? 0 : all.get(0).visit().station();
    return allOpen()
            && all.size() == classes.size()
            && IntStream.range(0, classes.size()).allMatch(c -> visits[c][station] == 1)
        ? Optional.of(station)
        : Optional.empty();
  }

  /** The tasks that the open classes bring to a station in a unit of time. */
  double openRate(int station) {
    return perTime(visits, station);
  }

  /** The servers that they keep busy there. */
  double openWork(int station) {
    return perTime(demands, station);
  }

  /** The same as a share of its servers. */
  double openLoad(int station) {
    return openWork(station) / stations.get(station).allServers();
  }

  private double perTime(double[][] perRequest, int station) {
    double sum = 0;
    for (int c = 0; c < classes.size(); c++) {
      sum += classes.get(c).arrivalRate() * perRequest[c][station];
    }
    return sum;
  }

  /** Why a formula that ignores losses has no answer, if it has none. */
  Optional<String> overload() {
    return IntStream.range(0, stations.size())
        .filter(s -> !(openLoad(s) < 1 - 1e-13))
        .mapToObj(s -> stations.get(s).label() + " would be overloaded if no request were lost")
        .findFirst();
  }

  /** Whether all tasks at a station have one and the same exponential service. */
  boolean hasOneExponentialService(int station) {
    List<Stop> here = stopsAt(station);
    return here.stream()
        .map(Stop::service)
        .allMatch(time -> time.isExponential() && time.mean() == here.get(0).service().mean());
  }
}
