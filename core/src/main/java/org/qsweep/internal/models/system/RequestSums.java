package org.qsweep.internal.models.system;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.theory.events.RequestObserver;
import org.qsweep.internal.theory.events.ServiceSystem;
import org.qsweep.model.Result;
import org.qsweep.model.Tally;

/** What became of the measured requests, by the batch in which they started and by class. */
final class RequestSums implements RequestObserver {
  /** The batch of a request that is not measured. */
  static final int UNMEASURED = -1;

  /** The sums over some requests. */
  static final class Sum {
    double ended;
    double succeeded;
    double responses;
    double attempts;

    /** The successes that took longer than {@code tail_at}. */
    double late;

    Sum add(Sum other) {
      ended += other.ended;
      succeeded += other.succeeded;
      responses += other.responses;
      attempts += other.attempts;
      late += other.late;
      return this;
    }
  }

  private static final int BUFFER = 256;

  private final ServiceSystem system;
  private final Result result;
  private final double limit;
  private final Sum[][] sums;

  /** By class: the responses that have yet to go into the tallies, which take many more quickly. */
  private final double[][] buffers;

  private final int[] buffered;
  private final @Nullable Tally[] tallies;
  private @Nullable Tally whole;

  /** The batch of the requests that start now. */
  int batch = UNMEASURED;

  /** The measured requests that have not ended. */
  long outstanding;

  RequestSums(ServiceSystem system, Result result, int batches) {
    this.system = system;
    this.result = result;
    limit = system.tailAt().limit();
    int classes = system.classes().size();
    sums = new Sum[batches][classes];
    for (Sum[] row : sums) {
      Arrays.setAll(row, c -> new Sum());
    }
    buffers = new double[classes][BUFFER];
    buffered = new int[classes];
    tallies = new Tally[classes];
  }

  @Override
  public int started(int requestClass) {
    if (batch != UNMEASURED) {
      outstanding++;
    }
    return batch;
  }

  @Override
  public void ended(int c, int mark, boolean succeeded, double response, int attempts) {
    if (mark == UNMEASURED) {
      return;
    }
    outstanding--;
    Sum sum = sums[mark][c];
    sum.ended++;
    sum.attempts += attempts;
    if (succeeded) {
      sum.succeeded++;
      sum.responses += response;
      sum.late += response > limit ? 1 : 0;
      buffers[c][buffered[c]++] = response;
      if (buffered[c] == BUFFER) {
        flush(c);
      }
    }
  }

  /** Hands a class's buffered responses to its tally and to that of the whole system. */
  void flush(int c) {
    if (buffered[c] == 0) {
      return;
    }
    Tally own = tallies[c];
    if (own == null || whole == null) {
      own = result.node(system.classes().get(c).name()).tally(Metrics.RESPONSE);
      tallies[c] = own;
      whole = result.tally(Metrics.RESPONSE);
    }
    own.addAll(buffers[c], 0, 1, buffered[c]);
    whole.addAll(buffers[c], 0, 1, buffered[c]);
    buffered[c] = 0;
  }

  /** The sums of a class over a range of batches. */
  Sum of(int c, int from, int to) {
    Sum total = new Sum();
    for (int b = from; b < to; b++) {
      total.add(sums[b][c]);
    }
    return total;
  }
}
