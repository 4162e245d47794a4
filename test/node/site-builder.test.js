import assert from 'node:assert/strict';
import { afterEach, test } from 'node:test';
import { tokens } from '../../demo/js/theme-fields.js';
import { read } from '../../tools/site/html.js';
import { drawn, serveSite, watchedPage } from './site-helpers.js';

const { base } = await serveSite();
const { page, problems } = await watchedPage(base);
afterEach(() => assert.deepEqual(problems(), []));

const textOf = (selector) => page.$eval(selector, (node) => node.innerText);
const previewFrame = async () => (await page.$('#preview iframe')).contentFrame();

async function open(query = '', width = 1280) {
  await page.setViewport({ width, height: 740 });
  await page.goto(`${base}builder.html${query}`);
  await page.waitForSelector('#ratios p');
}

// The browser's colour picker is out of a test's reach.
const pick = (name, value) =>
  page.$eval(
    `#${name}`,
    (field, color) => {
      field.value = color;
      for (const type of ['input', 'change'])
        field.dispatchEvent(new Event(type, { bubbles: true }));
    },
    value,
  );

const becomes = (selector, property, value) =>
  page.waitForFunction(
    (...[query, name, wanted]) => document.querySelector(query)?.[name] === wanted,
    {},
    selector,
    property,
    value,
  );

test('it offers only tokens that exist', () => {
  const reference = read('docs/reference.md');
  assert.deepEqual(
    tokens.filter(([name]) => !reference.includes(`\`--nv-${name}\``)),
    [],
  );
});

test('it shows its listings, and measures their contrast', async () => {
  const itemRatioBecomes = (text) =>
    becomes('#ratios > :nth-child(2) p', 'innerText', `Item\n${text}`);
  await open();
  await pick('bg', '#000000');
  await itemRatioBecomes('21.00 AAA');
  await pick('bg', '#ffffff');
  await pick('link-color', '#777777');
  await itemRatioBecomes('4.47 Fails');
  assert.match(await textOf('#css'), /--nv-link-color: #777777;/);

  await page.select('[name=variant]', 'pills');
  assert.match(await textOf('#html'), /^<ui-navbar variant="pills">/);
  assert.match(await textOf('#with-attributes'), /Write variant="pills" on your/);
  await (
    await previewFrame()
  ).waitForFunction(
    () =>
      getComputedStyle(document.querySelector('[variant=pills] [slot=end]')).color ===
      'rgb(119, 119, 119)',
  );
});

test('a theme survives a reload', async () => {
  await open();
  await page.click('[title=Forest]');
  await pick('subnav-bg', '#ffeedd');
  await (await page.$('#base-radius')).press('ArrowRight');
  await page.select('#shadow', 'soft');
  await page.select('[name=menu]', 'drawer');
  const listings = () => Promise.all(['#css', '#html'].map(textOf));
  const before = await listings();
  assert.match(before.join(), /#0f3d33.*#ffeedd.*radius: 9px.*shadow: 0 2px.*menu="drawer"/s);
  await page.reload();
  await page.waitForSelector('#ratios p');
  assert.deepEqual(await listings(), before);
});

test('it names what it cannot take from the address, as text, and takes the rest', async () => {
  await open('?bg=<b>red&base-radius=900&variant=odd&size=lg');
  assert.match(await textOf('#refused'), /bg=<b>red, base-radius=900, variant=odd$/);
  assert.match(await textOf('#css'), /--nv-bg: #1d1554;/);
  assert.match(await textOf('#html'), /^<ui-navbar size="lg">/);
});

test('its swatches show the colours in use', async () => {
  await open();
  await becomes('#subnav-bg', 'value', '#1d1554');
  await becomes('#link-color', 'value', '#ffffff');
  await page.click('[title=Sand]');
  await becomes('#subnav-bg', 'value', '#fbf1dc');
  await becomes('#button-bg', 'value', '#b4480f');
  await becomes('#swatches [aria-pressed=true]', 'title', 'Sand');
});

test('on a phone, each control is in view together with the preview', async () => {
  await open('', 360);
  await (await previewFrame()).waitForSelector('[href="#/anvils"]', { visible: true });
  for (const control of await page.$$('#choices :is(input, select)')) {
    await control.evaluate((node) => node.scrollIntoView({ block: 'end' }));
    await drawn(page);
    const together = await control.evaluate((node) => {
      const { top, bottom } = document.querySelector('#preview').getBoundingClientRect();
      return top >= 0 && bottom <= node.getBoundingClientRect().top;
    });
    assert.ok(together, await control.evaluate(({ name }) => name));
  }
});
