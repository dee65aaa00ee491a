package org.qsweep.internal.engine.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.qsweep.input.Value;
import org.qsweep.model.Model;

/**
 * What a criterion can name under {@code test}. Each is declared in its {@link Rule}, and tables
 * and the report go by what it says here, never by its name.
 */
public final class CriterionTest {
  /** What a verdict rests on. */
  public enum Basis {
    /** The method's relative error in one metric. */
    ERROR,
    /** The method's own value of one metric, against a target. */
    VALUE,
    /**
     * Confidence intervals on a distribution, which a warning on the simulation makes undecided.
     */
    DISTRIBUTION_INTERVALS,
    /** A significance test of a distribution. */
    DISTRIBUTION
  }

  /** What the column {@code statistic} holds. */
  public enum Statistic {
    /** The size of a relative error. */
    ERROR_SIZE,
    /** Any other share, which is printed as a percentage. */
    SHARE,
    NUMBER
  }

  private final String name;
  private final List<String> keys;
  private final Basis basis;
  private final Statistic statistic;
  private final BiFunction<Value, Model<?>, Rule> reader;
  private Predicate<Value> lowIsBad = criterion -> false;
  private String limitNote = "";

  /** A test whose criteria may have these keys, besides those of all tests on its basis. */
  CriterionTest(
      String name,
      Basis basis,
      Statistic statistic,
      BiFunction<Value, Model<?>, Rule> reader,
      String... keys) {
    this.name = name;
    this.basis = basis;
    this.statistic = statistic;
    this.reader = reader;
    this.keys = List.of(keys);
  }

  /** This test, for which the smallest statistic is the worst in some criteria. */
  CriterionTest lowIsBadIf(Predicate<Value> test) {
    lowIsBad = test;
    return this;
  }

  /** This test, with a note for its tables of limits. */
  CriterionTest noting(String note) {
    limitNote = note;
    return this;
  }

  public String name() {
    return name;
  }

  public Basis basis() {
    return basis;
  }

  public Statistic statistic() {
    return statistic;
  }

  /** Whether it judges one metric, and not a whole distribution. */
  public boolean judgesMetric() {
    return basis == Basis.ERROR || basis == Basis.VALUE;
  }

  /** What a reader of its limits should know, if anything. */
  public Optional<String> limitNote() {
    return Optional.of(limitNote).filter(note -> !note.isEmpty());
  }

  boolean lowIsBad(Value criterion) {
    return lowIsBad.test(criterion);
  }

  /** Checks a criterion's keys, and makes its rule. */
  Rule read(Value criterion, Model<?> model) {
    List<String> allowed = new ArrayList<>(List.of("name", "test", "methods"));
    allowed.addAll(judgesMetric() ? List.of("metric", "node", "period") : List.of());
    allowed.addAll(keys);
    return reader.apply(criterion.allowKeys(allowed.toArray(String[]::new)), model);
  }
}
