// What the page opens on: the summary, the limits or boxes, and the warnings.

import {ACCURACY, AXES, CELLS, criterionNamed, DATA, ESTIMATES, referenceOf, warningOf, worstError} from './data.js';
import {request} from './events.js';
import {oneTabStop} from './focus.js';
import {SUMMARY_TERMS} from './glossary.js';
import {settle, turnToCell, view} from './slice.js';
import {SPOT_NOUN, SPOTS, turnTo} from './spots.js';
import {card, fitTables, row, table} from './tables.js';
import {best, byId, counted, fill, furnish, grouped, html} from './text.js';

/** Further tables are folded away, so that the maps stay near. */
const OPEN_TABLES = 6;

function exhibitCard({caption, rows: [header, ...rows], keys, notes}) {
  return card(caption,
    header && table(header, rows.map((cells) => row('td', cells)), keys),
    notes.map((note) => html('p', {class: 'hint'}, note)));
}

/** Finds a limit or a box on the maps; a second click lets it go. */
function showSpot(spot) {
  if (view.spot === spot) {
    view.spot = undefined;
    request('draw');
    spot.element.focus({preventScroll: true});
  } else {
    turnTo(spot);
    request('explore');
  }
}

function locatedCard(described, spots) {
  const element = exhibitCard(described);
  oneTabStop(spots.map((spot) => {
    const line = element.querySelector('table').rows[spot.row];
    const show = () => showSpot(spot);
    spot.element = furnish(spot.column < 0 ? line : line.cells[spot.column],
      {click: show, keydown: (event) => event.key === 'Enter' && show()}, []);
    return spot.element;
  }));
  return element;
}

/** Turns to the point that a row of the summary names as its worst. If the page lacks it, the worst that it has. */
function showWorst(key, place) {
  const errors = ACCURACY.of(...key);
  const isNamed = (cell) => AXES.every((axis) => `, ${place}, `.includes(`, ${axis.name}=${axis.labels[axis.at[cell]].replace('∞', 'inf')}, `));
  const isWarned = (cell) => !DATA.merged &&
    [key[0], referenceOf(errors, cell)].some((method) => warningOf(ESTIMATES.of(method, ...key.slice(1)), cell));
  Object.assign(view, {method: key[0], node: key[1], metric: key[2], shade: 'error'});
  settle();
  turnToCell(CELLS.find(isNamed) ?? best(CELLS, (cell) => (isWarned(cell) ? -1 : Math.abs(worstError(errors, cell)) || 0)));
  request('explore');
}

/** A table of the summary, in which each worst point is a link. */
function summaryCard(described) {
  const element = exhibitCard(described);
  const lines = [...element.querySelectorAll('tbody tr')];
  const cellOf = (line, name) => line.querySelector(`[data-name='${name}']`);
  const words = described.caption.split(/[ .,:;]+/);
  element.querySelectorAll('th').forEach((th) => (th.title = SUMMARY_TERMS.get(th.textContent) ?? ''));
  oneTabStop(lines.flatMap((line) => {
    const [method, node, place] = ['method', 'node', 'worst at'].map((name) => cellOf(line, name)?.textContent ?? '');
    const errors = ACCURACY.all.find(({key}) => key[0] === method && key[1] === node && words.includes(key[2]));
    if (!place || !errors) return [];
    const link = html('button', {type: 'button', class: 'link', click: () => showWorst(errors.key, place)}, place);
    fill(cellOf(line, 'worst at'), link);
    return [link];
  }));
  return element;
}

function folded(cards) {
  const shelf = (some) => html('div', {class: 'shelf'}, some);
  return [
    shelf(cards.slice(0, OPEN_TABLES)),
    cards.length > OPEN_TABLES && html('details', {toggle: (event) => fitTables(event.target)},
      html('summary', {}, counted(cards.length - OPEN_TABLES, 'more table')), shelf(cards.slice(OPEN_TABLES))),
  ];
}

export function drawAnswers() {
  const {summary, validity, isSizing, moreTables, sample, warnings, moreWarnings} = DATA.answers;
  const spots = grouped(SPOTS, (spot) => spot.table);
  const part = (id, shown, ...children) => {
    byId(id).hidden = !shown;
    furnish(byId(id), {}, children);
  };
  part('summary', summary.length, folded(summary.map(summaryCard)), html('p', {class: 'hint'},
    'The mean and the worst error have a sign: + means that the method is too high. The median and p95 are of the absolute error. ',
    summary.some(({rows}) => rows[0]?.includes('noise')) && `“Noise” is ${SUMMARY_TERMS.get('noise')}.`));
  // A sizing sweep's answer is where its target is met.
  const isTarget = (each) => each.spots.some((spot) => criterionNamed(spot.criterion).basis === 'VALUE');
  const ordered = isSizing ? [...validity].sort((a, b) => isTarget(b) - isTarget(a)) : validity;
  if (isSizing) byId('answers').prepend(byId('domains'));
  part('domains', validity.length,
    html('h2', {}, isSizing || DATA.checks.every(([, name]) => criterionNamed(name).basis === 'VALUE')
      ? 'Where the target is met' : 'Where it can be trusted'),
    folded(ordered.map((each) => locatedCard(each, spots.get(each) ?? []))),
    SPOTS.length && html('p', {class: 'hint'},
      `Every evaluated point in a ${SPOT_NOUN} is valid. Click one to find it on the maps.`,
      validity.some(({rows}) => rows[0]?.at(-1) === 'covered') &&
        ' “Covered” is the share of the valid points in that box and those above it.'),
    moreTables && html('p', {class: 'hint'}, `qsweep table prints ${counted(moreTables, 'more table')}.`));
  // The tables say it too, but there may be none.
  part('sample', sample && !summary.length, sample);
  part('warnings', warnings.length, html('ul', {}, warnings.map((warning) => html('li', {}, warning)),
    moreWarnings && html('li', {}, `The estimates table has ${counted(moreWarnings, 'more warning')}.`)));
}

export function markSpot() {
  SPOTS.forEach((spot) => spot.element.classList.toggle('chosen', spot === view.spot));
  byId('spot').hidden = !view.spot;
  fill(byId('spot'), view.spot && [html('b', {}, 'Chosen: '), view.spot.says(), ' ',
    html('button', {type: 'button', click: () => showSpot(view.spot)}, 'clear selection')]);
}
