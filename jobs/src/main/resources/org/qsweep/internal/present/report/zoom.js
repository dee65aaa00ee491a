// Narrows the maps and the curves to a range of each of their two axes.

import {request} from './events.js';
import {mapAxes, view} from './slice.js';
import {byId, fill, furnish, html} from './text.js';

/** Takes a pair of runs for each axis of the maps. A refined surface needs the coarse points around them. */
function zoomTo(ranges) {
  mapAxes().forEach((axis, i) => {
    let [from, to] = ranges[i];
    while (from > 0 && !axis.isCoarse(from)) from--;
    while (to < axis.runs.length - 1 && !axis.isCoarse(to)) to++;
    view.zoom[axis.index] = from > 0 || to < axis.runs.length - 1 ? [from, to] : undefined;
  });
  request('draw');
}

/** Halves the range of each axis around the chosen point. */
export function zoomIn() {
  if (view.cell === undefined) return;
  zoomTo(mapAxes().map((axis) => {
    const [from, to] = view.zoom[axis.index] ?? [0, axis.runs.length - 1];
    const length = Math.max(Math.min(2, to - from), Math.floor((to - from) / 2));
    const first = Math.max(from, Math.min(to - length, axis.runOf[view.cell] - Math.floor(length / 2)));
    return [first, first + length];
  }));
}

export const zoomOut = () => zoomTo(mapAxes().map((axis) => [0, axis.runs.length - 1]));

export function drawZoomButtons() {
  fill(byId('zoom'),
    html('button', {type: 'button', name: 'zoom-in', click: zoomIn}, 'zoom in on the point'),
    html('button', {type: 'button', name: 'zoom-out', click: zoomOut}, 'whole map'));
}

/** Lets the mouse drag a rectangle on a map. A finger is left free to scroll the page. */
export function zoomOnDrag(map) {
  let start;
  const hasMoved = (event) => start && Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) > 12;
  furnish(map.element, {
    pointerdown(event) {
      start = event.pointerType === 'mouse' && event.button === 0 ? event : undefined;
      if (start) map.element.setPointerCapture(event.pointerId);
    },
    pointermove: (event) => hasMoved(event) && map.band(map.sharesAt(start), map.sharesAt(event)),
    pointerup(event) {
      const [from, to] = hasMoved(event) ? [start, event].map((end) => map.sharesAt(end)) : [];
      start = undefined;
      if (from) zoomTo([map.layout.across, map.layout.up].map((track, i) => track.runsBetween(from[i], to[i])));
    },
  }, []);
}
