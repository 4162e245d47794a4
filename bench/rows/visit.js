// A first visit on a slow phone: what the visitor waits for, and what becomes of a tap in the meantime.
import { readFileSync } from 'node:fs';
import { serve } from '../../tools/serve.js';
import { compress } from '../../tools/sizes.js';
import { sites } from '../pages.js';
import { summary } from '../stats.js';

/** Lighthouse's slow phone: 1.6 Mbit/s, 150 ms, and a CPU four times slower. */
const NETWORK = { latency: 150, download: 200_000, upload: 93_750 };
const CPU_SLOWDOWN = 4;
const BURGER = [385, 28];

function sidesOf() {
  const { Bootstrap, navgrid, 'navgrid.js': whole } = sites;
  const early = `<script>${readFileSync('dist/navgrid-early.js', 'utf8')}</script>`;
  return {
    Bootstrap,
    navgrid,
    'navgrid, with the early script': { ...navgrid, head: () => early + navgrid.head() },
    'navgrid.js': whole,
  };
}

/** Serves each side's page and the project's files, gzipped. Scripts wait for `gate()`. */
function serveSides(sides, gate) {
  const pages = Object.values(sides).map(
    ({
      head,
      body,
    }) => `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
      <meta name="viewport" content="width=device-width">${head()}<body style="margin: 0">${body}`,
  );
  const cache = new Map();
  const route = (path) => async (request, response) => {
    if (path.endsWith('.js')) await gate();
    if (!cache.has(path))
      cache.set(path, compress(pages[path.slice(1)] ?? readFileSync(`.${path}`)));
    response.setHeader('Content-Encoding', 'gzip');
    return cache.get(path);
  };
  return serve({ routes: new Proxy({}, { get: (_, path) => route(path) }) });
}

/** Runs in the page. It notes when the burger works, and a patient visitor taps it then. */
function watch(isPatient) {
  const seen = (window.seen = { shift: 0 });
  window.isMenuOpen = () =>
    document.querySelector('[href="#Home"]').checkVisibility({ visibilityProperty: true });
  new PerformanceObserver((list) => {
    for (const { value } of list.getEntries()) if (!seen.isTapped) seen.shift += value;
  }).observe({ type: 'layout-shift' });

  const onFrame = () => {
    const burger = window.bootstrap
      ? document.querySelector('.navbar-toggler')
      : document.querySelector('ui-navbar:state(collapsed)')?.shadowRoot.querySelector('.toggle');
    if (burger && !seen.ready) {
      seen.ready = performance.now();
      if (isPatient) {
        setTimeout(() => {
          seen.isTapped = true;
          burger.click();
        });
      }
    }
    if (seen.isTapped && window.isMenuOpen()) setTimeout(() => (seen.open ??= performance.now()));
    else requestAnimationFrame(onFrame);
  };
  onFrame();
}

/** Runs in the page. */
function figures() {
  const files = performance.getEntriesByType('resource');
  const bytes = (test) => files.filter(test).reduce((sum, file) => sum + file.encodedBodySize, 0);
  return {
    'Bytes that block rendering': bytes((file) => file.renderBlockingStatus === 'blocking'),
    'Bytes until the burger works': bytes((file) => file.responseEnd < window.seen.ready),
    'First paint, ms': performance.getEntriesByName('first-contentful-paint')[0].startTime,
    'Menu open, ms': window.seen.open,
    'Layout shift': window.seen.shift,
  };
}

async function onPhone(browser, { url, isPatient }, use) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.setViewport({ width: 412, height: 800, isMobile: true, hasTouch: true });
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.emulateNetworkConditions(NETWORK);
  await page.emulateCPUThrottling(CPU_SLOWDOWN);
  await page.evaluateOnNewDocument(watch, isPatient);
  await (await page.createCDPSession()).send('Page.navigate', { url });
  const result = await use(page);
  await context.close();
  return result;
}

const waitFor = (page, condition) => page.waitForFunction(condition, { polling: 200 });

export async function visit(lab) {
  const sides = sidesOf();
  const names = Object.keys(sides);
  let gate;
  const server = await serveSides(sides, () => gate);
  const urlOf = (name) => `${server.url}/${names.indexOf(name)}`;

  const samples = await lab.interleave(sides, (_, name) =>
    onPhone(lab.browser, { url: urlOf(name), isPatient: true }, async (page) => {
      await waitFor(page, () => window.seen?.open);
      return page.evaluate(figures);
    }),
  );

  /** The scripts are held until the tap is over, so that it is early on any machine. */
  function tapEarly(name) {
    let release;
    gate = new Promise((resolve) => (release = resolve));
    return onPhone(lab.browser, { url: urlOf(name), isPatient: false }, async (page) => {
      await waitFor(page, () => performance.getEntriesByName('first-contentful-paint').length);
      await page.touchscreen.tap(...BURGER);
      await page.evaluate(() => new Promise(requestAnimationFrame));
      release();
      await waitFor(page, () => window.seen.ready);
      await page.waitForNetworkIdle();
      return (await page.evaluate('isMenuOpen()')) ? 'opens the menu' : 'is lost';
    });
  }

  const table = {};
  for (const name of names) {
    for (const what of Object.keys(samples[name][0])) {
      const values = samples[name].map((sample) => sample[what]);
      (table[what] ??= {})[name] = summary(values, what === 'Layout shift' ? 3 : 0);
    }
    (table['An early tap'] ??= {})[name] = await tapEarly(name);
  }
  console.table(table);
  await server.close();
}
