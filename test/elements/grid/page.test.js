import { expect, loadPage, mount, settled, takeWarnings } from '../../helpers/index.js';
import '../../../src/elements/grid/define-col.js';
import '../../../src/elements/grid/define-container.js';
import '../../../src/elements/grid/define-row.js';
import { expectBoxes, GRID_SCRIPT, loadBare, loadGrid } from './geometry.js';

const GRID = `<ui-container><ui-row>
  <ui-col span="3" offset="3" style="padding: 5px"></ui-col><ui-col span="6"></ui-col>
</ui-row></ui-container>`;
const AT_1000 = [
  [20, 960],
  [272, 216],
  [512, 456],
];
const expectGrid = (root) => expectBoxes(root, 'ui-container, ui-col', AT_1000);

const RESET = '* { margin: 0; padding: 0; box-sizing: content-box }';
const PREFLIGHT =
  '*, ::before, ::after { box-sizing: border-box; margin: 0; padding: 0; border: 0 solid }';
const UTILITIES = '.left { margin-left: 0 } .narrow { width: 100px }';

describe('the grid in a page', () => {
  for (const [name, css] of Object.entries({
    'a bare reset': `${UTILITIES} ${RESET}`,
    "Tailwind 4's layers": `@layer theme, base, components, utilities;
      @layer base { ${PREFLIGHT} } @layer utilities { ${UTILITIES} }`,
    'a reset in a layer of its own': `@layer reset { ${RESET} } ${UTILITIES}`,
  })) {
    it(`withstands ${name}, and yields to its classes`, async () => {
      const { document } = await loadGrid(`<style>${css}</style>${GRID}`);
      expectGrid(document);
      document.querySelector('ui-container').className = 'left';
      document.querySelector('ui-col').className = 'left narrow';
      expectBoxes(document, 'ui-container, ui-col', [
        [0, 960],
        [12, 100],
        [136, 456],
      ]);
    });
  }

  it('yields to a rule that names its tag', async () => {
    const { document } = await loadGrid(`<style>ui-container { padding: 0 }</style>${GRID}`);
    expectBoxes(document, 'ui-row', [[20, 960]]);
  });

  it('works in a shadow root with a reset, and leaves no sheet behind', async () => {
    const { document } = await loadGrid('<div></div>');
    const root = document.querySelector('div').attachShadow({ mode: 'open' });
    root.innerHTML = `<style>${RESET}</style>${GRID}`;
    await settled(document);
    expectGrid(root);
    root.replaceChildren();
    expect([...root.adoptedStyleSheets, ...document.adoptedStyleSheets]).to.have.length(0);
  });

  it('keeps its sheet until the last element has left', async () => {
    const { document } = await loadGrid(`<style>${RESET}</style>${GRID}${GRID}`);
    document.querySelector('ui-container').remove();
    expectGrid(document);
    document.querySelector('ui-container').remove();
    expect(document.adoptedStyleSheets).to.have.length(0);
  });

  it('keeps its sheet in each root when grids come and go in one task', async () => {
    const { document } = await loadGrid(`<style>${RESET}</style><div></div>`);
    const root = document.querySelector('div').attachShadow({ mode: 'open' });
    document.body.insertAdjacentHTML('beforeend', GRID);
    document.querySelector('ui-container').remove();
    document.body.insertAdjacentHTML('beforeend', GRID);
    root.innerHTML = `<style>${RESET}</style>${GRID}`;
    await settled(document);
    expectGrid(root);
    root.replaceChildren();
    expectGrid(document);
    expect(root.adoptedStyleSheets).to.have.length(0);
  });

  it('brings its sheet back with the next grid, after the page has overwritten the list', async () => {
    const { document } = await loadGrid(`<style>${RESET}</style>${GRID}`);
    document.adoptedStyleSheets = [];
    document.body.insertAdjacentHTML('beforeend', GRID);
    document.querySelector('ui-container').remove();
    await settled(document);
    expectGrid(document);
  });

  it('moves to a frame, and through a document without a window', async () => {
    const container = await mount(GRID);
    const frame = await loadBare(`<style>${RESET}</style>`, 1000);
    document.implementation.createHTMLDocument().body.append(container);
    await container.updateComplete;
    frame.document.body.append(container);
    await settled(frame.document);
    expectGrid(frame.document);
    expect(document.adoptedStyleSheets).to.have.length(0);
  });

  it('passes a strict content security policy', async () => {
    const { document } = await loadPage(
      `<meta http-equiv="Content-Security-Policy" content="default-src 'self'; require-trusted-types-for 'script'">
      ${GRID_SCRIPT}<ui-row gap="0"><ui-col span="6" offset="6"></ui-col></ui-row>`,
      { width: 816 },
    );
    expectBoxes(document, 'ui-col', [[408, 400]]);
  });

  it('takes properties, set before or after upgrade, and writes no attribute', async () => {
    const { document } = await loadGrid(`<ui-row><ui-col></ui-col></ui-row>
      <script>
        Object.assign(document.querySelector('ui-row'), { gapX: 0, columns: 10, reverse: '' });
        Object.assign(document.querySelector('ui-col'), { md: 5 });
      </script>`);
    const [row, col] = document.querySelectorAll('ui-row, ui-col');
    expectBoxes(document, 'ui-col', [[500, 500]]);
    Object.assign(row, { reverse: 'false' });
    Object.assign(col, { md: undefined, span: 'lg:2', offset: 1 });
    await settled(document);
    expectBoxes(document, 'ui-col', [[100, 200]]);
    expect([...row.attributes, ...col.attributes]).to.have.length(0);
  });

  it('shows a column whose numeric span is unset the way Vue does it', async () => {
    const { document } = await loadGrid('<ui-row><ui-col></ui-col></ui-row>');
    const col = document.querySelector('ui-col');
    col.span = 0;
    await settled(document);
    expectBoxes(document, 'ui-col', [null]);
    col.removeAttribute('span');
    await settled(document);
    expectBoxes(document, 'ui-col', [[0, 1000]]);
  });

  it('shares one sheet among equal columns, and does not update them on a resize', async () => {
    const page = await loadGrid(`<ui-row gap="0">${'<ui-col md="6"></ui-col>'.repeat(2)}</ui-row>`);
    const cols = [...page.document.querySelectorAll('ui-col')];
    expect(new Set(cols.flatMap((col) => [...col.shadowRoot.adoptedStyleSheets])).size).to.equal(1);
    let updates = 0;
    cols[0].addController({ hostUpdate: () => updates++ });
    await page.resize(600);
    expectBoxes(page.document, 'ui-col', Array(2).fill([0, 600]));
    expect(updates).to.equal(0);
  });

  it('forgets old sheets while a value is animated', async () => {
    const row = await mount('<ui-row></ui-row>');
    const sheetAt = async (gap) => {
      row.gap = `${gap}px`;
      await row.updateComplete;
      return row.shadowRoot.adoptedStyleSheets[0];
    };
    const first = await sheetAt(0.5);
    await sheetAt(1);
    expect((await sheetAt(0.5)) === first).to.equal(true);
    for (let gap = 1; gap <= 1000; gap++) await sheetAt(gap);
    expect((await sheetAt(0.5)) === first).to.equal(false);
    expect(row.shadowRoot.adoptedStyleSheets).to.have.length(1);
  });
});

describe('a grid value that cannot be read', () => {
  it('is skipped, with one warning for all the elements that have it', async () => {
    const col = '<ui-col span="6 md:wide mdd:3 lg:-1"></ui-col>';
    const { document } = await loadGrid(`<ui-row gap="0">${col}${col}</ui-row>`);
    expectBoxes(document, 'ui-col', [
      [0, 500],
      [500, 500],
    ]);
    const warnings = takeWarnings();
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/<ui-col>.*span="6 md:wide mdd:3 lg:-1".*half.*fill.*xs, sm/);
  });

  for (const [tag, attributes] of Object.entries({
    'ui-container': 'size max justify hide show',
    'ui-row': 'gap gap-x gap-y cols columns direction justify align-items measure hide show',
    'ui-col': 'span xs sm md lg xl xxl offset order align-self hide show',
  })) {
    it(`hides nothing and injects nothing in any attribute of <${tag}>`, async () => {
      const names = attributes.split(' ');
      const { document } = await loadGrid(
        names.map((name) => `<${tag} ${name}="1}:host{display:none">x</${tag}>`).join(''),
      );
      const widths = [...document.querySelectorAll(tag)].map(({ offsetWidth }) => offsetWidth);
      expect(widths).to.eql(names.map(() => (tag === 'ui-container' ? 960 : 1000)));
      const warned = takeWarnings().map((text) => /cannot read ([\w-]+)=/.exec(text)[1]);
      expect(warned).to.have.members(names);
    });
  }

  it('includes a max of no width', async () => {
    const { document } = await loadGrid('<ui-container max="xs"></ui-container>');
    expectBoxes(document, 'ui-container', [[20, 960]]);
    expect(takeWarnings().join()).to.contain('max="xs"');
  });
});
