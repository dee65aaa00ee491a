// The errors and the values along the first axis of the maps.

import {chart, dashOf, intervalBars, line, rules, symbolOf} from './charts.js';
import {ACCURACY, DATA, ESTIMATES, metricLabel, NO_SERIES, pointOf, settingOf, STATUS} from './data.js';
import {request} from './events.js';
import {oneTabStop} from './focus.js';
import {spacingOf} from './geometry.js';
import {referencesIn} from './paints.js';
import {chosen, chosenTargets, offered, view} from './slice.js';
import {
  ascending, best, byId, chip, distinct, fill, fitted, grouped, html, listed, number, percent, spread,
  withInterval,
} from './text.js';
import {tipOf} from './tip.js';

/** The runs of y that can have a curve, and those that do. Methods are at first compared at only one. */
function curveRuns(slice, isComparing) {
  const rows = [...grouped(slice.tiles, (tile) => tile.y).values()]
    .filter((row) => row.some((tile) => STATUS.total('ok', tile.cells)));
  const longest = best(rows, (row) => row.length)?.length ?? 0;
  // Refinement adds rows with long gaps, which a line would bridge.
  const coarse = rows.filter(([tile]) => view.y?.isCoarse(tile.y));
  const full = coarse.length ? coarse : rows;
  const possible = spread(full.map(([tile]) => tile.y).sort(ascending), full.length > 40 ? 16 : 40);
  const kept = view.lines?.filter((run) => possible.includes(run));
  const usual = isComparing ? possible.slice(possible.length >> 1).slice(0, 1) : spread(possible, possible.length > 6 ? 4 : 6);
  return {possible, shown: kept?.length ? kept : usual, longest};
}

const toggled = (items, item) => (items.includes(item) ? items.filter((other) => other !== item) : [...items, item]);

/** Offers the other methods that have the metric, and returns those that the reader has picked. */
function drawComparison(references) {
  const others = offered.methods().filter((method) =>
    method !== view.method && !references.includes(method) && ESTIMATES.of(method, view.node, view.metric) !== NO_SERIES);
  fill(byId('compare'), others.length && ['Compare with', oneTabStop(others.map((method) =>
    chip(method, view.compared.includes(method), () => {
      view.compared = toggled(view.compared, method);
      request('curves');
    })))]);
  return others.filter((method) => view.compared.includes(method));
}

export function drawCurves(slice) {
  const references = referencesIn(slice);
  const compared = [view.method, ...drawComparison(references)];
  const isComparing = compared.length > 1;
  const {possible, shown, longest} = curveRuns(slice, isComparing);
  // Points that share no value of y lie on no curve, and are shown as a cloud.
  const byY = view.y && !view.y.isScattered && longest > 1;
  const joined = !slice.isOpen && view.x.numeric && (byY || !view.y);
  const groups = byY
    ? shown.map((run) => [view.y.says(run), slice.cells.filter((cell) => view.y.runOf[cell] === run)])
    : [['', slice.cells]];
  if (byY && view.y.step > 1) {
    groups.forEach((group) => (group[0] = `${view.y.name} ≈ ${view.y.short(view.y.at[group[1][0]])}`));
  }
  fill(byId('lines'), byY && [`One curve for ${view.y.name} =`, oneTabStop(possible.map((run) =>
    chip(fitted(view.y.short(view.y.ends[2 * run]), 12, 300), shown.includes(run), () => {
      view.lines = toggled(shown, run).sort(ascending);
      request('curves');
    })))]);

  const labels = distinct(slice.cells.map((cell) => view.x.at[cell])).sort(ascending);
  const values = labels.map((at) => view.x.values[at]);
  const spacing = view.x.log ? 'log' : view.x.numeric ? spacingOf(values, 3, view.x.isRefined ? 1 : undefined) : 'rank';
  const rankOf = new Map(labels.map((at, rank) => [at, rank]));
  const xOf = (cell) => (spacing === 'rank' ? rankOf.get(view.x.at[cell]) : view.x.values[view.x.at[cell]]);
  const xAxis = spacing === 'rank'
    ? {name: view.x.name, type: 'category', data: labels.map((at) => view.x.short(at))}
    : {name: view.x.name, type: spacing === 'log' ? 'log' : 'value', logBase: values.at(-1) < 200 * values[0] ? 2 : 10};

  // A line does not bridge a point that the grid left out.
  const isHole = (before, cell) => !DATA.listed && !DATA.sampled && view.x.skips(view.x.runOf[before], view.x.runOf[cell]);
  // Colours tell the values of y apart and dashes the methods; in a comparison it is the other way round.
  const byMethod = isComparing || !byY;
  const curves = (series, format, m, hollow = false) => groups.flatMap(([group, all], g) => {
    const name = byMethod ? [series.key[0], groups.length > 1 && group].filter(Boolean).join(', ') : group;
    const style = byMethod ? m : g;
    const cells = spread([...all].sort((a, b) => xOf(a) - xOf(b)), 1000);
    const at = (field, cell) => [xOf(cell), series.get(field, cell)];
    const points = cells.flatMap((cell, i) => [
      ...(joined && i > 0 && cells.length === all.length && isHole(cells[i - 1], cell) ? [[xOf(cell), NaN]] : []),
      {
        value: at('value', cell), cell,
        tip: () => tipOf(pointOf(cell), [[series.key[0], withInterval(series, cell, format)]]),
      },
    ]);
    const symbol = (hollow ? 'empty' : '') + symbolOf(style);
    return [
      line(name, style, points, {symbol, lineStyle: {type: dashOf(isComparing ? g : m), width: joined ? 1.8 : 0}}),
      intervalBars(name, style, cells.map((cell) => [xOf(cell), series.get('low', cell), series.get('high', cell)])),
    ];
  });
  const bars = (all) => all.some((series) => groups.some(([, cells]) => cells.some((cell) => series.get('low', cell) < Infinity))) &&
    'bars are 95% intervals';
  const about = (...parts) => [slice.where, byMethod && groups.length === 1 && groups[0][0], ...parts].filter(Boolean).join(' · ');
  const metric = metricLabel(view.node, view.metric);

  const errors = chosen.errors();
  byId('error-curves').hidden = errors === NO_SERIES || chosen.saysZero();
  if (!byId('error-curves').hidden) {
    const within = settingOf(chosen.test(), 'within');
    const allErrors = compared.map((method) => ACCURACY.of(method, view.node, view.metric));
    const series = [...allErrors.flatMap((each, m) => (each === NO_SERIES ? [] : curves(each, percent, m))), rules([0, within, -within])];
    // Errors that do not matter are not blown up to fill the chart.
    const least = 1.25 * within || 0.001;
    const end = (sign) => ({min, max}) => (Math.max(-min, max) < least ? sign * least : null);
    chart(byId('error-curves'), `Error of ${listed(compared)} in ${metric}`,
      about(bars(allErrors), within && `dashes mark ±${number(100 * within)}%`), xAxis,
      {
        name: `error relative to ${references.join(' or ') || 'the reference'}`, scale: false, min: end(-1), max: end(1),
        axisLabel: {formatter: (x) => percent(x, 6)},
      },
      series);
  }

  const methods = isComparing ? [...compared, ...references] : [...references.slice(-2), view.method];
  const estimates = methods.map((method) => ESTIMATES.of(method, view.node, view.metric));
  const series = estimates.flatMap((each, m) => (each === NO_SERIES ? [] : curves(each, number, m, m > 0 && methods[m] === view.method)));
  const heights = series.flatMap((each) => each.data.map((item) => (item.value ?? item)[1])).filter(Number.isFinite).sort(ascending);
  const key = !byMethod && methods.length > 1 && (joined
    ? methods.map((method, m) => `${dashOf(m)}: ${method}`).join(', ') : `hollow: ${view.method}`);
  const isLog = heights[0] > 0 && (view.log ?? heights.at(-1) > 20 * heights[heights.length >> 1]);
  const targets = chosenTargets();
  chart(byId('value-curves'), `${metric} by ${listed(methods)}`,
    about(key, bars(estimates), targets.length && `the target is ${targets.map((x) => number(x)).join(' and ')}`), xAxis,
    {name: view.metric, type: isLog ? 'log' : 'value'}, [...series, rules(targets)]);
  if (heights[0] > 0) {
    byId('lines').append(html('span', {class: 'last'}, chip('values on a log scale', isLog, () => {
      view.log = !isLog;
      request('curves');
    })));
  }
}
