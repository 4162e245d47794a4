// Each promise that the home page makes beside a snippet.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { packageJson } from '../../tools/api/entries.js';
import { filesIn } from '../../tools/site/html.js';
import { copyFrom, serveSite, serveZip, upgraded, watchedPage } from './site-helpers.js';

const { base } = await serveSite();
const home = await watchedPage(base);
await home.page.setViewport({ width: 1280, height: 800 });
await home.page.goto(base);
const linkIn = (selector) => home.page.$eval(`${selector} a[download]`, ({ href }) => href);
const folder = await serveZip(await linkIn('.hero .buttons'));
const starter = readFileSync(join(folder.root, 'index.html'), 'utf8');
const { page, problems } = await watchedPage(folder.url);

function save(text) {
  const file = join(folder.root, 'page.html');
  writeFileSync(file, text);
  return { served: `${folder.url}page.html`, onDisk: pathToFileURL(file).href };
}

async function assertMenuOpens(address) {
  await page.goto(address);
  await upgraded(page);
  await page.waitForSelector('[href$="/anvils"]', { hidden: true });
  await page.click('ui-subnav >>> [part~=toggle]');
  await page.waitForSelector('[href$="/anvils"]', { visible: true });
  assert.deepEqual(problems(), []);
}

test('the three ways to get it are on the first screen', async () => {
  const ends = await home.page.$$eval('#get pre', (all) =>
    all.map((it) => it.getBoundingClientRect().bottom <= innerHeight),
  );
  assert.deepEqual(ends, [true, true, true]);
});

test('the zip holds all of dist/ and a starter page, which works when served', async () => {
  assert.deepEqual(folder.files, [
    'index.html',
    ...filesIn('dist/').map((file) => `navgrid/${file}`),
  ]);
  assert.ok(folder.files.includes('navgrid/themes/slate.css'));
  await assertMenuOpens(folder.url);
});

test('the two tags bring every element', async () => {
  const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
  const tags = modules.flatMap(({ declarations }) =>
    declarations.flatMap((it) => it.tagName ?? []),
  );
  assert.ok(tags.includes('ui-pagination'));
  const head = await copyFrom(home.page, '#get-zip');
  await page.goto(
    save(`<!doctype html>${head}${tags.map((tag) => `<${tag}></${tag}>`).join('')}`).served,
  );
  await upgraded(page);
  assert.deepEqual(problems(), []);
});

test('the starter page works from disk with the other tag', async () => {
  const tag = await copyFrom(home.page, '#get-disk');
  await assertMenuOpens(save(starter.replace(/<script type="module".*?<\/script>/s, tag)).onDisk);
});

test('the home page’s listing works beside the folder', async () => {
  await assertMenuOpens(save(await copyFrom(home.page, '#first-page')).served);
});

// test/package installs what `npm pack` writes.
test('the install command names the package that is offered, which has the imports', async () => {
  const address = await linkIn('#get-package');
  assert.equal(
    await copyFrom(home.page, '#get-package'),
    `npm install ./${address.slice(base.length)}`,
  );
  const tar = gunzipSync(await (await fetch(address)).arrayBuffer());
  const imports = await home.page.$$eval('#get-package p code', (all) =>
    all.map((it) => it.textContent),
  );
  assert.equal(imports.length, 2);
  for (const specifier of imports) {
    const target = packageJson.exports[specifier.replace('navgrid', '.')];
    assert.ok(tar.includes(`package/${(target.default ?? target).slice(2)}\0`), specifier);
  }
});
