// The browser, the server and the instruments that every row shares.
import { launchChromium } from '../tools/browsers/chromium.js';
import { serve } from '../tools/serve.js';

const PATIENCE = 300_000;
const OWN_PROCESS = 'the measured page';

/** Runs in each page: `painted()` resolves in the first task after the next frame. */
function addPainted() {
  window.painted = () =>
    new Promise((resolve) => {
      requestAnimationFrame(() => scheduler.postTask(resolve, { priority: 'user-blocking' }));
    });
}

async function openTab(browser, url, width) {
  // A context of its own gives the page a process of its own, and a window that stays in front.
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  page.setDefaultTimeout(PATIENCE);
  page.on('pageerror', (error) => {
    console.error(error);
    process.exitCode = 1;
  });
  await page.setViewport({ width, height: 800 });
  await page.evaluateOnNewDocument(addPainted);
  const session = await page.createCDPSession();
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });

  const painted = () => page.evaluate(() => window.painted());
  const collectGarbage = () => session.send('HeapProfiler.collectGarbage');
  async function timeOf(metric, action) {
    const read = async () => {
      const { metrics } = await session.send('Performance.getMetrics');
      return metrics.find(({ name }) => name === metric).value * 1000;
    };
    const before = await read();
    await action();
    return (await read()) - before;
  }

  return {
    page,
    session,
    painted,
    close: () => context.close(),
    /** Loads the page afresh. */
    async load() {
      await page.goto(url);
      await painted();
      await collectGarbage();
    },
    /** The milliseconds of CPU that the page's main thread uses during `action`. */
    cpu: (action) => timeOf('ThreadTime', action),
    /** The part of that which is spent in scripts. */
    scriptCpu: (action) => timeOf('ScriptDuration', action),
    /** The bytes that scripts and the DOM hold. */
    async heap() {
      await collectGarbage();
      const { usedSize, embedderHeapUsedSize } = await session.send('Runtime.getHeapUsage');
      return usedSize + embedderHeapUsedSize;
    },
    /** How many calls the page's scripts get during `action`. It loads the page and slows it. */
    async calls(prepare, action) {
      await session.send('Profiler.enable');
      await session.send('Profiler.startPreciseCoverage', { callCount: true });
      await this.load();
      await prepare();
      await session.send('Profiler.takePreciseCoverage');
      await action();
      const { result } = await session.send('Profiler.takePreciseCoverage');
      await session.send('Profiler.disable');
      return result
        .filter((script) => script.url.startsWith('http'))
        .flatMap((script) => script.functions)
        .reduce((sum, { ranges }) => sum + ranges[0].count, 0);
    },
    /** The timeline events of the whole browser during `action`. */
    async traceBrowser(action) {
      await page.tracing.start({ categories: ['-*', 'devtools.timeline'] });
      await action();
      return JSON.parse(Buffer.from(await page.tracing.stop()).toString()).traceEvents;
    },
    /** Those of this page's process alone. Parts of Chromium's own window are web pages too. */
    async trace(action) {
      const mark = () => page.evaluate((text) => console.timeStamp(text), OWN_PROCESS);
      const events = await this.traceBrowser(() => action().then(mark));
      const own = events.find(({ args }) => args?.data?.message === OWN_PROCESS);
      return events.filter(({ pid }) => pid === own.pid);
    },
    /** How many elements the browser restyles for `action`, up to the next paint. */
    async restyled(action) {
      const events = await this.trace(() => action().then(painted));
      return events
        .filter(({ name }) => name === 'UpdateLayoutTree')
        .reduce((sum, { args }) => sum + (args.elementCount ?? 0), 0);
    },
    /** Waits until every custom element is defined, and a few frames have passed. */
    async settled() {
      await page.waitForFunction(() => !document.querySelector(':not(:defined), :state(_waiting)'));
      for (let frame = 0; frame < 4; frame++) await painted();
    },
    /** Loads the page for the first time, from another of its origin, and gives the CPU that takes. */
    async start() {
      await page.goto(new URL('/package.json', url).href);
      return this.cpu(() => page.goto(url).then(() => this.settled()));
    },
  };
}

export async function openLab(runs) {
  const routes = {};
  const server = await serve({ routes });
  const browser = await launchChromium({ protocolTimeout: PATIENCE });
  const tabs = [];
  const publish = (text, extension) => {
    const path = `/served-${Object.keys(routes).length}.${extension}`;
    routes[path] = text;
    return path;
  };

  return {
    version: await browser.version(),
    browser,
    /** A script tag for a module's text. */
    script: (code) => `<script type="module" src="${publish(code, 'js')}"></script>`,
    /** Opens a tab for a page, which its `load` then loads. */
    async tab(head, body = '', width = 1280) {
      const html = `<!doctype html><html lang="en"><meta charset="utf-8">${head}
        <body style="margin: 0; font: 16px/1.5 sans-serif">${body}`;
      tabs.push(await openTab(browser, server.url + publish(html, 'html'), width));
      return tabs.at(-1);
    },
    /**
     * Samples every side once a run, each run starting with another, after one run to warm up.
     * Gives each side's samples by its name.
     */
    async interleave(sides, sample) {
      const names = Object.keys(sides);
      const samples = Object.fromEntries(names.map((name) => [name, []]));
      for (let run = 0; run <= runs; run++) {
        for (const turn of names.keys()) {
          const name = names[(run + turn) % names.length];
          const value = await sample(sides[name], name);
          if (run) samples[name].push(value);
        }
      }
      return samples;
    },
    async closeTabs() {
      for (const tab of tabs.splice(0)) await tab.close();
    },
    async close() {
      await browser.close();
      await server.close();
    },
  };
}
