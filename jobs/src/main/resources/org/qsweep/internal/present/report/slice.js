// What the reader has chosen, and the slice of the grid that it gives.

/** In place of a run: every value of the axis at once. */
const ALL = -1;

/** Filled by `openingView`. The axes of the maps are `x` and `y`. */
const view = {};

const otherAxes = () => AXES.filter((axis) => axis !== view.x && axis !== view.y);
const chosen = {
  verdicts: () => VALIDITY.of(view.method, view.criterion),
  errors: () => ACCURACY.of(view.method, view.node, view.metric),
  estimates: () => ESTIMATES.of(view.method, view.node, view.metric),
  /** The criterion, if it tests the metric that is shown. */
  test() {
    const criterion = criterionNamed(view.criterion);
    const isShown = testsMetric(criterion) && (criterion.metric || offered.metrics()[0]) === view.metric &&
      (criterion.node || view.node) === view.node;
    return isShown ? criterion : undefined;
  },
  /** A method that says 0 everywhere is off by −100% everywhere, whatever the truth is. */
  saysZero: () => chosen.errors() !== NO_SERIES &&
    !chosen.estimates().fields.get('value')?.some(Boolean) && chosen.errors().fields.get('value')?.includes(-1),
};
const testsMetric = (criterion) => ['ERROR', 'VALUE'].includes(criterion?.basis);

const offered = {
  methods: () => METHODS.filter((method) =>
    [ESTIMATES, VALIDITY].some((layer) => layer.all.some(({key}) => key[0] === method))),
  criteria: () => DATA.checks.filter(([method]) => method === view.method).map(([, criterion]) => criterion),
  metrics() {
    const found = ESTIMATES.all.filter(({key}) => key[0] === view.method).map(({key}) => key[2]);
    return distinct([...[...MEANINGS.keys()].filter((metric) => found.includes(metric)), ...found]);
  },
  nodes: () => ESTIMATES.all.filter(({key}) => key[0] === view.method && key[2] === view.metric).map(({key}) => key[1]),
  shades: () => [
    chosen.errors() !== NO_SERIES && (chosen.saysZero() ? 'reference' : 'error'),
    'value',
    chosen.errors() !== NO_SERIES && !chosen.saysZero() && 'reference',
    chosen.verdicts().fields.has('statistic') && 'statistic',
  ].filter(Boolean),
};

/** Replaces each choice that the choices before it no longer offer. */
function settle() {
  const keep = (key, options) => (view[key] = options.includes(view[key]) ? view[key] : options[0] ?? '');
  keep('method', offered.methods());
  keep('criterion', offered.criteria());
  keep('metric', offered.metrics());
  keep('node', offered.nodes());
}

/** The second map shows what was asked for, where the method has it. */
const shade = () => (offered.shades().includes(view.shade) ? view.shade : offered.shades()[0]);

/** Turns to the metric that the criterion tests. */
function followCriterion() {
  settle();
  const criterion = criterionNamed(view.criterion);
  if (testsMetric(criterion)) {
    if (view.shade !== 'statistic') view.shade = criterion.basis === 'VALUE' ? 'value' : 'error';
    view.metric = criterion.metric;
    view.node = criterion.node;
    settle();
  }
}

/** Fixes the other axes where the slice has most points; but a sample, or slices of a few points, leave them open. */
function chooseSlice() {
  const others = otherAxes();
  const coarse = CELLS.filter((cell) => others.every((axis) => axis.isCoarse(axis.runOf[cell])));
  const slices = grouped(coarse, (cell) => others.map((axis) => axis.runOf[cell]).join());
  const verdicts = chosen.verdicts();
  const fullest = best(slices.values(), (cells) =>
    STATUS.total('ok', cells) * (verdicts.total('valid', cells) && verdicts.total('invalid', cells) ? 2 : 1)) ?? [];
  const isOpen = DATA.sampled || fullest.length < Math.min(3, DATA.cells);
  others.forEach((axis) => (view.fixed[axis.index] = isOpen ? ALL : axis.choiceOf(fullest[0])));
}

/** Puts an axis across or up. */
function chooseAxis(key, axis) {
  const other = key === 'x' ? 'y' : 'x';
  const isNew = axis !== view.x && axis !== view.y;
  if (axis === view[other]) view[other] = view[key];
  Object.assign(view, {[key]: axis, lines: undefined});
  if (isNew) chooseSlice();
}

/** How much of the variance of the verdicts, or else of the errors or values, lies between the eighths of an axis. */
function influenceOf(axis) {
  const verdicts = chosen.verdicts();
  const numbers = chosen.errors() === NO_SERIES ? chosen.estimates() : chosen.errors();
  const scoreOf = verdicts.fields.has('valid') && verdicts.fields.has('invalid')
    ? (cell) => verdicts.get('valid', cell) || 0 : (cell) => Math.cbrt(numbers.get('value', cell)) || 0;
  return [...grouped(CELLS, (cell) => Math.floor((8 * axis.runOf[cell]) / axis.runs.length)).values()]
    .reduce((sum, cells) => sum + cells.reduce((total, cell) => total + scoreOf(cell), 0) ** 2 / cells.length, 0);
}

/**
 * Those on which the limits end, then the longest; unless listed points fill the slices of another pair better.
 * Of a sample, those that matter most.
 */
function firstAxes() {
  const ends = DATA.answers.ends.map((index) => AXES[index]).slice(0, 2);
  const score = new Map(AXES.map((axis) =>
    [axis, DATA.sampled ? influenceOf(axis) : Math.min(axis.size, 12) + (axis.isRefined ? 12 : 0)]));
  const ranked = distinct([...ends, ...[...AXES].sort((a, b) => score.get(b) - score.get(a) || b.index - a.index)]).slice(0, 6);
  if (DATA.sampled) ranked.sort((a, b) => b.isScattered - a.isScattered);
  if (DATA.sampled || !DATA.listed || ranked.length < 3 || DATA.cells > 5000) return ranked.slice(0, 2);
  return best(ranked.flatMap((a, i) => ranked.slice(i + 1).map((b) => [a, b])), (pair) => {
    const others = AXES.filter((axis) => !pair.includes(axis));
    return -distinct(CELLS.map((cell) => others.map((axis) => axis.runOf[cell]).join())).length;
  });
}

/** Of the checks that judged a point: the first tolerance, else a target as a reference meets it, else the first. */
function openingView() {
  const merit = ([method, criterion]) => (VALIDITY.of(method, criterion) === NO_SERIES ? 0 : 3) +
    (criterionNamed(criterion).statistic === 'ERROR_SIZE' ? 2 : DATA.references.includes(method));
  const [method, criterion] = best(DATA.checks, merit) ?? [ACCURACY.all[0]?.key[0]];
  Object.assign(view, {
    method, criterion, metric: '', node: '', shade: 'error', quantity: '',
    fixed: AXES.map(() => ALL), // The choice on each axis but those of the maps.
    lines: undefined, // The runs of y that have a curve; chosen for the reader until set.
    log: undefined, // Whether values are drawn on a logarithmic scale; the same.
    cell: undefined, spot: undefined, outlines: true,
  });
  followCriterion();
  const isEnd = (axis) => DATA.answers.ends.includes(axis.index);
  const pair = firstAxes().sort((a, b) => b.numeric - a.numeric || isEnd(b) - isEnd(a) || a.index - b.index);
  if (pair[1]?.numeric && pair[1].size > 2 * pair[0].size) pair.reverse();
  [view.x, view.y] = pair;
  chooseSlice();
}

/** A tile is valid only if all its points are. Otherwise the gravest kind names it. */
function kindOf(counts) {
  if (counts.size > 1 && counts.has('valid')) return 'mixed';
  return ['failed', 'invalid', 'unstable', 'clash', ...counts.keys()].find((kind) => counts.has(kind));
}

/** The cells of the slice, as tiles of the maps. A tile may have several if an axis is left open. */
function currentSlice() {
  const pinned = otherAxes().filter((axis) => view.fixed[axis.index] !== ALL);
  const cells = CELLS.filter((cell) => pinned.every((axis) => axis.choiceOf(cell) === view.fixed[axis.index]));
  const place = (cell) => [view.x?.runOf[cell] ?? 0, view.y?.runOf[cell] ?? 0];
  const tiles = [...grouped(cells, (cell) => place(cell).join()).values()].map((group) => {
    const [x, y] = place(group[0]);
    const counts = census(chosen.verdicts(), group);
    return {x, y, cells: group, census: counts, kind: kindOf(counts)};
  });
  const where = otherAxes()
    .map((axis) => (pinned.includes(axis) ? `${axis.name} = ${axis.choiceLabel(view.fixed[axis.index])}` : `all ${axis.name}`))
    .join(', ');
  return {
    cells, tiles, where,
    isOpen: otherAxes().some((axis) => !pinned.includes(axis) || axis.isScattered),
    isCrowded: DATA.merged || tiles.length < cells.length,
  };
}

/** The cell of some with the largest error, or else one that has numbers. */
function worstCell(cells) {
  const errors = chosen.errors();
  return best(cells, (cell) => Math.abs(worstError(errors, cell)) || (STATUS.get('ok', cell) ? 0 : -1));
}
