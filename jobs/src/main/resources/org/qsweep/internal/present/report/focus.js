// The keyboard's place on the page.

const FOCUSABLE = 'a[href], button, input, select, [tabindex]';

/** Redraws something, and gives the focus to what has taken the place of the element that had it. */
export function keepingFocus(redraw) {
  const had = document.activeElement;
  const part = had?.parentElement?.closest('[id]');
  const index = part ? [...part.querySelectorAll(FOCUSABLE)].indexOf(had) : -1;
  const result = redraw();
  if (index >= 0 && !had.isConnected) {
    const now = [...part.querySelectorAll(FOCUSABLE)];
    const heir = (had.name && now.find((each) => each.name === had.name)) || now[Math.min(index, now.length - 1)];
    heir?.focus({preventScroll: true});
  }
  return result;
}

/** Makes some elements one stop of the Tab key, within which the arrow keys move. */
export function oneTabStop(elements) {
  elements.forEach((element, i) => {
    element.tabIndex = i === 0 ? 0 : -1;
    element.addEventListener('focus', () => elements.forEach((each) => (each.tabIndex = each === element ? 0 : -1)));
    element.addEventListener('keydown', (event) => {
      const way = {ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1}[event.key];
      if (!way) return;
      event.preventDefault();
      const shown = elements.filter((each) => each.offsetParent);
      shown[shown.indexOf(element) + way]?.focus();
    });
  });
  return elements;
}
