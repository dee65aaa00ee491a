package org.qsweep.internal.engine.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.qsweep.internal.engine.domain.Proof;
import org.qsweep.internal.engine.domain.VerdictMap;
import org.qsweep.internal.foundation.text.Digest;

/**
 * Tests limits at fresh points, in rounds, until each has passed a whole sample or is gone. A limit
 * shrinks for any fresh point inside it that is not valid, whichever limit that point was drawn
 * for, and then needs a new sample. All draws follow from the seed, so a run that resumes repeats
 * them.
 */
final class Verifier {
  /** A limit that has failed so many samples is given up. */
  private static final int MOST_ATTEMPTS = 16;

  /** The worst so many fresh points of a limit are the starts of its climb. */
  private static final int STARTS = 3;

  /** A region with at most so many points is listed, and not drawn from. */
  private static final int MOST_LISTED = 200_000;

  /** The draws for each point of a sample, after which a {@code where} counts as too narrow. */
  private static final int MOST_DRAWS = 1000;

  /** The sweep, as far as the rounds need it. */
  interface Subject {
    /** Whether a point passes the spec's {@code where}, and is not a point of the grid. */
    boolean isFresh(double[] point);

    /** For each point, the judgement of each check. */
    List<Judgement[]> judge(List<double[]> points, int round) throws IOException;

    List<Climb.Result> climb(List<Climb> climbs) throws IOException;
  }

  /** One limit, as it shrinks. */
  static final class Trial {
    final int check;
    final int group;
    Extent extent;
    boolean isGone;
    Proof proof = new Proof(0, Double.NaN, 0);

    private final String seed;
    private final boolean climbs;
    private final List<double[]> worstOfGrid;
    private int attempts;
    private int undecided;
    private boolean hasPassed;
    private boolean isDone;

    /** The seed must differ between limits. Only a check whose verdicts have no noise climbs. */
    Trial(
        int check,
        int group,
        Extent extent,
        String seed,
        boolean climbs,
        List<double[]> worstOfGrid) {
      this.check = check;
      this.group = group;
      this.extent = extent;
      this.seed = seed;
      this.climbs = climbs;
      this.worstOfGrid = worstOfGrid;
    }
  }

  private record Known(double[] point, Judgement[] judgements) {}

  /** The points of a sample; it is whole if the region has no other fresh point. */
  private record Sample(List<double[]> points, boolean isWhole) {}

  private final Subject subject;
  private final int size;
  private final Map<List<Double>, Known> known = new LinkedHashMap<>();

  Verifier(Subject subject, int size) {
    this.subject = subject;
    this.size = size;
  }

  static List<Double> key(double[] point) {
    return DoubleStream.of(point).boxed().toList();
  }

  void run(List<Trial> trials) throws IOException {
    for (int round = 1; !open(trials).isEmpty(); round++) {
      List<double[]> wanted = climb(open(trials));
      dropContained(trials);
      Map<Trial, Sample> samples = new LinkedHashMap<>();
      for (Trial trial : open(trials)) {
        trial.attempts++;
        Sample sample = sample(trial);
        samples.put(trial, sample);
        wanted.add(trial.extent.corner());
        wanted.addAll(sample.points);
      }
      evaluate(wanted, round);
      samples.forEach(this::pass);
      trials.stream().filter(trial -> !trial.isGone).forEach(this::shrink);
    }
    dropContained(trials);
    trials.forEach(
        each -> each.proof = new Proof(each.proof.points(), each.proof.share(), each.undecided));
  }

  private static List<Trial> open(List<Trial> trials) {
    return trials.stream().filter(trial -> !trial.isDone && !trial.isGone).toList();
  }

  /** Climbs in the limits that can, and returns the points that were found. */
  private List<double[]> climb(List<Trial> open) throws IOException {
    List<Trial> climbing = open.stream().filter(trial -> trial.climbs).toList();
    List<double[]> found = new ArrayList<>();
    List<Climb.Result> results =
        climbing.isEmpty() ? List.of() : subject.climb(climbing.stream().map(this::plan).toList());
    for (int t = 0; t < results.size(); t++) {
      Trial trial = climbing.get(t);
      Extent left = results.get(t).extent();
      found.addAll(results.get(t).found());
      if (left == null) {
        giveUp(trial);
      } else if (left.contains(trial.extent)) {
        trial.isDone = trial.hasPassed;
      } else {
        reopen(trial, left);
      }
    }
    return found;
  }

  /**
   * Before a sample, a climb starts at the worst of the grid, and after it at the worst of that.
   */
  private Climb plan(Trial trial) {
    List<double[]> starts =
        !trial.hasPassed
            ? trial.worstOfGrid
            : inside(trial).stream()
                .sorted(Comparator.comparingDouble(each -> -each.judgements[trial.check].badness()))
                .limit(STARTS)
                .map(Known::point)
                .toList();
    return new Climb(trial.check, trial.extent, starts);
  }

  private List<Known> inside(Trial trial) {
    return known.values().stream().filter(each -> trial.extent.contains(each.point)).toList();
  }

  /** A limit that lies within another, which has passed, says nothing more. */
  private static void dropContained(List<Trial> trials) {
    for (int t = trials.size() - 1; t >= 0; t--) {
      Trial trial = trials.get(t);
      for (Trial other : trials) {
        if (!other.equals(trial)
            && other.check == trial.check
            && other.group == trial.group
            && !other.isGone
            && other.extent.contains(trial.extent)
            && (other.isDone || (!trial.hasPassed && trial.extent.contains(other.extent)))) {
          trial.isGone = true;
        }
      }
    }
  }

  /** Distinct points, drawn evenly from the fresh ones of a limit. */
  private Sample sample(Trial trial) {
    SplittableRandom random = new SplittableRandom(Digest.bits(trial.seed + "/" + trial.attempts));
    Extent extent = trial.extent;
    if (extent.count() <= MOST_LISTED) {
      List<double[]> all =
          new ArrayList<>(
              LongStream.range(0, (long) extent.count())
                  .mapToObj(extent::nth)
                  .filter(subject::isFresh)
                  .toList());
      for (int i = 0; i < Math.min(size, all.size()); i++) {
        all.set(i, all.set(i + random.nextInt(all.size() - i), all.get(i)));
      }
      return new Sample(all.subList(0, Math.min(size, all.size())), all.size() <= size);
    }
    Map<List<Double>, double[]> drawn = new LinkedHashMap<>();
    for (long draws = 0; drawn.size() < size && draws < (long) MOST_DRAWS * size; draws++) {
      double[] point = extent.draw(random);
      if (subject.isFresh(point)) {
        drawn.put(key(point), point);
      }
    }
    return new Sample(List.copyOf(drawn.values()), false);
  }

  private void evaluate(List<double[]> wanted, int round) throws IOException {
    List<double[]> points =
        wanted.stream()
            .filter(point -> !known.containsKey(key(point)) && subject.isFresh(point))
            .map(Verifier::key)
            .distinct()
            .map(point -> point.stream().mapToDouble(Double::doubleValue).toArray())
            .sorted(Arrays::compare)
            .toList();
    List<Judgement[]> judged = points.isEmpty() ? List.of() : subject.judge(points, round);
    for (int p = 0; p < points.size(); p++) {
      known.put(key(points.get(p)), new Known(points.get(p), judged.get(p)));
    }
  }

  /** Takes a sample for passed. If one of its points is not valid, {@link #shrink} undoes that. */
  private void pass(Trial trial, Sample sample) {
    int points = sample.points.size();
    double share =
        sample.isWhole ? 1 : points == 0 ? Double.NaN : Proof.share(points, trial.attempts);
    trial.proof = new Proof(points, share, 0);
    trial.hasPassed = true;
    trial.isDone = !trial.climbs || sample.isWhole;
  }

  private void shrink(Trial trial) {
    List<Known> bad =
        inside(trial).stream().filter(each -> !each.judgements[trial.check].isValid()).toList();
    if (bad.isEmpty()) {
      return;
    }
    trial.undecided +=
        (int)
            bad.stream()
                .filter(each -> each.judgements[trial.check].code() == VerdictMap.UNDECIDED)
                .count();
    // Where verdicts are noisy, a cut just inside the last failure would fail again and again.
    double margin = trial.attempts < 2 ? 0 : Math.min(0.5, Math.scalb(0.01, trial.attempts));
    Extent left =
        trial.extent.without(bad.stream().map(Known::point).toList(), margin).orElse(null);
    if (left == null) {
      giveUp(trial);
    } else {
      reopen(trial, left);
    }
  }

  private static void reopen(Trial trial, Extent smaller) {
    trial.extent = smaller;
    trial.hasPassed = false;
    trial.isDone = false;
    if (trial.attempts >= MOST_ATTEMPTS) {
      giveUp(trial);
    }
  }

  private static void giveUp(Trial trial) {
    trial.isGone = true;
    trial.proof = new Proof(0, Double.NaN, 0);
  }
}
