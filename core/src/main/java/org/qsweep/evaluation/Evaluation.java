package org.qsweep.evaluation;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.sweep.Spec;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.verdict.Check;
import org.qsweep.internal.engine.work.PointOutcome;
import org.qsweep.internal.engine.work.Scheduler;

/**
 * The results of a model's methods at one point.
 *
 * <pre>{@code
 * Evaluation point = Evaluation.of("""
 *     model: fork-join
 *     parameters: {lambda: 1, n_a: 2, n_b: 2, psi_a: 0.5, psi_b: 0.5}
 *     """);
 * double wait = point.estimate("simulation", "sync_wait_mean").value();
 * }</pre>
 */
public final class Evaluation {
  private final PointOutcome outcome;

  private Evaluation(PointOutcome outcome) {
    this.outcome = outcome;
  }

  /**
   * Evaluates a spec of one point, given as YAML or JSON, on the calling thread.
   *
   * @throws InputException if the spec is wrong or has several points
   */
  public static Evaluation of(String spec) {
    Sweep sweep = Sweep.checked(Spec.of(Value.parse(spec, "spec")).toRun(false));
    if (sweep.grid().size() > 1) {
      throw new InputException(
          "spec", "it has " + sweep.grid().size() + " points; only one can be evaluated here");
    }
    return new Evaluation(new Scheduler(sweep).evaluate(sweep.grid().ranks(0)));
  }

  /** {@code ok}, {@code unstable}, {@code invalid} or {@code failed}. */
  public String status() {
    return outcome.status().word();
  }

  /** Why the point is not {@code ok}, or which methods declined it; else empty. */
  public String message() {
    return outcome.message();
  }

  /** An estimate for a node, or for the whole system if the node is empty, if there is one. */
  public Optional<Estimate> find(String method, String node, String metric) {
    return find(method, node, Key.WHOLE, metric);
  }

  /** The same in one period of a schedule. Periods are numbered from 1; 0 is the whole schedule. */
  public Optional<Estimate> find(String method, String node, int period, String metric) {
    return outcome.findings().stream()
        .filter(each -> each.method().name().equals(method))
        .findFirst()
        .map(each -> each.estimates().get(Key.of(node, period, metric)))
        .map(
            found ->
                new Estimate(
                    found.value(),
                    found.standardError(),
                    found.low(),
                    found.high(),
                    found.replications(),
                    found.warning()));
  }

  /** An estimate for the whole system; throws {@link NoSuchElementException} if there is none. */
  public Estimate estimate(String method, String metric) {
    return estimate(method, "", metric);
  }

  /** An estimate for a node; throws {@link NoSuchElementException} if there is none. */
  public Estimate estimate(String method, String node, String metric) {
    return find(method, node, metric).orElseThrow(() -> absent(method + " gave no " + metric));
  }

  /** {@code valid}, {@code invalid} or {@code undecided}; throws if the method was not judged. */
  public String verdict(String method, String criterion) {
    List<Check> checks = outcome.sweep().checks();
    return outcome.verdicts().entrySet().stream()
        .filter(
            entry ->
                checks.get(entry.getKey()).method().equals(method)
                    && checks.get(entry.getKey()).criterion().equals(criterion))
        .map(entry -> entry.getValue().answer().word())
        .findFirst()
        .orElseThrow(() -> absent(method + " has no verdict under " + criterion));
  }

  private NoSuchElementException absent(String what) {
    return new NoSuchElementException(
        what + "; the point is " + status() + (message().isEmpty() ? "" : ": " + message()));
  }
}
