// What the page opens on: the summary, the limits or boxes, and the warnings.

/** Further tables are folded away, so that the maps stay near. */
const OPEN_TABLES = 6;

function exhibitCard({caption, rows: [header, ...rows], keys, notes}) {
  return card(caption,
    header && table(header, rows.map((cells) => row('td', cells)), keys),
    notes.map((note) => html('p', {class: 'hint'}, note)));
}

function locatedCard(described, spots) {
  const element = exhibitCard(described);
  for (const spot of spots) {
    const line = element.querySelector('table').rows[spot.row];
    const show = () => showSpot(spot);
    spot.element = furnish(spot.column < 0 ? line : line.cells[spot.column],
      {tabindex: 0, click: show, keydown: (event) => event.key === 'Enter' && show()}, []);
  }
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

function drawAnswers() {
  const {summary, validity, hasLimits, moreTables, sample, warnings, moreWarnings} = DATA.answers;
  const spots = grouped(SPOTS, (spot) => spot.table);
  const part = (id, shown, ...children) => {
    byId(id).hidden = !shown;
    furnish(byId(id), {}, children);
  };
  part('summary', summary.length, folded(summary.map(exhibitCard)));
  part('domains', validity.length,
    html('h2', {}, DATA.checks.every(([, name]) => criterionNamed(name).basis === 'VALUE')
      ? 'Where the target is met' : 'Where it can be trusted'),
    folded(validity.map((each) => locatedCard(each, spots.get(each) ?? []))),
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

function markSpot() {
  SPOTS.forEach((spot) => spot.element.classList.toggle('chosen', spot === view.spot));
  byId('spot').hidden = !view.spot;
  fill(byId('spot'), view.spot && [html('b', {}, 'Chosen: '), view.spot.says(), ' ',
    html('button', {type: 'button', click: () => showSpot(view.spot)}, 'let go')]);
}
