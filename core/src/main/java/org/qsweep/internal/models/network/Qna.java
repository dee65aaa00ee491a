package org.qsweep.internal.models.network;

import java.util.stream.IntStream;
import org.qsweep.internal.theory.queueing.SingleServer;
import org.qsweep.internal.theory.renewal.Flow;

/**
 * Whitt's Queueing Network Analyzer (1983). Immediate feedback is eliminated: a job that returns to
 * its node at once is given all those services as one, and a node's output is the flow of the jobs
 * that move on.
 *
 * <p>A node with N servers and the load ρ has departures with the scv 1 + (1 − ρ²)(c_a² − 1) +
 * ρ²(max(c_s², 0.2) − 1) / √N. Flows with the shares p_i and the scvs c_i² merge to the scv 1 + w Σ
 * p_i (c_i² − 1), where 1 / w = 1 + 4(1 − ρ)²(1 / Σ p_i² − 1).
 */
final class Qna implements Decomposition {
  /** Smoother service than this does not make the departures smoother. */
  private static final double LEAST_SERVICE_SCV = 0.2;

  /** The flows into a node from elsewhere: Σ share × (scv − 1), and Σ share². */
  private record Inflow(double burst, double concentration) {
    /** A mean of the flows' own scv and Poisson's, nearer to Poisson's the more flows there are. */
    double scv(double load) {
      return 1 + weight(load, concentration) * burst;
    }
  }

  @Override
  public String name() {
    return "qna";
  }

  @Override
  public String description() {
    return "Whitt's Queueing Network Analyzer";
  }

  @Override
  public double cost(OpenNetwork network) {
    return 5000.0 * network.nodes().size();
  }

  @Override
  public double output(OpenNetwork network, int i, double[] outputs) {
    double arrival = inflow(network, i, outputs).scv(network.load(i));
    return departure(network, i, arrival, joinedService(network, i));
  }

  @Override
  public Metrics.Solution solution(OpenNetwork network, int i, double[] outputs) {
    Inflow inflow = inflow(network, i, outputs);
    double load = network.load(i);
    double arrival = inflow.scv(load);
    double service = joinedService(network, i);
    // The joined service and the visits that share its wait are longer and more by the same factor.
    double wait =
        network.node(i).servers() == 1
            ? SingleServer.twoMomentWait(load, network.node(i).service().mean(), arrival, service)
            : (arrival + service) / 2 * network.markovWait(i);
    double onward = network.routing().onward(i);
    if (IntStream.of(network.routing().to(i).sources()).noneMatch(from -> from == i)) {
      return new Metrics.Solution(wait, arrival, outputs[i]);
    }
    // The metrics count every visit, so the returning flow is merged in again: a linear equation.
    double back = (1 - onward) * (1 - onward);
    double own = network.node(i).service().scv();
    double weight = weight(load, onward * onward * inflow.concentration() + back);
    double burst = onward * inflow.burst() + back * (departure(network, i, 1, own) - 1);
    double all = 1 + weight * burst / (1 - weight * back * (1 - load * load));
    return new Metrics.Solution(wait, all, departure(network, i, all, own));
  }

  private static double weight(double load, double concentration) {
    return 1 / (1 + 4 * (1 - load) * (1 - load) * (1 / concentration - 1));
  }

  private static double departure(OpenNetwork network, int i, double arrival, double service) {
    double busy = network.load(i) * network.load(i);
    return 1
        + (1 - busy) * (arrival - 1)
        + busy * (Math.max(LEAST_SERVICE_SCV, service) - 1) / Math.sqrt(network.node(i).servers());
  }

  /** The scv of the sum of a geometric number of services. */
  private static double joinedService(OpenNetwork network, int i) {
    double onward = network.routing().onward(i);
    return (1 - onward) + onward * network.node(i).service().scv();
  }

  private static Inflow inflow(OpenNetwork network, int i, double[] outputs) {
    Routing routing = network.routing();
    Routing.Column column = routing.to(i);
    double rate = network.rate(i) * routing.onward(i);
    Flow entering = network.node(i).entering();
    double share = entering.rate() / rate;
    double burst = share * (entering.scv() - 1);
    double concentration = share * share;
    for (int k = 0; k < column.sources().length; k++) {
      int from = column.sources()[k];
      if (from != i) {
        share = network.rate(from) * column.chances()[k] / rate;
        burst += share * column.chances()[k] / routing.onward(from) * (outputs[from] - 1);
        concentration += share * share;
      }
    }
    return new Inflow(Math.max(-1, burst), Math.min(1, concentration));
  }
}
