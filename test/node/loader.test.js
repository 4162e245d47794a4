// dist/auto/navgrid.js, with its other files on time, late and missing.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { after, afterEach, before, describe, it } from 'node:test';
import { parseAst } from 'rollup/parseAst';
import { launchChromium } from '../../tools/browsers/chromium.js';
import { serve } from '../../tools/serve.js';
import { FIRST_FILE, openHolding, PHONE } from './loader-helpers.js';
import { drawn } from './site-helpers.js';

const ITEMS = `<a slot="brand" href="#home">Acme</a><a id="docs" href="#docs">Docs</a>
  <ui-subnav id="shop" label="Shop"><a id="anvils" href="#anvils">Anvils</a></ui-subnav>`;
const bar = (attributes = '', items = ITEMS) =>
  `<ui-navbar id="bar" breakpoint="md" ${attributes}>${items}</ui-navbar>
  <main style="margin-top: 200px"><ui-row><ui-col md="6">Text</ui-col></ui-row></main>`;
const SHELL = `<ui-shell><ui-navbar slot="sidebar" vertical>${ITEMS}</ui-navbar><p>Text</p></ui-shell>`;
const BURGER = [375, 28];
const allButTheFirst = (name) => name !== 'navgrid';

describe('the loader', () => {
  const routes = {};
  let browser, server, site;

  before(async () => {
    [browser, server] = await Promise.all([launchChromium(), serve({ routes })]);
  });
  after(() => Promise.all([browser.close(), server.close()]));
  afterEach(async () => {
    assert.deepEqual(site?.logged ?? [], []);
    await site?.page.close();
    site = undefined;
  });

  async function open(body, { script = FIRST_FILE, policy, ...options } = {}) {
    routes['/page'] = (request, response) => {
      if (policy) response.setHeader('Content-Security-Policy', policy);
      return `<!doctype html><link rel="stylesheet" href="/dist/navgrid.css">
        <script type="module" src="${script}"></script><body ${policy ? '' : 'style="margin: 0"'}>${body}`;
    };
    site = await openHolding(browser, `${server.url}/page`, options);
    await site.page.waitForSelector('ui-row:defined, ui-navbar:defined, #ready');
    return site;
  }
  const clickButton = (name) =>
    site.page.locator(`::-p-aria([name="${name}"][role="button"])`).click();
  const hasComeToAnEnd = () => site.page.waitForNetworkIdle({ idleTime: 200 });

  it('starts with a file that imports nothing, and exports what navgrid.js does', async () => {
    const { body } = parseAst(readFileSync(`.${FIRST_FILE}`, 'utf8'));
    assert.equal(body.filter(({ source }) => source).length, 0);
    const { page } = await open(bar());
    const exportsOf = (file) => page.evaluate(`import('${file}').then(Object.keys)`);
    assert.deepEqual(await exportsOf(FIRST_FILE), await exportsOf('/dist/navgrid.js'));
  });

  it('fetches no element or feature that the page does not use', async () => {
    await open(bar('position="sticky" container variant="plain" drilldown="false"'));
    await clickButton('Shop');
    await hasComeToAnEnd();
    assert.deepEqual(site.fetched.toSorted(), ['address', 'input', 'navgrid', 'scrolling']);
  });

  it('fetches nothing more for a grid alone', async () => {
    await open('<ui-row><ui-col>Text</ui-col></ui-row>');
    await hasComeToAnEnd();
    assert.deepEqual(site.fetched, ['navgrid']);
  });

  it("fetches a bar's feature when its attribute first appears", async () => {
    const ASKING = {
      arrangements: 'layout="centered"',
      current: 'current="url"',
      drawer: 'menu="drawer"',
      drilldown: 'drilldown',
      filter: 'filter',
      'from-list': 'from-list',
      'icons-on-top': 'icon-position="top"',
      'menu-keep': 'menu-keep="end"',
      morph: 'transition="morph"',
      overflow: 'overflow="more"',
      remember: 'remember="key"',
      reveal: 'vertical',
      column: 'vertical position="sticky"',
      variants: 'variant="pills"',
      'view-all': 'drilldown view-all-label="All"',
      visibility: 'hide="print"',
    };
    await open(bar());
    for (const [name, attribute] of Object.entries(ASKING)) {
      assert.ok(!site.fetched.includes(name), `${name} came unasked`);
      await site.page.evaluate((text) => {
        document.body.insertAdjacentHTML('beforeend', `<ui-navbar ${text}></ui-navbar>`);
        return document.body.lastElementChild.updateComplete;
      }, attribute);
      assert.ok(site.fetched.includes(name), `${attribute} did not fetch ${name}`);
    }
  });

  it('keeps the waiting look until what decides the layout has come, and shifts nothing', async () => {
    const { page } = await open(bar('layout="two-rows" variant="underline" position="sticky"'), {
      held: allButTheFirst,
    });
    assert.equal(await page.$eval('#shop', (subnav) => subnav.shadowRoot), null);
    await site.expectShown('#docs');
    await site.release();
    assert.equal(await page.evaluate('shift'), 0);
    await clickButton('Shop');
    await site.expectShown('#anvils');
  });

  it('does the same for a bar that comes after others have been drawn', async () => {
    const { page } = await open(bar(), { held: (name) => name === 'arrangements' });
    await drawn(page);
    await page.evaluate((items) => {
      const markup = `<ui-navbar id="late" layout="two-rows">${items}</ui-navbar>`;
      document.body.insertAdjacentHTML('beforeend', markup);
    }, ITEMS);
    const height = () => page.$eval('#late', (late) => late.offsetHeight);
    const waiting = await height();
    await site.release();
    assert.equal(await height(), waiting);
  });

  it('has updateComplete wait for the feature that a new value asks for', async () => {
    const { page } = await open(bar(), { held: (name) => name === 'current' });
    await drawn(page);
    const mark = page.$eval('#bar', async (navbar) => {
      location.hash = 'docs';
      navbar.current = 'url';
      await navbar.updateComplete;
      return document.getElementById('docs').ariaCurrent;
    });
    await page.waitForFunction(() => location.hash);
    await site.release();
    assert.equal(await mark, 'page');
  });

  it('opens a waiting bar on a click on its burger, and keeps it open', async () => {
    const { page } = await open(bar('variant="pills"'), { held: allButTheFirst, viewport: PHONE });
    await page.mouse.click(...BURGER);
    await site.expectShown('#docs');
    await site.release();
    assert.equal(await page.$eval('#bar', (navbar) => navbar.open), true);
    await site.expectShown('#docs');
  });

  for (const [how, close] of Object.entries({
    Escape: (page) => page.keyboard.press('Escape'),
    'a click outside': (page) => page.mouse.click(600, 500),
    'a click on a link': (page) => page.click('#anvils'),
  })) {
    it(`closes a panel on ${how}, before its second file and after`, async () => {
      const { page } = await open(bar('trigger="click"'), { held: allButTheFirst });
      await clickButton('Shop');
      await site.expectShown('#anvils');
      await close(page);
      await site.expectShown('#anvils', false);

      await clickButton('Shop');
      await site.release();
      await hasComeToAnEnd();
      await site.expectShown('#anvils');
      await close(page);
      await site.expectShown('#anvils', false);
    });
  }

  it('closes one level for each Escape before its second file', async () => {
    const { page } = await open(bar(), { held: allButTheFirst, viewport: PHONE });
    await clickButton('Menu');
    await clickButton('Shop');
    await site.expectShown('#anvils');
    await page.keyboard.press('Escape');
    await site.expectShown('#anvils', false);
    await site.expectShown('#docs');
    await page.keyboard.press('Escape');
    await site.expectShown('#docs', false);
  });

  it('opens a panel for a mouse that came to rest before the second file', async () => {
    const { page } = await open(bar(), { held: allButTheFirst });
    await page.hover('#shop');
    await site.release();
    await site.expectShown('#anvils');
  });

  it('opens a drawer under the bar until its file has come', async () => {
    const { page } = await open(bar('menu="drawer"'), { held: allButTheFirst, viewport: PHONE });
    await clickButton('Menu');
    await site.expectShown('#docs');
    await site.release();
    await page.waitForSelector('#bar >>> dialog:modal');
    await site.expectShown('#docs');
  });

  it('finds elements in shadow roots, whenever those are attached', async () => {
    const { page } = await open(`<div id="ready"><template shadowrootmode="open">
      <ui-pagination pages="3"></ui-pagination></template></div><p id="app">Text</p>`);
    await page.waitForFunction(() => customElements.get('ui-pagination'));
    assert.ok(!site.fetched.includes('breadcrumb'));
    await page.$eval('#app', (app) => void app.attachShadow({ mode: 'open' }));
    await page.$eval('#app', (app) => {
      app.shadowRoot.innerHTML = '<div><ui-breadcrumb><a href="/">Home</a></ui-breadcrumb></div>';
    });
    await page.waitForFunction(() => customElements.get('ui-breadcrumb'));
  });

  it('leaves every link in reach when files are missing, and names each once', async () => {
    const list = '<ul><li><a id="docs" href="#docs">Docs</a></li></ul>';
    await open(bar('menu="drawer" from-list', list).repeat(2), {
      held: allButTheFirst,
      viewport: PHONE,
    });
    await site.fail();
    await site.page.mouse.click(...BURGER);
    await site.expectShown('#docs');
    await hasComeToAnEnd();
    const named = site.logged.splice(0).map((text) => /its file "(.+?)"/.exec(text)[1]);
    assert.deepEqual(named.toSorted(), ['drawer', 'from-list', 'input']);
  });

  it("shows a phone the sidebar's links when the shell's file is missing", async () => {
    await open(SHELL, { held: (name) => name === 'shell', viewport: PHONE });
    await site.expectShown('#docs', false);
    await site.fail();
    await site.expectShown('#docs');
    assert.match(site.logged.splice(0).join(), /^navgrid: could not load its file "shell"/);
  });

  it('runs once when its address has a query, as a CMS writes it', async () => {
    await open(bar('menu="drawer"'), { script: `${FIRST_FILE}?ver=6.7`, viewport: PHONE });
    await drawn(site.page);
    await clickButton('Menu');
    await site.page.waitForSelector('#bar >>> dialog:modal');
    assert.equal(site.fetched.filter((name) => name === 'navgrid').length, 1);
  });

  it('works from another origin, under a strict policy', async (t) => {
    const allow = (request, response) =>
      void response.setHeader('Access-Control-Allow-Origin', '*');
    const files = readdirSync('dist/auto').map((file) => [`/dist/auto/${file}`, allow]);
    const other = await serve({ routes: Object.fromEntries(files) });
    t.after(() => other.close());
    const policy = `default-src 'none'; script-src ${other.url}; style-src 'self'; require-trusted-types-for 'script'`;
    await open(SHELL, { script: other.url + FIRST_FILE, policy });
    await drawn(site.page);
    await clickButton('Shop');
    await site.expectShown('#anvils');
  });

  it('shares a page with navgrid-all.js', async () => {
    await open(
      `${bar('overflow="more"')}<script type="module" src="/dist/navgrid-all.js"></script>`,
    );
    await drawn(site.page);
    await clickButton('Shop');
    await site.expectShown('#anvils');
    await site.page.keyboard.press('Escape');
    await site.expectShown('#anvils', false);
  });
});
