// The parts of the page that no choice changes.

import {drawAnswers} from './answers.js';
import {AXES, CURVES, DATA, PERIODS, POINTS, STATUSES} from './data.js';
import {drawGlossary} from './glossary.js';
import {card, row, table} from './tables.js';
import {byId, count, counted, distinct, fill, html} from './text.js';

function drawRemarks() {
  const words = {
    failed: 'failed', invalid: 'with invalid parameters', unstable: 'unstable', ok: 'at which a method declined or left a note',
  };
  const cards = Object.entries(words).filter(([status]) => DATA.remarks.statuses[status]).map(([status, word]) => {
    const {points, rows, isCut} = DATA.remarks.statuses[status];
    return card(`${counted(points, 'point')} ${word}`,
      table(['points', 'why', 'among'], rows.map((cells) => row('td', cells))),
      isCut && html('p', {class: 'hint'}, 'The points table has further reasons.'));
  });
  fill(byId('remarks'), cards.length ? cards : html('p', {}, 'None: every method ran at every point.'));
}

function reductionText() {
  const merged = AXES.filter((axis) => axis.step > 1)
    .map((axis) => `${count(axis.step)} of the ${count(axis.size)} values of ${axis.name}`);
  return [
    DATA.merged && `To keep this file small, ${counted(DATA.mappedPoints, 'point')} are merged into ${counted(DATA.cells, 'cell')}: ` +
      `a cell spans ${merged.join(' and ')}. Verdicts and the largest error count every point, and a cell is valid only ` +
      'if all its points are. Curves and the other numbers are those of the first point of each cell.',
    !DATA.merged && DATA.cells < DATA.mappedPoints &&
      `The maps and curves show ${count(DATA.cells)} of the ${counted(DATA.mappedPoints, 'point')}, ` +
      'picked at random. The tables above count all.',
    DATA.mappedPoints < POINTS &&
      `The maps and curves leave out the ${counted(POINTS - DATA.mappedPoints, 'point')} that were added to verify the limits.`,
    !DATA.distributions.all && CURVES.length &&
      `Distributions are kept for ${counted(distinct(CURVES.map(({cell}) => cell)).length, 'point')}, spread over the grid.`,
    !DATA.periods.all && PERIODS.length &&
      `Results by period are kept for ${counted(distinct(PERIODS.map(({cell}) => cell)).length, 'point')}, spread over the grid.`,
    DATA.nodesKept && `Only ${count(DATA.nodesKept)} nodes are shown: those that the criteria name, and the first few others.`,
    DATA.cut.length && `Only the first ${count(DATA.mostSeries)} series of ${DATA.cut.join(' and ')} are kept.`,
  ].filter(Boolean).join(' ');
}

export function drawFrame() {
  document.title = `${DATA.name}: qsweep report`;
  fill(byId('name'), DATA.name);
  fill(byId('model'), `${DATA.model} · qsweep report`);
  fill(byId('about'), DATA.meanings.model);
  fill(byId('totals'), [
    `${counted(POINTS, 'point')}: ` +
      STATUSES.filter((status) => DATA.statuses[status]).map((status) => `${count(DATA.statuses[status])} ${status}`).join(', '),
    ...AXES.map((axis) => (axis.isScattered
      ? `${axis.name} from ${axis.runLabel(0, axis.runs.length - 1)}` : `${count(axis.size)} values of ${axis.name}`)),
    ...Object.entries(DATA.fixed).map((entry) => entry.join(' = ')),
  ].join(' · '));
  byId('reduction').hidden = !reductionText();
  fill(byId('reduction'), reductionText(), ' The result folder holds everything.');
  fill(byId('command'), DATA.command);
  fill(byId('spec'), DATA.spec);
  if (DATA.specIsCut) fill(byId('spec-hint'), 'The start of the spec; manifest.json has all of it:');
  fill(byId('made'), `Computed by qsweep ${DATA.version} on ${DATA.finished.slice(0, 10)}.`);
  drawGlossary();
  drawAnswers();
  drawRemarks();
}
