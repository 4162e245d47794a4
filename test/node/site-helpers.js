import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';
import { unzipSync } from 'fflate';
import { launchChromium } from '../../tools/browsers/chromium.js';
import { serve } from '../../tools/serve.js';
import { writeFiles, writeSite } from '../../tools/site/write.js';

/** Builds the site and serves it from a sub-path, where a link from the root would break. */
export async function serveSite() {
  const root = mkdtempSync(join(tmpdir(), 'navgrid-site-'));
  const folder = join(root, 'some/folder');
  const files = writeSite(folder);
  const write = (path, text) => writeFiles(folder, new Map([[path, () => text]]));
  const { url, close } = await serve({ root });
  after(() => close().then(() => rmSync(root, { recursive: true })));
  return { base: `${url}/some/folder/`, files, write };
}

/** Downloads a zip and unpacks it into an empty folder, which is served with `routes` added. */
export async function serveZip(address, routes) {
  const root = mkdtempSync(join(tmpdir(), 'navgrid-zip-'));
  const files = unzipSync(new Uint8Array(await (await fetch(address)).arrayBuffer()));
  for (const [path, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), bytes);
  }
  const { url, close } = await serve({ root, routes });
  after(() => close().then(() => rmSync(root, { recursive: true })));
  return { root, url: `${url}/`, files: Object.keys(files) };
}

/** Clicks the Copy button in `selector`, and gives what is then on the clipboard. */
export async function copyFrom(page, selector) {
  await page
    .browserContext()
    .overridePermissions(page.url(), ['clipboard-read', 'clipboard-sanitized-write']);
  const button = await page.$(`${selector} [data-copy]`);
  await button.evaluate((node) => node.scrollIntoView({ block: 'center' }));
  await drawn(page);
  await button.click();
  await page.waitForFunction((node) => node.textContent === 'Copied', {}, button);
  return page.evaluate(() => navigator.clipboard.readText());
}

/**
 * A page, and `problems()`, which gives and forgets what has gone wrong in it: console warnings and
 * errors, exceptions, and requests that leave the `bases`. A failed request is a console error.
 */
export async function watchedPage(...bases) {
  const browser = await launchChromium();
  after(() => browser.close());
  const page = await browser.newPage();
  const found = [];
  page.on('console', (message) => {
    if (/warn|error/.test(message.type()))
      found.push(`${message.text()} ${message.location().url}`);
  });
  page.on('pageerror', (error) => found.push(error.message));
  page.on('request', (request) => {
    const url = request.url();
    if (/^http/.test(url) && !bases.some((base) => url.startsWith(base)))
      found.push(`Request to ${url}`);
  });
  return { page, problems: () => found.splice(0) };
}

/** Waits until each of navgrid's tags in a page or a frame has its class, and has been drawn. */
export async function upgraded(page) {
  await page.waitForFunction(
    () =>
      document.readyState === 'complete' &&
      location.href !== 'about:blank' &&
      ![...document.querySelectorAll(':not(:defined)')].some((it) => /^ui-/.test(it.localName)),
    { timeout: 15_000 },
  );
  await drawn(page);
}

/** Waits for the frames in which elements measure and redraw. */
export const drawn = (page) =>
  page.evaluate(async () => {
    const frame = () => new Promise(requestAnimationFrame);
    const ours = () => [...document.querySelectorAll('*')].filter((it) => /^UI-/.test(it.tagName));
    // The loader may be fetching some. A tag that is never defined is for the test to notice.
    const deadline = performance.now() + 5000;
    while (ours().some((it) => !it.matches(':defined')) && performance.now() < deadline)
      await frame();
    await Promise.all(ours().map((element) => element.updateComplete));
    for (let count = 0; count < 3; count++) await frame();
  });
