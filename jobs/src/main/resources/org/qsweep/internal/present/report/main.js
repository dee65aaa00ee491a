// Draws the page, and answers the reader.

import {address, viewFrom} from './address.js';
import {markSpot} from './answers.js';
import {drawControls} from './controls.js';
import {drawCurves} from './curves.js';
import {AXES, PERIODS} from './data.js';
import {drawDrivers} from './drivers.js';
import {answer} from './events.js';
import {keepingFocus} from './focus.js';
import {drawFrame} from './frame.js';
import {layOut} from './geometry.js';
import {HeatMap} from './map.js';
import {numberPaint, verdictPaint} from './paints.js';
import {drawPoint} from './point.js';
import {currentSlice, view, worstCell} from './slice.js';
import {spotsIn} from './spots.js';
import {fitTables} from './tables.js';
import {best, byId, fill, html} from './text.js';
import {DARK_SCREEN, FOR_PAPER, readersTheme, setTheme, theme} from './theme.js';
import {showTip, tileTip} from './tip.js';
import {drawZoomButtons, zoomIn, zoomOnDrag, zoomOut} from './zoom.js';

let shown = {slice: undefined, maps: []};

const pinnedTile = () => shown.slice.tiles.find((tile) => tile.cells.includes(view.cell));

function pin(cell) {
  view.cell = cell;
  shown.maps.forEach((map) => map.ring('pin', pinnedTile()));
  drawPoint();
}

function hover(place, tile) {
  shown.maps.forEach((map) => map.ring('hover', tile));
  showTip(place, tile && tileTip(tile));
}

/** Chooses a tile, and shows its numbers beside it: a finger or a key has no hover. */
function choose(map, tile) {
  if (!tile) return;
  pin(worstCell(tile.cells));
  hover(map.placeOf(tile), tile);
}

function onKey(map, event) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  ({'+': zoomIn, '-': zoomOut, Escape: hover})[event.key]?.();
  const way = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1]}[event.key];
  if (!way) return;
  event.preventDefault();
  const from = pinnedTile();
  const ahead = (tile) => (tile.u - from.u) * way[0] + (tile.v - from.v) * way[1];
  const aside = (tile) => Math.abs((tile.u - from.u) * way[1] + (tile.v - from.v) * way[0]);
  choose(map, best(shown.slice.tiles.filter((tile) => ahead(tile) > 0), (tile) => -ahead(tile) - 3 * aside(tile)) ?? from);
}

function drawMaps(slice) {
  const figures = [byId('validity-map'), byId('error-map')];
  figures[1].hidden = !view.metric;
  if (slice.tiles.length === 0) {
    figures.forEach((figure) => fill(figure, html('p', {}, `The sweep has no point with ${slice.where}${slice.isZoomed ? ' in this part of the map' : ''}.`)));
    return [];
  }
  const layout = layOut(slice.tiles);
  const spots = spotsIn(slice);
  const maps = [verdictPaint(slice), numberPaint(slice)].map((paint, i) => new HeatMap(figures[i], slice, layout, paint));
  const isBeside = figures[0].offsetTop === figures[1].offsetTop;
  return maps.map((map, i) => {
    const top = Math.max(...(isBeside ? maps : [map]).map((each) => each.heading.height));
    // The second map is kept clear of all outlines but the chosen one.
    map.draw(top, spots.filter((spot) => i === 0 || spot === view.spot), {
      pointermove: (event) => hover(event, event.buttons ? undefined : map.tileAt(event)),
      pointerleave: (event) => event.pointerType === 'mouse' && hover(),
      click: (event) => choose(map, map.tileAt(event)),
      keydown: (event) => onKey(map, event),
      blur: () => showTip(),
    });
    zoomOnDrag(map);
    return map;
  });
}

function draw() {
  const slice = currentSlice();
  const hasAxes = AXES.length > 0;
  byId('controls').hidden = byId('skip').hidden = !hasAxes && PERIODS.length === 0;
  byId('maps').hidden = !hasAxes;
  byId('curves').hidden = !hasAxes || !view.metric || slice.tiles.length === 0;
  showTip();
  drawDrivers();
  drawControls();
  shown = {slice, maps: hasAxes ? drawMaps(slice) : []};
  markSpot();
  if (!byId('curves').hidden) drawCurves(slice);
  pin(slice.cells.includes(view.cell) ? view.cell : worstCell(slice.cells));
}

const redraw = () => keepingFocus(draw);

function useTheme(wanted) {
  if (theme === wanted) return;
  setTheme(wanted);
  redraw();
}

/** Shows the view that was chosen at the top of the page, and takes the keyboard along. */
function explore() {
  draw();
  byId('explore').scrollIntoView();
  shown.maps[0]?.element.focus({preventScroll: true});
}

/** The address of the view that the URL gave, which it keeps until the reader chooses another. */
let knownAddress;

function followUrl() {
  viewFrom(location.hash.slice(1));
  draw();
  knownAddress = address();
  if (location.hash.includes('=')) byId('explore').scrollIntoView();
}

function keepUrl() {
  if (address() === knownAddress) return;
  knownAddress = address();
  history.replaceState(null, '', `#${knownAddress}`);
}

answer('draw', redraw);
answer('curves', () => keepingFocus(() => drawCurves(shown.slice)));
answer('pin', (cell) => keepingFocus(() => pin(cell)));
answer('explore', explore);
answer('theme', useTheme);
byId('skip').addEventListener('click', () => {
  byId('explore').scrollIntoView();
  byId('controls').elements[0].focus();
});

drawFrame();
drawZoomButtons();
fitTables(document);
followUrl();
addEventListener('hashchange', followUrl);
['click', 'change', 'keyup', 'pointerup'].forEach((type) => addEventListener(type, keepUrl));
DARK_SCREEN.addEventListener('change', () => useTheme(readersTheme()));
addEventListener('beforeprint', () => useTheme(FOR_PAPER));
addEventListener('afterprint', () => useTheme(readersTheme()));

let drawnWidth = innerWidth;
let redrawing;
addEventListener('resize', () => {
  clearTimeout(redrawing);
  redrawing = setTimeout(() => {
    if (innerWidth === drawnWidth) return;
    fitTables(document);
    redraw();
    drawnWidth = innerWidth;
  }, 150);
});
