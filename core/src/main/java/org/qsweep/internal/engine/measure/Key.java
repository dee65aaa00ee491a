package org.qsweep.internal.engine.measure;

import java.util.ArrayList;
import java.util.List;
import org.qsweep.model.Model;

/**
 * Names a metric, a quantity or a probe.
 *
 * @param scope its node and its period in one text, which is how they are stored. Without a period
 *     it is the node's name, and so empty for the whole system
 */
public record Key(String scope, String name) {
  /** In place of a period's number: the whole schedule, or a model that has none. */
  public static final int WHOLE = 0;

  /** In place of a period's number, where keys are chosen: each period, if there are any. */
  public static final int EACH = -1;

  private static final char BEFORE_PERIOD = '\0';

  /** Something of the whole system. */
  public static Key whole(String name) {
    return new Key("", name);
  }

  /** Something of a node, or of the whole system if that is empty, in one period. */
  public static Key of(String node, int period, String name) {
    return new Key(period == WHOLE ? node : node + BEFORE_PERIOD + period, name);
  }

  /** The scopes besides the whole system's that may have results, in the order of their rows. */
  public static <S> List<String> scopes(Model<S> model, S system) {
    List<String> nodes = model.nodes(system);
    int periods = model.periods(system).size();
    List<String> scopes = periods == 0 ? nodes : new ArrayList<>(nodes);
    for (int period = 1; period <= periods; period++) {
      scopes.add(of("", period, "").scope);
      for (String node : nodes) {
        scopes.add(of(node, period, "").scope);
      }
    }
    return scopes;
  }

  /** The node's name; empty for the whole system. */
  public String node() {
    int end = scope.indexOf(BEFORE_PERIOD);
    return end < 0 ? scope : scope.substring(0, end);
  }

  /** The period's number, from 1, or {@link #WHOLE}. */
  public int period() {
    int end = scope.indexOf(BEFORE_PERIOD);
    return end < 0 ? WHOLE : Integer.parseInt(scope, end + 1, scope.length(), 10);
  }
}
