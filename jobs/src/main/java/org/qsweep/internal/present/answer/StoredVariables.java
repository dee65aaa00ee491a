package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qsweep.input.InputException;
import org.qsweep.internal.engine.expression.CompiledExpression;
import org.qsweep.internal.engine.expression.Expression;
import org.qsweep.internal.engine.formula.Variables;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.Models;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.sweep.TableRow;
import org.qsweep.model.Model;

/**
 * What an expression sees of a stored point. As in a run, these are its axes, its parameters and
 * its descriptions, which every table of points repeats in each row.
 */
record StoredVariables(Model<?> model, List<Column> columns, Variables variables) {
  static StoredVariables of(SweepTables source) throws IOException {
    Model<?> model = Models.of(source.manifest().spec());
    TablePart table = source.whole(Table.ESTIMATES);
    Set<String> ours =
        Stream.concat(Table.ESTIMATES.columns().stream(), Stream.of(Columns.POINT_ID))
            .flatMap(column -> table.storedName(column).stream())
            .collect(Collectors.toSet());
    List<Column> columns = new ArrayList<>(List.of(Columns.POINT_ID));
    source.reader(Table.ESTIMATES).columns().stream()
        .filter(column -> !ours.contains(column.name()))
        .forEach(columns::add);
    return new StoredVariables(
        model,
        columns,
        new Variables(
            columns.stream().map(Column::name).toList(),
            columns.stream().map(Column::type).toList(),
            source.reader(Table.ESTIMATES).names().indexOf(Columns.METHOD.name()),
            model));
  }

  /** The value of a variable in a row, which must have the {@link #columnsOf} that variable. */
  double value(String name, TableRow row) {
    return variables.value(name, column -> row.cell(columns.get(column)));
  }

  /** The columns that a variable is read from. */
  List<Column> columnsOf(String name) {
    List<Column> read = new ArrayList<>();
    variables.value(name, column -> read.add(columns.get(column)));
    return read;
  }

  /** Refuses an expression that calls a function of a distribution, which no table holds. */
  static void refuseDistributions(CompiledExpression program) {
    for (String input : program.inputs()) {
      if (Expression.isOfDistribution(input)) {
        throw new InputException(
            input,
            "the tables hold only a distribution's mean and scv; compute this in a formula in the spec");
      }
    }
  }
}
