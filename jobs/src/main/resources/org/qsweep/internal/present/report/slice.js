// What the reader has chosen, and the slice of the grid that it gives.

import {
  ACCURACY, AXES, CELLS, census, criterionNamed, DATA, ESTIMATES, MEANINGS, METHODS, NO_SERIES, settingOf, STATUS,
  VALIDITY, worstError,
} from './data.js';
import {best, distinct, grouped} from './text.js';

/** In place of a run: every value of the axis at once. */
export const ALL = -1;

/** Filled by `openingView`. The axes of the maps are `x` and `y`. */
export const view = {};

export const mapAxes = () => [view.x, view.y].filter(Boolean);
export const otherAxes = () => AXES.filter((axis) => axis !== view.x && axis !== view.y);
export const chosen = {
  verdicts: () => VALIDITY.of(view.method, view.criterion),
  errors: () => ACCURACY.of(view.method, view.node, view.metric),
  estimates: () => ESTIMATES.of(view.method, view.node, view.metric),
  /** The criterion, if it tests the metric that is shown. */
  test() {
    const criterion = criterionNamed(view.criterion);
    const isShown = testsMetric(criterion) && (criterion.metric || offered.metrics()[0]) === view.metric &&
      (criterion.node || view.node) === view.node;
    return isShown ? criterion : undefined;
  },
  /** A method that says 0 everywhere is off by −100% everywhere, whatever the truth is. */
  saysZero: () => chosen.errors() !== NO_SERIES &&
    !chosen.estimates().fields.get('value')?.some(Boolean) && chosen.errors().fields.get('value')?.includes(-1),
};
export const chosenTargets = () => ['at_most', 'at_least'].map((end) => settingOf(chosen.test(), end)).filter(Number.isFinite);
const testsMetric = (criterion) => ['ERROR', 'VALUE'].includes(criterion?.basis);

export const offered = {
  methods: () => METHODS.filter((method) =>
    [ESTIMATES, VALIDITY].some((layer) => layer.all.some(({key}) => key[0] === method))),
  criteria: () => DATA.checks.filter(([method]) => method === view.method).map(([, criterion]) => criterion),
  metrics() {
    const found = ESTIMATES.all.filter(({key}) => key[0] === view.method).map(({key}) => key[2]);
    return distinct([...[...MEANINGS.keys()].filter((metric) => found.includes(metric)), ...found]);
  },
  nodes: () => ESTIMATES.all.filter(({key}) => key[0] === view.method && key[2] === view.metric).map(({key}) => key[1]),
  shades: () => [
    chosen.errors() !== NO_SERIES && (chosen.saysZero() ? 'reference' : 'error'),
    'value',
    chosen.errors() !== NO_SERIES && !chosen.saysZero() && 'reference',
    chosen.verdicts().fields.has('statistic') && 'statistic',
  ].filter(Boolean),
};

/** Replaces each choice that the choices before it no longer offer. */
export function settle() {
  const keep = (key, options) => (view[key] = options.includes(view[key]) ? view[key] : options[0] ?? '');
  keep('method', offered.methods());
  keep('criterion', offered.criteria());
  keep('metric', offered.metrics());
  keep('node', offered.nodes());
}

/** The second map shows what was asked for, where the method has it. */
export const shade = () => (offered.shades().includes(view.shade) ? view.shade : offered.shades()[0]);

/** Turns to the metric that the criterion tests. */
export function followCriterion() {
  settle();
  const criterion = criterionNamed(view.criterion);
  if (testsMetric(criterion)) {
    if (view.shade !== 'statistic') view.shade = criterion.basis === 'VALUE' ? 'value' : 'error';
    view.metric = criterion.metric;
    view.node = criterion.node;
    settle();
  }
}

/**
 * Fixes some axes where the slice has most points, and keeps the choices on the rest. A sample, or slices of a few
 * points, leave them open.
 */
function chooseSlice(axes) {
  const kept = otherAxes().filter((axis) => !axes.includes(axis) && view.fixed[axis.index] !== ALL);
  const coarse = CELLS.filter((cell) => axes.every((axis) => axis.isCoarse(axis.runOf[cell])) &&
    kept.every((axis) => axis.choiceOf(cell) === view.fixed[axis.index]));
  const slices = grouped(coarse, (cell) => axes.map((axis) => axis.runOf[cell]).join());
  const verdicts = chosen.verdicts();
  const fullest = best(slices.values(), (cells) =>
    STATUS.total('ok', cells) * (verdicts.total('valid', cells) && verdicts.total('invalid', cells) ? 2 : 1)) ?? [];
  const isOpen = DATA.sampled || fullest.length < Math.min(3, DATA.cells);
  axes.forEach((axis) => (view.fixed[axis.index] = isOpen ? ALL : axis.choiceOf(fullest[0])));
}

/** Puts an axis across or up. Only the axis that leaves the maps gets a new choice. */
export function chooseAxis(key, axis) {
  const other = key === 'x' ? 'y' : 'x';
  const [left, up] = [view[key], view.y];
  if (axis === view[other]) view[other] = left;
  view[key] = axis;
  if (view.y !== up) view.lines = undefined;
  if (!mapAxes().includes(left)) {
    view.zoom[left.index] = undefined;
    chooseSlice([left]);
  }
}

/** Turns to the slice that has a cell, and chooses that cell. */
export function turnToCell(cell) {
  otherAxes().filter((axis) => view.fixed[axis.index] !== ALL).forEach((axis) => (view.fixed[axis.index] = axis.choiceOf(cell)));
  Object.assign(view, {cell, spot: undefined, zoom: []});
}

/** How much of the variance of the verdicts, or else of the errors or values, lies between the eighths of an axis. */
function influenceOf(axis) {
  const verdicts = chosen.verdicts();
  const numbers = chosen.errors() === NO_SERIES ? chosen.estimates() : chosen.errors();
  const scoreOf = verdicts.fields.has('valid') && verdicts.fields.has('invalid')
    ? (cell) => verdicts.get('valid', cell) || 0 : (cell) => Math.cbrt(numbers.get('value', cell)) || 0;
  return [...grouped(CELLS, (cell) => Math.floor((8 * axis.runOf[cell]) / axis.runs.length)).values()]
    .reduce((sum, cells) => sum + cells.reduce((total, cell) => total + scoreOf(cell), 0) ** 2 / cells.length, 0);
}

/**
 * Those on which the limits end, then the longest; unless listed points fill the slices of another pair better.
 * Of a sample, those that matter most.
 */
function firstAxes() {
  const ends = DATA.answers.ends.map((index) => AXES[index]).slice(0, 2);
  const score = new Map(AXES.map((axis) =>
    [axis, DATA.sampled ? influenceOf(axis) : Math.min(axis.size, 12) + (axis.isRefined ? 12 : 0)]));
  const ranked = distinct([...ends, ...[...AXES].sort((a, b) => score.get(b) - score.get(a) || b.index - a.index)]).slice(0, 6);
  if (DATA.sampled) ranked.sort((a, b) => b.isScattered - a.isScattered);
  if (DATA.sampled || !DATA.listed || ranked.length < 3 || DATA.cells > 5000) return ranked.slice(0, 2);
  return best(ranked.flatMap((a, i) => ranked.slice(i + 1).map((b) => [a, b])), (pair) => {
    const others = AXES.filter((axis) => !pair.includes(axis));
    return -distinct(CELLS.map((cell) => others.map((axis) => axis.runOf[cell]).join())).length;
  });
}

/**
 * A sizing sweep opens on its target as a reference meets it, and any other on its first tolerance, with the method
 * that is valid at most points. Checks that judged no point come last.
 */
function openingCheck() {
  const merit = ([method, name]) => {
    const {statistic, basis} = criterionNamed(name);
    const isTarget = basis === 'VALUE';
    return (VALIDITY.of(method, name) === NO_SERIES ? 0 : 8) + (statistic === 'ERROR_SIZE' ? 2 : 0) +
      (isTarget && DATA.answers.isSizing ? 4 : 0) + (isTarget && DATA.references.includes(method) ? 1 : 0);
  };
  const first = best(DATA.checks, merit);
  if (!first) {
    const firstMetric = ACCURACY.all.filter(({key}) => key.slice(1).join() === ACCURACY.all[0].key.slice(1).join());
    const close = (errors) => CELLS.reduce((sum, cell) => sum + (1 / (0.1 + Math.abs(errors.get('value', cell))) || 0), 0);
    return [best(firstMetric, close)?.key[0]];
  }
  if (criterionNamed(first[1]).basis === 'VALUE') return first;
  return best(DATA.checks.filter(([, name]) => name === first[1]), (check) => VALIDITY.of(...check).total('valid', CELLS));
}

export function openingView() {
  const [method, criterion] = openingCheck();
  Object.assign(view, {
    method, criterion, metric: '', node: '', shade: 'error', quantity: '',
    fixed: AXES.map(() => ALL), // The choice on each axis but those of the maps.
    lines: undefined, // The runs of y that have a curve; chosen for the reader until set.
    log: undefined, // Whether values are drawn on a logarithmic scale; the same.
    zoom: [], // The first and the last run that the maps show of an axis, if not all.
    compared: [], // The methods that have curves beside the chosen one.
    hidden: [], // The curves that were switched off in a legend, each as `figure:name`.
    cell: undefined, spot: undefined, outlines: true,
  });
  followCriterion();
  const isEnd = (axis) => DATA.answers.ends.includes(axis.index);
  const pair = firstAxes().sort((a, b) => b.numeric - a.numeric || isEnd(b) - isEnd(a) || a.index - b.index);
  if (pair[1]?.numeric && pair[1].size > 2 * pair[0].size) pair.reverse();
  [view.x, view.y] = pair;
  chooseSlice(otherAxes());
}

/** A tile is valid only if all its points are. Otherwise the gravest kind names it. */
function kindOf(counts) {
  if (counts.size > 1 && counts.has('valid')) return 'mixed';
  return ['failed', 'invalid', 'unstable', 'clash', ...counts.keys()].find((kind) => counts.has(kind));
}

/** The cells of the slice, as tiles of the maps. A tile may have several if an axis is left open. */
export function currentSlice() {
  const pinned = otherAxes().filter((axis) => view.fixed[axis.index] !== ALL);
  const zoomed = mapAxes().filter((axis) => view.zoom[axis.index]);
  const cells = CELLS.filter((cell) => pinned.every((axis) => axis.choiceOf(cell) === view.fixed[axis.index]) &&
    zoomed.every(({runOf, index}) => view.zoom[index][0] <= runOf[cell] && runOf[cell] <= view.zoom[index][1]));
  const place = (cell) => [view.x?.runOf[cell] ?? 0, view.y?.runOf[cell] ?? 0];
  const tiles = [...grouped(cells, (cell) => place(cell).join()).values()].map((group) => {
    const [x, y] = place(group[0]);
    const counts = census(chosen.verdicts(), group);
    return {x, y, cells: group, census: counts, kind: kindOf(counts)};
  });
  const where = otherAxes()
    .map((axis) => (pinned.includes(axis) ? `${axis.name} = ${axis.choiceLabel(view.fixed[axis.index])}` : `all ${axis.name}`))
    .join(', ');
  return {
    cells, tiles, where, isZoomed: zoomed.length > 0,
    isOpen: otherAxes().some((axis) => !pinned.includes(axis) || axis.isScattered),
    isCrowded: DATA.merged || tiles.length < cells.length,
  };
}

/** The cell of some with the largest error, or else one that has numbers. */
export function worstCell(cells) {
  const errors = chosen.errors();
  return best(cells, (cell) => Math.abs(worstError(errors, cell)) || (STATUS.get('ok', cell) ? 0 : -1));
}
