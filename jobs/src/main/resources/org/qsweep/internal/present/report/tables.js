// The tooltip, and the parts of the page that are tables and text.

const row = (tag, cells, attributes = {}) => html('tr', attributes, cells.map((cell) => html(tag, {}, cell)));

/** Each cell knows its heading, for `fitTables`. The first `keys` cells of a row name it. */
function table(header, rows, keys = 1) {
  rows.forEach(({cells}) => header.forEach((name, c) => furnish(cells[c], {'data-name': name, class: c < keys ? 'key' : ''}, [])));
  return html('div', {class: 'scroll'}, html('table', {}, html('thead', {}, row('th', header)), html('tbody', {}, rows)));
}

/** On a small screen, each row of a table that is too wide becomes a paragraph. */
function fitTables(part) {
  const frames = [...part.querySelectorAll('.scroll')];
  frames.forEach((frame) => frame.classList.remove('stacked'));
  frames.filter((frame) => innerWidth <= 900 && frame.scrollWidth > frame.clientWidth).forEach((frame) => frame.classList.add('stacked'));
}

const card = (title, ...children) => html('div', {class: 'card'}, html('h3', {}, title), children);

const tipOf = (title, rows) =>
  [html('b', {}, title), html('table', {}, rows.filter(Boolean).map((cells) => row('td', cells)))];

/** Shows the tooltip beside the pointer; hides it if there is nothing to show. */
function showTip(event, content) {
  const tip = byId('tip');
  tip.hidden = !content;
  if (!content) return;
  fill(tip, content);
  Object.assign(tip.style, {left: 0, top: 0});
  const beside = (at, size, room) => `${Math.max(0, at + 16 + size > room ? at - 16 - size : at + 16)}px`;
  Object.assign(tip.style, {
    left: beside(event.clientX, tip.offsetWidth, document.documentElement.clientWidth),
    top: beside(event.clientY, tip.offsetHeight, innerHeight),
  });
}

function censusText(counts) {
  const alone = counts.size === 1 && [...counts.values()][0] === 1;
  return [...counts].map(([kind, n], i) =>
    [i > 0 && ', ', html('span', {class: kind}, alone ? `${KINDS.get(kind).mark} ` : `${count(n)} `, KINDS.get(kind).label)]);
}

const TEST_FIELDS = [['statistic', 'statistic'], ['threshold', 'threshold'], ['p_value', 'p-value'], ['rejection_rate', 'rejection rate']];

function tileTip(tile) {
  const cell = worstCell(tile.cells);
  const [verdicts, errors] = [chosen.verdicts(), chosen.errors()];
  const several = [...tile.census.values()].reduce((sum, n) => sum + n) > 1;
  const reference = referenceOf(errors, cell);
  const has = (series, field) => !Number.isNaN(series.get(field, cell));
  const title = several ? [view.x.says(tile.x), view.y?.says(tile.y)].filter(Boolean).join(', ') : pointOf(cell);
  return tipOf(title, [
    [view.criterion || 'status', censusText(tile.census)],
    several && !Number.isNaN(worstError(errors, cell)) && ['largest error', percent(worstError(errors, cell))],
    several && ['one point', pointOf(cell)],
    ...TEST_FIELDS.map(([field, name]) => has(verdicts, field) && [name, number(verdicts.get(field, cell))]),
    has(chosen.estimates(), 'value') && ['metric', metricLabel(view.node, view.metric)],
    ...[view.method, reference].map((method) => {
      const estimates = ESTIMATES.of(method, view.node, view.metric);
      return has(estimates, 'value') && [method, withInterval(estimates, cell, number)];
    }),
    has(errors, 'value') && ['error', withInterval(errors, cell, percent)],
    ...distinct([view.method, reference].map((method) => warningOf(ESTIMATES.of(method, view.node, view.metric), cell)))
      .map((warning) => warning && ['warning', warning]),
    messageOf(cell) && ['note', messageOf(cell)],
  ]);
}

function drawPoint() {
  const {cell} = view;
  byId('point').hidden = cell === undefined;
  if (cell === undefined) return;
  const verdicts = VALIDITY.all.filter((series) => VERDICTS.some((verdict) => series.get(verdict, cell)));
  const found = ESTIMATES.all.filter((series) => !Number.isNaN(series.get('value', cell)));
  const methods = METHODS.filter((method) => found.some(({key}) => key[0] === method));
  const metrics = [...grouped(found, ({key}) => JSON.stringify(key.slice(1))).values()].map(([{key}]) => key.slice(1));
  const judged = (method) => ACCURACY.all.some((series) => series.key[0] === method && referenceOf(series, cell));
  const header = methods.flatMap((method) => (judged(method) ? [method, 'its error'] : [method]));
  const entries = (key) => methods.flatMap((method) => [
    [withInterval(ESTIMATES.of(method, ...key), cell, number), warningOf(ESTIMATES.of(method, ...key), cell) && ' ⚠'],
    ...(judged(method) ? [withInterval(ACCURACY.of(method, ...key), cell, percent)] : []),
  ]);
  fill(byId('point-tables'), card(pointOf(cell) || 'The only point',
    !found.length && html('p', {}, censusText(census(NO_SERIES, [cell]))),
    messageOf(cell) && html('p', {}, messageOf(cell)),
    verdicts.length && table(
      ['method', 'criterion', DATA.merged ? 'verdicts in its cell' : 'verdict', ...TEST_FIELDS.map(([, name]) => name)],
      verdicts.map((series) => row('td', [
        ...series.key, censusText(census(series, [cell])), ...TEST_FIELDS.map(([field]) => number(series.get(field, cell))),
      ])), 2),
    found.length && table(['metric', ...header], metrics.map((key) =>
      row('td', [html('span', {title: MEANINGS.get(key[1]) ?? ''}, metricLabel(...key)), ...entries(key)]))),
    distinct(found.map((series) => warningOf(series, cell))).map((warning) => warning && html('p', {}, `⚠ ${warning}`)),
    found.some((series) => series.fields.has('low')) && html('p', {class: 'hint'}, 'In brackets: 95% intervals.')));
  fitTables(byId('point'));
}

function drawRemarks() {
  const words = {
    failed: 'failed', invalid: 'with invalid parameters', unstable: 'unstable', ok: 'that some method declined or remarked on',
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
    DATA.merged && `To keep this file small, ${counted(POINTS, 'point')} are merged into ${counted(DATA.cells, 'cell')}: ` +
      `a cell spans ${merged.join(' and ')}. Verdicts and the largest error count every point, and a cell is valid only ` +
      'if all its points are. Curves and the other numbers are those of the first point of each cell.',
    !DATA.merged && DATA.cells < POINTS && `The maps and curves show ${count(DATA.cells)} of the ${counted(POINTS, 'point')}, ` +
      'picked at random. The tables above count all.',
    !DATA.distributions.all && CURVES.length &&
      `Distributions are kept for ${counted(distinct(CURVES.map(({cell}) => cell)).length, 'point')}, spread over the grid.`,
    DATA.nodesKept && `Only ${count(DATA.nodesKept)} nodes are shown: those that criteria name, and the first.`,
    DATA.cut.length && `Only the first ${count(DATA.mostSeries)} series of ${DATA.cut.join(' and ')} are kept.`,
  ].filter(Boolean).join(' ');
}

function drawFrame() {
  document.title = `${DATA.model}: qsweep report`;
  fill(byId('model'), DATA.model);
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
  drawAnswers();
  drawRemarks();
}
