// The built bundles in whole pages: from disk, under a strict policy, and loaded twice.
import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../../tools/browsers/chromium.js';
import { serve } from '../../tools/serve.js';

const BODY = `
  <ui-navbar position="sticky" container menu="drawer" current="url">
    <a slot="brand" href="/">Acme</a>
    <a href="/docs">Docs</a>
    <ui-subnav label="Products"><a href="/anvils">Anvils</a><hr>
      <ui-subnav label="Rockets"><a href="/rockets/small">Small</a></ui-subnav></ui-subnav>
    <ui-subnav><a slot="label" href="/services">Services</a><a href="/services/repair">Repair</a></ui-subnav>
    <a slot="end" href="/login">Log in</a>
  </ui-navbar>
  <ui-container><ui-row gap="3"><ui-col md="8">Article</ui-col><ui-col md="4">Sidebar</ui-col></ui-row></ui-container>`;
const html = (head, body = BODY) => `<!doctype html><meta charset="utf-8">${head}<body>${body}`;
const moduleTag = (name) => `<script type="module" src="/dist/${name}"></script>`;
const CLASSIC = '<script src="/dist/navgrid.global.js"></script>';
const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";

describe('a page with a script tag', () => {
  let browser, server, folder, finishList;

  before(async () => {
    browser = await launchChromium();
    folder = mkdtempSync(join(tmpdir(), 'navgrid-'));
    server = await serve({
      routes: {
        '/strict': (request, response) => {
          response.setHeader('Content-Security-Policy', POLICY);
          return html(
            `<link rel="stylesheet" href="/dist/navgrid.css">${moduleTag('navgrid-all.js')}`,
          );
        },
        '/twice': html(CLASSIC + moduleTag('navgrid.js') + moduleTag('navgrid-all.js')),
        '/streamed': async (request, response) => {
          response.write(
            html(
              CLASSIC,
              '<ui-navbar from-list><ul><li><a href="/a">A</a></li><li>B<ul><li><a href="/c">C',
            ),
          );
          await new Promise((resolve) => (finishList = resolve));
          return '</a></li></ul></li><li><a href="/d">D</a></li></ul></ui-navbar>';
        },
      },
    });
  });
  after(async () => {
    await browser.close();
    await server.close();
    rmSync(folder, { recursive: true });
  });

  const shown = (page, selector) =>
    page.waitForFunction(
      (wanted) => document.querySelector(wanted).checkVisibility(),
      {},
      selector,
    );
  const clickButton = (page, name) =>
    page.locator(`::-p-aria([name="${name}"][role="button"])`).click();
  const columnWidths = (page) =>
    page.$$eval('ui-col', (columns) =>
      columns.map((column) => Math.round(column.getBoundingClientRect().width)),
    );

  /** Uses the page wide and narrow, and fails on anything that it logs. */
  async function use(url, more) {
    const page = await browser.newPage();
    const logged = [];
    page.on('console', (message) => logged.push(message.text()));
    page.on('pageerror', (error) => logged.push(error.message));
    await page.setViewport({ width: 1280, height: 700 });
    await page.goto(url);
    await clickButton(page, 'Products');
    await clickButton(page, 'Rockets');
    await shown(page, '[href="/rockets/small"]');
    assert.deepEqual(await columnWidths(page), [739, 361]);
    await more?.(page);

    await page.setViewport({ width: 360, height: 700 });
    await clickButton(page, 'Menu');
    await clickButton(page, 'Services');
    await shown(page, '[href="/services/repair"]');
    assert.deepEqual(logged, []);
    await page.close();
  }

  it('works from disk, with the classic script in its head', () => {
    copyFileSync('dist/navgrid.global.js', join(folder, 'navgrid.global.js'));
    writeFileSync(join(folder, 'index.html'), html('<script src="navgrid.global.js"></script>'));
    return use(pathToFileURL(join(folder, 'index.html')).href, async (page) => {
      assert.deepEqual(await page.evaluate('Object.keys(navgrid).sort()'), [
        'UiCol',
        'UiContainer',
        'UiNavbar',
        'UiRow',
        'UiSubnav',
        'configure',
      ]);
    });
  });

  it('has every element in navgrid-all.global.js', () => {
    copyFileSync('dist/navgrid-all.global.js', join(folder, 'all.js'));
    const body = `${BODY}<ui-pagination pages="3"></ui-pagination>`;
    writeFileSync(join(folder, 'all.html'), html('<script src="all.js"></script>', body));
    return use(pathToFileURL(join(folder, 'all.html')).href, async (page) => {
      await page.waitForSelector('ui-pagination >>> [part~=next]');
      assert.equal(await page.evaluate('navgrid.UiShell === customElements.get("ui-shell")'), true);
    });
  });

  it('works under a strict content security policy with Trusted Types', () =>
    use(`${server.url}/strict`));

  it('works with three bundles loaded, of which any can configure it', () =>
    use(`${server.url}/twice`, async (page) => {
      await page.evaluate(
        "import('/dist/navgrid-all.js').then(({ configure, bootstrap3 }) => configure(bootstrap3))",
      );
      await page.waitForFunction(() => document.querySelector('ui-container').offsetWidth === 1170);
    }));

  it('converts a list only once the parser has written all of it', async () => {
    const page = await browser.newPage();
    const loaded = page.goto(`${server.url}/streamed`);
    await page.waitForSelector('[href="/c"]');
    await page.evaluate(() => document.querySelector('ui-navbar').updateComplete);
    finishList();
    await loaded;
    await page.waitForSelector('ui-subnav');
    const children = await page.$$eval('ui-navbar > *', (nodes) =>
      nodes.map((node) => `${node.localName} ${node.textContent}`),
    );
    assert.deepEqual(children, ['a A', 'ui-subnav C', 'a D']);
  });
});
