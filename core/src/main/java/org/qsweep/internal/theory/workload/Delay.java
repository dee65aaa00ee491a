package org.qsweep.internal.theory.workload;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/** The time until a service starts, as masses on the nodes of a mesh. */
final class Delay {
  private final PointMasses atoms;

  /** The lower end, then the middles between the nodes. */
  private final double[] edges;

  /** The mass above each edge. What it lacks to 1 at the lower end is a true point mass. */
  private final double[] tails;

  Delay(double[] nodes, double[] masses, double tailIndex) {
    atoms = PointMasses.massive(nodes, masses, tailIndex);
    edges = new double[nodes.length];
    Arrays.setAll(edges, i -> i == 0 ? nodes[0] : (nodes[i - 1] + nodes[i]) / 2);
    tails = new PointMasses(nodes, masses, tailIndex).tails();
    tails[0] = nodes.length == 1 ? 0 : Math.min(1, tails[1] + masses[1] / 2);
  }

  PointMasses atoms() {
    return atoms;
  }

  /** This delay and then an independent time. */
  GridTime plus(GridTime service) {
    return new GridTime(atoms.plus(service.atoms()), x -> survival(service, x));
  }

  private double survival(GridTime service, double x) {
    double[] times = service.atoms().x();
    double[] masses = service.atoms().p();
    double sum = (1 - tails[0]) * service.tail().applyAsDouble(x - edges[0]);
    int cell = edges.length - 1;
    for (int i = 0; i < times.length; i++) {
      while (cell >= 0 && edges[cell] > x - times[i]) {
        cell--;
      }
      sum += masses[i] * (cell < 0 ? tails[0] : tail(cell, x - times[i]));
    }
    return Math.min(1, sum);
  }

  /** Exponential between the edges, as the tail of a wait is. */
  private double tail(int cell, double x) {
    if (tails[cell + 1] == 0) {
      return 0;
    }
    double share = (x - edges[cell]) / (edges[cell + 1] - edges[cell]);
    return tails[cell] * FastMath.exp(share * FastMath.log(tails[cell + 1] / tails[cell]));
  }
}
