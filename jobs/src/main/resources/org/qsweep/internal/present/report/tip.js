// The numbers of a tile or of a point of a curve, shown beside it.

import {ESTIMATES, messageOf, metricLabel, pointOf, referenceOf, warningOf, worstError} from './data.js';
import {KINDS} from './paints.js';
import {chosen, view, worstCell} from './slice.js';
import {row} from './tables.js';
import {byId, count, distinct, fill, html, number, percent, withInterval} from './text.js';

export const tipOf = (title, rows) =>
  [html('b', {}, title), html('table', {}, rows.filter(Boolean).map((cells) => row('td', cells)))];

/** Shows the tooltip beside a place on the screen; hides it if there is nothing to show. */
export function showTip(place, content) {
  const tip = byId('tip');
  tip.hidden = !content;
  if (!content) return;
  fill(tip, content);
  Object.assign(tip.style, {left: 0, top: 0});
  const beside = (at, size, room) => (at + 16 + size <= room ? at + 16 : Math.max(0, at - 16 - size));
  Object.assign(tip.style, {
    left: `${scrollX + beside(place.clientX, tip.offsetWidth, document.documentElement.clientWidth)}px`,
    top: `${scrollY + beside(place.clientY, tip.offsetHeight, innerHeight)}px`,
  });
}

export function censusText(counts) {
  const alone = counts.size === 1 && [...counts.values()][0] === 1;
  return [...counts].map(([kind, n], i) =>
    [i > 0 && ', ', html('span', {class: kind}, alone ? `${KINDS.get(kind).mark} ` : `${count(n)} `, KINDS.get(kind).label)]);
}

export const TEST_FIELDS = [['statistic', 'statistic'], ['threshold', 'threshold'], ['p_value', 'p-value'], ['rejection_rate', 'rejection rate']];

export function tileTip(tile) {
  const cell = worstCell(tile.cells);
  const [verdicts, errors] = [chosen.verdicts(), chosen.errors()];
  const several = [...tile.census.values()].reduce((sum, n) => sum + n) > 1;
  const reference = referenceOf(errors, cell);
  const has = (series, field) => !Number.isNaN(series.get(field, cell));
  const title = several ? [view.x.says(tile.x), view.y?.says(tile.y)].filter(Boolean).join(', ') : pointOf(cell);
  return tipOf(title, [
    [view.criterion || 'status', censusText(tile.census)],
    several && !Number.isNaN(worstError(errors, cell)) && ['largest error', percent(worstError(errors, cell))],
    several && ['one point', pointOf(cell)],
    ...TEST_FIELDS.map(([field, name]) => has(verdicts, field) && [name, number(verdicts.get(field, cell))]),
    has(chosen.estimates(), 'value') && ['metric', metricLabel(view.node, view.metric)],
    ...[view.method, reference].map((method) => {
      const estimates = ESTIMATES.of(method, view.node, view.metric);
      return has(estimates, 'value') && [method, withInterval(estimates, cell, number)];
    }),
    has(errors, 'value') && ['error', withInterval(errors, cell, percent)],
    ...distinct([view.method, reference].map((method) => warningOf(ESTIMATES.of(method, view.node, view.metric), cell)))
      .map((warning) => warning && ['warning', warning]),
    messageOf(cell) && ['note', messageOf(cell)],
  ]);
}
