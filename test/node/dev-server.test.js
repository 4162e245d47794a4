import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'node:test';
import { startDevServer } from '@web/dev-server';
import { launchChromium } from '../../tools/browsers/chromium.js';
import { freePort } from '../../tools/free-port.js';

test('the dev server is bound to loopback', async (t) => {
  const devServer = await startDevServer({
    argv: ['--port', String(await freePort())],
    autoExitProcess: false,
    logStartMessage: false,
  });
  t.after(() => devServer.stop());
  assert.match(devServer.server.address().address, /^(127\.0\.0\.1|::1)$/);
});

test('the site runs at the address that the dev server prints', { timeout: 120_000 }, async (t) => {
  const server = spawn(process.execPath, ['tools/start.js'], {
    env: { ...process.env, PORT: await freePort() },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  t.after(() => server.kill());
  const [url] = /http:\S+/.exec(await once(server.stdout, 'data'));

  const browser = await launchChromium();
  t.after(() => browser.close());
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('response', (it) => it.status() >= 400 && problems.push(it.url()));
  await page.goto(url);
  await page.waitForSelector('ui-navbar:defined');
  assert.equal(page.url(), `${url}demo/`);
  assert.deepEqual(problems, []);

  const privateValue = (node) => getComputedStyle(node).getPropertyValue('--_item-padding-x');
  assert.equal(await page.$eval('ui-navbar > a:not([slot])', privateValue), '0.75rem');
  assert.match(await (await fetch(`${url}dist/navgrid.css`)).text(), /--_wait-span/);
});
