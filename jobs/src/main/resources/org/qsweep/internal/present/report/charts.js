// Line charts, which ECharts draws.

import {request} from './events.js';
import {saveButtons} from './save.js';
import {view} from './slice.js';
import {distinct, fill, fitted, FONT, heading, html, leading, number, spread, widthOf, wrapped} from './text.js';
import {theme} from './theme.js';
import {showTip} from './tip.js';

/** Besides its colour, each line has a symbol of its own. */
const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'roundRect', 'pin', 'arrow'];
const DASHES = ['solid', 'dashed', 'dotted'];

export const dashOf = (style) => DASHES[style % DASHES.length];
export const symbolOf = (style) => SYMBOLS[style % SYMBOLS.length];

export function chart(figure, title, about, xAxis, yAxis, series) {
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
  const isShown = (name) => !view.hidden.includes(`${figure.id}:${name}`);
  const all = distinct(series.map((each) => each.name)).filter((name) => name !== undefined);
  const names = theme.isFinal ? all.filter(isShown) : all;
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
    legend: {
      bottom: 4, data: names, selected: Object.fromEntries(all.map((name) => [name, isShown(name)])),
      formatter: short, textStyle: {color: theme.ink}, inactiveColor: theme.frame,
    },
    grid: {left, right: 26, top: head.height + 6, bottom},
    xAxis: axis({nameGap: 13 + below, ...xAxis, ...words}), yAxis: axis({nameGap: left - 20, ...yAxis}), series,
  });
  drawn.on('mousemove', ({data, event}) => data?.tip && showTip(event.event.changedTouches?.[0] ?? event.event, data.tip()));
  drawn.on('mouseout', () => showTip());
  drawn.on('click', ({data}) => data?.cell !== undefined && request('pin', data.cell));
  drawn.on('legendselectchanged', ({name, selected}) => {
    const key = `${figure.id}:${name}`;
    view.hidden = [...view.hidden.filter((other) => other !== key), ...(selected[name] ? [] : [key])];
  });
}

export function line(name, style, data, more = {}) {
  return {
    type: 'line', name, data, color: theme.lines[style % theme.lines.length],
    symbol: symbolOf(style), symbolSize: data.length > 60 ? 3 : 7, showAllSymbol: true, ...more,
  };
}

/** The confidence intervals of a line, each given as [x, low, high]. */
export function intervalBars(name, style, intervals) {
  const data = intervals.filter(([, low, high]) => low < high).flatMap(([x, low, high]) => [[x, low], [x, high], [x, NaN]]);
  return line(name, style, data, {symbol: 'rect', symbolSize: [7, 1], silent: true, lineStyle: {width: 1}});
}

/** Lines at some heights across a chart; dashed, but for that at 0. No legend can hide them. */
export const rules = (heights) => ({
  type: 'line', data: [],
  markLine: {
    silent: true, symbol: 'none', precision: 12, label: {show: false}, lineStyle: {color: theme.soft},
    data: heights.filter(Number.isFinite).map((yAxis) => ({yAxis, lineStyle: {type: yAxis ? 'dashed' : 'solid'}})),
  },
});
