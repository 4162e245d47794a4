// The site that every app implements, as a user sees and works it.
import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';

export const PHONE = { width: 400, height: 800 };
export const DESKTOP = { width: 1000, height: 800 };

// What development builds say to everyone. Once bundled, SvelteKit warns of its own router's calls.
const NOISE = /^Lit is in dev mode|^Avoid using `history.pushState/;

/** Waits until `read` gives `expected`, and otherwise fails with the last difference. */
export async function eventually(read, expected) {
  const deadline = Date.now() + 10_000;
  while (!isDeepStrictEqual(await read(), expected) && Date.now() < deadline) await pause(25);
  assert.deepEqual(await read(), expected);
}

// A page from a server says when its app has taken over.
const STARTED = 'output:not([data-started=false])';

/** Opens a page. The test fails if it logs a warning or an error, or loads a second document. */
export async function openSite(t, browser, url, viewport = DESKTOP, { prepare, ready } = {}) {
  const page = await browser.newPage();
  page.setDefaultTimeout(20_000);
  const problems = [];
  let documents = 0;
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    const isProblem = /warn|error/.test(message.type()) && !NOISE.test(message.text());
    if (isProblem) problems.push(message.text());
  });
  page.on('request', (request) => (documents += Number(request.isNavigationRequest())));
  t.after(async () => {
    await page.close();
    assert.deepEqual(problems, []);
    assert.equal(documents, 1, 'documents loaded');
  });
  await page.setViewport(viewport);
  await prepare?.(page);
  await page.goto(url);
  await page.waitForSelector(ready ?? STARTED);

  const click = (selector) => page.locator(selector).click();
  return {
    page,
    click,
    follow: (path) => click(`ui-navbar a[href="${path}"]`),
    toggleMenu: () => click('#bar >>>> button[part~=toggle]'),
    toggleProducts: () => click('#products >>> [part~=toggle]'),
    toggleMore: () => click('#bar >>> ui-subnav >>> [part~=toggle]'),
    heading: () => page.$eval('h1', (heading) => heading.textContent),
    /** One of the values that the app holds. */
    state: (name) => async () =>
      JSON.parse(await page.$eval('output', (output) => output.textContent))[name],
    isShown: (path) => () =>
      page.$eval(`ui-navbar a[href="${path}"]`, (link) =>
        link.checkVisibility({ visibilityProperty: true }),
      ),
    current: () =>
      page.$$eval('ui-navbar [aria-current]:not([slot=brand])', (links) =>
        links.map((link) => link.pathname),
      ),
    /** The keyed items that can be seen, in reading order. */
    items: () =>
      page.$$eval('.keyed', (links) =>
        links
          .filter((link) => link.checkVisibility({ visibilityProperty: true }))
          .map((link) => ({ name: link.textContent.trim(), box: link.getBoundingClientRect() }))
          .sort((a, b) => Math.round(a.box.y - b.box.y) || a.box.x - b.box.x)
          .map(({ name }) => name),
      ),
    /** Replaces a field's text in one step, as pasting does. */
    async fill(selector, text) {
      await page.$eval(selector, (field) => field.select());
      await page.focus(selector);
      await (text ? page.keyboard.sendCharacter(text) : page.keyboard.press('Backspace'));
    },
  };
}
