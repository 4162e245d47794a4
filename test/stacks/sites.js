// Sites that a server renders, and a library then takes from page to page.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { launchChromium } from '../../tools/browsers/chromium.js';
import { DESKTOP, eventually, openSite, PHONE } from '../frameworks/site.js';
import { servers } from './servers.js';

/** Runs in the page: the sum of its layout shifts so far. */
const totalShift = () => {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: 'layout-shift', buffered: true });
  return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
};

/** Holds a page's scripts back until it has been painted without them. */
async function delayScripts(page) {
  const isPainted = () => performance.getEntriesByName('first-contentful-paint').length;
  await page.setRequestInterception(true);
  page.on('request', async (request) => {
    if (request.resourceType() === 'script') await page.waitForFunction(isPainted);
    await request.continue();
  });
}

function behaviour(open) {
  for (const viewport of [DESKTOP, PHONE]) {
    test(`nothing shifts or warns when the script comes, at ${viewport.width}px`, async (t) => {
      const site = await open(t, '/docs', viewport, delayScripts);
      await eventually(site.current, ['/docs']);
      await site.page.evaluate(async () => {
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      });
      assert.equal(await site.page.evaluate(totalShift), 0);
    });

    test(`the current link follows, and no menu stays open, at ${viewport.width}px`, async (t) => {
      const site = await open(t, '/docs', viewport);
      const openMenus = async () => {
        if (viewport === PHONE) await site.toggleMenu();
        await site.toggleProducts();
        await eventually(site.isShown('/anvils'), true);
      };
      const arriveAt = async (path) => {
        await eventually(site.heading, path);
        await eventually(site.current, [path]);
        await eventually(site.isShown('/anvils'), false);
        assert.equal(await site.page.$('[open]'), null);
        // A view transition takes no input while it runs.
        await site.page.waitForFunction(() => !document.getAnimations().length);
      };

      await openMenus();
      await site.follow('/anvils');
      await arriveAt('/anvils');
      // What the library has kept of a page must not have an open menu either.
      for (const [step, path] of [
        [-1, '/docs'],
        [1, '/anvils'],
      ]) {
        await openMenus();
        await site.page.evaluate((by) => history.go(by), step);
        await arriveAt(path);
      }
    });
  }
}

/** These import navgrid/auto. Astro builds with Vite. */
const SPLITTING = /Next|Astro/;

function splitting(open) {
  test('navgrid/auto is split into chunks, which come when the markup asks', async (t) => {
    const site = await open(t, '/docs', DESKTOP);
    const { page } = site;
    await eventually(site.current, ['/docs']);
    const holdsPagination = () =>
      page.evaluate(async () => {
        const files = performance
          .getEntriesByType('resource')
          .filter(({ name }) => /\.js/.test(name));
        const texts = await Promise.all(files.map(async ({ name }) => (await fetch(name)).text()));
        return texts.some((text) => text.includes('"ui-page"') || text.includes('`ui-page`'));
      });
    assert.equal(await holdsPagination(), false);
    await page.$eval('ui-container', (box) => {
      box.insertAdjacentHTML('afterend', '<ui-pagination pages="9"></ui-pagination>');
    });
    await page.waitForFunction(() =>
      document.querySelector('ui-pagination').shadowRoot?.querySelector('[part~=next]'),
    );
    assert.equal(await holdsPagination(), true);
  });
}

export function describeSites() {
  for (const [name, start] of Object.entries(servers)) {
    describe(name, () => {
      let browser, server;
      before(async () => {
        server = await start();
        browser = await launchChromium();
      });
      after(() => Promise.all([browser?.close(), server?.close()]));
      const open = (t, path, viewport, prepare) =>
        openSite(t, browser, server.url + path, viewport, {
          prepare,
          ready: '#bar:defined:not(:state(_waiting))',
        });
      behaviour(open);
      if (SPLITTING.test(name)) splitting(open);
    });
  }
}
