package org.qsweep.internal.engine.measure;

/** Why an interval cannot be trusted. The texts are fixed, so that a sweep can count them. */
public enum Warning {
  SHORT_WARMUP(
      "the warm-up is too short, so starting empty still biases this value; raise simulation.warmup, or set it to auto and raise simulation.jobs"),
  SHORT_RUN(
      "the run is too short compared with the system's relaxation time; raise simulation.jobs"),
  THIN_PERCENTILE(
      "the run has too few independent observations beyond this percentile; raise simulation.jobs"),
  HEAVY_TAIL(
      "this value depends on rare long times, and the run has too few of them; raise simulation.jobs or, with a Pareto distribution, judge a low percentile instead"),
  RARE_EVENT("this value is based on too few events; raise simulation.jobs"),
  PART_OF_TRACE(
      "the run leaves out part of the replayed trace; raise simulation.jobs or simulation.replications");

  private final String text;

  Warning(String text) {
    this.text = text;
  }

  /** The sentence in tables. */
  public String text() {
    return text;
  }
}
