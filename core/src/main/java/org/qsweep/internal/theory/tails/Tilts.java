package org.qsweep.internal.theory.tails;

import java.util.function.DoubleSupplier;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.qsweep.distribution.Distribution;

/** The exponential tilts of one distribution: those whose densities are e^θx times its own. */
interface Tilts {
  /** The distribution at one θ. */
  interface Tilt {
    DoubleSupplier sampler(UniformRandomProvider random);

    /** P(X &gt; x). */
    double survival(double x);

    double mean();
  }

  /** A gamma distribution stays one when it is tilted. Any other is put in a table. */
  static Tilts of(Distribution time) {
    return time.isGamma() ? new OfGamma(time) : new TiltTable(time);
  }

  /** log E[e^θX], which may be infinite. */
  double logMoment(double theta);

  Tilt at(double theta);

  /** The least value that the time takes. */
  double least();

  /** The greatest value that the time takes. */
  double most();

  /** A gamma distribution keeps its shape, and its rate falls by θ. */
  record OfGamma(Distribution time) implements Tilts {
    @Override
    public double logMoment(double theta) {
      double share = theta * time.mean() * time.scv();
      return share < 1 ? -FastMath.log1p(-share) / time.scv() : Double.POSITIVE_INFINITY;
    }

    @Override
    public Tilt at(double theta) {
      Distribution tilted = time.scaled(1 / (1 - theta * time.mean() * time.scv()));
      return new Tilt() {
        @Override
        public DoubleSupplier sampler(UniformRandomProvider random) {
          return tilted.sampler(random);
        }

        @Override
        public double survival(double x) {
          return tilted.survival(x);
        }

        @Override
        public double mean() {
          return tilted.mean();
        }
      };
    }

    @Override
    public double least() {
      return 0;
    }

    @Override
    public double most() {
      return Double.POSITIVE_INFINITY;
    }
  }
}
