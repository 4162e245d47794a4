import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { launchChromium } from '../../tools/browsers/chromium.js';
import { serve } from '../../tools/serve.js';
import { writeSite } from '../../tools/site/write.js';

/** Builds the site and serves it from a sub-path, where a link from the root would break. */
export async function serveSite() {
  const root = mkdtempSync(join(tmpdir(), 'navgrid-site-'));
  const files = writeSite(join(root, 'some/folder'));
  const { url, close } = await serve({ root });
  after(() => close().then(() => rmSync(root, { recursive: true })));
  return { base: `${url}/some/folder/`, files };
}

/**
 * A page, and `problems()`, which gives and forgets what has gone wrong in it: console warnings and
 * errors, exceptions, and requests that leave `base`. A failed request is a console error.
 */
export async function watchedPage(base) {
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
    if (/^http/.test(url) && !url.startsWith(base)) found.push(`Request to ${url}`);
  });
  return { page, problems: () => found.splice(0) };
}

/** Waits for the frames in which elements measure and redraw. */
export const drawn = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
