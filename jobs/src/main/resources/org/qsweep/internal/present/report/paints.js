// How tiles look. Besides its colour, each verdict has a mark and a texture of its own.

import {
  CELLS, criterionNamed, ESTIMATES, MEANINGS, metricLabel, PERIODS, referenceOf, settingOf, worstError,
} from './data.js';
import {chosen, shade, view, worstCell} from './slice.js';
import {ascending, distinct, number, percent, range, spread} from './text.js';
import {theme} from './theme.js';

const themed = (kind, look) => ({label: kind, dot: 'square', ...look, get colour() { return theme.kinds[kind]; }});

export const KINDS = new Map([
  ['valid', {mark: '✓', dot: 'disc'}],
  ['mixed', {mark: '◐', texture: 'M0 3h6', label: 'partly valid'}],
  ['invalid', {mark: '✕', texture: 'M-1 1l2-2M0 6l6-6M5 7l2-2', dot: 'diamond'}],
  ['undecided', {mark: '?', texture: 'M2 3h2'}],
  ['computed', {mark: '•', dot: 'disc'}],
  ['not judged', {mark: '–', texture: 'M3 2v2'}],
  ['unstable', {mark: '∞', texture: 'M3 0v6'}],
  ['clash', {mark: '≠', texture: 'M-1 5l2 2M0 0l6 6M5-1l2 2', label: 'invalid parameters'}],
  ['failed', {mark: '!', texture: 'M0 0l6 6M0 6l6-6'}],
].map(([kind, look]) => [kind, themed(kind, look)]));

export const NO_NUMBER = themed('none', {texture: 'M3 0v6'});

/** A paint gives each tile a look and a text, and has a key of `swatches` or a `bar`. */
export function verdictPaint(slice) {
  const present = new Set(slice.tiles.map((tile) => tile.kind));
  const criterion = criterionNamed(view.criterion);
  return {
    title: !criterion ? 'Status of the points'
      : criterion.basis === 'VALUE' ? `Where ${view.criterion} is met, by ${view.method}` : `Validity of ${view.method} under ${view.criterion}`,
    about: criterion?.about ?? 'no criterion judges this method',
    hasBoundary: true,
    look: (tile) => KINDS.get(tile.kind),
    text: (tile) => KINDS.get(tile.kind).mark,
    swatches: [...KINDS].filter(([kind]) => present.has(kind)).map(([, look]) => look),
  };
}

function steppedPaint(numberOf, breaks, colours, format) {
  const looks = colours.map((colour) => ({colour}));
  function lookOf(value) {
    const step = breaks.findIndex((edge) => value < edge);
    return Number.isNaN(value) ? NO_NUMBER : looks.at(step);
  }
  return {
    numberOf, lookOf,
    look: (tile) => lookOf(numberOf(tile)),
    text: (tile) => (Number.isNaN(numberOf(tile)) ? '' : format(numberOf(tile), 2)),
    bar: {colours, labels: breaks.map((edge) => format(edge, 6))},
  };
}

export const referencesIn = (slice) => distinct(slice.cells.map((cell) => referenceOf(chosen.errors(), cell))).filter(Boolean);

/**
 * The steps are 1, 2 and 5, and the same in every slice. However small all errors are, the strongest colour
 * is kept for those well beyond the tolerance, or beyond 1%; and however large, the faintest ends within it.
 */
function errorPaint(slice) {
  const errors = chosen.errors();
  const within = settingOf(chosen.test(), 'within');
  const sizes = CELLS.map((cell) => Math.abs(worstError(errors, cell))).filter((x) => x > 0).sort(ascending);
  const usual = sizes[Math.floor(0.97 * sizes.length)] ?? 0;
  const large = Math.min(1, Math.max(2e-8, 2.5 * within || 0.01, usual, Math.min(10 * usual, (sizes.at(-1) ?? 0) / 2)));
  const all = range(31).map((i) => Number(`${[1, 2, 5][i % 3]}e${Math.floor(i / 3) - 10}`)).filter((step) => step <= large);
  const steps = spread(all.slice(Math.min(all.length - 5, within ? Math.max(0, all.findLastIndex((step) => step <= within)) : Infinity)), 5);
  return {
    title: `Error of ${view.method} in ${metricLabel(view.node, view.metric)}`,
    about: `relative to ${referencesIn(slice).join(' or ') || 'the reference'}` +
      (PERIODS.length ? ', over the whole schedule' : '') + (slice.isCrowded ? ', the largest in each cell' : ''),
    ...steppedPaint(
      (tile) => worstError(errors, worstCell(tile.cells)),
      [...steps.map((step) => -step).reverse(), ...steps],
      [...[...theme.below].reverse(), theme.zero, ...theme.above],
      (x, digits) => (x && Math.abs(x) < steps[0] / 1000 ? '≈0%' : percent(x, digits))),
  };
}

/** Each colour takes about as many points of the slice, and the least value always has the first. */
function quantilePaint(slice, ofCell) {
  const numberOf = (tile) => ofCell(worstCell(tile.cells));
  const sorted = slice.tiles.map(numberOf).filter(Number.isFinite).sort(ascending);
  const {values} = theme;
  const above = sorted.filter((x) => x - sorted[0] > 1e-5 * Math.abs(x));
  const edges = (digits) => distinct(range(above.length && values.length - 1)
    .map((i) => Number(above[Math.floor(((i + 1) * above.length) / values.length)].toPrecision(digits))))
    .filter((edge) => edge > sorted[0]);
  const breaks = [2, 3, 4, 6].map(edges).find((found) => found.length >= edges(6).length / 2);
  const paint = steppedPaint(numberOf, breaks, breaks.length ? spread(values, breaks.length + 1) : [values[0]],
    (x, digits) => number(x, Math.max(3, digits)));
  if (!breaks.length) paint.bar.middle = sorted.length ? `${number(sorted[0])} everywhere` : '';
  return paint;
}

export function numberPaint(slice) {
  const one = slice.isCrowded ? 'at one point of each cell' : '';
  const metric = metricLabel(view.node, view.metric);
  const about = one || (MEANINGS.get(view.metric) ?? '');
  const paints = {
    error: () => errorPaint(slice),
    statistic: () => ({
      title: `Statistic of ${view.criterion} for ${view.method}`, about: one, hasBoundary: true,
      ...quantilePaint(slice, (cell) => chosen.verdicts().get('statistic', cell)),
    }),
    value: () => ({
      title: `${metric} by ${view.method}`, about, ...quantilePaint(slice, (cell) => chosen.estimates().get('value', cell)),
    }),
    reference: () => ({
      title: `${metric} by ${referencesIn(slice).join(' or ') || 'the reference'}`,
      about: chosen.saysZero() ? `${view.method} gives 0 everywhere, so the map shows the reference instead of the error` : about,
      ...quantilePaint(slice, (cell) => ESTIMATES.of(referenceOf(chosen.errors(), cell), view.node, view.metric).get('value', cell)),
    }),
  };
  return {hasBoundary: Boolean(chosen.test()), ...paints[shade()]()};
}
