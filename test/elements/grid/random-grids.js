// Seeded grids, and the same grid as navgrid's markup and as Bootstrap's.
import fc from 'fast-check';

const NAMES = ['xs', 'sm', 'md', 'lg', 'xl', 'xxl'];

/** Both sides of every default breakpoint, and a small phone. */
export const WIDTHS = [320, ...[576, 768, 992, 1200, 1400].flatMap((width) => [width - 1, width])];

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

/** Up to `most` pairs of a breakpoint's name and a value, in any order. */
const responsive = (values, most, names = NAMES) =>
  fc.uniqueArray(fc.tuple(fc.constantFrom(...names), fc.constantFrom(...values)), {
    maxLength: most,
    selector: ([name]) => name,
  });
const sometimes = (arbitrary) => fc.oneof(fc.constant([]), arbitrary);

// Bootstrap has no classes for `fill` beside `row-cols-*`, which outranks `col`; and its `fill`
// after a narrower span keeps that span as a cap on the content's width.
function withoutUnspeakable(row) {
  const children = row.children.map((col) => {
    const first = inOrder(col.span)[0];
    const span = col.span.filter(
      (step) => step[1] !== 'fill' || (!row.cols.length && step === first),
    );
    return { ...col, span };
  });
  return { ...row, children };
}

/** `stylesheetOnly` keeps to the values that navgrid.css covers. */
export function randomGrids(count, seed, { stylesheetOnly = false } = {}) {
  const names = stylesheetOnly ? ['xs'] : NAMES;
  const most = stylesheetOnly ? NAMES.slice(0, -1) : NAMES;
  const few = stylesheetOnly ? ['xs', 'md', 'lg'] : NAMES;
  const [lastOffset, lastOrder] = stylesheetOnly ? [6, 3] : [11, 5];
  const alignment = sometimes(
    responsive(['stretch', 'start', 'center', 'end', 'baseline'], 2, names),
  );
  const col = (depth) =>
    fc.record({
      span: responsive([...range(1, 12), 'auto', 'auto', 'fill', 'fill', 0], 3, most),
      shorthands: fc.boolean(),
      // Bootstrap's `ms-auto` is important, so no wider offset could replace it.
      offset: sometimes(
        fc.oneof(responsive(range(0, lastOffset), 2, few), responsive(['auto'], 1, few)),
      ),
      order: sometimes(responsive([...range(0, lastOrder), 'first', 'last'], 2, few)),
      alignSelf: alignment,
      // Never an exact fit, where a sixtieth of a pixel would decide whether a line wraps.
      width: fc.integer({ min: 1, max: 120 }).map((width) => width + 0.137),
      height: fc.integer({ min: 5, max: 40 }),
      row: depth
        ? fc.oneof({ arbitrary: fc.constant(), weight: 4 }, row(depth - 1))
        : fc.constant(),
    });
  const row = (depth) =>
    fc
      .record({
        gap: sometimes(responsive(range(0, 5), 2, few)),
        cols: sometimes(responsive([...range(1, 6), ...(stylesheetOnly ? [] : ['auto'])], 2, most)),
        justify: sometimes(
          responsive(['start', 'center', 'end', 'between', 'around', 'evenly'], 2, few),
        ),
        alignItems: alignment,
        reverse: fc.constantFrom(false, false, false, true),
        direction: sometimes(responsive(['forward', 'reverse'], 2, few)),
        children: fc.array(col(depth), { minLength: 1, maxLength: 6 }),
      })
      .map(withoutUnspeakable);
  const grid = fc.record({
    size: fc.constantFrom('', 'fluid', ...NAMES.slice(1)),
    row: row(2),
  });
  return fc.sample(grid, { numRuns: count, seed, unbiased: true });
}

// A nested row is given room only by a span: inside `auto` and `fill` its width would depend on
// how the browser sizes percentages against content, which is no part of the grid.
const hasNestedRow = ({ row, span }) =>
  row && span.some(([name]) => name === 'xs') && span.every(([, value]) => value > 3);

const content = (col, rowMarkup) =>
  hasNestedRow(col)
    ? rowMarkup(col.row)
    : `<div style="width: ${col.width}px; height: ${col.height}px"></div>`;

const attribute = (name, pairs) =>
  pairs.length
    ? ` ${name}="${pairs.map(([from, value]) => (from === 'xs' ? value : `${from}:${value}`)).join(' ')}"`
    : '';

function navgridCol(col) {
  const span = col.shorthands
    ? col.span.map(([name, value]) => ` ${name}="${value}"`).join('')
    : attribute('span', col.span);
  const rest =
    attribute('offset', col.offset) +
    attribute('order', col.order) +
    attribute('align-self', col.alignSelf);
  return `<ui-col data-col${span}${rest}>${content(col, navgridRow)}</ui-col>`;
}

function navgridRow(row) {
  const attributes =
    attribute('gap', row.gap) +
    attribute('cols', row.cols) +
    attribute('justify', row.justify) +
    attribute('align-items', row.alignItems) +
    attribute('direction', row.direction) +
    (row.reverse ? ' reverse' : '');
  return `<ui-row${attributes}>${row.children.map(navgridCol).join('')}</ui-row>`;
}

export function navgridMarkup({ size, row }) {
  const attributes = size === 'fluid' ? ' fluid' : size && ` size="${size}"`;
  return `<ui-container${attributes}>${navgridRow(row)}</ui-container>`;
}

const className = (stem, name, value) =>
  [stem, name !== 'xs' && name, value].filter((part) => part || part === 0).join('-');
const classes = (stem, pairs) => pairs.map(([name, value]) => className(stem, name, value));
const inOrder = (pairs) => pairs.toSorted(([a], [b]) => NAMES.indexOf(a) - NAMES.indexOf(b));

function bootstrapCol(col, row) {
  const span = inOrder(col.span);
  // Bootstrap lets `row-cols-md-*` beat a narrower `col-*`, and navgrid does not: repeating the
  // span at each wider breakpoint says the same in Bootstrap's terms.
  const sizes = NAMES.flatMap((name, index) => {
    const [, value] = span.findLast(([from]) => NAMES.indexOf(from) <= index) ?? [];
    if (value === undefined) return [];
    if (value === 0) return [className('d', name, 'none')];
    return [className('d', name, 'block'), className('col', name, value !== 'fill' && value)];
  });
  const list = [
    ...sizes,
    ...(span.length || row.cols.length ? [] : ['col']),
    ...col.offset.map(([name, value]) =>
      className(value === 'auto' ? 'ms' : 'offset', name, value),
    ),
    ...classes('order', col.order),
    ...classes('align-self', col.alignSelf),
  ];
  return `<div data-col class="${list.join(' ')}">${content(col, bootstrapRow)}</div>`;
}

function bootstrapRow(row) {
  const list = [
    'row',
    ...classes('g', row.gap),
    ...classes('row-cols', row.cols),
    ...classes('justify-content', row.justify),
    ...classes('align-items', row.alignItems),
    ...(row.reverse && !row.direction.some(([name]) => name === 'xs') ? ['flex-row-reverse'] : []),
    ...row.direction.map(([name, way]) =>
      className('flex', name, way === 'reverse' ? 'row-reverse' : 'row'),
    ),
  ];
  const children = row.children.map((col) => bootstrapCol(col, row));
  return `<div class="${list.join(' ')}">${children.join('')}</div>`;
}

export const bootstrapMarkup = ({ size, row }) =>
  `<div class="container${size && `-${size}`}">${bootstrapRow(row)}</div>`;
