// The selectors above the maps.

const chip = (text, pressed, click) => html('button', {type: 'button', 'aria-pressed': pressed, click}, text);

function selector(name, title, options, current, textOf, choose) {
  if (options.length === 0) return undefined;
  const select = html('select', {
    name,
    change() {
      choose(options[select.selectedIndex]);
      view.spot = undefined;
      draw();
      byId('controls').elements[name]?.focus();
    },
  }, options.map((option) => html('option', {}, textOf(option))));
  select.selectedIndex = options.indexOf(current);
  return html('label', {}, title, select);
}

function axisSelector(key, title) {
  return AXES.length > 1 && selector(key, title, AXES, view[key], (axis) => axis.name, (axis) => chooseAxis(key, axis));
}

function outlineSwitch() {
  const box = html('input', {
    type: 'checkbox', name: 'outlines',
    change() {
      Object.assign(view, {outlines: box.checked, spot: undefined});
      draw();
      byId('controls').elements.outlines.focus();
    },
  });
  box.checked = view.outlines;
  return spotsOfCheck().length && html('label', {class: 'switch'}, box, DATA.answers.hasLimits ? 'outline limits' : 'outline boxes');
}

function drawControls() {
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
