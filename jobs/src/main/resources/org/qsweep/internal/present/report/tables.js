// Tables, and the cards that hold them.

import {count, fill, furnish, html} from './text.js';

export const row = (tag, cells, attributes = {}) => html('tr', attributes, cells.map((cell) => html(tag, {}, cell)));

/** A longer table shows this many rows, and a button that says how many more there are. */
const OPEN_ROWS = 12;

/** Each cell knows its heading, for `fitTables`. The first `keys` cells of a row name it. */
export function table(header, rows, keys = 1) {
  rows.forEach(({cells}) => header.forEach((name, c) => furnish(cells[c], {'data-name': name, class: c < keys ? 'key' : ''}, [])));
  const frame = html('div', {class: 'scroll'}, html('table', {}, html('thead', {}, row('th', header)), html('tbody', {}, rows)));
  if (rows.length <= 2 * OPEN_ROWS) return frame;
  rows.slice(OPEN_ROWS).forEach((each) => each.classList.add('further'));
  const button = html('button', {type: 'button', class: 'more', click: () => fold(!frame.classList.contains('folded'))});
  function fold(isFolded) {
    frame.classList.toggle('folded', isFolded);
    fill(button, isFolded ? `${OPEN_ROWS} of ${count(rows.length)} rows are shown. Show all` : `Show only the first ${OPEN_ROWS} rows`);
    if (frame.isConnected) fitTables(frame.parentElement);
  }
  fold(true);
  return [frame, button];
}

/** Each row of a table that is too wide becomes a paragraph, so that no column is out of sight. */
export function fitTables(part) {
  const frames = [...part.querySelectorAll('.scroll')];
  frames.forEach((frame) => frame.classList.remove('stacked'));
  frames.filter((frame) => frame.scrollWidth > frame.clientWidth).forEach((frame) => frame.classList.add('stacked'));
}

export const card = (title, ...children) => html('div', {class: 'card'}, html('h3', {}, title), children);
