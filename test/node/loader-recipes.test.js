// Every recipe under the loader, with each of its files late, against the same under navgrid-all.js.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { launchChromium } from '../../tools/browsers/chromium.js';
import { serve } from '../../tools/serve.js';
import { DESKTOP, FIRST_FILE, PHONE, watchShifts } from './loader-helpers.js';
import { drawn } from './site-helpers.js';

const LATE = 300;
const RECIPES = [
  ...readdirSync('demo/recipes').flatMap((file) =>
    file.endsWith('.html') ? `recipes/${file}` : [],
  ),
  'dashboard.html',
];

const browser = await launchChromium();
const whole = await serve({ routes: { [FIRST_FILE]: "export * from '../navgrid-all.js';" } });
const late = await serve({
  routes: Object.fromEntries(
    readdirSync('dist/auto').map((file) => [`/dist/auto/${file}`, () => delay(LATE)]),
  ),
});
after(() => Promise.all([browser, whole, late].map((it) => it.close())));

/** Runs in the page: the box of everything that can be seen, our parts included. */
function boxes() {
  const deep = (root) =>
    [...root.querySelectorAll('*')].flatMap((node) => [
      node,
      ...(node.shadowRoot ? deep(node.shadowRoot) : []),
    ]);
  return deep(document.body)
    .filter((node) => node.checkVisibility({ visibilityProperty: true }))
    .map((node) => {
      const { x, y, width, height } = node.getBoundingClientRect();
      return `${node.localName}.${node.part} ${[x, y, width, height].map(Math.round)}`;
    });
}

async function visit(server, recipe, viewport) {
  // A window of its own, as a tab in the background draws no frames.
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.setViewport(viewport);
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.evaluateOnNewDocument(watchShifts);
  await page.goto(`${server.url}/demo/${recipe}`);
  await drawn(page);
  const seen = { boxes: await page.evaluate(boxes), shift: await page.evaluate('shift') };
  await context.close();
  return seen;
}

describe('under the loader', { concurrency: 2 }, () => {
  for (const recipe of RECIPES) {
    it(`${recipe} draws the same boxes, and shifts nothing`, async () => {
      for (const viewport of [PHONE, DESKTOP]) {
        const [expected, seen] = await Promise.all(
          [whole, late].map((server) => visit(server, recipe, viewport)),
        );
        assert.deepEqual(seen.boxes, expected.boxes);
        assert.equal(seen.shift, 0, `a shift of ${seen.shift} at ${viewport.width}px`);
      }
    });
  }
});
