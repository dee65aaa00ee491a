// Elements and numbers as text. Whatever a user named reaches the page only as a text node.

export const FONT = 'Helvetica, Arial, sans-serif';

export const byId = (id) => document.getElementById(id);
export const range = (count) => Array.from({length: count}, (_, i) => i);
export const distinct = (items) => [...new Set(items)];
export const ascending = (a, b) => a - b;

/** The first item with the highest score. */
export function best(items, score) {
  let found;
  let highest = -Infinity;
  for (const item of items) {
    const value = score(item);
    if (value > highest || found === undefined) [found, highest] = [item, value];
  }
  return found;
}

/** At most `count` of the items, evenly spread, with both ends. */
export function spread(items, count) {
  if (items.length <= count) return items;
  return range(count).map((i) => items[Math.round((i * (items.length - 1)) / (count - 1))]);
}

export function grouped(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

export function furnish(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value);
    else element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) if (child) element.append(child);
  return element;
}

export const html = (tag, attributes = {}, ...children) => furnish(document.createElement(tag), attributes, children);
export const svg = (tag, attributes = {}, ...children) =>
  furnish(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

export const chip = (text, pressed, click) => html('button', {type: 'button', 'aria-pressed': pressed, click}, text);

export function fill(element, ...children) {
  element.replaceChildren();
  furnish(element, {}, children);
}

const ruler = document.createElement('canvas').getContext('2d');

export function widthOf(text, size, weight = 'normal') {
  ruler.font = `${weight} ${size}px ${FONT}`;
  return ruler.measureText(text).width;
}

export const leading = (size) => Math.round(1.2 * size);

/**
 * Lines no wider than this, broken after a space where one is near; the last of `most` may end in an ellipsis.
 * XML, and so a saved figure, cannot hold control characters.
 */
export function wrapped(text, size, width, most, weight) {
  const letters = [...text.replace(/[\p{Cc}\uFFFE\uFFFF]/gu, ' ')];
  const fits = (length) => widthOf(letters.slice(0, length).join('').trimEnd(), size, weight) <= width;
  const lines = [];
  while (letters.length > 0) {
    let length = fits(letters.length) ? letters.length : 1;
    while (length < letters.length && fits(length + 1)) length++;
    if (length < letters.length) {
      if (lines.length + 1 >= most) return [...lines, letters.slice(0, Math.max(1, length - 2)).join('') + '…'];
      length = letters.lastIndexOf(' ', length - 1) + 1 || length;
    }
    lines.push(letters.splice(0, length).join(''));
  }
  return lines;
}

export const fitted = (text, size, width) => wrapped(text, size, width, 1).join('');

/** The lines at the head of a figure, which leave room for its buttons, and where its plot may start. */
export function heading(title, about, width) {
  const lines = {title: wrapped(title, 15, width - 120, 6, 'bold'), about: wrapped(about, 12, width - 24, 6)};
  return {...lines, height: 26 + leading(15) * lines.title.length + leading(12) * Math.max(1, lines.about.length)};
}

export function number(x, digits = 5) {
  if (Number.isNaN(x)) return '–';
  if (!Number.isFinite(x)) return '∞';
  const rounded = Number(x.toPrecision(digits));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e6);
  return (plain ? String(rounded) : rounded.toExponential().replace('e+', 'e')).replace(/^-/, '−');
}

export const percent = (x, digits = 3) => (Number.isNaN(x) ? '–' : `${x > 0 ? '+' : ''}${number(100 * x, digits)}%`);
export const count = (n) => Math.round(n).toLocaleString('en-US');
export const listed = (names) => [names.slice(0, -1).join(', '), names.at(-1)].filter(Boolean).join(' and ');
export const counted = (n, noun) => `${count(n)} ${noun}${n === 1 ? '' : 's'}`;

/** The value of a series in a cell, with its interval if it has one. */
export function withInterval(series, cell, format) {
  const low = series.get('low', cell);
  const value = format(series.get('value', cell));
  if (Number.isNaN(low)) return value;
  return [value, ' ', html('small', {}, `[${format(low)}, ${format(series.get('high', cell))}]`)];
}
