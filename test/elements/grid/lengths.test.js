import fc from 'fast-check';
import { expect, mount, settled, takeWarnings } from '../../helpers/index.js';
import '../../../src/elements/grid/define-col.js';
import '../../../src/elements/grid/define-container.js';
import '../../../src/elements/grid/define-row.js';
import { cols, expectBoxes, lays, loadGrid } from './geometry.js';

/* prettier-ignore */
describe('any CSS length', () => {
  lays('as a gap',
    ['2vw', 'calc(1rem + 4px)', '0 MD: Clamp( 1px , 2vw,\n 40px )', 'var(--Space)', 'var(--none, 20px)']
      .map((gap) => `<ui-row gap="${gap}" style="--Space: 20px; --space: 90px">${cols('span="6"', 'span="6"')}</ui-row>`).join(''),
    { 1000: Array(5).fill([[0, 490], [510, 490]]).flat() });
  lays('as a max',
    ['50vw', 'min(500px, 90%)', 'var(--Text)', '31.25 REM'].map((max) => `<ui-container max="${max}" style="--Text: 500px"></ui-container>`).join(''),
    { 1000: Array(4).fill([250, 500]) }, 'ui-container');
  lays('as a span, with a column that takes the rest',
    `<ui-row>${cols('span="md:240px lg:calc(100% / 4 + 50px)"', '')}</ui-row>`,
    { 600: [[0, 600], [0, 600]], 800: [[0, 240], [264, 536]], 1000: [[0, 300], [324, 676]] });
  lays('as a span that is never wider than the row, nor stretched by its content',
    '<ui-row><ui-col span="30rem"><div style="width: 2000px"></div></ui-col></ui-row>',
    { 320: [[0, 320]], 800: [[0, 480]] });
});

describe('cols as a least width', () => {
  it('gives as many equal columns as fit, for random widths and gaps', async () => {
    const samples = fc.sample(
      fc.record({
        width: fc.integer({ min: 100, max: 1900 }),
        // Never an exact fit, where rounding would decide.
        least: fc.integer({ min: 30, max: 500 }).map((least) => least + 0.37),
        gap: fc.integer({ min: 0, max: 40 }),
        tags: fc.array(fc.constantFrom('ui-col', 'figure', 'button', 'canvas'), { minLength: 1 }),
        more: fc.constantFrom('', 'measure="self"', 'reverse', 'dir="rtl"', 'reverse dir="rtl"'),
      }),
      { numRuns: 150, seed: 5, unbiased: true },
    );
    const markup = samples.map(
      ({ width, least, gap, tags, more }) =>
        `<ui-row cols="${least}px" gap="${gap}px" style="width: ${width}px" ${more}>
          ${tags.map((tag) => `<${tag}></${tag}>`).join('')}</ui-row>`,
    );
    const { document } = await loadGrid(markup.join(''), 2000);
    document.querySelectorAll('ui-row').forEach((row, index) => {
      const { width, least, gap, tags, more } = samples[index];
      const count = Math.max(1, Math.floor((width + gap) / (least + gap)));
      const each = (width + gap) / count - gap;
      const fromRight = more.includes('reverse') !== more.includes('rtl');
      const left = row.getBoundingClientRect().x;
      const expected = tags.map((_, at) => {
        const start = (at % count) * (each + gap);
        return [left + (fromRight ? width - start - each : start), each];
      });
      expectBoxes(row, ':scope > *', expected);
    });
  });

  it('leaves the text of a reversed row, and its padding, as they were', async () => {
    const row = await mount(`<ui-row cols="10rem" reverse style="padding-inline-start: 9px">
      <p>a</p><p dir="rtl">b</p></ui-row>`);
    const directions = [...row.children].map((child) => getComputedStyle(child).direction);
    expect([...directions, getComputedStyle(row).paddingLeft]).to.eql(['ltr', 'rtl', '9px']);
  });

  /* prettier-ignore */
  {
    lays('changes to and from a count, where spans work again',
      `<ui-row gap="0" cols="1 sm:200px lg:2">${cols('', 'lg="3"', 'offset="lg:1"')}</ui-row>`,
      { 500: [[0, 500], [0, 500], [0, 500]], 810: [[0, 202.5], [202.5, 202.5], [405, 202.5]], 1200: [[0, 600], [600, 300], [100, 600]] });
    lays('hides a column, or gives it a whole line',
      `<ui-row gap="0" cols="200px" columns="6">${cols('', 'span="0"', 'span="6"', 'span="1/1 md:0"', '')}</ui-row>`,
      { 600: [[0, 200], null, [0, 600], [0, 600], [0, 200]], 800: [[0, 200], null, [0, 800], null, [0, 200]] });
  }

  it('ignores any other span, with a warning', async () => {
    const spans = ['span="6"', 'md="fill"', 'span="auto"', 'span="90px"'];
    const { document } = await loadGrid(
      `<ui-row gap="0" cols="1 md:250px">${cols(...spans)}</ui-row>`,
    );
    expectBoxes(
      document,
      'ui-col',
      [0, 250, 500, 750].map((x) => [x, 250]),
    );
    expect(takeWarnings().map((text) => /read (.*)\. .*whole line/.exec(text)[1])).to.eql(spans);
  });

  it('is followed by the columns when it is set later', async () => {
    const { document } = await loadGrid(`<ui-row gap="0">${cols('span="12"', '')}</ui-row>`);
    document.querySelector('ui-row').cols = '250px';
    await settled(document);
    expectBoxes(document, 'ui-col', [
      [0, 1000],
      [0, 250],
    ]);
  });
});

describe('a length from anywhere', () => {
  /** The properties that each rule declares, in order. */
  const outline = (rules) =>
    [...rules].map((rule) => (rule.style ? [...rule.style].join() : outline(rule.cssRules)));
  const outlineOf = (element) =>
    JSON.stringify(outline(element.shadowRoot.adoptedStyleSheets[0].cssRules));

  const pieces =
    `( ) ) var(--a, url( calc( 1px ; { } [ ] " ' \\ /* */ / * $& $\` $' !important color:red a{ @x`.split(
      ' ',
    );
  const middle = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 4 });
  const texts = fc
    .sample(fc.tuple(fc.constantFrom('var(--a,', 'calc(', '1'), middle), { numRuns: 400, seed: 9 })
    .map(([start, rest]) => `${start}${rest}${start === '1' ? 'px' : ')'}`);

  for (const [tag, property] of [
    ['ui-container', 'max'],
    ['ui-row', 'gap'],
    ['ui-row', 'cols'],
    ['ui-col', 'span'],
  ]) {
    it(`adds and loses no declaration or rule, as ${property}`, async () => {
      // `hide` writes the sheet's last rule, which anything left open would swallow.
      const element = await mount(`<${tag} hide="print"></${tag}>`);
      const outlineFor = async (value) => {
        element[property] = value;
        await element.updateComplete;
        return outlineOf(element);
      };
      const [refused, accepted] = [await outlineFor(null), await outlineFor('var(--a)')];
      const seen = new Set();
      for (const text of texts) {
        seen.add(await outlineFor(text));
        expect([refused, accepted], text).to.include.members([...seen]);
      }
      expect(seen.size).to.equal(2);
      expect(takeWarnings()).not.to.eql([]);
    });
  }

  it('is refused if it is no length', async () => {
    const values = '5% -1px 0px 2furlongs calc(1px calc(1s) calc(2) fit-content(9px) 1fr'.split(
      ' ',
    );
    const { document } = await loadGrid(cols(...values.map((value) => `span="${value}"`)));
    expectBoxes(document, 'ui-col', Array(values.length).fill([0, 1000]));
    expect(takeWarnings()).to.have.length(values.length);
  });
});
