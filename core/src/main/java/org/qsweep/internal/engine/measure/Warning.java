package org.qsweep.internal.engine.measure;

/** Why an interval cannot be trusted. The texts are fixed, so that a sweep can count them. */
public enum Warning {
  SHORT_WARMUP(
      "the empty start still shows; raise simulation.warmup, or set it to auto and raise simulation.jobs"),
  SHORT_RUN(
      "the run is short beside the time over which the system forgets; raise simulation.jobs"),
  THIN_PERCENTILE("the run passes this percentile too seldom; raise simulation.jobs"),
  HEAVY_TAIL(
      "rare long times weigh on this value, and the run meets too few; raise simulation.jobs, or"
          + " with a Pareto distribution judge a low percentile"),
  RARE_EVENT("the value rests on too few events; raise simulation.jobs"),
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
