// The selectors above the maps.

import {AXES, AXIS_MEANINGS, DATA} from './data.js';
import {request} from './events.js';
import {ALL, chooseAxis, followCriterion, offered, otherAxes, settle, shade, view} from './slice.js';
import {spotsOfCheck} from './spots.js';
import {byId, fill, html} from './text.js';

function selector(name, title, options, current, textOf, choose) {
  if (options.length === 0) return undefined;
  const select = html('select', {
    name,
    change() {
      choose(options[select.selectedIndex]);
      view.spot = undefined;
      request('draw');
    },
  }, options.map((option) => html('option', {}, textOf(option))));
  select.selectedIndex = options.indexOf(current);
  return html('label', {title: AXIS_MEANINGS.get(title) ?? ''}, title, select);
}

function axisSelector(key, title) {
  return AXES.length > 1 && selector(key, title, AXES, view[key], (axis) => axis.name, (axis) => chooseAxis(key, axis));
}

function outlineSwitch() {
  const box = html('input', {
    type: 'checkbox', name: 'outlines',
    change() {
      Object.assign(view, {outlines: box.checked, spot: undefined});
      request('draw');
    },
  });
  box.checked = view.outlines;
  return spotsOfCheck().length && html('label', {class: 'switch'}, box, DATA.answers.hasLimits ? 'outline limits' : 'outline boxes');
}

export function drawControls() {
  const plain = (key, title, options, then, textOf = String) =>
    selector(key, title, options, key === 'shade' ? shade() : view[key], textOf, (option) => {
      view[key] = option;
      then();
    });
  const nodes = offered.nodes();
  const groups = [
    [plain('method', 'method', offered.methods(), settle), plain('criterion', 'criterion', offered.criteria(), followCriterion)],
    [
      plain('metric', 'metric', offered.metrics(), settle),
      nodes.some(Boolean) && plain('node', 'node', nodes, settle, (node) => node || 'whole system'),
      plain('shade', 'second map', offered.shades(), settle),
    ],
    [axisSelector('x', 'across'), axisSelector('y', 'up')],
    otherAxes().map((axis) => selector(`axis-${axis.name}`, axis.name, [...axis.choices, ALL], view.fixed[axis.index],
      (choice) => (choice === ALL ? 'all values' : axis.choiceLabel(choice)), (choice) => (view.fixed[axis.index] = choice))),
    [outlineSwitch()],
  ].map((group) => group.filter(Boolean));
  groups.slice(1).forEach((group) => group[0]?.classList.add('apart'));
  fill(byId('controls'), groups);
}
