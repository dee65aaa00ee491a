package org.qsweep.internal.models.forkjoindag;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.queueing.FifoStation;
import org.qsweep.internal.theory.tails.TailAt;

/**
 * The system at one point.
 *
 * @param nodes each after its predecessors
 */
record Workflow(Distribution arrival, List<Node> nodes, TailAt tailAt) {
  Workflow(Distribution arrival, List<Node> nodes) {
    this(arrival, nodes, TailAt.NONE);
  }

  double load(Node node) {
    return node.service().mean() / arrival.mean();
  }

  /** A node as a station. Behind another node, the arrivals are no longer as even as they came. */
  FifoStation station(Node node, double gapScv) {
    return new FifoStation(
        node.service(), 1, load(node), node.after().isEmpty() ? gapScv : Math.max(1, gapScv));
  }

  /** The numbers of the nodes that no other follows. A job leaves when all of them have ended. */
  List<Integer> sinks() {
    BitSet followed = new BitSet();
    nodes.forEach(node -> node.after().forEach(followed::set));
    return IntStream.range(0, nodes.size()).filter(i -> !followed.get(i)).boxed().toList();
  }

  /** The node whose service time has the heaviest tail. */
  Node heaviest() {
    return Collections.min(nodes, Comparator.comparingDouble(node -> node.service().tailIndex()));
  }
}
