// Which axes drive the error: their ranking, and the mean error along each.

import {AXIS_MEANINGS, DATA, metricLabel, ROUNDING} from './data.js';
import {request} from './events.js';
import {oneTabStop} from './focus.js';
import {settle, view} from './slice.js';
import {card} from './tables.js';
import {best, byId, chip, distinct, fill, fitted, html, percent, spread, svg, widthOf} from './text.js';
import {theme} from './theme.js';

const [PLOT_WIDTH, PLOT_HEIGHT] = [176, 104];

/** The mean signed error along an axis, between limits that all axes share. Words get no line between them. */
function meansPlot({name, numeric, means}, low, high) {
  const marks = distinct([high, 0, low]);
  const left = 8 + Math.max(...marks.map((error) => widthOf(percent(error, 2), 10)));
  const x = (i) => left + 5 + ((PLOT_WIDTH - left - 10) * i) / Math.max(1, means.length - 1);
  const y = (error) => 7 + ((PLOT_HEIGHT - 30) * (high - error)) / (high - low || 1);
  const text = (at, height, anchor, words) => svg('text', {x: at, y: height, 'text-anchor': anchor}, words);
  const end = (i) => fitted(means.at(i)[0].split(numeric ? ' to ' : undefined).at(i).replace(/^inf$/, '∞'), 10, (PLOT_WIDTH - left) / 2 - 2);
  return svg('svg', {
    viewBox: `0 0 ${PLOT_WIDTH} ${PLOT_HEIGHT}`, 'font-size': 10, fill: theme.soft, role: 'img',
    'aria-label': `mean error along ${name}: ${spread(means, 8).map(([at, error]) => `${percent(error)} at ${at}`).join(', ')}`,
  },
  svg('path', {d: `M${left} ${y(high)}V${y(low)}M${left} ${y(0)}H${PLOT_WIDTH}`, stroke: theme.frame}),
  marks.filter((error) => error === 0 || Math.abs(y(error) - y(0)) > 11)
    .map((error) => text(left - 4, y(error) + 3, 'end', percent(error, 2))),
  numeric && svg('path', {
    d: `M${means.map(([, error], i) => `${x(i)} ${y(error)}`).join('L')}`, fill: 'none', stroke: theme.lines[0], 'stroke-width': 1.5,
  }),
  means.map(([at, error], i) => svg('circle', {cx: x(i), cy: y(error), r: means.length > 20 ? 1.5 : 3, fill: theme.lines[0]},
    svg('title', {}, `${name} = ${at}: ${percent(error)}`))),
  text(left, PLOT_HEIGHT - 6, 'start', end(0)), text(PLOT_WIDTH, PLOT_HEIGHT - 6, 'end', end(-1)));
}

/** Shows those of the chosen method and metric, or else the nearest that the page has. */
export function drawDrivers() {
  byId('drivers').hidden = DATA.drivers.length === 0;
  const found = best(DATA.drivers, ({key}) => 4 * (key[0] === view.method) + 2 * (key[2] === view.metric) + (key[1] === view.node));
  if (!found) return;
  const {key: [method, node, metric], caveats} = found;
  const axes = found.axes.map((axis) =>
    ({...axis, means: axis.means.map(([at, error]) => [at, Math.abs(error) < ROUNDING ? 0 : error])}));
  const errors = axes.flatMap(({means}) => means.map(([, error]) => error));
  const rivals = DATA.drivers.filter(({key}) => key[1] === node && key[2] === metric).map(({key}) => key[0]);
  const axisPart = (axis) => html('div', {class: 'driver'},
    html('p', {title: AXIS_MEANINGS.get(axis.name) ?? ''}, html('b', {}, axis.name), ' ',
      axis.share < 0 ? '–' : `${(100 * axis.share).toFixed(1)}%`),
    html('div', {class: 'bar'}, html('div', {style: `width: ${100 * Math.max(0, axis.share)}%`})),
    meansPlot(axis, Math.min(0, ...errors), Math.max(0, ...errors)));
  fill(byId('driver-card'), card(`Relative error of ${method} in ${metricLabel(node, metric)}`,
    rivals.length > 1 && html('div', {class: 'chips'}, oneTabStop(rivals.map((rival) => chip(rival, rival === method, () => {
      Object.assign(view, {method: rival, node, metric, spot: undefined});
      settle();
      request('draw');
    })))),
    html('div', {class: 'ranking'}, axes.map(axisPart)),
    html('p', {class: 'hint'}, 'Each share is the part of the signed error’s variance that the axis explains by itself; ',
      'the rest comes from axes acting together, or from noise. Each plot is the mean error along the axis. ', caveats.join(' '))));
}
