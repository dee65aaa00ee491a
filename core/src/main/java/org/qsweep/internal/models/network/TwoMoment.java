package org.qsweep.internal.models.network;

import java.util.ArrayList;
import java.util.List;
import org.qsweep.internal.theory.renewal.FittedQueue;
import org.qsweep.internal.theory.renewal.Flow;

/**
 * Bakhareva's decomposition (her equations 24 to 26). Each flow is described by its rate and its
 * scv c², and each node is solved as a {@link FittedQueue}.
 *
 * <ul>
 *   <li>A flow that is routed with the probability p has the scv p c² + 1 − p.
 *   <li>The flows into a node are merged in pairs, by the network's merge rule.
 *   <li>The departures have c_d² = c_a² + 2ρ²(c_s² − w), where w is the node's mean wait divided by
 *       that of M/M/1.
 * </ul>
 *
 * <p>She has no formula for N servers. Here their wait is w times that of M/M/N, and their
 * departures use 1 + (c_s² − 1) / √N in place of c_s², as in {@link Qna}.
 */
final class TwoMoment implements Decomposition {
  @Override
  public String name() {
    return "two-moment";
  }

  @Override
  public String description() {
    return "Bakhareva's decomposition, with each node solved as a fitted GI/G/1 queue";
  }

  @Override
  public double cost(OpenNetwork network) {
    return 30_000.0 * network.nodes().size();
  }

  @Override
  public double output(OpenNetwork network, int i, double[] outputs) {
    Node node = network.node(i);
    double service = 1 + (node.service().scv() - 1) / Math.sqrt(node.servers());
    return FittedQueue.departureScv(network.load(i), input(network, i, outputs), service);
  }

  @Override
  public Metrics.Solution solution(OpenNetwork network, int i, double[] outputs) {
    double input = input(network, i, outputs);
    double ratio =
        FittedQueue.relativeWait(network.load(i), input, network.node(i).service().scv());
    return new Metrics.Solution(ratio * network.markovWait(i), input, outputs[i]);
  }

  private static double input(OpenNetwork network, int i, double[] outputs) {
    Routing.Column column = network.routing().to(i);
    List<Flow> flows = new ArrayList<>(1 + column.sources().length);
    flows.add(network.node(i).entering());
    for (int k = 0; k < column.sources().length; k++) {
      int from = column.sources()[k];
      flows.add(new Flow(network.rate(from), outputs[from]).thinned(column.chances()[k]));
    }
    return network.merge().merge(flows).scv();
  }
}
