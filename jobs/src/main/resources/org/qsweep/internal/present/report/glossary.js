// What the names on the page mean.

import {AXIS_MEANINGS, ESTIMATES, MEANINGS} from './data.js';
import {byId, distinct, fill, html} from './text.js';

export const SUMMARY_TERMS = new Map([
  ['points', 'the number of points at which the method could be compared with a reference'],
  ['warned', 'the errors that were left out because their confidence interval cannot be trusted'],
  ['mean', 'the mean error, with its sign, so that errors of opposite signs cancel'],
  ['median', 'the median of the absolute errors'],
  ['p95', 'the 95th percentile of the absolute errors'],
  ['worst', 'the largest error, with its sign'],
  ['≤5%', 'the share of the points whose absolute error is at most 5%'],
  ['noise', 'how far chance alone may move an error: the median half-width of the 95% intervals. A figure within it is marked ≈'],
]);

const MAP_TERMS = [
  ['error', '(method − reference) / reference, where the reference is the best method that has the metric at the point'],
  ['valid, invalid', 'the criterion holds at the point, or it does not'],
  ['undecided', 'the confidence interval is too wide to tell, or cannot be trusted'],
  ['unstable', 'the system is overloaded, and has no steady state'],
];

export function drawGlossary() {
  const list = (title, terms) => terms.length && html('div', {}, html('h3', {}, title),
    html('dl', {}, terms.map(([term, meaning]) => [html('dt', {}, term), html('dd', {}, meaning)])));
  const metrics = distinct(ESTIMATES.all.map(({key}) => key[2]));
  fill(byId('terms'),
    list('Parameters', [...AXIS_MEANINGS]),
    list('Metrics', [...MEANINGS].filter(([metric]) => metrics.includes(metric))),
    list('Errors and verdicts', [...MAP_TERMS, ...SUMMARY_TERMS]));
}
