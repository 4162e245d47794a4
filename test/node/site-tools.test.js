import assert from 'node:assert/strict';
import { afterEach, test } from 'node:test';
import { readGroups } from '../../tools/site/gallery.js';
import { read } from '../../tools/site/html.js';
import { serveSite, watchedPage } from './site-helpers.js';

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

test('Copy gives the body and the styles of the file that runs', async () => {
  await page
    .browserContext()
    .overridePermissions(base, ['clipboard-read', 'clipboard-sanitized-write']);
  await page.goto(`${base}gallery/themes.html#tokens`);
  await page.locator('#tokens [data-copy]').click();
  await page.waitForSelector('#tokens [data-copy]::-p-text(Copied)');
  const source = read('demo/recipes/tokens.html');
  const squeezed = (text) => text.replace(/\s+/g, ' ').trim();
  assert.equal(
    squeezed(await page.evaluate(() => navigator.clipboard.readText())),
    squeezed(/<style>.*<\/style>/s.exec(source)[0] + /<body>(.*)<\/body>/s.exec(source)[1]),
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

test('the theme builder shows its listings, and measures their contrast', async () => {
  const choose = (name, value) =>
    page.$eval(
      `#${name}`,
      (field, color) => {
        field.value = color;
        field.dispatchEvent(new Event('input', { bubbles: true }));
      },
      value,
    );
  const itemRatioBecomes = (text) =>
    page.waitForFunction(
      (wanted) => document.querySelectorAll('#ratios p')[1]?.innerText === `Item\n${wanted}`,
      {},
      text,
    );

  await page.goto(`${base}builder.html`);
  await choose('bg', '#000000');
  await itemRatioBecomes('21.00 AAA');
  await choose('bg', '#ffffff');
  await choose('link-color', '#777777');
  await itemRatioBecomes('4.47 Fails');
  assert.match(await textOf('#css'), /--nv-link-color: #777777;/);

  await page.select('[name=variant]', 'pills');
  assert.match(await textOf('#html'), /^<ui-navbar variant="pills">/);
  const preview = await frameIn('#preview');
  assert.equal(
    await preview.$eval('[variant=pills] [slot=end]', (link) => getComputedStyle(link).color),
    'rgb(119, 119, 119)',
  );
});

test('the choice of dark colours lasts, and reaches the frames', async () => {
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
  await page.goto(base);
  await page.click('#scheme');
  await page.goto(`${base}gallery/bars.html`);
  assert.ok(await page.$('#scheme[aria-pressed=true]'));
  const frame = await frameIn('#collapse');
  await frame.waitForFunction(() => getComputedStyle(document.body).colorScheme === 'dark');
});
