package org.qsweep.bench;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qsweep.distribution.Distribution;

/** Seeded random systems that have exact answers, in families by model and kind of distribution. */
final class RandomSystems {
  /**
   * A system to simulate, and how to get its true values.
   *
   * @param simulated the keys of a spec, with one random method
   * @param solved those of a spec with one exact method, perhaps of another model
   */
  record Case(String simulated, String solved) {
    static Case of(String model, String parameters, String method, String exact) {
      return new Case(spec(model, parameters, method), spec(model, parameters, exact));
    }

    static Case of(String model, String parameters) {
      return of(model, parameters, "simulation", "exact");
    }

    /** With a further key in both specs. */
    Case with(String key) {
      return new Case(simulated + ", " + key, solved + ", " + key);
    }
  }

  private final Random random;
  private final RandomDistributions draw;

  RandomSystems(long seed) {
    random = new Random(seed);
    draw = new RandomDistributions(random);
  }

  /** Each family's source of systems. Those called ordinary must carry no warning on a mean. */
  Map<String, Supplier<Case>> families() {
    Map<String, Supplier<Case>> all = new LinkedHashMap<>();
    all.put("queue, ordinary", () -> queue(draw::phases, draw::phases, servers()));
    all.put("queue, rare long services", () -> queue(draw::poisson, draw::rareLong, 1));
    all.put(
        "queue, rare long services, several servers",
        () -> queue(draw::poisson, draw::twoScales, 2 + random.nextInt(3)));
    all.put("queue, rare long gaps", () -> queue(draw::rareLong, draw::poisson, servers()));
    all.put("queue, narrow services", () -> queue(draw::poisson, draw::narrow, 1));
    all.put("queue, discrete services", () -> queue(draw::poisson, draw::discrete, 1));
    all.put("queue, narrow or discrete gaps", () -> queue(draw::lumpy, draw::poisson, servers()));
    all.put("queue, losses", () -> losses(0.3, 1));
    all.put("queue, overload", () -> losses(1, 3));
    all.put("fork-join, ordinary", this::forkJoin);
    all.put("k-fork-join, no queue, narrow or discrete", () -> noQueue(draw::lumpy));
    all.put("k-fork-join, no queue, rare long services", () -> noQueue(draw::rareLong));
    all.put(
        "k-fork-join, rare long times",
        () -> oneStation("k-fork-join", "branches: 1, arrival: %s, service: %s"));
    all.put(
        "fork-join-dag, rare long times",
        () -> oneStation("fork-join-dag", "arrival: %s, nodes: [{name: a, service: %s}]"));
    all.put(
        "network, rare long times",
        () -> oneStation("network", "nodes: [{name: a, arrival: %s, service: %s}]"));
    all.put("network, exponential", this::jackson);
    all.put("network, behind a delay", this::behindDelay);
    all.put("priority, ordinary", () -> priority(draw::phases));
    all.put("priority, any services", () -> priority(draw::any));
    all.put("bmap, any services", this::bmap);
    all.put(
        "flow, any gaps",
        () ->
            Case.of(
                "flow", "flows: [%s, %s]".formatted(draw.any(1), draw.any(draw.scale(0.2, 5)))));
    all.put("system, ordinary", () -> dispatched(draw::phases));
    all.put("system, any services", () -> dispatched(draw::any));
    all.put("system, round-robin and copies", this::spread);
    all.put("system, closed and mixed", this::mixed);
    all.put("system, losses and overload", this::limited);
    all.put("tails, rare-event, queue", this::rareQueue);
    all.put("tails, rare-event, two branches", this::rarePair);
    all.put(
        "tails, counted",
        () -> tail(draw::poisson, draw::any, draw.scale(1e-4, 0.3), "simulation"));
    all.put(
        "tails, added percentiles",
        () -> queue(draw::poisson, draw::any, 1).with("percentiles: [25, 75, 90, 99.5, 99.99]"));
    all.put("varying-queue, any schedule", this::varying);
    return all;
  }

  /** Four periods, of which some may be overloaded, with or without a patience. */
  private Case varying() {
    int[] servers = random.ints(4, 2, 20).toArray();
    double[] rates =
        IntStream.of(servers).mapToDouble(n -> n * random.nextDouble(0.6, 1.4)).toArray();
    return Case.of(
        "varying-queue",
        "schedule: {length: %s, rate: %s, scale: %s, servers: %s, start: %s}, target: 0.2%s"
            .formatted(
                draw.scale(1, 20),
                Arrays.toString(rates),
                load() * IntStream.of(servers).sum() / DoubleStream.of(rates).sum(),
                Arrays.toString(servers),
                random.nextBoolean() ? "periodic" : "empty",
                random.nextBoolean() ? "" : ", patience: " + draw.poisson(draw.scale(0.5, 5))));
  }

  private Case rareQueue() {
    DoubleFunction<String> light =
        mean ->
            random.nextBoolean()
                ? draw.phases(mean)
                : random.nextBoolean()
                    ? draw.discrete(mean)
                    : "{type: weibull, scv: %s, mean: %s}".formatted(draw.scale(0.01, 1), mean);
    return random.nextInt(3) == 0
        ? tail(draw::any, draw::poisson, draw.scale(1e-12, 1e-3), "rare-event")
        : tail(draw::poisson, light, draw.scale(1e-9, 1e-3), "rare-event");
  }

  /**
   * A queue whose {@code tail_at} is where one exponential distribution with its mean wait has this
   * tail.
   */
  private Case tail(
      DoubleFunction<String> gaps,
      DoubleFunction<String> services,
      double probability,
      String method) {
    double load = load();
    String gap = gaps.apply(1 / load);
    String service = services.apply(1);
    double variability =
        Math.min(10, (Distribution.parse(gap).scv() + Distribution.parse(service).scv()) / 2);
    double time = -Math.log(probability) * variability / (1 - load);
    return Case.of(
        "queue",
        "arrival: %s, service: %s, tail_at: %s".formatted(gap, service, time),
        method,
        "exact");
  }

  private Case rarePair() {
    double load = load();
    double time = -Math.log(draw.scale(1e-7, 1e-2)) * load / (1 - load);
    return Case.of(
        "fork-join",
        "lambda: 1, psi_a: %s, psi_b: %s, tail_at: %s"
            .formatted(load, load * draw.scale(0.8, 1), time),
        "rare-event",
        "exact");
  }

  private static String open(String name, String gap, String step) {
    return "{name: %s, arrival: %s, steps: [{at: s, %s}]}".formatted(name, gap, step);
  }

  private static String system(String stations, String classes) {
    return "stations: [%s], classes: [%s]".formatted(stations, classes);
  }

  /** Two classes at single servers behind random dispatch, under any discipline. */
  private Case dispatched(DoubleFunction<String> services) {
    int instances = 1 + random.nextInt(3);
    String discipline =
        List.of("fifo", "lifo", "ps", "priority", "preemptive", "srpt").get(random.nextInt(6));
    double load = load();
    double first = load * random.nextDouble(0.1, 0.7);
    double gap = draw.scale(0.5, 5);
    return Case.of(
        "system",
        system(
            "{name: s, instances: %s, discipline: %s}".formatted(instances, discipline),
            open("high", draw.poisson(gap / instances), "service: " + services.apply(first * gap))
                + ", "
                + open(
                    "low",
                    draw.poisson(1.0 / instances),
                    "service: " + services.apply(load - first))));
  }

  private Case spread() {
    int instances = 2 + random.nextInt(12);
    boolean copies = random.nextBoolean();
    int servers = copies ? 1 : servers();
    String race =
        ", copies: %s, need: 1, cancel: at-end".formatted(2 + random.nextInt(instances - 1));
    return Case.of(
        "system",
        system(
            "{name: s, instances: %s, servers: %s, dispatch: %s}"
                .formatted(instances, servers, copies ? "random" : "round-robin"),
            open(
                "c",
                draw.poisson(1 / load() / instances / servers),
                "service: " + draw.poisson(1) + (copies ? race : ""))));
  }

  /** Users at a shared station and a FIFO one, perhaps beside an open class. */
  private Case mixed() {
    int users = (int) draw.scale(1, 300);
    int servers = servers();
    String closed =
        "{name: c, users: %s, think: %s, steps: [{at: s, service: %s}, {at: t, service: %s, probability: %s}]}"
            .formatted(
                users,
                draw.phases(users * draw.scale(0.3, 3)),
                draw.any(servers * draw.scale(0.3, 1)),
                draw.poisson(1),
                draw.scale(0.05, 1));
    String open =
        ", " + open("o", draw.poisson(1), "service: " + draw.phases(0.5 * servers * load()));
    return Case.of(
        "system",
        system(
            "{name: s, servers: %s, discipline: ps}, {name: t}".formatted(servers),
            closed + (random.nextBoolean() ? open : "")));
  }

  /** A station with a capacity, whose relaxation time only the run can tell, against queue. */
  private Case limited() {
    int servers = servers();
    String size =
        "servers: %s, capacity: %s".formatted(servers, servers + (int) draw.scale(0.5, 300));
    String gap = draw.poisson(1 / draw.scale(0.6, 1.5) / servers);
    String service = "service: " + draw.phases(1);
    return new Case(
        spec("system", system("{name: s, " + size + "}", open("c", gap, service)), "simulation"),
        spec("queue", "%s, arrival: %s, %s".formatted(size, gap, service), "exact"));
  }

  private Case queue(DoubleFunction<String> gaps, DoubleFunction<String> services, int servers) {
    double mean = draw.scale(0.01, 1000);
    return Case.of(
        "queue",
        "servers: %s, arrival: %s, service: %s, target: %s"
            .formatted(
                servers,
                gaps.apply(mean / servers / load()),
                services.apply(mean),
                mean * draw.scale(0.1, 10)));
  }

  private Case losses(double leastLoad, double mostLoad) {
    int servers = servers();
    String limit =
        random.nextBoolean()
            ? "capacity: " + (servers + (int) draw.scale(0.5, 100))
            : "patience: " + draw.any(draw.scale(0.2, 30));
    String service = limit.startsWith("capacity") ? draw.phases(1) : draw.poisson(1);
    return Case.of(
        "queue",
        "servers: %s, load: %s, service: %s, target: %s, %s"
            .formatted(
                servers, draw.scale(leastLoad, mostLoad), service, draw.scale(0.1, 10), limit));
  }

  private Case forkJoin() {
    return Case.of(
        "fork-join",
        "lambda: 1, n_a: %s, n_b: %s, psi_a: %s, psi_b: %s"
            .formatted(servers(), servers(), load(), load()));
  }

  private Case noQueue(DoubleFunction<String> services) {
    int branches = 1 + random.nextInt(6);
    return Case.of(
        "k-fork-join",
        "branches: %s, need: %s, servers: inf, arrival: %s, service: %s"
            .formatted(
                branches,
                1 + random.nextInt(branches),
                draw.poisson(1),
                services.apply(draw.scale(0.01, 1000))));
  }

  /** M/G/1 or GI/M/1 in another model, against the solver of {@code queue}. */
  private Case oneStation(String model, String parameters) {
    boolean longGaps = random.nextBoolean();
    String gap = longGaps ? draw.rareLong(1) : draw.poisson(1);
    String service = longGaps ? draw.poisson(load()) : draw.rareLong(load());
    return new Case(
        spec(model, parameters.formatted(gap, service), "simulation"),
        spec("queue", "arrival: %s, service: %s".formatted(gap, service), "exact"));
  }

  /** A job leaves a, perhaps for b, which may be visited rarely and be slow, and then returns. */
  private Case jackson() {
    double onward = draw.scale(1e-4, 0.8);
    double visits = 1 / (1 - onward);
    int servers = servers();
    String parameters =
        "nodes: [{name: a, servers: %s, arrival: %s, service: %s}, {name: b, service: %s}], routing: [[0, %s], [1, 0]]"
            .formatted(
                servers,
                draw.poisson(1),
                draw.poisson(load() * servers / visits),
                draw.poisson(load() / (visits - 1)),
                onward);
    return Case.of("network", parameters, "simulation", "jackson");
  }

  /** Poisson jobs leave a delay as Poisson jobs, so the node behind it is M/D/N. */
  private Case behindDelay() {
    int servers = servers();
    String service = "{type: deterministic, mean: %s}".formatted(servers * draw.scale(0.02, 0.9));
    String nodes =
        "nodes: [{name: delay, servers: inf, arrival: %s, service: %s}, {name: a, servers: %s, service: %s}], routing: [[0, 1], [0, 0]]"
            .formatted(draw.poisson(1), draw.phases(1), servers, service);
    return new Case(
        spec("network", nodes, "simulation"),
        spec("queue", "lambda: 1, servers: %s, service: %s".formatted(servers, service), "exact"));
  }

  private Case priority(DoubleFunction<String> services) {
    double load = load();
    double high = load * random.nextDouble(0.1, 0.7);
    double gap = draw.scale(0.5, 5);
    return Case.of(
        "priority",
        "arrival_high: %s, service_high: %s, arrival_low: %s, service_low: %s"
            .formatted(
                draw.poisson(gap),
                services.apply(high * gap),
                draw.poisson(1),
                services.apply(load - high)));
  }

  private Case bmap() {
    return Case.of(
        "bmap",
        "d: [[[auto, %s], [%s, auto]], [[1, 0], [0, %s]], [[0, 0], [0, %s]]], service: %s, load: %s"
            .formatted(
                draw.scale(1e-3, 1),
                draw.scale(0.05, 1),
                draw.scale(0.2, 5),
                draw.scale(0.01, 1),
                draw.any(1),
                load()));
  }

  private static String spec(String model, String parameters, String method) {
    return "model: %s, methods: [%s], parameters: {%s}".formatted(model, method, parameters);
  }

  private int servers() {
    return random.nextBoolean() ? 1 : (int) draw.scale(2, 17);
  }

  private double load() {
    return random.nextDouble(0.1, 0.9);
  }
}
