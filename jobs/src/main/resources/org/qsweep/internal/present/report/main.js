// Draws the page, and answers the reader.

let shown = {slice: undefined, maps: []};

const pinnedTile = () => shown.slice.tiles.find((tile) => tile.cells.includes(view.cell));

function pin(cell) {
  view.cell = cell;
  shown.maps.forEach((map) => map.ring('pin', pinnedTile()));
  drawPoint();
  drawLaws();
}

function hover(event, tile) {
  shown.maps.forEach((map) => map.ring('hover', tile));
  showTip(event, tile && tileTip(tile));
}

function step(event) {
  const way = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1]}[event.key];
  if (!way) return;
  event.preventDefault();
  const from = pinnedTile();
  const ahead = (tile) => (tile.u - from.u) * way[0] + (tile.v - from.v) * way[1];
  const aside = (tile) => Math.abs((tile.u - from.u) * way[1] + (tile.v - from.v) * way[0]);
  const next = best(shown.slice.tiles.filter((tile) => ahead(tile) > 0), (tile) => -ahead(tile) - 3 * aside(tile));
  if (next) pin(worstCell(next.cells));
}

/** Finds a limit or a box on the maps; a second click lets it go. */
function showSpot(spot) {
  if (view.spot === spot) view.spot = undefined;
  else turnTo(spot);
  draw();
  if (view.spot) byId('explore').scrollIntoView();
}

function drawMaps(slice) {
  const figures = [byId('validity-map'), byId('error-map')];
  figures[1].hidden = !view.metric;
  if (slice.tiles.length === 0) {
    figures.forEach((figure) => fill(figure, html('p', {}, `The sweep has no point with ${slice.where}.`)));
    return [];
  }
  const layout = layOut(slice.tiles);
  const spots = spotsIn(slice);
  const maps = [verdictPaint(slice), numberPaint(slice)].map((paint, i) => new HeatMap(figures[i], slice, layout, paint));
  const isBeside = figures[0].offsetTop === figures[1].offsetTop;
  return maps.map((map, i) => {
    const top = Math.max(...(isBeside ? maps : [map]).map((each) => each.heading.height));
    // The second map is kept clear of all outlines but the chosen one.
    return map.draw(top, spots.filter((spot) => i === 0 || spot === view.spot), {
      pointermove: (event) => hover(event, map.tileAt(event)),
      pointerleave: (event) => hover(event, undefined),
      click: (event) => map.tileAt(event) && pin(worstCell(map.tileAt(event).cells)),
      keydown: step,
    });
  });
}

function draw() {
  const slice = currentSlice();
  const hasAxes = AXES.length > 0;
  byId('controls').hidden = byId('maps').hidden = !hasAxes;
  byId('curves').hidden = !hasAxes || !view.metric || slice.tiles.length === 0;
  drawControls();
  shown = {slice, maps: hasAxes ? drawMaps(slice) : []};
  markSpot();
  if (!byId('curves').hidden) drawCurves(slice);
  pin(slice.cells.includes(view.cell) ? view.cell : worstCell(slice.cells));
}

function useTheme(wanted) {
  if (theme === wanted) return;
  theme = wanted;
  draw();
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

drawFrame();
fitTables(document);
followUrl();
addEventListener('hashchange', followUrl);
['click', 'change', 'keyup'].forEach((type) => addEventListener(type, keepUrl));
DARK_SCREEN.addEventListener('change', () => useTheme(readersTheme()));
addEventListener('beforeprint', () => useTheme(LIGHT));
addEventListener('afterprint', () => useTheme(readersTheme()));

let drawnWidth = innerWidth;
let redrawing;
addEventListener('resize', () => {
  clearTimeout(redrawing);
  redrawing = setTimeout(() => {
    if (innerWidth === drawnWidth) return;
    fitTables(document);
    draw();
    drawnWidth = innerWidth;
  }, 150);
});
