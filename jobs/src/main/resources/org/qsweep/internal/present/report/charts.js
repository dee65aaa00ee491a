// Curves along the x axis, and distribution functions.

/** Besides its colour, each line has a symbol of its own. */
const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'roundRect', 'pin', 'arrow'];
const DASHES = ['solid', 'dashed', 'dotted'];

function chart(figure, title, about, xAxis, yAxis, series) {
  const old = figure.querySelector('.chart');
  if (old) echarts.dispose(old);
  const width = figure.clientWidth - 8;
  const head = heading(title, about, width);
  const axis = (given) => ({
    scale: true, nameLocation: 'middle', nameTextStyle: {color: theme.ink, fontSize: 13},
    axisLine: {show: true, onZero: false, lineStyle: {color: theme.frame}}, splitLine: {lineStyle: {color: theme.rule}},
    ...given,
    axisLabel: {color: theme.soft, fontSize: 11, hideOverlap: true, formatter: (x) => number(x, 8), ...given.axisLabel},
  });
  const tallest = series.flatMap((each) => each.data).reduce((most, item) => Math.max(most, Math.abs((item.value ?? item)[1]) || 0), 0);
  const left = Math.max(76, 42 + widthOf(axis(yAxis).axisLabel.formatter(-Number((2 * tallest).toPrecision(1))), 11));
  // Words wrap, where numbers would be thinned out.
  const room = (width - left - 26) / (xAxis.data?.length ?? 1) - 4;
  const lines = (text) => wrapped(text, 11, Math.max(40, room), 6);
  const below = leading(11) * Math.max(1, ...spread(xAxis.data ?? [], 50).map((text) => lines(text).length));
  const words = xAxis.data && {axisLabel: {formatter: (text) => lines(text).join('\n'), interval: room < 40 ? 'auto' : 0}};
  const names = distinct(series.map((each) => each.name));
  const short = (name) => fitted(name, 12, width - 60);
  let [rows, used] = [1, 0];
  for (const length of names.map((name) => widthOf(short(name), 12) + 44)) {
    if (used + length > width - 10) [rows, used] = [rows + 1, 0];
    used += length;
  }
  const bottom = 41 + below + 24 * rows;
  const element = html('div', {class: 'chart', style: `height: ${head.height + 284 + bottom}px`, role: 'img', 'aria-label': title});
  fill(figure, saveButtons(figure), element);
  const drawn = echarts.init(element, null, {renderer: 'svg'});
  drawn.setOption({
    animation: false, backgroundColor: theme.paper, textStyle: {fontFamily: FONT},
    title: {
      text: head.title.join('\n'), subtext: head.about.join('\n'), left: 7, top: 5, itemGap: 4,
      textStyle: {fontSize: 15, lineHeight: leading(15), color: theme.ink}, subtextStyle: {lineHeight: leading(12), color: theme.soft},
    },
    legend: {bottom: 4, data: names, formatter: short, textStyle: {color: theme.ink}, inactiveColor: theme.frame},
    grid: {left, right: 26, top: head.height + 6, bottom},
    xAxis: axis({nameGap: 13 + below, ...xAxis, ...words}), yAxis: axis({nameGap: left - 20, ...yAxis}), series,
  });
  drawn.on('mousemove', ({data, event}) => data?.tip && showTip(event.event, data.tip()));
  drawn.on('mouseout', () => showTip());
  drawn.on('click', ({data}) => data?.cell !== undefined && pin(data.cell));
}

function line(name, style, data, more = {}) {
  return {
    type: 'line', name, data, color: theme.lines[style % theme.lines.length],
    symbol: SYMBOLS[style % SYMBOLS.length], symbolSize: data.length > 60 ? 3 : 7, showAllSymbol: true, ...more,
  };
}

/** Draws lines at some heights across a chart; dashed, but for that at 0. */
function rule(series, heights) {
  if (series.length === 0) return;
  series[0].markLine = {
    silent: true, symbol: 'none', precision: 12, label: {show: false}, lineStyle: {color: theme.soft},
    data: heights.filter(Number.isFinite).map((yAxis) => ({yAxis, lineStyle: {type: yAxis ? 'dashed' : 'solid'}})),
  };
}

/** The runs of y that can have a curve, and those that do. */
function curveRuns(slice) {
  const rows = [...grouped(slice.tiles, (tile) => tile.y).values()]
    .filter((row) => row.some((tile) => STATUS.total('ok', tile.cells)));
  const longest = best(rows, (row) => row.length)?.length ?? 0;
  // Refinement adds rows with long gaps, which a line would bridge.
  const coarse = rows.filter(([tile]) => view.y?.isCoarse(tile.y));
  const full = coarse.length ? coarse : rows;
  const possible = spread(full.map(([tile]) => tile.y).sort(ascending), full.length > 40 ? 16 : 40);
  const kept = view.lines?.filter((run) => possible.includes(run));
  return {possible, shown: kept?.length ? kept : spread(possible, possible.length > 6 ? 4 : 6), longest};
}

function drawCurves(slice) {
  const {possible, shown, longest} = curveRuns(slice);
  // Points that share no value of y lie on no curve, and are shown as a cloud.
  const byY = view.y && !view.y.isScattered && longest > 1;
  const joined = !slice.isOpen && view.x.numeric && (byY || !view.y);
  const groups = byY
    ? shown.map((run) => [view.y.says(run), slice.cells.filter((cell) => view.y.runOf[cell] === run)])
    : [['', slice.cells]];
  if (byY && view.y.step > 1) {
    groups.forEach((group) => (group[0] = `${view.y.name} ≈ ${view.y.short(view.y.at[group[1][0]])}`));
  }
  fill(byId('lines'), byY && [`One curve for ${view.y.name} =`, possible.map((run) =>
    chip(fitted(view.y.short(view.y.ends[2 * run]), 12, 300), shown.includes(run), () => {
      view.lines = shown.includes(run) ? shown.filter((other) => other !== run) : [...shown, run].sort(ascending);
      drawCurves(slice);
    }))]);

  const labels = distinct(slice.cells.map((cell) => view.x.at[cell])).sort(ascending);
  const values = labels.map((at) => view.x.values[at]);
  const spacing = view.x.numeric ? spacingOf(values, 3, view.x.isRefined ? 1 : undefined) : 'rank';
  const rankOf = new Map(labels.map((at, rank) => [at, rank]));
  const xOf = (cell) => (spacing === 'rank' ? rankOf.get(view.x.at[cell]) : view.x.values[view.x.at[cell]]);
  const xAxis = spacing === 'rank'
    ? {name: view.x.name, type: 'category', data: labels.map((at) => view.x.short(at))}
    : {name: view.x.name, type: spacing === 'log' ? 'log' : 'value', logBase: values.at(-1) < 200 * values[0] ? 2 : 10};

  // A line does not bridge a point that the grid left out.
  const isHole = (before, cell) => {
    const [a, b] = [before, cell].map((each) => view.x.runOf[each]);
    return !DATA.listed && !DATA.sampled && (view.x.isRefined ? Math.ceil(view.x.coarse[b]) - Math.floor(view.x.coarse[a]) : b - a) > 1;
  };
  const curves = (series, format, m = 0, hollow = false) => groups.flatMap(([group, all], g) => {
    const [name, style] = byY ? [group, g] : [series.key[0], m];
    const cells = spread([...all].sort((a, b) => xOf(a) - xOf(b)), 1000);
    const at = (field, cell) => [xOf(cell), series.get(field, cell)];
    const points = cells.flatMap((cell, i) => [
      ...(joined && i > 0 && cells.length === all.length && isHole(cells[i - 1], cell) ? [[xOf(cell), NaN]] : []),
      {
        value: at('value', cell), cell,
        tip: () => tipOf(pointOf(cell), [[series.key[0], withInterval(series, cell, format)]]),
      },
    ]);
    const bars = cells.filter((cell) => !Number.isNaN(series.get('low', cell)))
      .flatMap((cell) => [at('low', cell), at('high', cell), [xOf(cell), NaN]]);
    const symbol = (hollow ? 'empty' : '') + SYMBOLS[style % SYMBOLS.length];
    return [
      line(name, style, points, {symbol, lineStyle: {type: DASHES[m], width: joined ? 1.8 : 0}}),
      line(name, style, bars, {symbol: 'rect', symbolSize: [7, 1], silent: true, lineStyle: {width: 1}}),
    ];
  });
  const bars = (all) => all.some((series) => groups.some(([, cells]) => cells.some((cell) => series.get('low', cell) < Infinity))) &&
    'bars are 95% intervals';
  const about = (...parts) => [slice.where, ...parts].filter(Boolean).join(' · ');
  const metric = metricLabel(view.node, view.metric);

  const errors = chosen.errors();
  const references = referencesIn(slice);
  byId('error-curves').hidden = errors === NO_SERIES || chosen.saysZero();
  if (!byId('error-curves').hidden) {
    const within = settingOf(chosen.test(), 'within');
    const series = curves(errors, percent);
    rule(series, [0, within, -within]);
    // Errors that do not matter are not blown up to fill the chart.
    const least = 1.25 * within || 0.001;
    const end = (sign) => ({min, max}) => (Math.max(-min, max) < least ? sign * least : null);
    chart(byId('error-curves'), `Error of ${view.method} in ${metric}`,
      about(bars([errors]), within && `dashes mark ±${number(100 * within)}%`), xAxis,
      {
        name: `error relative to ${references.join(' or ') || 'the reference'}`, scale: false, min: end(-1), max: end(1),
        axisLabel: {formatter: (x) => percent(x, 6)},
      },
      series);
  }

  const methods = [...references, view.method].slice(-DASHES.length);
  const estimates = methods.map((method) => ESTIMATES.of(method, view.node, view.metric));
  const series = estimates.flatMap((each, m) => curves(each, number, m, m > 0 && methods[m] === view.method));
  const heights = series.flatMap((each) => each.data.map((item) => (item.value ?? item)[1])).filter(Number.isFinite).sort(ascending);
  const key = byY && methods.length > 1 && (joined
    ? methods.map((method, m) => `${DASHES[m]}: ${method}`).join(', ') : `hollow: ${view.method}`);
  const isLog = heights[0] > 0 && (view.log ?? heights.at(-1) > 20 * heights[heights.length >> 1]);
  const targets = ['at_most', 'at_least'].map((end) => settingOf(chosen.test(), end)).filter(Number.isFinite);
  rule(series, targets);
  chart(byId('value-curves'), `${metric} by ${methods.join(' and ')}`,
    about(key, bars(estimates), targets.length && `the target is ${targets.map((x) => number(x)).join(' and ')}`), xAxis,
    {name: view.metric, type: isLog ? 'log' : 'value'}, series);
  if (heights[0] > 0) {
    byId('lines').append(html('span', {class: 'last'}, chip('values on a log scale', isLog, () => {
      view.log = !isLog;
      drawCurves(slice);
    })));
  }
}

/** The laws at the chosen point or, if the page lacks those, at the nearest that has some. */
function drawLaws() {
  byId('laws').hidden = CURVES.length === 0 || view.cell === undefined;
  if (byId('laws').hidden) return;
  const distance = (cell) =>
    AXES.reduce((sum, axis) => sum + Math.abs(axis.runOf[cell] - axis.runOf[view.cell]) / axis.runs.length, 0);
  const {cell} = best(CURVES, (curve) => -distance(curve.cell));
  const here = CURVES.filter((curve) => curve.cell === cell);
  const quantities = distinct(here.map((curve) => curve.quantity));
  const quantity = quantities.includes(view.quantity) ? view.quantity : quantities[0];
  fill(byId('quantities'), quantities.length > 1 && ['Distribution of', quantities.map((name) =>
    chip(name, name === quantity, () => {
      view.quantity = name;
      drawLaws();
    }))]);
  const series = (heightOf) => here.filter((curve) => curve.quantity === quantity).map(({method, pairs}, m) => {
    const data = range(pairs.length / 2).map((i) => [pairs[2 * i], heightOf(pairs[2 * i + 1])])
      .filter(([, p]) => p > 0)
      .map((value) => ({value, tip: () => tipOf(method, [[quantity, number(value[0])], ['probability', number(value[1], 3)]])}));
    return line(method, m, data, {symbolSize: 3, lineStyle: {type: DASHES[m % DASHES.length], width: 1.8}});
  });
  const where = (cell === view.cell ? '' : 'nearest point that has one: ') + pointOf(cell);
  const xAxis = {name: quantity, type: 'value', scale: false};
  chart(byId('cdf'), `Distribution of ${quantity}`, where, xAxis,
    {name: 'probability at or below', min: 0, max: 1}, series((p) => p));
  chart(byId('tail'), `Tail of ${quantity}`, where, xAxis,
    {name: 'probability above', type: 'log', max: 1}, series((p) => 1 - p));
}
