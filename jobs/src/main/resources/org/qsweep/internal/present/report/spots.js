// The limits or boxes of the tables, as places in the grid.

import {AXES, CELLS, DATA} from './data.js';
import {ALL, followCriterion, otherAxes, view} from './slice.js';
import {best, grouped, range} from './text.js';

class Spot {
  constructor(described, table) {
    Object.assign(this, described, {table});
  }

  /** Which of its stretches of an axis has a run, or -1. */
  stretchOf(axis, run) {
    return this.runs[axis.index].findIndex(([from, to]) => from <= run && run <= to);
  }

  holds(axis, run) {
    return !axis || this.stretchOf(axis, run) >= 0;
  }

  holdsCell(cell) {
    return AXES.every((axis) => this.holds(axis, axis.runOf[cell]));
  }

  /** Its row of the table, in words. */
  says() {
    const [header, cells] = [this.table.rows[0], this.table.rows[this.row]];
    return range(header.length)
      .filter((c) => cells[c] && (this.column < 0 || c < this.table.keys || c === this.column))
      .map((c) => `${header[c]} ${/^[≤≥]/.test(cells[c]) ? '' : '= '}${cells[c]}`).join(' · ');
  }
}

export const SPOT_NOUN = DATA.answers.hasLimits ? 'limit' : 'box';
export const SPOTS = DATA.answers.validity.flatMap((table) => table.spots.map((spot) => new Spot(spot, table)));

/** More outlines would hide the map. */
const MOST_OUTLINES = 100;

export const spotsOfCheck = () => SPOTS.filter((spot) => spot.method === view.method && spot.criterion === view.criterion);

/** Those to outline: the chosen one, and each that holds all the points which its outline would enclose. */
export function spotsIn(slice) {
  const crossing = spotsOfCheck().filter((spot) => spot.points > 0 && otherAxes().every((axis) =>
    view.fixed[axis.index] === ALL || axis.isScattered || spot.holds(axis, view.fixed[axis.index])));
  return crossing.filter((spot) => {
    if (spot === view.spot) return slice.cells.some((cell) => spot.holdsCell(cell));
    if (!view.outlines || crossing.length > MOST_OUTLINES) return false;
    const under = slice.tiles.filter((tile) => spot.holds(view.x, tile.x) && spot.holds(view.y, tile.y));
    return under.length > 0 && under.every((tile) => tile.cells.every((cell) => spot.holdsCell(cell)));
  });
}

/** Turns to a spot's method and criterion, and to the slice that has most of it, unless this one has some. */
export function turnTo(spot) {
  if (spot.method !== view.method || spot.criterion !== view.criterion) {
    Object.assign(view, {method: spot.method, criterion: spot.criterion});
    followCriterion();
  }
  view.spot = spot;
  view.zoom = [];
  const pinned = otherAxes().filter((axis) => view.fixed[axis.index] !== ALL);
  const slices = grouped(CELLS.filter((cell) => spot.holdsCell(cell)), (cell) => pinned.map((axis) => axis.choiceOf(cell)).join());
  if (slices.size > 0 && !slices.has(pinned.map((axis) => view.fixed[axis.index]).join())) {
    const [cell] = best(slices.values(), (cells) => cells.length);
    pinned.forEach((axis) => (view.fixed[axis.index] = axis.choiceOf(cell)));
  }
}
