import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { launchChromium } from '../../tools/browsers/chromium.js';
import { serve } from '../../tools/serve.js';

const links = Array.from(
  { length: 12 },
  (_, index) => `<a href="#to-${index}">Link ${index}</a>`,
).join('');
const PAGE = `<!doctype html><script type="module" src="/dist/navgrid.js"></script><body style="margin: 0">
  <ui-navbar breakpoint="md" position="sticky"><a slot="brand" href="/">A brand with a long name</a>${links}</ui-navbar>
  <ui-container><ui-row gap="5"><ui-col show="below-md">Narrow</ui-col><ui-col show="from-md">Wide</ui-col></ui-row></ui-container>`;

describe('a zoomed page', () => {
  let browser, server;

  before(async () => {
    // With four device pixels to a CSS pixel, a frame can be a fraction of one wide.
    browser = await launchChromium({
      args: ['--force-device-scale-factor=4'],
      defaultViewport: null,
    });
    server = await serve({
      routes: { '/page': PAGE, '/': '<!doctype html><body style="margin: 0">' },
    });
  });
  after(async () => {
    await browser.close();
    await server.close();
  });

  async function frameOf(width, height) {
    const page = await browser.newPage();
    await page.goto(server.url);
    await page.setContent(
      `<iframe src="${server.url}/page" style="border: 0; width: ${width}px; height: ${height}px"></iframe>`,
    );
    const frame = await (await page.$('iframe')).contentFrame();
    await frame.waitForFunction(() => document.querySelector('ui-navbar')?.hasUpdated);
    return frame;
  }

  it('of 767.5px is below md, and only that', async () => {
    const frame = await frameOf(767.5, 400);
    const seen = await frame.evaluate(() => ({
      fractional: matchMedia('(767px < width < 768px)').matches,
      collapsed: document.querySelector('ui-navbar').collapsed,
      columns: [...document.querySelectorAll('ui-col')].map((column) => column.checkVisibility()),
    }));
    assert.deepEqual(seen, { fractional: true, collapsed: true, columns: [true, false] });
  });

  it('at 400% of 1280 × 1024 has no sideways scrollbar, and a menu whose last link can be seen', async () => {
    const frame = await frameOf(320, 256);
    await frame.$eval('ui-navbar', (bar) => {
      bar.open = true;
      return bar.updateComplete;
    });
    await frame.focus('[href="#to-11"]');
    await frame.waitForFunction(() => {
      const { left, top, bottom } = document.activeElement.getBoundingClientRect();
      return (
        bottom <= innerHeight &&
        document.elementFromPoint(left + 9, top + 9) === document.activeElement
      );
    });
    assert.ok(await frame.$eval('html', (root) => root.scrollWidth <= root.clientWidth));
  });
});
