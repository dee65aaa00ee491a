// The sweep, as PageContent.java wrote it. A cell is one point, or several that were merged.

import {byId, distinct, number, range} from './text.js';

export const DATA = JSON.parse(byId('data').textContent);

/** Each stored number is the upper half of a double. */
const NUMBERS = (() => {
  const bytes = atob(byId('numbers').textContent);
  const numbers = new Float64Array(bytes.length / 4);
  const view = new DataView(new ArrayBuffer(8));
  for (let i = 0; i < numbers.length; i++) {
    for (let b = 0; b < 4; b++) view.setUint8(b, bytes.charCodeAt(4 * i + b));
    numbers[i] = view.getFloat64(0);
  }
  return numbers;
})();

const stored = ([offset, length]) => NUMBERS.subarray(offset, offset + length);
export const CELLS = range(DATA.cells);

/** An axis is cut into runs of values; unless points were merged, a run is one value. */
class Axis {
  constructor({name, numeric, size, step, log, labels, ends, at, coarse, gaps}, index) {
    Object.assign(this, {name, numeric, size, step, log, index});
    Object.assign(this, {ends: stored(ends), at: stored(at), coarse: stored(coarse), gaps: stored(gaps)});
    this.labels = labels.map((label) => (label === 'inf' ? '∞' : label));
    this.values = labels.map((label) => (label === 'inf' ? Infinity : Number(label)));
    this.runs = range(this.ends.length / 2);
    const runOfLabel = new Int32Array(labels.length);
    this.runs.forEach((run) => runOfLabel.fill(run, this.ends[2 * run], this.ends[2 * run + 1] + 1));
    this.runOf = Int32Array.from(this.at, (label) => runOfLabel[label]);
    this.isRefined = this.coarse.length > 0;
    // Hardly two points of a sample, or of a list, may share a value. A selector then offers quarters.
    this.isScattered = (DATA.sampled || DATA.listed) && numeric && step === 1 && DATA.axes.length > 1 &&
      this.runs.length > (DATA.sampled ? 8 : Math.max(12, 0.9 * DATA.cells));
    const sorted = this.isScattered ? Int32Array.from(this.runOf).sort() : [];
    // The first run of each of the selector's choices. Quarters have about as many points each.
    this.starts = this.isScattered ? distinct(range(4).map((q) => sorted[Math.floor((q * sorted.length) / 4)])) : this.runs;
    this.choices = range(this.starts.length);
  }

  choiceOfRun(run) {
    return this.isScattered ? this.starts.findLastIndex((start) => start <= run) : run;
  }

  /** Which of the selector's choices has a cell. */
  choiceOf(cell) {
    return this.choiceOfRun(this.runOf[cell]);
  }

  choiceLabel(choice) {
    return this.runLabel(this.starts[choice], (this.starts[choice + 1] ?? this.runs.length) - 1);
  }

  /** The least (side 0) or the greatest (side 1) value of a run. */
  end(run, side) {
    return this.values[this.ends[2 * run + side]];
  }

  /** The value beyond that end which the spec's grid has next, whether or not `where` has kept it. */
  neighbour(run, side) {
    return this.end(run, side) + (side ? 1 : -1) * this.gaps[2 * run + side];
  }

  /** Whether values were left out between one run and a later one. */
  skips(run, next) {
    if (this.isRefined) return Math.ceil(this.coarse[next]) - Math.floor(this.coarse[run]) > 1;
    return next - run > 1 || this.end(next, 0) - this.end(run, 1) > 1.001 * this.gaps[2 * run + 1];
  }

  /** Whether the grid had a run before refinement. */
  isCoarse(run) {
    return !this.isRefined || Number.isInteger(this.coarse[run]);
  }

  /** A value in few digits, as long as its neighbours then read otherwise. */
  short(label) {
    if (!this.numeric) return this.labels[label];
    const value = this.values[label];
    if (this.isScattered && !Number.isInteger(value)) return number(value, 4);
    for (let digits = this.labels[label].length <= 8 ? 8 : 4; digits < 16; digits++) {
      const text = number(value, digits);
      if ([label - 1, label + 1].every((other) => number(this.values[other] ?? NaN, digits) !== text)) return text;
    }
    return this.labels[label];
  }

  runLabel(run, lastRun = run) {
    const [first, last] = [this.ends[2 * run], this.ends[2 * lastRun + 1]];
    return first === last ? this.short(first) : `${this.short(first)} to ${this.short(last)}`;
  }

  says(run) {
    return `${this.name} = ${this.runLabel(run)}`;
  }
}

class Series {
  constructor({key, fields}) {
    this.key = key;
    this.fields = new Map(Object.entries(fields).map(([name, place]) => [name, stored(place)]));
  }

  get(field, cell) {
    return this.fields.get(field)?.[cell] ?? NaN;
  }

  total(field, cells) {
    return cells.reduce((sum, cell) => sum + (this.get(field, cell) || 0), 0);
  }
}

export const NO_SERIES = new Series({key: [], fields: {}});

class Layer {
  constructor(described) {
    this.all = described.map((each) => new Series(each));
    this.byKey = new Map(this.all.map((series) => [JSON.stringify(series.key), series]));
  }

  of(...key) {
    return this.byKey.get(JSON.stringify(key)) ?? NO_SERIES;
  }
}

export const AXES = DATA.axes.map((axis, index) => new Axis(axis, index));
export const STATUS = new Series(DATA.points[0]);
export const VALIDITY = new Layer(DATA.validity); // By method and criterion.
export const ACCURACY = new Layer(DATA.accuracy); // By method, node and metric.
export const ESTIMATES = new Layer(DATA.estimates); // The same.
export const MEANINGS = new Map(DATA.meanings.metrics);
export const AXIS_MEANINGS = new Map(DATA.meanings.axes);
export const CURVES = DATA.distributions.curves.map(([cell, [method, quantity], place]) =>
  ({cell, method, quantity, numbers: stored(place)}));
export const PERIODS = DATA.periods.curves.map(([cell, [method, node, metric], place]) =>
  ({cell, method, node, metric, numbers: stored(place)}));

export const METHODS = distinct([...DATA.methods, ...[ESTIMATES, VALIDITY].flatMap((layer) => layer.all.map(({key}) => key[0]))]);
export const VERDICTS = ['valid', 'invalid', 'undecided'];
export const STATUSES = ['ok', 'unstable', 'invalid', 'failed'];
export const POINTS = STATUSES.reduce((sum, status) => sum + DATA.statuses[status], 0);

/** The coordinates of the point whose numbers a cell holds. */
export const pointOf = (cell) => AXES.map((axis) => `${axis.name} = ${axis.labels[axis.at[cell]]}`).join(', ');
export const nameOfPoint = (cell) => pointOf(cell) || 'The only point';
export const messageOf = (cell) => DATA.remarks.messages[STATUS.get('message', cell)];
export const criterionNamed = (name) => DATA.criteria.find((each) => each.name === name);
export const settingOf = (criterion, key) => criterion?.numbers[key] ?? NaN;
export const warningOf = (estimates, cell) => DATA.remarks.messages[estimates.get('warning', cell)];
export const metricLabel = (node, metric) => (node ? `${metric} of ${node}` : metric);
export const referenceOf = (errors, cell) => DATA.references[errors.get('reference', cell)];
export const worstError = (errors, cell) => errors.get(DATA.merged ? 'worst' : 'value', cell);

/** A smaller relative error is rounding, and shows as 0, as in the summary; unless a tolerance is finer still. */
export const ROUNDING = Math.min(1e-9, ...DATA.criteria.map((criterion) => settingOf(criterion, 'within')).filter(Boolean));
[
  ...ACCURACY.all.flatMap((series) => ['value', 'low', 'high', 'worst'].map((field) => series.fields.get(field))),
  ...VALIDITY.all.filter(({key}) => criterionNamed(key[1]).statistic !== 'NUMBER')
    .map((series) => series.fields.get('statistic')),
].forEach((errors) => errors?.forEach((error, cell) => Math.abs(error) < ROUNDING && (errors[cell] = 0)));

/** How many points of these cells there are of each kind, for the kinds that occur. */
export function census(verdicts, cells) {
  const judged = VERDICTS.map((verdict) => [verdict, verdicts.total(verdict, cells)]);
  const rest = STATUS.total('ok', cells) - judged.reduce((sum, [, n]) => sum + n, 0);
  return new Map([
    ...judged,
    [verdicts === NO_SERIES ? 'computed' : 'not judged', rest],
    ['unstable', STATUS.total('unstable', cells)],
    ['clash', STATUS.total('invalid', cells)],
    ['failed', STATUS.total('failed', cells)],
  ].filter(([, n]) => n > 0));
}
