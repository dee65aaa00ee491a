// A slice as a raster of bins, which closes the gaps of a refined grid and gives the boundary line.

import {grouped, range} from './text.js';

/** About one for each pixel. */
const REFINED_BINS = 480;

/**
 * A bin for each run, or on a refined axis, equal ones. `joins` tells whether the gap between two bins
 * lies within one step of the unrefined grid; a wider one is a hole, such as `where` leaves.
 */
function binsOf(track) {
  if (!track.isRefined) return {edges: track.edges, of: (run) => track.slot.get(run), joins: () => false};
  const [first, width] = [track.centres[0], (track.centres.at(-1) - track.centres[0]) / (REFINED_BINS - 1)];
  const of = (run) => Math.round((track.centres[track.place.get(run)] - first) / width);
  const runs = grouped(track.runs, of);
  const {coarse} = track.axis;
  return {
    edges: [0, ...range(REFINED_BINS - 1).map((bin) => first + (bin + 0.5) * width), 1], of,
    joins: (a, b) => Math.ceil(coarse[runs.get(b)[0]]) - Math.floor(coarse[runs.get(a).at(-1)]) <= 1,
  };
}

export class Field {
  constructor(tiles, across, up) {
    Object.assign(this, {tiles, across: binsOf(across), up: binsOf(up)});
    [this.columns, this.rows] = [this.across, this.up].map((bins) => bins.edges.length - 1);
    const indices = new Map(tiles.map((tile, i) => [tile, i]));
    this.nearest = this.spread((tile) => indices.get(tile), false).map((i) => tiles[i]);
  }

  /** A number for each bin that is no hole. Gaps are closed along the rows, and then along the columns. */
  spread(valueOf, interpolate) {
    const values = new Array(this.columns * this.rows).fill(undefined);
    for (const tile of this.tiles) {
      const bin = this.up.of(tile.y) * this.columns + this.across.of(tile.x);
      // Points that share a bin show as valid only if all are.
      if (values[bin] === undefined || tile.kind !== 'valid') values[bin] = valueOf(tile);
    }
    const close = (start, stride, length, joins) => {
      for (let last, next = 0; next < length; next++) {
        const b = values[start + next * stride];
        if (b === undefined) continue;
        if (next - last > 1 && joins(last, next)) {
          const a = values[start + last * stride];
          for (let k = last + 1; k < next; k++) {
            const share = (k - last) / (next - last);
            values[start + k * stride] = interpolate && Number.isFinite(a + b) ? a + share * (b - a) : share < 0.5 ? a : b;
          }
        }
        last = next;
      }
    };
    range(this.rows).forEach((j) => close(j * this.columns, 1, this.columns, this.across.joins));
    range(this.columns).forEach((i) => close(i, this.columns, this.rows, this.up.joins));
    return values;
  }

  /** Rectangles of one look, given the look of each bin. */
  patches(looks) {
    const patches = [];
    let below = new Map();
    for (let j = 0; j < this.rows; j++) {
      const row = new Map();
      for (let from = 0, i = 1; i <= this.columns; i++) {
        const look = looks[j * this.columns + from];
        if (i < this.columns && looks[j * this.columns + i] === look) continue;
        const [left, right] = [this.across.edges[from], this.across.edges[i]];
        let patch = below.get(from);
        if (look && !(patch?.look === look && patch.right === right)) {
          patches.push((patch = {look, left, right, bottom: this.up.edges[j]}));
        }
        if (look) row.set(from, Object.assign(patch, {top: this.up.edges[j + 1]}));
        from = i;
      }
      below = row;
    }
    return patches;
  }

  /** The sides between a valid bin and another, each as [u, v, u, v]. */
  boundary() {
    const [us, vs] = [this.across.edges, this.up.edges];
    const differ = (a, b) => a && b && (a.kind === 'valid') !== (b.kind === 'valid');
    const sides = [];
    this.nearest.forEach((tile, bin) => {
      const [i, j] = [bin % this.columns, Math.floor(bin / this.columns)];
      if (i > 0 && differ(tile, this.nearest[bin - 1])) sides.push([us[i], vs[j], us[i], vs[j + 1]]);
      if (j > 0 && differ(tile, this.nearest[bin - this.columns])) sides.push([us[i], vs[j], us[i + 1], vs[j]]);
    });
    return sides;
  }
}
