// Does what a newcomer does: downloads the zip, clicks Copy, and saves the page beside its folder.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, posix } from 'node:path';
import { after, test } from 'node:test';
import { serve } from '../../tools/serve.js';
import { DOWNLOADS } from '../../tools/site/downloads.js';
import { read } from '../../tools/site/html.js';
import { SCRIPTS } from '../../tools/site/library.js';
import { readGroups } from '../../tools/site/recipes.js';
import { wholePage } from '../../tools/site/whole-page.js';
import { copyFrom, serveSite, serveZip, upgraded, watchedPage } from './site-helpers.js';

const { base } = await serveSite();
const folder = await serveZip(base + DOWNLOADS.zip, {
  '/contrast.js': read('demo/js/contrast.js'),
});
rmSync(join(folder.root, 'index.html'));
const project = await serve();
after(project.close);

// A browser each, so that they work side by side, and each page is in front.
const site = await watchedPage(base, project.url);
const pasted = await watchedPage(folder.url);
const VIEWS = [
  { width: 1000, scheme: 'light' },
  { width: 390, scheme: 'dark' },
];
const THEME = { background: '#5a1033', accent: '#ffd166' };

async function paste(text) {
  writeFileSync(join(folder.root, 'page.html'), text);
  await pasted.page.goto(`${folder.url}page.html`);
}

const setView = ({ width, scheme }) =>
  Promise.all(
    [site, pasted].flatMap(({ page }) => [
      page.setViewport({ width, height: 800 }),
      page.emulateMediaFeatures([
        { name: 'prefers-color-scheme', value: scheme },
        { name: 'prefers-reduced-motion', value: 'reduce' },
      ]),
    ]),
  );

async function pictureOf({ page }) {
  await upgraded(page);
  return page.screenshot({ encoding: 'base64', optimizeForSpeed: true });
}

/** Pictures are decoded in their own time, so a difference counts only if it lasts. */
async function looksTheSame() {
  for (let attempt = 0; attempt < 4; attempt++) {
    const [preview, copy] = await Promise.all([site, pasted].map(pictureOf));
    if (preview === copy) return true;
  }
  return false;
}

async function differences(address, text) {
  await Promise.all([site.page.goto(address), paste(text)]);
  const found = [];
  // Beginning with the view that the last comparison ended in saves a resize.
  for (const view of site.page.viewport().width === VIEWS[0].width ? VIEWS : VIEWS.toReversed()) {
    await setView(view);
    if (!(await looksTheSame())) found.push(`Looks different at ${view.width} px`);
  }
  const [preview, copy] = await Promise.all(
    [site, pasted].map(({ page }) =>
      page.$eval('body', (body) => [body.innerText, body.scrollHeight].join()),
    ),
  );
  if (preview !== copy) found.push('Has other text, or another height');
  return [...found, ...site.problems(), ...pasted.problems()];
}

/** The surfaces of a page that lack the theme's colour, or whose text cannot be read. */
async function unthemed({ background, accent }) {
  const { measureContrast } = await import('./contrast.js');
  const faults = [];
  const check = (name, element, wanted) => {
    if (!element) return;
    const found = measureContrast(element);
    if (wanted && found.background !== wanted) faults.push(`${name} is on ${found.background}`);
    if (found.ratio < 4.5) faults.push(`${name} has a contrast of ${found.ratio}`);
  };
  const partOf = (host, name) => host.shadowRoot.querySelector(`[part~=${name}]`);
  const PLAIN = ':scope > a:not([aria-current], [aria-disabled], [slot=label], [class])';
  const drawn = async () => {
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  };

  // At the end of the page, a pinned bar has its stuck colours.
  for (const top of [0, document.body.scrollHeight]) {
    scrollTo({ top, behavior: 'instant' });
    await drawn();
    for (const bar of document.querySelectorAll('ui-navbar'))
      check('An item', bar.querySelector(PLAIN), background);
  }
  check('A button', document.querySelector('ui-navbar .nv-button'), accent);
  for (const pages of document.querySelectorAll('ui-pagination')) {
    check('The current page', pages.shadowRoot.querySelector('[aria-current]'));
    check(
      'A page',
      pages.shadowRoot.querySelector(':is(a, button):not([aria-current], [aria-disabled])'),
      background,
    );
  }
  const subnav = document.querySelector('ui-subnav');
  if (subnav) {
    check('A toggle', partOf(subnav, 'toggle'));
    subnav.open = true;
    await drawn();
    check('A panel’s item', subnav.querySelector(PLAIN), background);
  }
  return faults;
}

await setView(VIEWS[0]);
await site.page.goto(
  `${base}builder.html?bg=${THEME.background.slice(1)}&primary-color=${THEME.accent.slice(1)}`,
);
await site.page.waitForSelector('#ratios p');
const themeCss = await copyFrom(site.page, 'figure:has(#css)');

const copies = [];
for (const group of readGroups()) {
  await site.page.goto(`${base}gallery/${group.name}.html`);
  // Hidden frames are not loaded.
  await site.page.addStyleTag({ content: '.frame-window iframe { display: none }' });
  for (const { name } of group.recipes) {
    const text = await copyFrom(site.page, `#${name}`);
    copies.push({
      name,
      text,
      preview: await site.page.$eval(`#${name} iframe`, ({ src }) => src),
    });
  }
}

for (const { name, text, preview } of copies) {
  test(`${name}, pasted, equals its preview, and takes the theme builder’s colours`, async () => {
    assert.deepEqual(await differences(preview, text), []);
    if (!/<ui-(navbar|subnav|pagination)/.test(text)) return;
    // Where the builder says to put it.
    await pasted.page.$$eval('style', (styles, css) => styles.at(-1).append(css), themeCss);
    await setView(VIEWS[0]);
    assert.deepEqual([...(await pasted.page.evaluate(unthemed, THEME)), ...pasted.problems()], []);
  });
}

test('a copy that lost a picture, or a theme that changed nothing, would be noticed', async () => {
  const { text, preview } = copies.find(({ name }) => name === 'marketing');
  const found = await differences(preview, text.replace(/url\('data:.*?'\)/g, 'none'));
  assert.match(found.join(), /Looks different/);
  await setView(VIEWS[0]);
  assert.match(String(await pasted.page.evaluate(unthemed, THEME)), /An item is on #/);
});

test('a recipe on a Tailwind 4 page, with scripts in several files, equals its preview', async (t) => {
  mkdirSync('node_modules/.cache', { recursive: true });
  const recipes = mkdtempSync('node_modules/.cache/recipe-');
  t.after(() => rmSync(recipes, { recursive: true }));
  const libraries = createRequire(new URL('../libraries/', import.meta.url));
  const tailwind = await libraries('tailwindcss4').compile(
    read('test/libraries/node_modules/tailwindcss4/index.css'),
  );
  const classes = 'bg-amber-100 shadow-lg md:p-8 before:content-["$&"]'.replaceAll('"', "'");
  const source = `<!doctype html>
<html lang="en">
  <head>
    <script defer src="greet.js"></script>
    <script type="module" src="main.js"></script>
    <link rel="stylesheet" href="all.css" />
    <link rel="stylesheet" href="../../../dist/navgrid.css" />
    <script type="module" src="../../../dist/${SCRIPTS.module}"></script>
  </head>
  <body class="${classes}"><ui-navbar><a href="#/">Home</a></ui-navbar><h1></h1></body>
</html>`;
  for (const [name, text] of Object.entries({
    'page.html': source,
    'all.css': "@import 'tailwind.css';",
    'tailwind.css': tailwind.build(classes.split(' ')),
    'main.js': `import '../../../dist/${SCRIPTS.module}'; import { name } from './name.js'; document.body.append(name);`,
    'name.js': "export const name = 'Imported';",
    'greet.js': "document.querySelector('h1').append('</script> is text');",
  })) {
    writeFileSync(join(recipes, name), text);
  }
  const file = posix.join(recipes, 'page.html');
  assert.deepEqual(await differences(`${project.url}/${file}`, wholePage(source, file)), []);
  await setView(VIEWS[0]);
  assert.equal(
    await pasted.page.$eval('body', (body) => getComputedStyle(body).paddingTop),
    '32px',
  );
});

test('a recipe that needs another server, or a file that is missing, is refused', () => {
  for (const address of ['https://example.com/a.js', 'missing.js']) {
    assert.throws(() => wholePage(`<script src="${address}"></script>`, 'demo/recipes/new.html'), {
      message: `demo/recipes/new.html needs ${address}, which is not a file of the project.`,
    });
  }
});
