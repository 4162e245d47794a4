// Pages whose scripts come late, or never.

import { drawn } from './site-helpers.js';

export const PHONE = { width: 400, height: 700 };
export const DESKTOP = { width: 1100, height: 700 };
export const FIRST_FILE = '/dist/auto/navgrid.js';

/** `current` for `/dist/auto/current-1a2b3c4d.js`. */
const nameOf = (url) => /([\w-]+?)(-[\da-f]{8})?\.js(\?.*)?$/.exec(url)?.[1];

/** Runs in the page. A scrollbar may come while it is parsed, so shifts count from the frame after that. */
export function watchShifts() {
  window.shift = 0;
  const observer = new PerformanceObserver((list) => {
    for (const { value } of list.getEntries()) window.shift += value;
  });
  const start = () => setTimeout(() => observer.observe({ type: 'layout-shift' }));
  document.addEventListener('readystatechange', () => requestAnimationFrame(start), { once: true });
}

/**
 * Opens a page, and holds each script whose name `held` accepts until `release()` or `fail()`.
 * `fetched` lists the scripts' names, and `logged` navgrid's warnings and the page's errors.
 */
export async function openHolding(browser, url, { held = () => false, viewport = DESKTOP } = {}) {
  const page = await browser.newPage();
  const [fetched, logged] = [[], []];
  let decide;
  const decision = new Promise((resolve) => (decide = resolve));
  page.on('console', (message) => message.type() === 'warn' && logged.push(message.text()));
  page.on('pageerror', (error) => logged.push(error.message));
  await page.setViewport(viewport);
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.evaluateOnNewDocument(watchShifts);
  await page.setRequestInterception(true);
  page.on('request', async (request) => {
    const name = nameOf(request.url());
    if (name) fetched.push(name);
    if (name && held(name) && !(await decision)) await request.abort();
    else await request.continue();
  });
  // A script that is held keeps the page from loading.
  await (await page.createCDPSession()).send('Page.navigate', { url });
  await page.waitForFunction(() => performance.getEntriesByName('first-paint').length);

  const end = async (comes) => {
    decide(comes);
    await drawn(page);
  };
  /** Waits until a node can be seen, or cannot. */
  const expectShown = (selector, shown = true) =>
    page.waitForFunction(
      (wanted, expected) =>
        document.querySelector(wanted).checkVisibility({ visibilityProperty: true }) === expected,
      { timeout: 10_000 },
      selector,
      shown,
    );
  return { page, fetched, logged, expectShown, release: () => end(true), fail: () => end(false) };
}
