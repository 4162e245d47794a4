import assert from 'node:assert/strict';
import { afterEach, test } from 'node:test';
import { readGroups } from '../../tools/site/recipes.js';
import { drawn, serveSite, watchedPage } from './site-helpers.js';

const { base, files } = await serveSite();
const { page, problems } = await watchedPage(base);
await page.setViewport({ width: 1280, height: 900 });
afterEach(() => assert.deepEqual(problems(), []));

const textOf = (selector) => page.$eval(selector, (node) => node.textContent);
const frameIn = async (selector) => {
  const frame = await (await page.waitForSelector(`${selector} iframe`)).contentFrame();
  await frame.waitForSelector('ui-navbar:defined');
  return frame;
};
const widthBecomes = (frame, width) =>
  frame.waitForFunction((wanted) => innerWidth === wanted, {}, width);

test('the gallery shows every recipe', () => {
  const shown = readGroups().flatMap(({ recipes }) => recipes.map(({ file }) => file));
  const written = files.filter((file) => /^(recipes\/.*|dashboard)\.html$/.test(file));
  assert.deepEqual(shown.sort(), written.sort());
});

test('a frame follows its presets, the keyboard, a drag and the direction switch', async () => {
  await page.goto(`${base}gallery/bars.html#collapse`);
  const frame = await frameIn('#collapse');
  await page.click('#collapse [value="1280"]');
  await widthBecomes(frame, 1280);
  await page.click('#collapse [value="360"]');
  await widthBecomes(frame, 360);
  await frame.waitForSelector('ui-navbar:state(collapsed)');

  const handle = await page.$('#collapse [role=slider]');
  await handle.press('ArrowRight');
  await widthBecomes(frame, 380);
  const { x, y } = await handle.clickablePoint();
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 60, y, { steps: 3 });
  await page.mouse.up();
  await widthBecomes(frame, 320);
  assert.equal(await handle.evaluate((node) => node.ariaValueNow), '320');

  await page.click('#collapse [name=rtl]');
  assert.ok(await frame.$('ui-navbar:dir(rtl)'));
});

test('a click in a preview scrolls the preview, and not the gallery', async () => {
  await page.goto(`${base}gallery/bars.html`);
  await page.$eval('#current-scroll', (section) => section.scrollIntoView({ block: 'end' }));
  const frame = await frameIn('#current-scroll');
  await drawn(page);
  const before = await page.evaluate(() => scrollY);
  await frame.click('a[href="#venue"]');
  await frame.waitForFunction(() => scrollY > 100);
  await drawn(page);
  assert.equal(await page.evaluate(() => scrollY), before);
});

test('with no clipboard, Copy selects the whole page', async () => {
  await page.goto(`${base}gallery/themes.html#tokens`);
  await page.evaluate(() => delete Navigator.prototype.clipboard);
  await page.locator('#tokens [data-copy]').click();
  await page.waitForSelector('#tokens [data-copy]::-p-text(Selected)');
  assert.match(await page.evaluate(() => String(getSelection())), /^<!doctype html>.*<\/html>/s);
});

for (const path of ['manual/subnav.html', 'gallery/bars.html']) {
  test(`the skip link of ${path} lands past its own menu`, async () => {
    await page.goto(base + path);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await page.keyboard.press('Tab');
    const place = await page.evaluate(() => {
      const focused = document.activeElement;
      return {
        inMenu: !!focused.closest('ui-navbar, ui-breadcrumb'),
        inMain: !!focused.closest('main'),
      };
    });
    assert.deepEqual(place, { inMenu: false, inMain: true });
  });
}

test('on a phone, the bar names the page, and no table of the reference scrolls sideways', async (t) => {
  t.after(() => page.setViewport({ width: 1280, height: 900 }));
  await page.setViewport({ width: 360, height: 700 });
  await page.goto(`${base}manual/reference.html#ui-row`);
  await drawn(page);
  const name = await page.$('#manual-menu [slot=brand]');
  assert.match(await name.evaluate((node) => node.innerText), /Reference$/);
  assert.ok(await name.isIntersectingViewport());
  const hidden = await page.$$eval('.table', (all) =>
    all.map((it) => it.scrollWidth - it.clientWidth),
  );
  assert.deepEqual([...new Set(hidden)], [0]);
});

test('a page of the manual and its recipes link to each other', async () => {
  await page.goto(`${base}manual/phone-menus.html`);
  await Promise.all([page.waitForNavigation(), page.click('article .chips [href$="#drawer"]')]);
  assert.equal(
    await page.$eval(':target > p a', ({ href }) => href),
    `${base}manual/phone-menus.html`,
  );
});

test('the search leads to a recipe, and keeps a query as text', async () => {
  await page.goto(base);
  await page.type('#site-bar input', 'Hide on scroll');
  await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
  const first = await page.waitForSelector('#results a');
  assert.equal(await first.evaluate(({ href }) => href), `${base}gallery/bars.html#hide-on-scroll`);

  await page.goto(`${base}search.html?q=<i>zzz</i>&page=-3`);
  await page.waitForSelector('#summary::-p-text(No results)');
  assert.equal(await textOf('#summary'), 'No results for “<i>zzz</i>”');
});

test('the choice of dark colours lasts, and reaches the frames and what they open', async () => {
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
  await page.goto(base);
  await page.click('#scheme');
  await page.goto(`${base}gallery/bars.html`);
  assert.ok(await page.$('#scheme[aria-pressed=true]'));
  const frame = await frameIn('#collapse');
  await frame.waitForFunction(() => getComputedStyle(document.body).colorScheme === 'dark');

  await page.goto(`${base}gallery/sites.html`);
  const addresses = await page.$$eval(':is(#shop, #dashboard) .frame-tools a', (links) =>
    links.map(({ href }) => href),
  );
  assert.equal(addresses.length, 2);
  for (const address of addresses) {
    await page.goto(address);
    assert.equal(await page.$eval('body', (body) => getComputedStyle(body).colorScheme), 'dark');
  }
});
