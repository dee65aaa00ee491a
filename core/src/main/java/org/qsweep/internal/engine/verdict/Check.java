package org.qsweep.internal.engine.verdict;

import java.util.Optional;
import org.qsweep.internal.engine.measure.DistributionProbe;
import org.qsweep.internal.engine.measure.MethodEstimates;
import org.qsweep.model.Method;

/** One method under one criterion. */
public final class Check {
  private final String method;
  private final String criterion;
  private final Rule rule;

  Check(String method, String criterion, Rule rule) {
    this.method = method;
    this.criterion = criterion;
    this.rule = rule;
  }

  public String method() {
    return method;
  }

  public String criterion() {
    return criterion;
  }

  /** What a reference method of this kind must measure for it. */
  public Optional<DistributionProbe> probe(Method.Kind kind) {
    return rule.references().contains(kind) ? rule.probe(method) : Optional.empty();
  }

  /** The verdict at a point, unless the method did not run there or lacks what is tested. */
  public Optional<Verdict> judge(Evidence evidence) {
    for (MethodEstimates findings : evidence.findings()) {
      if (findings.method().name().equals(method)) {
        return rule.judge(findings, evidence);
      }
    }
    return Optional.empty();
  }
}
