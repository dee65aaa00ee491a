// All that is known of the chosen point.

import {chart, dashOf, intervalBars, line, rules} from './charts.js';
import {
  ACCURACY, AXES, census, CURVES, DATA, ESTIMATES, MEANINGS, messageOf, METHODS, metricLabel, nameOfPoint,
  NO_SERIES, PERIODS, pointOf, VALIDITY, VERDICTS, warningOf,
} from './data.js';
import {request} from './events.js';
import {chosenTargets, view} from './slice.js';
import {card, fitTables, row, table} from './tables.js';
import {best, byId, chip, distinct, fill, grouped, html, number, percent, range, withInterval} from './text.js';
import {censusText, TEST_FIELDS, tipOf} from './tip.js';

function drawPointTables() {
  const {cell} = view;
  const verdicts = VALIDITY.all.filter((series) => VERDICTS.some((verdict) => series.get(verdict, cell)));
  const found = ESTIMATES.all.filter((series) => !Number.isNaN(series.get('value', cell)));
  const methods = METHODS.filter((method) => found.some(({key}) => key[0] === method));
  const metrics = [...grouped(found, ({key}) => JSON.stringify(key.slice(1))).values()].map(([{key}]) => key.slice(1));
  // An error shares its cell with its value, so that no layout can put it beside another method.
  const entry = (method, key) => {
    const [estimates, errors] = [ESTIMATES, ACCURACY].map((layer) => layer.of(method, ...key));
    return !Number.isNaN(estimates.get('value', cell)) && [
      withInterval(estimates, cell, number), warningOf(estimates, cell) && ' ⚠', ' ',
      !Number.isNaN(errors.get('value', cell)) && html('span', {class: 'error'}, 'error ', withInterval(errors, cell, percent)),
    ];
  };
  fill(byId('point-tables'), card(nameOfPoint(cell),
    !found.length && html('p', {}, censusText(census(NO_SERIES, [cell]))),
    messageOf(cell) && html('p', {}, messageOf(cell)),
    verdicts.length && table(
      ['method', 'criterion', DATA.merged ? 'verdicts in its cell' : 'verdict', ...TEST_FIELDS.map(([, name]) => name)],
      verdicts.map((series) => row('td', [
        ...series.key, censusText(census(series, [cell])), ...TEST_FIELDS.map(([field]) => number(series.get(field, cell))),
      ])), 2),
    found.length && html('div', {class: 'by-method'}, table(['metric', ...methods], metrics.map((key) => row('td', [
      html('span', {title: MEANINGS.get(key[1]) ?? ''}, metricLabel(...key)), ...methods.map((method) => entry(method, key)),
    ])))),
    distinct(found.map((series) => warningOf(series, cell))).map((warning) => warning && html('p', {}, `⚠ ${warning}`)),
    found.some((series) => series.fields.has('low')) && html('p', {class: 'hint'}, 'In brackets: 95% intervals.')));
  fitTables(byId('point'));
}

/** The curves of the chosen point or, if the page lacks those, of the nearest that has some. */
function nearestCurves(curves) {
  const distance = (cell) =>
    AXES.reduce((sum, axis) => sum + Math.abs(axis.runOf[cell] - axis.runOf[view.cell]) / axis.runs.length, 0);
  const {cell} = best(curves, (curve) => -distance(curve.cell));
  return {
    here: curves.filter((curve) => curve.cell === cell),
    where: (cell === view.cell ? '' : 'nearest point that has one: ') + pointOf(cell),
  };
}

function drawDistributions() {
  const {here, where} = nearestCurves(CURVES);
  const quantities = distinct(here.map((curve) => curve.quantity));
  const quantity = quantities.includes(view.quantity) ? view.quantity : quantities[0];
  fill(byId('quantities'), quantities.length > 1 && ['Distribution of', quantities.map((name) =>
    chip(name, name === quantity, () => {
      view.quantity = name;
      request('pin', view.cell);
    }))]);
  const series = (heightOf) => here.filter((curve) => curve.quantity === quantity).map(({method, numbers}, m) => {
    const data = range(numbers.length / 2).map((i) => [numbers[2 * i], heightOf(numbers[2 * i + 1])])
      .filter(([, p]) => p > 0)
      .map((value) => ({value, tip: () => tipOf(method, [[quantity, number(value[0])], ['probability', number(value[1], 3)]])}));
    return line(method, m, data, {symbolSize: 3, lineStyle: {type: dashOf(m), width: 1.8}});
  });
  const xAxis = {name: quantity, type: 'value', scale: false};
  chart(byId('cdf'), `Distribution of ${quantity}`, where, xAxis,
    {name: 'probability at or below', min: 0, max: 1}, series((p) => p));
  chart(byId('tail'), `Tail of ${quantity}`, where, xAxis,
    {name: 'probability above', type: 'log', max: 1}, series((p) => 1 - p));
}

/** The chosen metric over the periods of a schedule, with each method beside the reference. */
function drawPeriods() {
  const ofMetric = PERIODS.filter(({node, metric}) => node === view.node && metric === view.metric);
  if (ofMetric.length === 0) return fill(byId('period-curves'), html('p', {}, `${view.metric} has no values by period.`));
  const {here, where} = nearestCurves(ofMetric);
  const isReference = ({method}) => DATA.references.includes(method);
  const curves = [...here].sort((a, b) => isReference(b) - isReference(a)).map((curve) => ({
    ...curve, rows: range(curve.numbers.length / 5).map((i) => curve.numbers.subarray(5 * i, 5 * i + 5)),
  }));
  const labels = [];
  curves.forEach(({rows}) => rows.forEach(([period, text]) => (labels[period - 1] = DATA.periods.texts[text] || String(period))));
  const names = range(labels.length).map((i) => labels[i] ?? String(i + 1));
  const series = curves.flatMap((curve, m) => {
    const byPeriod = new Map(curve.rows.map(([period, , value, low, high]) => [period - 1, low < high ? {value, low, high} : {value}]));
    const own = {get: (field, i) => byPeriod.get(i)?.[field] ?? NaN};
    const data = names.map((name, i) => ({
      value: [i, own.get('value', i)], tip: () => tipOf(`period ${name}`, [[curve.method, withInterval(own, i, number)]]),
    }));
    return [
      line(curve.method, m, data, {lineStyle: isReference(curve) ? {width: 2.6} : {type: dashOf(m || 1), width: 1.6}}),
      intervalBars(curve.method, m, range(names.length).map((i) => [i, own.get('low', i), own.get('high', i)])),
    ];
  });
  const references = curves.filter(isReference).map(({method}) => method);
  const about = [
    where, references.length && `the reference is ${references.join(' or ')}`,
    curves.some(({rows}) => rows.some((each) => each[3] < each[4])) && 'bars are 95% intervals',
  ];
  const metric = metricLabel(view.node, view.metric);
  return chart(byId('period-curves'), `${metric} by period`, about.filter(Boolean).join(' · '),
    {name: 'period', type: 'category', data: names}, {name: view.metric, type: 'value'}, [...series, rules(chosenTargets())]);
}

export function drawPoint() {
  byId('point').hidden = view.cell === undefined;
  if (view.cell === undefined) return;
  drawPointTables();
  byId('distributions').hidden = CURVES.length === 0;
  if (CURVES.length) drawDistributions();
  byId('period-curves').hidden = PERIODS.length === 0;
  if (PERIODS.length) drawPeriods();
}
