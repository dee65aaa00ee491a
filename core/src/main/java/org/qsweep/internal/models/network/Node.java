package org.qsweep.internal.models.network;

import java.util.Optional;
import org.qsweep.distribution.Distribution;
import org.qsweep.input.Value;
import org.qsweep.internal.theory.renewal.Flow;
import org.qsweep.model.Parameter;

/**
 * A FIFO queue with equal servers.
 *
 * @param servers {@link Parameter#INFINITE} for a pure delay
 * @param arrival the distribution of the intervals between jobs that enter the network here
 */
record Node(String name, Distribution service, int servers, Optional<Distribution> arrival) {
  private static final Parameter<Integer> SERVERS = Parameter.servers("servers", "", 1_000_000);

  static Node read(Value node) {
    node.allowKeys("name", "service", "servers", "arrival");
    return new Node(
        node.get("name").text(),
        Distribution.read(node.get("service")),
        node.find("servers").map(SERVERS::read).orElse(1),
        node.find("arrival").map(Distribution::read));
  }

  boolean isDelay() {
    return servers == Parameter.INFINITE;
  }

  /** The flow from outside. */
  Flow entering() {
    return arrival.map(Flow::of).orElse(Flow.NONE);
  }

  /** How messages refer to it. */
  String label() {
    return "node '" + name + "'";
  }
}
