// What navgrid costs the page around it, as counts. Times belong to the benchmark.
import assert from 'node:assert/strict';
import { after, afterEach, before, test } from 'node:test';
import { openLab } from '../../bench/lab.js';
import { ARTICLE, NAVBAR, WRAPPED } from '../../bench/pages.js';
import { restyledByClass } from '../../bench/rows/page.js';
import { grids, NAVGRID_ALL } from '../../bench/sides.js';
import { measureSizes } from '../../tools/sizes.js';

const ICON = '<svg viewBox="0 0 8 8"></svg>';
const WRAPPERS = `<style>.boxless { display: contents }</style><ui-navbar><div class="boxless"><a href="#">One</a></div>
  <div style="display: contents"><a href="#">Two</a></div></ui-navbar>`;
const PAGES = {
  'a bar': NAVBAR + ARTICLE,
  'a bar with wrappers': WRAPPERS + ARTICLE,
  'a mini shell': `<ui-shell sidebar="mini"><ui-navbar slot="sidebar" vertical><a href="#">${ICON} Home</a></ui-navbar>
    <ui-breadcrumb><a href="#">Home</a></ui-breadcrumb><ui-pagination pages="3"></ui-pagination>${ARTICLE}</ui-shell>`,
};

let lab;
before(async () => (lab = await openLab()));
afterEach(() => lab.closeTabs());
after(() => lab.close());

async function open(body, width) {
  const tab = await lab.tab(NAVGRID_ALL, body, width);
  await tab.start();
  return tab;
}

for (const [name, body] of Object.entries(PAGES)) {
  test(`a class that no rule uses restyles next to nothing, with ${name}`, async () => {
    const count = await restyledByClass(await open(body));
    assert.ok(count <= 5, `${count} elements`);
  });
}

test('a selector that would undo that is noticed', async () => {
  const count = await restyledByClass(await open(`<style>[class] a { top: 0 }</style>${ARTICLE}`));
  assert.ok(count >= 4000, `${count} elements`);
});

test('opening the collapsed menu restyles it once', async () => {
  const tab = await open(NAVBAR.replace('position="sticky"', 'breakpoint="always"'));
  const restyledBy = (change) => tab.restyled(() => tab.page.$eval('ui-navbar', change));
  const opening = await restyledBy((bar) => (bar.open = true));
  const whole = await restyledBy((bar) => bar.style.setProperty('--nv-bg', 'gold'));
  assert.ok(opening < 1.5 * whole, `${opening} elements, of ${whole}`);
});

test('an update that changes nothing restyles nothing', async () => {
  const tab = await open(NAVBAR);
  await restyledByClass(tab);
  const update = (menus) => menus.forEach((menu) => menu.requestUpdate());
  assert.equal(await tab.restyled(() => tab.page.$$eval('ui-navbar,ui-subnav', update)), 0);
});

test('crossing a breakpoint restyles the columns, and not the rest of the page', async () => {
  const tab = await open(NAVBAR + grids.navgrid.markup(40) + ARTICLE);
  const count = await tab.restyled(() => tab.page.setViewport({ width: 980, height: 800 }));
  assert.ok(count >= 40 && count < 1000, `${count} elements`);
});

for (const [name, body] of Object.entries({
  'in their style attributes': WRAPPED,
  'by a rule': `<style>[id] { display: contents }</style>${WRAPPED.replace(/ style=".*?"/g, '')}`,
})) {
  test(`wrappers that have no box ${name} share a sheet`, async () => {
    const { page } = await open(body);
    assert.ok((await page.evaluate(() => document.adoptedStyleSheets.length)) <= 10);
    const paddings = await page.$$eval('a', (links) =>
      links.map((it) => getComputedStyle(it).paddingLeft),
    );
    assert.deepEqual(new Set(paddings), new Set(['12px']));
  });
}

test('a bar is measured once as the page starts', async () => {
  const counter = `<script>
    const { toggle } = DOMTokenList.prototype;
    window.measured = 0;
    DOMTokenList.prototype.toggle = function (name, on) {
      if (name === 'measuring' && on) measured++;
      return toggle.call(this, name, on);
    };
  </script>`;
  const { page } = await open(counter + NAVBAR, 412);
  assert.equal(await page.evaluate('measured'), 1);
});

test('each subnav updates once as the page starts', async () => {
  const counter = `<script>
    window.updates = [];
    const { define } = customElements;
    customElements.define = function (tag, type) {
      const { updated } = type.prototype;
      type.prototype.updated = function (changed) {
        if (tag === 'ui-subnav' && this.getRootNode() === document) updates.push(this.label);
        updated.call(this, changed);
      };
      define.call(this, tag, type);
    };
  </script>`;
  const { page } = await open(counter + NAVBAR, 412);
  const labels = await page.$$eval('ui-subnav', (groups) => groups.map(({ label }) => label));
  assert.deepEqual((await page.evaluate('updates')).toSorted(), labels.toSorted());
});

test('the grid alone stays within 8,750 bytes, whatever the budget says', async () => {
  const bytes = (await measureSizes())['container + row + col'];
  assert.ok(bytes <= 8750, `${bytes} bytes`);
});
