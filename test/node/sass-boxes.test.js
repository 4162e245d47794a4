// The Sass mixins against the elements, in a browser.
import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import fc from 'fast-check';
import * as sass2 from 'sass';
import * as sass1 from '../libraries/sass-1.js';
import { serve } from '../../tools/serve.js';
import { drawn, watchedPage } from './site-helpers.js';

let html;
const { url, close } = await serve({ root: 'dist', routes: { '/grids.html': () => html } });
after(close);
const { page, problems } = await watchedPage(url);

const SCRIPT = '<script type="module" src="navgrid.js"></script>';
const STYLESHEET = '<link rel="stylesheet" href="navgrid.css">';

const compile = (sass, source) =>
  `<style>${
    sass.compileString(`@use 'styles' as nv; ${source}`, {
      loadPaths: ['.'],
      logger: sass.Logger.silent,
    }).css
  }</style>`;

/** The boxes of the columns in each section, on a narrow and on a wide page. */
async function boxesOf(markup) {
  html = `<!doctype html><style>section { position: absolute; inset: 0 0 auto } i { display: block; width: 31px; height: 9px }</style>${markup}`;
  await page.goto(`${url}/grids.html`);
  const boxes = [];
  for (const width of [600, 1100]) {
    await page.setViewport({ width, height: 600 });
    await drawn(page);
    boxes.push(
      ...(await page.$$eval('section', (sections) =>
        sections.map((section) =>
          [...section.querySelectorAll('[data-col]')].flatMap((col) => {
            const { x, y, width } = col.getBoundingClientRect();
            return [x, y, width];
          }),
        ),
      )),
    );
  }
  assert.deepEqual(problems(), []);
  return boxes;
}

function assertSame(actual, expected, describeAt = String) {
  assert.equal(actual.length, expected.length);
  actual.forEach((numbers, at) => {
    const isNear = numbers.every((number, index) => Math.abs(number - expected[at][index]) < 0.1);
    assert.ok(isNear, `${numbers}\nis not\n${expected[at]}\nin ${describeAt(at)}`);
  });
}

const SHARES = ['1', '3', '4', '6', '12', '1.5', '0.5 columns', '1/5', '2/3', 'half', 'one-third'];
const WIDTHS = ['140px', '9em', '21vw', 'clamp(90px, 20vw, 200px)', 'var(--Side)'];
const GAPS = ['0', '1', '4', '0px', '7px', '1.5em', '2vw', 'min(3vw, 20px)', 'var(--Space)'];
const maybe = (...values) => fc.option(fc.constantFrom(...values), { freq: 2 });

const { row: anyRow } = fc.letrec((tie) => ({
  row: fc.record({
    gap: maybe(...GAPS),
    columns: maybe(10, 16),
    cols: fc.array(tie('col'), { minLength: 1, maxLength: 4 }),
  }),
  col: fc.record({
    span: fc.constantFrom(...SHARES, ...WIDTHS, 'auto', 'fill'),
    wide: maybe(...SHARES, ...WIDTHS),
    offset: maybe('0', '1', '1/5', 'auto'),
    style: fc.constantFrom('', '', 'font-size: 11px', '--nv-gutter: 0', '--nv-gutter: 1em'),
    row: fc.option(tie('row'), { freq: 2, maxDepth: 2, depthIdentifier: 'rows' }),
  }),
}));
const rows = fc.sample(anyRow, { numRuns: 40, seed: 16, unbiased: true });

// Inside `auto` and `fill`, a nested row's width would depend on how its content is measured.
const nestedRow = ({ row, span }) => !/auto|fill/.test(span) && row;
const attributes = (values) =>
  Object.entries(values)
    .map(([name, value]) => (value ? ` ${name}="${value}"` : ''))
    .join('');

function asElements({ gap, columns, cols }) {
  const children = cols.map((col) => {
    const { span, wide, offset, style } = col;
    const content = nestedRow(col) ? asElements(col.row) : '<i></i>';
    return `<ui-col data-col${attributes({ span, md: wide, offset, style })}>${content}</ui-col>`;
  });
  return `<ui-row${attributes({ gap, columns })}>${children.join('')}</ui-row>`;
}

/** The same grid by mixins, in which a column that holds a row is that row. */
function asMixins(rules, { gap, columns, cols }, name) {
  rules.push(`.${name} { @include nv.row($gap: ${gap}, $columns: ${columns ?? 12}) }`);
  const children = cols.map((col, index) => {
    const { span, wide, offset, style } = col;
    const own = `${name}-${index}`;
    const wider = wide ? `@include nv.from(md) { @include nv.col(${wide}) }` : '';
    rules.push(`.${own} { @include nv.col(${span}, ${offset}); ${wider} }`);
    const content = nestedRow(col) ? asMixins(rules, col.row, own) : '<i></i>';
    return `<div data-col${attributes({ class: own, style })}>${content}</div>`;
  });
  return children.join('');
}

const section = (markup) => `<section style="--Side: 120px; --Space: 13px">${markup}</section>`;
// A column is as high as its line, and a row that it holds is not: only a row that is both stretches.
const TOP = '<style>[data-col] { align-content: start }</style>';
const expected = await boxesOf(SCRIPT + rows.map((row) => section(asElements(row))).join(''));

for (const [name, sass] of Object.entries({ 'Sass 1': sass1, 'Sass 2': sass2 })) {
  describe(`the mixins under ${name}`, () => {
    it('give the boxes of the elements, with or without the page stylesheet', async () => {
      const rules = [];
      const body = rows
        .map((row, at) => section(`<div class="r${at}">${asMixins(rules, row, `r${at}`)}</div>`))
        .join('');
      const markup = TOP + compile(sass, rules.join('\n')) + body;
      assert.match(body, /class="r\d+-\d-\d"/);
      for (const head of ['', STYLESHEET]) {
        const describeAt = (at) => asElements(rows[at % rows.length]);
        assertSame(await boxesOf(head + markup), expected, describeAt);
      }
    });

    it('mix with the elements', async () => {
      const styles = compile(
        sass,
        `.row { @include nv.row(2) } .half { @include nv.col(6); @include nv.row(5) }
        .whole { @include nv.col(12) } x-host::part(row) { @include nv.row(2) }`,
      );
      const halves = '<ui-col data-col span="6"></ui-col>'.repeat(2);
      const cards = (first) => `<ui-row cols="9rem">${first}<p data-col></p></ui-row>`;
      const pairs = [
        [`<div class="row">${halves}</div>`],
        [`<ui-row gap="2">${'<div data-col class="half"></div>'.repeat(2)}</ui-row>`],
        [
          `<x-host><template shadowrootmode="open"><div part="row"><slot></slot></div></template>${halves}</x-host>`,
        ],
        [
          cards('<div data-col class="whole"></div>'),
          cards('<ui-col data-col span="12"></ui-col>'),
        ],
      ];
      const plain = `<ui-row gap="2">${halves}</ui-row>`;
      assertSame(
        await boxesOf(SCRIPT + styles + pairs.map(([mixed]) => section(mixed)).join('')),
        await boxesOf(SCRIPT + pairs.map(([, same = plain]) => section(same)).join('')),
      );
    });
  });
}
