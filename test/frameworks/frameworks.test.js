import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { launchChromium } from '../../tools/browsers/chromium.js';
import { serve } from '../../tools/serve.js';
import { pack, run, temporaryFolder } from '../package/run.js';
import { apps, root, runIn } from './apps.js';
import { DESKTOP, eventually, openSite, PHONE } from './site.js';

const chosen = apps.filter(({ folder }) => (process.env.APPS ?? folder).includes(folder));
assert.ok(chosen.length, `APPS names none of: ${apps.map(({ folder }) => folder).join(', ')}`);

let browser;
before(async () => {
  const tarball = await pack(temporaryFolder());
  await run(`npm install --no-save --include=dev --no-audit --no-fund "${tarball}"`, { cwd: root });
  browser = await launchChromium();
});
after(() => browser?.close());

function behaviour(open) {
  test('router links load no page, and the current item follows them', async (t) => {
    const site = await open(t, '/docs');
    await eventually(site.current, ['/docs']);
    await site.toggleProducts();
    await site.follow('/anvils');
    await eventually(site.heading, '/anvils');
    await eventually(site.current, ['/anvils']);
    await eventually(site.isShown('/anvils'), false);
    assert.ok(await site.page.$('#products:state(current)'));
    await site.page.goBack();
    await eventually(site.current, ['/docs']);
    await site.follow('/');
    await eventually(site.current, []);
  });

  test('a page opened at an item of a subnav marks both', async (t) => {
    const site = await open(t, '/anvils');
    await eventually(site.current, ['/anvils']);
    assert.ok(await site.page.$('#products:state(current)'));
  });

  test('a router link closes the collapsed menu', async (t) => {
    const site = await open(t, '/', PHONE);
    await site.toggleMenu();
    await eventually(site.state('menuOpen'), true);
    await site.follow('/login');
    await eventually(site.heading, '/login');
    await eventually(site.isShown('/login'), false);
    await eventually(site.state('menuOpen'), false);
    await eventually(site.current, ['/login']);
  });

  test('keyed items are added, reordered and removed', async (t) => {
    const site = await open(t, '/');
    const beta = await site.page.$('a[href="/items/beta"]');
    for (const names of ['alpha beta c', 'c beta alpha', 'd beta', 'beta']) {
      await site.fill('#items', names);
      await eventually(site.items, names.split(' '));
    }
    assert.ok(await beta.evaluate((link) => link.isConnected), 'the item keeps its node');
  });

  test('so are those under More, where they stay router links', async (t) => {
    const site = await open(t, '/');
    const many = Array.from({ length: 14 }, (_, index) => `department${index}`);
    for (const names of [many, many.toReversed(), ['new', ...many.slice(3), 'last']]) {
      await site.fill('#items', names.join(' '));
      await eventually(site.isShown(`/items/${names[0]}`), true);
      await eventually(site.isShown(`/items/${names.at(-1)}`), false);
      await site.toggleMore();
      await eventually(site.items, names);
      await site.page.keyboard.press('Escape');
    }
    await site.toggleMore();
    await site.follow('/items/last');
    await eventually(site.current, ['/items/last']);
    await eventually(site.isShown('/items/last'), false);
    await site.fill('#items', 'new last');
    await eventually(site.items, ['new', 'last']);
  });

  for (const { id, state, path, toggle, viewport } of [
    { id: 'bar', state: 'menuOpen', path: '/docs', toggle: 'toggleMenu', viewport: PHONE },
    { id: 'products', state: 'productsOpen', path: '/anvils', toggle: 'toggleProducts' },
  ]) {
    test(`open is bound both ways on #${id}`, async (t) => {
      const site = await open(t, '/', viewport);
      const byApp = () => site.click(`button[aria-controls=${id}]`);
      const byUser = site[toggle];
      let isOpen = false;
      for (const change of [byApp, byUser, byUser, byApp, byApp, byApp]) {
        await change();
        isOpen = !isOpen;
        await eventually(site.isShown(path), isOpen);
        await eventually(site.state(state), isOpen);
      }
    });
  }

  test('events reach the app, which can cancel one', async (t) => {
    const site = await open(t, '/');
    await site.page.setViewport(PHONE);
    await eventually(site.state('collapsed'), true);
    await site.page.setViewport(DESKTOP);
    await eventually(site.state('collapsed'), false);
    await site.click('#lock');
    await site.toggleProducts();
    assert.equal(await site.isShown('/anvils')(), false);
    await site.click('ui-pagination >>> [part~=next]');
    await eventually(site.state('page'), 2);
  });

  test('a column follows its bound span, and fills once that is unset', async (t) => {
    const { page, fill } = await open(t, '/');
    const tracks = () =>
      page.$eval(
        '#bound',
        (col) => Math.round((120 * col.offsetWidth) / col.parentNode.offsetWidth) / 10,
      );
    await eventually(tracks, 8);
    await fill('#span', '4');
    await eventually(tracks, 4);
    await fill('#span', '');
    await eventually(tracks, 9);
  });
}

for (const { name, folder, check, mistakes, build, files, pages } of chosen) {
  describe(name, () => {
    test('its type checker finds every mistake, and nothing else', async () => {
      const output = await runIn(folder, check, { mayFail: true });
      // `file(1,2): error`, `file:1:2 - error` or `ERROR "file" 1:2`.
      const found = output
        .split('\n')
        .filter((line) => /\berror TS|\berror NG| ERROR /.test(line))
        .map((line) => /([\w.+]+)(?:\(|:|" )(\d+)[,:]\d/.exec(line)?.slice(1).join(':') ?? line);
      const expected = readFileSync(join(root, folder, mistakes), 'utf8')
        .split('\n')
        .flatMap((line, index) =>
          line.includes('<ui-') ? `${basename(mistakes)}:${index + 1}` : [],
        );
      assert.deepEqual(new Set(found), new Set(expected), output);
    });

    describe('in a browser', () => {
      before(() => runIn(folder, build));

      for (const [how, html] of Object.entries(pages)) {
        describe(how, () => {
          let server;
          before(async () => {
            const routes = Object.fromEntries(
              ['/', '/docs', '/anvils'].map((it) => [it, () => html(it)]),
            );
            server = await serve({ root: join(root, folder, files), routes });
          });
          after(() => server?.close());
          behaviour((t, path, viewport) => openSite(t, browser, server.url + path, viewport));
        });
      }
    });
  });
}
