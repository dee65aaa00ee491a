// The colours of the figures. They stand in the SVG itself, so that a saved figure needs no style sheet.

import {DATA} from './data.js';

/** The colours that mean something come from Palette.java, which `qsweep plot` uses too. */
const LIGHT = {
  paper: '#ffffff', ink: '#1c2430', soft: '#586373', frame: '#b9c2ce', rule: '#edf0f4', pin: '#d4007f', outline: '#0b4f8a',
  ...DATA.palette,
};

/** A saved or printed figure is on white, and its legend has only the curves that are drawn. */
export const FOR_PAPER = {...LIGHT, isFinal: true};

/** Here too, the larger a number, the more it stands out from the paper. */
const DARK = {
  paper: '#1b212a', ink: '#e6eaf0', soft: '#a3aebd', frame: '#566173', rule: '#2a323e', pin: '#ff5cb8', outline: '#a9d8ff',
  kinds: {
    valid: '#2a5d8a', mixed: '#77694a', invalid: '#d9813f', undecided: '#cfc68a', computed: '#3f5a4f',
    'not judged': '#262d38', unstable: '#49515e', clash: '#3b3950', failed: '#e6e8ec', none: '#333b47',
  },
  zero: '#2b3038',
  below: ['#413b61', '#5b4f91', '#7f6fc0', '#aa9ce2', '#d8d0f8'],
  above: ['#573f24', '#865521', '#bd731f', '#ee9f3f', '#ffd699'],
  values: [...LIGHT.values].reverse(),
  lines: ['#56b4e9', '#f0803c', '#2fc79b', '#e293c0', '#f0d442', '#8c9bff', '#ffffff'],
};

export const DARK_SCREEN = matchMedia('screen and (prefers-color-scheme: dark)');
export const readersTheme = () => (DARK_SCREEN.matches ? DARK : LIGHT);
export let theme = readersTheme();

export function setTheme(wanted) {
  theme = wanted;
}

export function inkOn(colour) {
  const [r, g, b] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return 0.299 * r + 0.587 * g + 0.114 * b > 135 ? LIGHT.ink : LIGHT.paper;
}
