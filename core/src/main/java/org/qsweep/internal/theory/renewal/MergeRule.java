package org.qsweep.internal.theory.renewal;

import java.util.List;
import java.util.Locale;

/** A way to get two moments of merged flows from two moments of each. */
public enum MergeRule {
  FITTED("merges flows by the exact formula, applied to distributions fitted to two moments"),
  CUBIC("weights each flow's variance by the cube of its share of the rate"),
  PAPER(
      "Bakhareva's rule: cubic if one flow's scv is below 1 and the other's above, and fitted otherwise");

  /** An scv this near to 1 is on neither side of it, so that rounding does not pick the rule. */
  private static final double POISSON = 1e-9;

  /** A flow with less than this share of the rate changes no digit. */
  private static final double NEGLIGIBLE = 1e-30;

  private final String description;

  MergeRule(String description) {
    this.description = description;
  }

  /** The name in specs. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String description() {
    return description;
  }

  /** Merges in pairs from the last flow to the first, in Bakhareva's order. */
  public Flow merge(List<Flow> flows) {
    Flow merged = Flow.NONE;
    for (int i = flows.size() - 1; i >= 0; i--) {
      merged = merge(flows.get(i), merged);
    }
    return merged;
  }

  private Flow merge(Flow a, Flow b) {
    double rate = a.rate() + b.rate();
    if (Math.min(a.rate(), b.rate()) <= NEGLIGIBLE * rate) {
      return a.rate() > b.rate() ? a : b;
    }
    double shareA = a.rate() / rate;
    double shareB = b.rate() / rate;
    boolean straddles =
        Math.min(a.scv(), b.scv()) < 1 - POISSON && Math.max(a.scv(), b.scv()) > 1 + POISSON;
    if (this == CUBIC || (this == PAPER && straddles)) {
      // Bakhareva's variance, shareA³ Var A + shareB³ Var B, in terms of the scv.
      return new Flow(rate, shareA * a.scv() + shareB * b.scv());
    }
    double overlap =
        overlap(TwoMomentFit.of(1 / shareA, a.scv()), TwoMomentFit.of(1 / shareB, b.scv()));
    return new Flow(rate, Math.max(0, 2 * shareA * shareB * overlap - 1));
  }

  /**
   * I = ∫ E[max(A − t, 0)] E[max(B − t, 0)] dt, in closed form. The merged intervals have the
   * variance 2 I λ_a λ_b / λ − 1 / λ², where λ = λ_a + λ_b (Bakhareva, equation 7).
   */
  private static double overlap(TwoMomentFit a, TwoMomentFit b) {
    if (a instanceof TwoMomentFit.Mixed mixed) {
      return mixed.mean() / 2 * (b.excessTransform(mixed.slow()) + b.excessTransform(mixed.fast()));
    }
    TwoMomentFit.Shifted early = (TwoMomentFit.Shifted) a;
    if (!(b instanceof TwoMomentFit.Shifted late) || late.shift() < early.shift()) {
      return overlap(b, a);
    }
    double shift = early.shift();
    double scale = early.scale();
    TwoMomentFit rest = new TwoMomentFit.Shifted(late.shift() - shift, late.scale());
    double bothLinear =
        shift * (scale * rest.mean() + shift * ((scale + rest.mean()) / 2 + shift / 3));
    return bothLinear + (scale == 0 ? 0 : scale * rest.excessTransform(1 / scale));
  }
}
