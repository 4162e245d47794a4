import { expect, settled, until } from '../../helpers/index.js';
import { contentBox, differs, expectBoxes, GRID_SCRIPT, loadBare } from './geometry.js';
import { navgridMarkup, randomGrids, WIDTHS } from './random-grids.js';

const STYLESHEET = '<link rel="stylesheet" href="/dist/navgrid.css">';
const RESET = '<style>* { margin: 0; padding: 0; box-sizing: content-box }</style>';

const boxes = (section) =>
  [...section.querySelectorAll('*')].map((element) => contentBox(element, section));

/** Asserts that markup is laid out the same with the stylesheet alone as with the script too. */
async function expectNoShift(examples) {
  const body = `${STYLESHEET}${RESET}<style>section { position: absolute; inset: 0 0 auto }</style>
    ${examples.map((markup) => `<section>${markup}</section>`).join('')}`;
  const before = await loadBare(body);
  const after = await loadBare(GRID_SCRIPT + body);
  expect(before.document.querySelector('ui-col:defined')).to.equal(null);
  expect(after.document.querySelector('ui-col:not(:defined)')).to.equal(null);
  const faults = [];
  for (const width of WIDTHS) {
    await Promise.all([before.resize(width), after.resize(width)]);
    const expected = [...after.document.querySelectorAll('section')].map(boxes);
    before.document.querySelectorAll('section').forEach((section, index) => {
      const shifts = boxes(section).some((box, at) => differs(box, expected[index][at], 0.1));
      if (shifts) faults.push(`${width}px: ${examples[index]}`);
    });
  }
  faults.sort((a, b) => a.length - b.length);
  expect(faults.length, faults.slice(0, 3).join('\n')).to.equal(0);
}

describe('navgrid.css', function () {
  this.timeout(120_000);

  it('lays 200 random grids out as the script does', () =>
    expectNoShift(randomGrids(200, 3, { stylesheetOnly: true }).map(navgridMarkup)));

  it('does so for the attributes that Bootstrap has no class for', () => {
    const cols = '<ui-col span="8">a</ui-col><ui-col span="8">b</ui-col>';
    const rows = ['nowrap', 'nowrap="false"', 'gap="5" gap-x="1"', 'gap-y="3"'];
    const ranges = ['from-lg', 'below-md', 'below-sm from-xl', 'print'];
    const containers = ['justify="start"', 'justify="end"', 'fluid="false"', 'hidden'];
    return expectNoShift([
      ...rows.map((attributes) => `<ui-row ${attributes}>${cols}</ui-row>`),
      ...containers.map((attributes) => `<ui-container ${attributes}>a</ui-container>`),
      ...ranges.flatMap((range) =>
        ['hide', 'show'].flatMap((name) => [
          `<ui-container ${name}="${range}">a</ui-container>`,
          `<ui-row ${name}="${range}">${cols}</ui-row>`,
          `<ui-row><ui-col md="6" ${name}="${range}">a</ui-col>${cols}</ui-row>`,
        ]),
      ),
      `<ui-row cols="md:2"><h2>a</h2><p>b</p><ui-col hidden>c</ui-col></ui-row>`,
      `<ui-row style="--nv-gutter: 0">${cols}</ui-row>`,
      ...['gutter: 0', 'gutter: 3em', 'container-padding: 0', 'container-padding: 2em'].map(
        (token) => `<ui-container style="--nv-${token}"><ui-row>${cols}</ui-row></ui-container>`,
      ),
      ...['12rem', '20rem'].map((width) => `<ui-row cols="${width}"><p>a</p><p>b</p></ui-row>`),
      `<ui-row dir="rtl"><ui-col span="3" offset="2">a</ui-col></ui-row>`,
    ]);
  });

  it('does so for every example of the manual', async () => {
    const pages = ['README', 'docs/grid', 'docs/from-bootstrap', 'docs/frameworks', 'docs/pages'];
    const texts = await Promise.all(pages.map(async (page) => (await fetch(`/${page}.md`)).text()));
    const tags = new Set(texts.join().match(/<ui-(container|row|col) [^>]*>/g));
    expect(tags.size).to.be.above(30);
    const cards = '<ui-col>Card</ui-col><p>Card</p><ul class="nv-contents"><li>Card</li></ul>';
    const examples = [...tags].map((tag) => {
      if (tag.startsWith('<ui-container')) return `${tag}Text</ui-container>`;
      if (tag.startsWith('<ui-row')) return `${tag}${cards.repeat(2)}</ui-row>`;
      return `<ui-row>${tag}Text</ui-col><ui-col>Two<br>lines</ui-col></ui-row>`;
    });
    const blocks = texts.join().match(/^<ui-row.*\n( .*\n)+<\/ui-row>/gm);
    await expectNoShift([...examples, ...blocks]);
  });

  it('is switched off by the main entry, and nothing else is', async () => {
    const own = '<style>@media not print { ui-col { height: 9px } }</style>';
    const body = `${own}${STYLESHEET}<ui-row gap="0"><ui-col span="6"></ui-col></ui-row>`;
    // WebKit lists adopted sheets too.
    const rulesOf = ({ document, window }) =>
      [...document.styleSheets]
        .filter(({ ownerNode }) => ownerNode)
        .flatMap((sheet) => [...sheet.cssRules])
        .filter(({ media }) => !media || window.matchMedia(media.mediaText).matches)
        .map(({ cssText }) => cssText);
    const before = await loadBare(body, 1000);
    const after = await loadBare(
      `<script type="module" src="/src/index.ts"></script>${body}`,
      1000,
    );
    const others = rulesOf(before).filter((text) => !text.includes('[span~='));
    expect(others).to.have.length(rulesOf(before).length - 1);
    expect(rulesOf(after)).to.eql(others);
    expectBoxes(after.document, 'ui-col', [[0, 500]]);
  });

  it('hides nothing for a `show` that it cannot read', async () => {
    const { document } = await loadBare(
      `${STYLESHEET}<ui-row gap="0"><ui-col show="mdd">a</ui-col><ui-col show="lg, xs">b</ui-col></ui-row>`,
      1000,
    );
    expectBoxes(document, 'ui-col', [
      [0, 500],
      [500, 500],
    ]);
  });

  it('lets go of an element once it is defined', async () => {
    const { document } = await loadBare(
      `${STYLESHEET}${GRID_SCRIPT}<ui-row gap="0"><ui-col span="6" hide="lg">a</ui-col></ui-row>`,
      1000,
    );
    const col = await until(() => document.querySelector('ui-col:defined'));
    Object.assign(col, { span: 3, hide: null });
    await settled(document);
    expectBoxes(document, 'ui-col', [[0, 250]]);
  });
});
