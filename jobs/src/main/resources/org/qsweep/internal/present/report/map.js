// A heat map as plain SVG, with one path for all tiles of a look, so that 50,000 stay quick.

import {DATA} from './data.js';
import {NO_NUMBER} from './paints.js';
import {saveButtons} from './save.js';
import {view} from './slice.js';
import {SPOT_NOUN} from './spots.js';
import {ascending, best, fill, FONT, grouped, heading, leading, svg, widthOf, wrapped} from './text.js';
import {inkOn, theme} from './theme.js';

const label = (x, y, text, more = {}) => svg('text', {x, y, ...more}, text);

/** Lines of text, the first at y. */
const paragraph = (x, y, lines, size, more = {}) => svg('text', {'font-size': size, ...more},
  lines.map((line, i) => svg('tspan', {x, y: y + i * leading(size)}, line)));

const pixel = (at) => Math.round(20 * at + 1e-6) / 20;
const rectangle = (x, y, w, h) => `M${pixel(x)} ${pixel(y)}H${pixel(x + w)}V${pixel(y + h)}H${pixel(x)}z`;
const disc = (x, y, r) => `M${pixel(x - r)} ${pixel(y)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;

export class HeatMap {
  constructor(figure, slice, layout, paint) {
    Object.assign(this, {figure, slice, layout, paint});
    this.width = Math.max(240, figure.clientWidth - 8);
    this.heading = heading(paint.title, [
      slice.where, slice.isZoomed && 'zoomed in', paint.about, layout.form === 'field' && paint.numberOf && 'interpolated between the points',
    ].filter(Boolean).join(' · '), this.width);
    const {up} = layout;
    const plotHeight = view.y ? Math.min(410, this.width, up.spacing === 'rank' ? Math.max(150, 60 * up.runs.length) : 410) : 70;
    const ticks = up.ticks(Math.floor(plotHeight / (up.spacing === 'rank' ? 16 : 36)));
    this.upTicks = ticks.map(([at, text]) =>
      [at, wrapped(text, 11, 0.3 * this.width, Math.floor(plotHeight / ticks.length / leading(11)))]);
    const left = view.y ? 42 + Math.max(...this.upTicks.flatMap(([, lines]) => lines.map((line) => widthOf(line, 11)))) : 20;
    this.plot = {left, width: this.width - left - 20, height: plotHeight};
    this.radius = Math.max(1.5, Math.min(6, Math.round(0.5 * Math.sqrt(this.plot.width * plotHeight / slice.tiles.length)) / 2));
  }

  x(share) {
    return this.plot.left + share * this.plot.width;
  }

  y(share) {
    return this.plot.top + (1 - share) * this.plot.height;
  }

  outline({left, right, bottom, top}, inset = 0) {
    const [w, h] = [this.x(right) - this.x(left), this.y(bottom) - this.y(top)];
    const by = Math.min(inset, w / 3, h / 3);
    return rectangle(this.x(left) + by, this.y(top) + by, w - 2 * by, h - 2 * by);
  }

  /** A shape in a look's colour, under its texture if that is asked for. */
  shape(d, look, textured, more = {}) {
    const id = `${this.figure.id}-${this.patterns.children.length}`;
    const hasTexture = textured && look.texture;
    if (hasTexture) {
      this.patterns.append(svg('pattern', {id, width: 6, height: 6, patternUnits: 'userSpaceOnUse'},
        svg('path', {d: look.texture, stroke: inkOn(look.colour), 'stroke-opacity': 0.4})));
    }
    return [svg('path', {d, fill: look.colour, ...more}), hasTexture && svg('path', {d, fill: `url(#${id})`})];
  }

  /** Tiles carry their marks or numbers if all have room, and else their textures. */
  tiles() {
    const {tiles} = this.slice;
    const room = (tile) => [(tile.right - tile.left) * this.plot.width, (tile.top - tile.bottom) * this.plot.height];
    const roomy = tiles.every((tile) => Math.min(...room(tile)) >= 13);
    const size = [12, 11, 10, 9].find((px) =>
      roomy && tiles.every((tile) => widthOf(this.paint.text(tile), px) + 3 <= room(tile)[0]));
    this.isMarked = Boolean(size && this.paint.swatches);
    const edge = roomy ? {stroke: theme.paper} : {'shape-rendering': 'crispEdges'};
    return [
      [...grouped(tiles, this.paint.look)].map(([look, group]) =>
        this.shape(group.map((tile) => this.outline(tile)).join(''), look, !this.isMarked,
          {...edge, 'data-kind': look.label ?? ''})),
      size && svg('g', {class: 'marks', 'font-size': size, 'text-anchor': 'middle'}, tiles.map((tile) =>
        label(this.x((tile.left + tile.right) / 2), this.y((tile.top + tile.bottom) / 2) + size / 3,
          this.paint.text(tile), {fill: inkOn(this.paint.look(tile).colour)}))),
    ];
  }

  /** A refined grid is one surface. On the map of verdicts, specks tell where it was evaluated. */
  field() {
    const {field} = this.layout;
    const {look, numberOf, lookOf, swatches} = this.paint;
    const looks = numberOf
      ? field.spread(numberOf, true).map((value) => value !== undefined && lookOf(value))
      : field.nearest.map((tile) => tile && look(tile));
    return [
      svg('g', {class: 'field'}, [...grouped(field.patches(looks), (patch) => patch.look)].map(([each, patches]) =>
        this.shape(patches.map((patch) => this.outline(patch)).join(''), each, true, {'shape-rendering': 'crispEdges'}))),
      swatches && [...grouped(this.slice.tiles, look)].map(([each, tiles]) => svg('path', {
        d: tiles.map((tile) => disc(this.x(tile.u), this.y(tile.v), this.slice.tiles.length > 500 ? 0.7 : 1.5)).join(''),
        fill: inkOn(each.colour), 'fill-opacity': 0.45, 'data-kind': each.label,
      })),
    ];
  }

  /** Too small for a texture, a dot has a shape: round if valid, a diamond if invalid, else square. */
  dot(x, y, look, r) {
    if (look.dot === 'diamond') return `M${pixel(x - 1.3 * r)} ${pixel(y)}l${[1, -1, 1, 1, -1, 1].map((way) => pixel(1.3 * r * way)).join(' ')}z`;
    return look.dot === 'square' ? rectangle(x - 0.9 * r, y - 0.9 * r, 1.8 * r, 1.8 * r) : disc(x, y, r);
  }

  /** Scattered points. Those outside a chosen spot fade, since its outline may enclose them. */
  dots() {
    const isLit = (tile) => !view.spot?.points || tile.cells.some((cell) => view.spot.holdsCell(cell));
    return [false, true].map((lit) => svg('g', {opacity: lit ? 1 : 0.2, stroke: theme.soft, 'stroke-width': this.radius / 10},
      [...grouped(this.slice.tiles.filter((tile) => isLit(tile) === lit), this.paint.look)].map(([look, tiles]) => svg('path', {
        d: tiles.map((tile) => this.dot(this.x(tile.u), this.y(tile.v), look, this.radius)).join(''),
        fill: look.colour, 'data-kind': look.label ?? '',
      }))));
  }

  boundary() {
    const sides = this.paint.hasBoundary ? this.layout.boundary : [];
    const d = sides.map(([u, v, s, t]) => `M${pixel(this.x(u))} ${pixel(this.y(v))}L${pixel(this.x(s))} ${pixel(this.y(t))}`).join('');
    return d && svg('g', {'stroke-linecap': 'round'},
      !this.paint.swatches && svg('path', {d, stroke: theme.paper, 'stroke-width': 3.5, 'stroke-opacity': 0.7}),
      svg('path', {class: 'boundary', d, stroke: theme.ink, 'stroke-width': 1.5}));
  }

  /** A frame ends at its outermost tiles. A spot has several where it skips some members of an axis of text or distributions. */
  outlines(spots) {
    const {across, up} = this.layout;
    const frames = spots.flatMap((spot) => {
      const stretch = (axis, run) => (axis ? spot.stretchOf(axis, run) : 0);
      const under = this.slice.tiles.filter((tile) => spot.holds(view.x, tile.x) && spot.holds(view.y, tile.y));
      return [...grouped(under, (tile) => [stretch(view.x, tile.x), stretch(view.y, tile.y)].join()).values()].map((tiles) => {
        const [[left, right], [bottom, top]] = [across.span(tiles.map(({x}) => x)), up.span(tiles.map(({y}) => y))];
        return {spot, left, right, bottom, top};
      });
    });
    const taken = [];
    const drawn = frames.map((frame, i) => {
      const isChosen = frame.spot === view.spot;
      const d = this.outline(frame, this.layout.form === 'tiles' ? 3 + (isChosen ? 0 : i % 2) * 2 : 0);
      const text = String(frame.spot.row);
      const w = 7 + 6 * text.length;
      // The number goes into the corner whose sides the fewest other boxes share.
      const corners = [['left', 'top'], ['right', 'top'], ['left', 'bottom'], ['right', 'bottom']];
      const [side, end] = best(corners, (sides) => -frames.reduce(
        (sum, other) => sum + sides.filter((each) => other[each] === frame[each]).length ** 3, 0));
      let x = this.x(frame[side]) - (side === 'right' ? w : 0);
      const y = this.y(frame[end]) - (end === 'bottom' ? 13 : 0);
      while (taken.some(([u, v]) => Math.abs(u - x) < 20 && Math.abs(v - y) < 13)) x += side === 'right' ? -4 : 4;
      taken.push([x, y]);
      const opacity = isChosen || !spots.includes(view.spot) ? 1 : 0.2;
      return [
        svg('g', {class: isChosen ? 'box chosen' : 'box', fill: 'none', opacity},
          svg('path', {d, stroke: theme.paper, 'stroke-width': isChosen ? 5 : 3, 'stroke-opacity': 0.6}),
          svg('path', {d, stroke: theme.outline, 'stroke-width': isChosen ? 3 : 1.4})),
        !DATA.answers.hasLimits && svg('g', {opacity},
          svg('rect', {x, y, width: w, height: 13, rx: 2, fill: theme.outline}),
          label(x + w / 2, y + 10, text, {fill: theme.paper, 'font-size': 10, 'text-anchor': 'middle'})),
      ];
    });
    return [drawn.map(([frame]) => frame), drawn.map(([, tag]) => tag)];
  }

  /** Leaves `bottom` below them. Words wrap, where numbers would be thinned out. */
  axes() {
    const {across, up} = this.layout;
    const longest = across.spacing === 'rank'
      ? Math.min(view.x.numeric ? 130 : 40, Math.max(...across.ticks(60).map(([, text]) => widthOf(text, 11)))) : 34;
    const spaced = across.ticks(Math.max(2, Math.floor(this.plot.width / (longest + 8))));
    const ticks = spaced.map(([at, text]) => [at, wrapped(text, 11, this.plot.width / spaced.length - 4, 6)]);
    const below = this.y(0) + 24 + leading(11) * Math.max(1, ...ticks.map(([, lines]) => lines.length));
    this.bottom = below + 16;
    const name = (track) => track.axis.name + (track.spacing === 'log' ? ' (log scale)' : '');
    const middle = {'text-anchor': 'middle', 'font-size': 13, fill: theme.ink};
    return svg('g', {fill: theme.soft},
      svg('path', {
        fill: 'none', stroke: theme.frame,
        d: this.outline({left: 0, right: 1, bottom: 0, top: 1}) +
          ticks.map(([at]) => `M${this.x(at)} ${this.y(0)}v4`).join('') +
          this.upTicks.map(([at]) => `M${this.x(0)} ${this.y(at)}h-4`).join(''),
      }),
      ticks.map(([at, lines]) => paragraph(this.x(at), this.y(0) + 17, lines, 11, {'text-anchor': 'middle'})),
      this.upTicks.map(([at, lines]) =>
        paragraph(this.x(0) - 7, this.y(at) + 4 - (leading(11) * (lines.length - 1)) / 2, lines, 11, {'text-anchor': 'end'})),
      label(this.x(0.5), below, name(across), middle),
      view.y && label(0, 0, name(up), {...middle, transform: `translate(22 ${this.y(0.5)}) rotate(-90)`}));
  }

  /** The key to the looks and the lines. It moves `bottom` down. */
  key(spots) {
    let [x, y] = [20, this.bottom];
    const entry = (text, draw) => {
      const width = widthOf(text, 11) + 36;
      if (x + width > this.width) [x, y] = [20, y + 20];
      x += width;
      this.bottom = y + 22;
      return [draw(x - width), label(x - width + 21, y + 12, text)];
    };
    const stroke = (d, colour) => svg('path', {d, fill: 'none', stroke: colour, 'stroke-width': 1.5});
    const hasGaps = !this.paint.swatches && this.slice.tiles.some((tile) => this.paint.look(tile) === NO_NUMBER);
    return [
      (this.paint.swatches ?? (hasGaps ? [NO_NUMBER] : [])).map((look) => entry(look.label, (at) => (this.layout.form === 'dots'
        ? svg('path', {d: this.dot(at + 8, y + 8, look, 5), fill: look.colour, stroke: theme.soft, 'stroke-width': 0.5})
        : [
          this.shape(rectangle(at, y, 16, 16), look, !this.isMarked),
          this.isMarked && label(at + 8, y + 12, look.mark, {'text-anchor': 'middle', fill: inkOn(look.colour)}),
        ]))),
      this.paint.hasBoundary && this.layout.boundary.length &&
        entry('edge of the valid points', (at) => stroke(`M${at} ${y + 12}h8v-8h8`, theme.ink)),
      spots.length && entry(`${SPOT_NOUN} of the table`, (at) => stroke(rectangle(at, y + 1, 15, 14), theme.outline)),
      this.paint.swatches && this.layout.form === 'field' &&
        entry('evaluated', (at) => svg('path', {d: disc(at + 12, y + 8, 1.5), fill: theme.soft})),
    ];
  }

  /** The key to the numbers. Labels that would touch take two rows in turn. */
  bar({colours, labels, middle}) {
    const [step, y] = [(this.width - 40) / colours.length, this.bottom];
    const rows = labels.some((text) => widthOf(text, 11) > step - 3) ? 2 : 1;
    const drop = (i) => 13 * (i % rows);
    this.bottom += 21 + 13 * rows;
    return [
      colours.map((colour, i) => svg('path', {d: rectangle(20 + i * step, y, step, 12), fill: colour})),
      labels.map((text, i) => label(20 + (i + 1) * step, y + 26 + drop(i), text, {'text-anchor': 'middle'})),
      middle && label(this.width / 2, y + 26, middle, {'text-anchor': 'middle'}),
    ];
  }

  /** Where the pointer is, in shares of the plot's width and height. */
  sharesAt(event) {
    const frame = this.element.getBoundingClientRect();
    return [
      (event.clientX - frame.left - this.plot.left) / this.plot.width,
      1 - (event.clientY - frame.top - this.plot.top) / this.plot.height,
    ];
  }

  /** Where a tile is on the screen, in the form of a pointer's event. */
  placeOf(tile) {
    const frame = this.element.getBoundingClientRect();
    return {clientX: frame.left + this.x(tile.u), clientY: frame.top + this.y(tile.v)};
  }

  tileAt(event) {
    const [u, v] = this.sharesAt(event);
    const gap = (tile) => Math.max(tile.left - u, u - tile.right, tile.bottom - v, v - tile.top);
    const nearest = best(this.slice.tiles, (tile) => -gap(tile));
    const isInside = Math.max(-u, u - 1, -v, v - 1) < 0;
    const {form} = this.layout;
    return gap(nearest) < (form === 'tiles' ? 0.005 : 0.03) || (form === 'field' && isInside) ? nearest : undefined;
  }

  /** Shows the rectangle that the reader is dragging, from one pair of shares to another. */
  band(from, to) {
    const [[left, right], [bottom, top]] = [0, 1].map((i) => [from[i], to[i]].sort(ascending));
    this.element.querySelector('.band').setAttribute('d', this.outline({left, right, bottom, top}));
  }

  /** Rings a tile as 'hover' or 'pin'. Rings are left out of a saved figure. */
  ring(name, tile) {
    const around = () => (this.layout.form === 'tiles' ? this.outline(tile) : disc(this.x(tile.u), this.y(tile.v), 7));
    this.element.querySelector(`.${name}`).setAttribute('d', tile ? around() : '');
  }

  /** Two maps side by side are given one `top`. */
  draw(top, spots, listeners) {
    const {title, about} = this.heading;
    this.plot.top = top;
    this.patterns = svg('defs');
    const parts = [
      this.patterns,
      paragraph(12, 24, title, 15, {'font-weight': 'bold'}),
      paragraph(12, 25 + leading(15) * title.length, about, 12, {fill: theme.soft}),
      this[this.layout.form](), this.axes(), this.boundary(), this.outlines(spots),
      this.paint.bar && this.bar(this.paint.bar), this.key(spots),
      svg('path', {class: 'ring pin', fill: 'none', stroke: theme.pin, 'stroke-width': 2.5}),
      svg('path', {class: 'ring hover', fill: 'none', stroke: theme.ink, 'stroke-width': 2}),
      svg('path', {class: 'ring band', fill: theme.pin, 'fill-opacity': 0.15, stroke: theme.pin}),
    ];
    const [width, height] = [this.width, this.bottom + 4];
    this.element = svg('svg', {
      width, height, viewBox: `0 0 ${width} ${height}`, 'font-family': FONT, 'font-size': 11, fill: theme.ink,
      role: 'img', 'aria-label': title.join(''), tabindex: 0, ...listeners,
    }, svg('rect', {width, height, fill: theme.paper}), parts);
    fill(this.figure, saveButtons(this.figure), this.element);
    return this;
  }
}
