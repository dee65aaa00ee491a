package org.qsweep.internal.engine.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.domain.AxisValues;
import org.qsweep.internal.engine.domain.Box;
import org.qsweep.internal.engine.domain.Limit;
import org.qsweep.internal.engine.domain.LimitLayout;
import org.qsweep.internal.engine.domain.Limits;
import org.qsweep.internal.engine.domain.Proof;
import org.qsweep.internal.engine.domain.VerdictMap;
import org.qsweep.internal.engine.grid.Origin;
import org.qsweep.internal.engine.grid.RankIndex;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Points;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.sweep.VerifySettings;
import org.qsweep.internal.engine.verdict.Check;
import org.qsweep.internal.engine.verdict.Criterion;
import org.qsweep.internal.engine.verdict.Verdict;
import org.qsweep.internal.engine.work.PointOutcome;
import org.qsweep.internal.foundation.codec.Decoder;
import org.qsweep.internal.foundation.codec.Encoder;
import org.qsweep.model.Simulator;

/** Finds the limits of a sweep whose grid is finished, and has the {@link Verifier} test them. */
public final class Verification {
  /** What a verdict at one point rests on. */
  private static final int SAYS_NOTHING = 0;

  private static final int SOLVED = 1;
  private static final int SIMULATED = 2;

  /** Computes points, wherever the sweep runs. */
  public interface Workers {
    /** The points of the sweep before it is verified. */
    int points();

    int[] ranks(int point);

    /** Gives the {@link Verification#report} of each of those points, in their order. */
    void report(Consumer<Decoder> sink) throws IOException;

    /** Adds points to the sweep, computes them, and gives their reports. */
    void add(List<int[]> points, int round, Consumer<Decoder> sink) throws IOException;

    /** Calls {@link Space#climb} for each climb. */
    List<Climb.Result> climb(Space space, List<Climb> climbs) throws IOException;
  }

  /**
   * A limit after its test, with its ends as values. A word is given by its rank among the words.
   *
   * @param isGone whether nothing is left of it, so that only its group counts
   */
  public record Outcome(Check check, double[] low, double[] high, boolean isGone, Proof proof) {
    /** It on axes that have the values of the fresh points too. */
    public Proof.Tested on(List<AxisValues> axes) {
      int[] min = new int[low.length];
      int[] max = new int[low.length];
      Arrays.setAll(min, a -> axes.get(a).isNumeric() ? axes.get(a).rank(low[a]) : (int) low[a]);
      Arrays.setAll(max, a -> axes.get(a).isNumeric() ? axes.get(a).floor(high[a]) : (int) high[a]);
      return new Proof.Tested(new Box(min, max, isGone ? 0 : 1), proof);
    }
  }

  private final Sweep sweep;
  private final Workers workers;
  private final List<AxisValues> values = new ArrayList<>();
  private final VerdictMap map;
  private final float[][] badness;

  /** For each check, the strongest of {@link #SOLVED} and {@link #SIMULATED} at any point. */
  private final int[] basis;

  private int @Nullable [] sound;

  private Verification(Sweep sweep, Workers workers) throws IOException {
    this.sweep = sweep;
    this.workers = workers;
    for (Column column : sweep.points().axisColumns()) {
      values.add(new AxisValues(column.name(), !(column instanceof Column.Text)));
    }
    for (int point = 0; point < workers.points(); point++) {
      int[] ranks = workers.ranks(point);
      IntStream.range(0, ranks.length)
          .forEach(a -> values.get(a).add(sweep.points().axisCell(a, ranks)));
    }
    values.forEach(AxisValues::sort);
    int checks = sweep.checks().size();
    map =
        new VerdictMap(
            values.stream().mapToInt(AxisValues::size).toArray(), checks, workers.points());
    badness = new float[checks][workers.points()];
    basis = new int[checks];
    workers.report(this::take);
  }

  private void take(Decoder report) {
    int[] ranks = workers.ranks(map.size());
    byte[] codes = new byte[basis.length];
    for (int c = 0; c < codes.length; c++) {
      codes[c] = (byte) report.count();
      badness[c][map.size()] = (float) report.real();
      basis[c] = Math.max(basis[c], report.size());
      sound = sound == null && codes[c] == VerdictMap.VALID ? ranks : sound;
    }
    int[] among = new int[ranks.length];
    Arrays.setAll(among, a -> values.get(a).rank(sweep.points().axisCell(a, ranks)));
    map.add(among, codes, 0);
  }

  /** Verifies the limits of a sweep that asks for it. */
  public static List<Outcome> of(Sweep sweep, Workers workers) throws IOException {
    return new Verification(sweep, workers).run(sweep.verify().orElseThrow());
  }

  private List<Outcome> run(VerifySettings settings) throws IOException {
    Space space = new Space(sweep, values, sound);
    List<Integer> checks =
        IntStream.range(0, basis.length)
            .filter(c -> settings.covers(sweep.checks().get(c).criterion()))
            .boxed()
            .toList();
    List<Verifier.Trial> trials = trials(space, checks);
    boolean simulates = trials.stream().anyMatch(trial -> basis[trial.check] != SOLVED);
    new Verifier(
            subject(space, simulates ? Origin.VERIFY : Origin.VERIFY_EXACTLY), settings.points())
        .run(trials);
    return trials.stream()
        .map(
            each ->
                new Outcome(
                    sweep.checks().get(each.check),
                    each.extent.low(),
                    each.extent.high(),
                    each.isGone,
                    each.proof))
        .toList();
  }

  /** The limits that the grid gives. */
  private List<Verifier.Trial> trials(Space space, List<Integer> checks) {
    List<String> names = values.stream().map(AxisValues::name).toList();
    LimitLayout layout =
        LimitLayout.read(
            sweep.spec().document().get("table"),
            name -> Points.axisNamed(name, names, sweep.model()),
            axis -> values.get(axis).isNumeric());
    List<Extent.End> ends = new ArrayList<>();
    if (layout.same()) {
      ends.add(new Extent.End(layout.upTo(), true));
    } else {
      layout.upTo().forEach(axis -> ends.add(new Extent.End(List.of(axis), true)));
    }
    layout.from().forEach(axis -> ends.add(new Extent.End(List.of(axis), false)));
    Limits limits = new Limits(map, values, layout);
    List<Verifier.Trial> trials = new ArrayList<>();
    for (int c : checks) {
      Check check = sweep.checks().get(c);
      for (Limit limit : limits.of(c, false)) {
        if (limit.box().points() > 0) {
          Extent extent =
              new Extent(space.scales(), ends, at(limit.box().min()), at(limit.box().max()));
          String seed =
              String.join(
                  "/",
                  sweep.settings().seed() + "/verify",
                  check.method(),
                  check.criterion(),
                  Arrays.toString(limit.box().min()) + Arrays.toString(limit.box().max()));
          trials.add(
              new Verifier.Trial(
                  c, limit.group(), extent, seed, basis[c] == SOLVED, worst(c, extent)));
        }
      }
    }
    return trials;
  }

  private double[] at(int[] ranks) {
    double[] point = new double[ranks.length];
    Arrays.setAll(point, a -> Space.value(values.get(a), ranks[a]));
    return point;
  }

  /** The worst point of the grid inside a limit. */
  private List<double[]> worst(int check, Extent extent) {
    return IntStream.range(0, map.size())
        .filter(
            point ->
                map.code(check, point) == VerdictMap.VALID && extent.contains(at(map.ranks(point))))
        .boxed()
        .max(Comparator.comparingDouble(point -> badness[check][point]))
        .map(point -> at(map.ranks(point)))
        .stream()
        .toList();
  }

  private Verifier.Subject subject(Space space, Origin origin) {
    RankIndex grid = new RankIndex(map.size(), map::ranks);
    IntStream.range(0, map.size()).forEach(grid::add);
    return new Verifier.Subject() {
      @Override
      public boolean isFresh(double[] point) {
        int[] near = new int[point.length];
        Arrays.setAll(
            near, a -> values.get(a).isNumeric() ? values.get(a).rank(point[a]) : (int) point[a]);
        return (!Arrays.equals(at(near), point) || grid.find(near) < 0)
            && (!sweep.grid().isThinned() || sweep.grid().keeps(space.ranks(sweep, point, origin)));
      }

      @Override
      public List<Judgement[]> judge(List<double[]> points, int round) throws IOException {
        List<Judgement[]> judged = new ArrayList<>();
        workers.add(
            points.stream().map(point -> space.ranks(sweep, point, origin)).toList(),
            round,
            report -> {
              Judgement[] own = new Judgement[basis.length];
              for (int c = 0; c < own.length; c++) {
                own[c] = new Judgement((byte) report.count(), report.real());
                report.count();
              }
              judged.add(own);
            });
        return judged;
      }

      @Override
      public List<Climb.Result> climb(List<Climb> climbs) throws IOException {
        return workers.climb(space, climbs);
      }
    };
  }

  /** Writes what verification needs to know of a point: each judgement, and what it rests on. */
  public static void report(PointOutcome outcome, Encoder out) {
    Sweep sweep = outcome.sweep();
    SortedMap<Integer, Verdict> verdicts = outcome.verdicts();
    boolean tells = !verdicts.isEmpty() && !sweep.lacksExactMethod(outcome.point());
    Map<Integer, Verdict> solved =
        !tells
            ? Map.of()
            : new PointOutcome(
                    sweep,
                    outcome.point(),
                    outcome.status(),
                    "",
                    outcome.findings().stream()
                        .filter(each -> !(each.method() instanceof Simulator))
                        .toList())
                .verdicts();
    for (int c = 0; c < sweep.checks().size(); c++) {
      Verdict verdict = verdicts.get(c);
      Judgement judgement = judgement(sweep, c, verdict);
      out.count(judgement.code()).real(judgement.badness());
      out.count(
          !tells || verdict == null
              ? SAYS_NOTHING
              : verdict.equals(solved.get(c)) && verdict.answer() != Verdict.Answer.UNDECIDED
                  ? SOLVED
                  : SIMULATED);
    }
  }

  static Judgement judgement(Sweep sweep, int check, @Nullable Verdict verdict) {
    if (verdict == null) {
      return new Judgement(VerdictMap.NONE, Double.NaN);
    }
    String name = sweep.checks().get(check).criterion();
    boolean lowIsBad =
        sweep.spec().document().get("criteria").children().stream()
            .map(Criterion::read)
            .anyMatch(criterion -> criterion.name().equals(name) && criterion.lowIsBad());
    return new Judgement(
        switch (verdict.answer()) {
          case VALID -> VerdictMap.VALID;
          case INVALID -> VerdictMap.INVALID;
          case UNDECIDED -> VerdictMap.UNDECIDED;
        },
        lowIsBad ? -verdict.statistic() : verdict.statistic());
  }
}
