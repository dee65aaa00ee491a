package org.qsweep.internal.models.kforkjoin;

import java.util.Optional;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.model.Result;

/**
 * Varki, Merchant and Chen's approximation: the mean of {@link VarkiBound} and the upper bound
 * H_k/(μ − λ).
 */
final class VarkiMerchant extends LaterFormula {
  VarkiMerchant() {
    super(
        "varki-merchant",
        Kind.APPROXIMATION,
        "the mean of varki-bound and independence-bound, for M/M/1 branches");
  }

  @Override
  public Optional<String> declines(ForkJoinSystem fan) {
    return fan.notMarkovian().or(fan::notPlainForkJoin).or(fan::notSingleServers);
  }

  @Override
  public void solve(ForkJoinSystem fan, Result result) {
    double upper = MarkovianFormula.harmonic(fan.branches()) / (1 - fan.load());
    result.put(JoinMetrics.RESPONSE_MEAN, fan.service().mean() * (VarkiBound.sum(fan) + upper) / 2);
  }
}
