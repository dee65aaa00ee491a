package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.domain.AxisValues;
import org.qsweep.internal.engine.expression.CompiledExpression;
import org.qsweep.internal.engine.expression.Expression;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.TableRow;
import org.qsweep.internal.foundation.text.Names;

/**
 * One {@code --where}: an expression over a point's axes and parameters. Expressions know only
 * numbers, so each comparison of an axis with a word becomes a variable of its own, which is 1 or
 * 0. It is only used in the JVM that made it.
 */
final class PointCondition implements RowFilter {
  private static final Pattern COMPARISON =
      Pattern.compile(
          "\\$?(\\p{L}[\\p{L}\\d_]*+)\\s*(==|!=|≠)\\s*(\"[^\"]*\"|'[^']*'|[\\p{L}\\d_.+-]+)");

  private final Set<Column> columns = new LinkedHashSet<>();
  private final Map<String, ToDoubleFunction<TableRow>> readers = new HashMap<>();
  private final ToDoubleFunction<TableRow> test;

  PointCondition(SweepTables source, Value typed) throws IOException {
    String numeric =
        COMPARISON
            .matcher(typed.toString())
            .replaceAll(found -> withoutWords(source, typed, found).replace("$", "\\$"));
    StoredVariables stored = StoredVariables.of(source);
    CompiledExpression program =
        stored
            .variables()
            .link(
                source.spec().definitions(),
                Expression.parse(Value.scalar(numeric, typed.place())),
                List.of(),
                readers.keySet(),
                stored.model());
    StoredVariables.refuseDistributions(program);
    for (String name : program.inputs()) {
      if (!readers.containsKey(name)) {
        columns.addAll(stored.columnsOf(name));
        readers.put(name, row -> stored.value(name, row));
      }
    }
    columns.add(stored.columns().get(0));
    test = program.over(readers, (name, row) -> null);
  }

  /** The variable that stands for a comparison; or the comparison itself, if it is of numbers. */
  private String withoutWords(SweepTables source, Value typed, MatchResult comparison) {
    int axis = source.manifest().axes().indexOf(Expression.nameOf(comparison.group(1)));
    if (axis < 0 || !(source.axisColumns().get(axis) instanceof Column.Text column)) {
      return comparison.group().replace("\\", "\\\\");
    }
    String word = comparison.group(3).replaceAll("^[\"']|[\"']$", "");
    AxisValues values = source.axes().get(axis);
    AxisWords words = new AxisWords(source, axis);
    Set<String> meant =
        IntStream.range(0, values.size())
            .filter(rank -> words.value(rank).equals(word) || values.text(rank).equals(word))
            .mapToObj(values::text)
            .collect(Collectors.toSet());
    if (meant.isEmpty()) {
      throw typed.error(
          Names.unknown(
              column.name(),
              word,
              IntStream.range(0, values.size()).mapToObj(words::value).toList()));
    }
    boolean equal = comparison.group(2).startsWith("=");
    String name = column.name() + "_test_" + (readers.size() + 1);
    columns.add(column);
    readers.put(name, row -> meant.contains(row.get(column)) == equal ? 1 : 0);
    return name;
  }

  @Override
  public List<Column> columns(TablePart table) {
    return new ArrayList<>(columns);
  }

  @Override
  public boolean keeps(TableRow row) {
    return Math.abs(test.applyAsDouble(row)) > 0;
  }
}
