package org.qsweep.internal.models.varyingqueue;

import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.cache.BoundedCache;
import org.qsweep.internal.theory.schedule.Schedule;

/** The key {@code servers} of a schedule: numbers, or a rule that gives them. */
final class Staffing {
  static final int MOST_SERVERS = 1_000_000;
  private static final String EXACT = "exact";

  /** A point's system is built anew for each task, and a search may take seconds. */
  private static final BoundedCache<List<Object>, int[]> FOUND = new BoundedCache<>(256);

  private final int[] given;
  private final String rule;
  private final double serviceLevel;

  private Staffing(int[] given, String rule, double serviceLevel) {
    this.given = given;
    this.rule = rule;
    this.serviceLevel = serviceLevel;
  }

  /** Reads it from the map of a schedule with so many periods. */
  static Staffing read(Value schedule, int periods) {
    Value servers = schedule.get("servers");
    if (servers.isMap()) {
      servers.allowKeys("rule", "service_level");
      List<String> rules =
          Stream.concat(
                  Stream.of(EffectiveRate.values()).map(EffectiveRate::word), Stream.of(EXACT))
              .toList();
      return new Staffing(
          new int[0],
          servers.get("rule").oneOf(rules),
          servers
              .get("service_level")
              .number(
                  "a share above 0 and at most 0.999999, such as 0.8 or 80%",
                  x -> x > 0 && x <= 0.999999));
    }
    List<Value> each =
        servers.isList()
            ? Schedule.byPeriod(schedule, "servers", periods)
            : Collections.nCopies(periods, servers);
    return new Staffing(
        each.stream().mapToInt(n -> (int) n.integer(0, MOST_SERVERS)).toArray(), "", 0);
  }

  boolean isRule() {
    return !rule.isEmpty();
  }

  boolean isExact() {
    return rule.equals(EXACT);
  }

  int[] servers(Workload workload) {
    return isExact()
        ? remembered(
            workload,
            EXACT,
            () -> new ExactStaffing(workload, serviceLevel, roughServers(workload)).search())
        : roughServers(workload);
  }

  /** The same, but with the staffing of {@code mol} in place of that of {@code exact}. */
  int[] roughServers(Workload workload) {
    if (!isRule()) {
      return given;
    }
    EffectiveRate formula =
        Stream.of(EffectiveRate.values())
            .filter(each -> each.word().equals(rule))
            .findFirst()
            .orElse(EffectiveRate.MOL);
    return remembered(workload, formula.word(), () -> byFormula(workload, formula));
  }

  private int[] remembered(Workload workload, String how, Supplier<int[]> search) {
    return FOUND.get(List.of(workload.identity(), how, serviceLevel), search);
  }

  /** In each period, the fewest servers for which the formula promises the service level. */
  private int[] byFormula(Workload workload, EffectiveRate formula) {
    double[] rates = formula.of(workload);
    int[] servers = new int[rates.length];
    for (int i = 0; i < servers.length; i++) {
      servers[i] = rates[i] > 0 || workload.schedule().rate(i) > 0 ? fewest(workload, rates[i]) : 0;
    }
    if (workload.strands(servers)) {
      servers[servers.length - 1] = 1;
    }
    return servers;
  }

  private int fewest(Workload workload, double rate) {
    IntPredicate meets = n -> new SteadyPeriod(workload, rate, n).serviceLevel() >= serviceLevel;
    double offered = rate / workload.serviceRate();
    // Fewer servers than this cannot even serve that share of the jobs.
    int few = (int) Math.max(0, Math.ceil(offered * serviceLevel) - 1);
    int enough = (int) offered + 1;
    for (int step = 1 + (int) Math.sqrt(offered); !meets.test(enough); step *= 2) {
      few = enough;
      enough += step;
    }
    while (enough - few > 1) {
      int middle = (few + enough) >>> 1;
      if (meets.test(middle)) {
        enough = middle;
      } else {
        few = middle;
      }
    }
    return enough;
  }
}
