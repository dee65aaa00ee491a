// The view, as the part of the URL after its #. It goes by names and values, and so outlives a wider sweep.

import {AXES, CELLS} from './data.js';
import {ALL, chooseAxis, followCriterion, mapAxes, offered, openingView, otherAxes, settle, view} from './slice.js';
import {spotsOfCheck, turnTo} from './spots.js';

const NAMED = ['method', 'criterion', 'metric', 'node', 'shade', 'quantity'];
const firstLabel = (axis, run) => axis.labels[axis.ends[2 * run]];
const runLabelled = (axis, text) => axis.runs.find((run) => firstLabel(axis, run) === text);

export function address() {
  return new URLSearchParams([
    ...NAMED.map((key) => [key, view[key] || undefined]),
    ['x', view.x?.name], ['y', view.y?.name],
    ...otherAxes().map((axis) => {
      const choice = view.fixed[axis.index];
      return [`at.${axis.name}`, choice === ALL ? '' : firstLabel(axis, axis.starts[choice])];
    }),
    ...mapAxes().flatMap((axis) => (view.zoom[axis.index] ?? []).map((run) => [`zoom.${axis.name}`, firstLabel(axis, run)])),
    ...view.compared.map((method) => ['with', method]),
    ...view.hidden.map((curve) => ['hide', curve]),
    ...(view.lines ?? []).map((run) => ['curve', firstLabel(view.y, run)]),
    ...(view.cell === undefined ? [] : AXES.map((axis) => ['point', axis.labels[axis.at[view.cell]]])),
    ['row', view.spot?.row], ['outlines', view.outlines ? undefined : 'false'], ['log', view.log],
  ].filter(([, value]) => value !== undefined)).toString();
}

/** Takes the view from an address. What is missing there, or is not in this sweep, stays as the page opens. */
export function viewFrom(text) {
  const given = new URLSearchParams(text);
  const take = (...keys) => keys.forEach((key) => (view[key] = given.get(key) ?? view[key]));
  openingView();
  if (offered.methods().includes(given.get('method'))) take('method');
  take('criterion');
  followCriterion();
  take('metric', 'node', 'shade', 'quantity');
  settle();
  for (const key of AXES.length > 1 ? ['x', 'y'] : []) {
    const axis = AXES.find((each) => each.name === given.get(key));
    if (axis) chooseAxis(key, axis);
  }
  for (const axis of otherAxes()) {
    const label = given.get(`at.${axis.name}`);
    const run = runLabelled(axis, label);
    if (run !== undefined) view.fixed[axis.index] = axis.choiceOfRun(run);
    else if (label === '') view.fixed[axis.index] = ALL;
  }
  const point = given.getAll('point');
  const lines = view.y ? given.getAll('curve').map((label) => runLabelled(view.y, label)).filter((run) => run >= 0) : [];
  Object.assign(view, {
    cell: CELLS.find((cell) => AXES.every((axis) => axis.labels[axis.at[cell]] === point[axis.index])),
    lines: lines.length ? lines : undefined,
    compared: offered.methods().filter((method) => given.getAll('with').includes(method)),
    hidden: given.getAll('hide'),
    outlines: given.get('outlines') !== 'false',
    log: given.has('log') ? given.get('log') === 'true' : undefined,
  });
  const spot = spotsOfCheck().find((each) => String(each.row) === given.get('row'));
  if (spot) turnTo(spot);
  for (const axis of mapAxes()) {
    const ends = given.getAll(`zoom.${axis.name}`).map((text) => runLabelled(axis, text));
    if (ends.length === 2 && ends[0] <= ends[1]) view.zoom[axis.index] = ends;
  }
}
