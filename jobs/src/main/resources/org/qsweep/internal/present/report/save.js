// Saves a figure as it is shown, but always on white, as for a paper.

import {DATA} from './data.js';
import {request} from './events.js';
import {html, svg} from './text.js';
import {FOR_PAPER, readersTheme} from './theme.js';

function svgOf(figure) {
  request('theme', FOR_PAPER);
  const copy = figure.querySelector('svg').cloneNode(true);
  request('theme', readersTheme());
  copy.prepend(svg('title', {}, DATA.name.replace(/\p{Cc}/gu, ' ')));
  copy.querySelectorAll('.ring').forEach((ring) => ring.remove());
  ['style', 'tabindex', 'xmlns', 'xmlns:xlink'].forEach((name) => copy.removeAttribute(name));
  return new Blob([new XMLSerializer().serializeToString(copy)], {type: 'image/svg+xml'});
}

/** At three times the size on the screen, which is enough for print. */
async function pngOf(figure) {
  const image = new Image();
  image.src = URL.createObjectURL(svgOf(figure));
  await image.decode();
  const canvas = html('canvas', {width: 3 * image.width, height: 3 * image.height});
  canvas.getContext('2d').drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

export function saveButtons(figure) {
  const button = (format, make) => html('button', {
    type: 'button', class: format, title: `Save this figure as ${format.toUpperCase()}`,
    async click() {
      const href = URL.createObjectURL(await make(figure));
      html('a', {href, download: `${DATA.name}-${figure.id}.${format}`}).click();
      setTimeout(() => URL.revokeObjectURL(href), 60000);
    },
  }, format.toUpperCase());
  return html('div', {class: 'save'}, button('svg', svgOf), button('png', pngOf));
}
