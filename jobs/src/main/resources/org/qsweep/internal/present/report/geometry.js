// Where values and tiles lie on a map, in shares of its width and height.

import {DATA} from './data.js';
import {Field} from './field.js';
import {view} from './slice.js';
import {ascending, best, distinct, number, range, spread} from './text.js';

/** 'linear' or 'log', whichever spreads these ascending values more evenly, or 'rank' if neither does. */
export function spacingOf(values, fewest, widest = 0.55) {
  if (values.length < fewest || !values.every(Number.isFinite)) return 'rank';
  const widestGap = (f) =>
    values.reduce((gap, value, i) => Math.max(gap, i ? f(value) - f(values[i - 1]) : 0), 0) /
    (f(values.at(-1)) - f(values[0]));
  const linear = widestGap((x) => x);
  const log = values[0] > 0 ? widestGap(Math.log) : Infinity;
  if (Math.min(linear, log) > widest) return 'rank';
  return log < 0.5 * linear && values.at(-1) >= 10 * values[0] ? 'log' : 'linear';
}

/** The runs of an axis that a slice uses. Without an axis, there is one that fills the map. */
class Track {
  constructor(axis, runs) {
    this.axis = axis;
    this.runs = distinct(runs).sort(ascending);
    const middle = (run) => (axis.values[axis.ends[2 * run]] + axis.values[axis.ends[2 * run + 1]]) / 2;
    const values = axis?.numeric ? this.runs.map(middle) : [];
    this.isRefined = Boolean(axis?.isRefined) && this.runs.length > 1;
    const usual = this.isRefined || axis?.isScattered ? spacingOf(values, 2, 1) : spacingOf(values, 13);
    this.spacing = axis?.log && usual === 'linear' ? 'log' : usual;
    this.scale = this.spacing === 'log' ? Math.log10 : (x) => x;
    const at = this.spacing === 'rank' ? range(this.runs.length) : values.map(this.scale);
    // A refined surface ends at its outermost points, dots need a little room, and a tile needs half a step.
    const extent = at.at(-1) - at[0];
    const margin = (a, b) => (at.length < 2 || this.spacing === 'rank' ? 0.5
      : this.isRefined ? 0 : axis.isScattered ? extent / 50 : Math.max(Math.abs(a - b), extent / at.length) / 2);
    // A tile reaches no more than halfway to the grid's next value, so that what `where` left out stays blank.
    const isTiled = this.spacing !== 'rank' && !this.isRefined && !axis.isScattered;
    const reach = (i, side) => (isTiled
      ? (this.scale(axis.end(this.runs[i], side)) + this.scale(axis.neighbour(this.runs[i], side))) / 2 : NaN);
    this.start = at[0] - margin(at[0], at[1]);
    this.end = at.at(-1) + margin(at.at(-1), at.at(-2));
    this.centres = at.map((x) => this.share(x));
    this.place = new Map(this.runs.map((run, i) => [run, i]));
    // The edges cut the track into slots: one for each run, and one for each hole between two runs.
    const outer = (i, side) => Math.max(0, Math.min(1, this.share(reach(i, side))));
    this.edges = [outer(0, 0) || 0];
    this.slot = new Map();
    this.runs.forEach((run, i) => {
      this.slot.set(run, this.edges.length - 1);
      if (i === at.length - 1) this.edges.push(outer(i, 1) || 1);
      else if (isTiled && axis.skips(run, this.runs[i + 1]) && outer(i, 1) < outer(i + 1, 0)) this.edges.push(outer(i, 1), outer(i + 1, 0));
      else this.edges.push((this.centres[i] + this.centres[i + 1]) / 2);
    });
  }

  share(x) {
    return (x - this.start) / (this.end - this.start);
  }

  /** The outer edges of some runs. */
  span(runs) {
    const [first, last] = [-1, 1].map((way) => best(runs, (run) => way * run));
    return this.isRefined ? [first, last].map((run) => this.centres[this.place.get(run)])
      : [this.edges[this.slot.get(first)], this.edges[this.slot.get(last) + 1]];
  }

  /** The first and the last of the runs between two shares, or the nearest one if there is none. */
  runsBetween(a, b) {
    const inside = this.runs.filter((_, i) => (this.centres[i] - a) * (this.centres[i] - b) <= 0);
    const nearest = best(this.runs, (run) => -Math.abs(this.centres[this.place.get(run)] - (a + b) / 2));
    return [inside[0] ?? nearest, inside.at(-1) ?? nearest];
  }

  /** About `most` pairs of a share and its label. */
  ticks(most) {
    if (!this.axis) return [];
    if (this.spacing === 'rank') {
      const every = Math.ceil(this.runs.length / most);
      return this.runs.map((run, i) => [this.centres[i], this.axis.runLabel(run)]).filter((_, i) => i % every === 0);
    }
    const power = Math.floor(Math.log10((this.end - this.start) / most));
    const step = [1, 2, 5, 10].map((m) => m * 10 ** power).find((s) => (this.end - this.start) / s <= most);
    const multiples = (of) => range(Math.ceil(this.end / of) - Math.floor(this.start / of) + 1)
      .map((i) => (Math.floor(this.start / of) + i) * of);
    let values = multiples(step);
    if (this.spacing === 'log' && this.end - this.start < 0.7) {
      values = spread(this.runs, Math.max(2, Math.min(5, most))).map((run) => Number(this.axis.end(run, 0).toPrecision(3)));
    } else if (this.spacing === 'log') {
      values = this.end - this.start > 3
        ? multiples(Math.ceil(step)).map((p) => 10 ** p)
        : range(15).map((i) => [1, 2, 5][i % 3] * 10 ** (Math.floor(this.start) + Math.floor(i / 3)));
    }
    return values.map((x) => [this.share(this.scale(x)), number(x, 12)]).filter(([at]) => at > -1e-9 && at < 1 + 1e-9);
  }
}

/**
 * Gives each tile its place, and the maps their form: 'tiles' for a grid, also one with holes; one 'field' for a
 * refined grid; and 'dots' for points that share few of their values.
 */
export function layOut(tiles) {
  const across = new Track(view.x, tiles.map((tile) => tile.x));
  const up = new Track(view.y, tiles.map((tile) => tile.y));
  const isSparse = (DATA.listed || DATA.sampled) && across.runs.length * up.runs.length > Math.max(400, 8 * tiles.length);
  const isScattered = view.x.isScattered || view.y?.isScattered;
  const form = across.isRefined || up.isRefined ? 'field' : isSparse || isScattered ? 'dots' : 'tiles';
  for (const tile of tiles) {
    const [i, j] = [across.slot.get(tile.x), up.slot.get(tile.y)];
    const [u, v] = [across.centres[across.place.get(tile.x)], up.centres[up.place.get(tile.y)]];
    Object.assign(tile, {u, v}, form === 'tiles'
      ? {left: across.edges[i], right: across.edges[i + 1], bottom: up.edges[j], top: up.edges[j + 1]}
      : {left: u, right: u, bottom: v, top: v});
  }
  const field = form === 'dots' ? undefined : new Field(tiles, across, up);
  return {across, up, form, field, boundary: field?.boundary() ?? []};
}
