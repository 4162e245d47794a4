import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launchChromium } from '../../tools/browsers/chromium.js';
import { serve } from '../../tools/serve.js';

test('the static server gives files and routes, and nothing above its root', async (t) => {
  const { url, close } = await serve({ root: 'tools', routes: { '/hello': 'Hello' } });
  t.after(close);
  assert.equal(await (await fetch(`${url}/hello`)).text(), 'Hello');
  assert.equal((await fetch(`${url}/serve.js`)).headers.get('content-type'), 'text/javascript');
  assert.equal((await fetch(`${url}/..%2Fpackage.json`)).status, 404);
});

test('Chromium has a mouse, and scrollbars that take room', async (t) => {
  const { url, close } = await serve({
    routes: { '/': '<!doctype html><p style="height: 300vh">' },
  });
  t.after(close);
  const browser = await launchChromium();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(url);
  assert.ok(await page.evaluate(() => matchMedia('(hover: hover)').matches));
  const scrollbar = await page.evaluate(() => innerWidth - document.documentElement.clientWidth);
  assert.ok(scrollbar > 0 || process.platform === 'darwin', 'only macOS overlays its scrollbars');
});
