package org.qsweep.internal.engine.verify;

import java.io.Serializable;
import org.qsweep.internal.engine.domain.VerdictMap;

/**
 * What one check says at one point.
 *
 * @param code as in a {@link VerdictMap}
 * @param badness the statistic, with the sign that makes a larger one worse; or NaN
 */
public record Judgement(byte code, double badness) implements Serializable {
  boolean isValid() {
    return code == VerdictMap.VALID;
  }
}
