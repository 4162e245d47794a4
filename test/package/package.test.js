import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { rollup } from 'rollup';
import { compileString, NodePackageImporter } from 'sass';
import { entries, packageJson, specifierOf } from '../../tools/api/entries.js';
import { launchChromium } from '../../tools/browsers/chromium.js';
import { serve } from '../../tools/serve.js';
import { pack, run, temporaryFolder } from './run.js';

const example = readFileSync(join(import.meta.dirname, 'example.html'), 'utf8');
const subpaths = Object.keys(packageJson.exports);
const scripts = subpaths.filter((subpath) => packageJson.exports[subpath].endsWith('.js'));
const tool = (name) => `"${resolve('node_modules/.bin', name)}"`;

let tarball, browser;
before(async () => {
  tarball = await pack(temporaryFolder());
  browser = await launchChromium();
});
after(() => browser?.close());

/** A repository with the working tree's files, so that uncommitted changes are tested too. */
async function gitUrl() {
  const cwd = temporaryFolder();
  cpSync('.', cwd, {
    recursive: true,
    filter: (path) => !/^(\.git|node_modules)$/.test(basename(path)),
  });
  const identity = '-c user.name=test -c user.email=test@localhost -c commit.gpgsign=false';
  await run(`git init -q && git add -A && git ${identity} commit -qm Test`, { cwd });
  return `git+${pathToFileURL(cwd)}`;
}

async function assertExampleWorks(t, url) {
  const page = await browser.newPage();
  t.after(() => page.close());
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => problems.push(message.text()));
  await page.setViewport({ width: 1280, height: 800 });
  await page.goto(url);

  await page.waitForSelector('a[href="/anvils"]', { hidden: true });
  await page.locator('::-p-aria(Products[role="button"])').click();
  await page.waitForSelector('a[href="/anvils"]', { visible: true });
  // Two thirds and one third of a 1140px container, less its padding and the gap.
  const widths = await page.$$eval('ui-col', (cols) => cols.map((col) => col.offsetWidth));
  assert.deepEqual(widths, [739, 361]);

  await page.setViewport({ width: 320, height: 800 });
  await page.waitForSelector('ui-navbar:state(collapsed)');
  await page.locator('::-p-aria(Menu[role="button"])').click();
  await page.waitForSelector('a[href="/login"]', { visible: true });
  assert.deepEqual(problems, []);
}

describe('the tarball', () => {
  test('is clean for publint', async () => {
    const { messages, pkg } = await publint({
      pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
    });
    assert.deepEqual(
      messages.map((message) => formatMessage(message, pkg)),
      [],
    );
  });

  test('is clean for are-the-types-wrong', async () => {
    const output = await run(
      `${tool('attw')} "${tarball}" --profile esm-only --no-definitely-typed --entrypoints ${scripts.join(' ')}`,
    );
    for (const subpath of scripts) assert.ok(output.includes(`"${specifierOf(subpath)}"`), output);
  });
});

for (const [source, locate] of Object.entries({ 'npm pack': () => tarball, 'a git URL': gitUrl })) {
  describe(`installed from ${source}`, () => {
    const cwd = temporaryFolder();
    const write = (file, text) => writeFileSync(join(cwd, file), text);
    const importsOf = (specifiers) => specifiers.map((it) => `import '${it}';\n`).join('');
    let server;

    before(async () => {
      write('package.json', '{ "private": true, "type": "module" }');
      await run(`npm install --prefer-offline --no-audit --no-fund "${await locate()}"`, { cwd });
      server = await serve({ root: cwd });
    });
    after(() => server?.close());

    test('the example works from a script tag', async (t) => {
      write('index.html', example);
      await assertExampleWorks(t, server.url);
    });

    test('the example works from disk, with the classic script', async (t) => {
      write(
        'disk.html',
        example.replace(' type="module"', '').replace('navgrid.js', 'navgrid.global.js'),
      );
      await assertExampleWorks(t, pathToFileURL(join(cwd, 'disk.html')).href);
    });

    test('the example works through a bundler, which takes no lit-html', async (t) => {
      write('main.js', importsOf(['navgrid']));
      const bundle = await rollup({
        input: join(cwd, 'main.js'),
        context: '(void 0)',
        plugins: [nodeResolve({ browser: true, rootDir: cwd })],
      });
      await bundle.write({ file: join(cwd, 'bundle.js') });
      assert.deepEqual(
        bundle.watchFiles.filter((file) => file.includes('lit-html')),
        [],
      );
      write('bundled.html', example.replace(/src="[^"]+"/, 'src="bundle.js"'));
      await assertExampleWorks(t, `${server.url}/bundled.html`);
    });

    test('it shares the copy of the base package that lit brings', async () => {
      const copies = await run('npm ls @lit/reactive-element --parseable --silent', { cwd });
      assert.equal(copies.trim().split('\n').length, 1, copies);
    });

    test('every entry imports in Node, on its own and in silence', async () => {
      for (const subpath of scripts) {
        write('entry.js', importsOf([specifierOf(subpath)]));
        assert.equal(await run('node entry.js', { cwd }), '');
      }
    });

    test('every file that package.json names is there', () => {
      const files = [
        ...Object.values(packageJson.exports),
        packageJson.types,
        packageJson['web-types'],
      ];
      const isMissing = (file) =>
        !existsSync(join(cwd, 'node_modules/navgrid', file.replace('*', 'slate')));
      assert.deepEqual(files.filter(isMissing), []);
    });

    test('the Sass entry compiles', () => {
      const { css } = compileString(
        `@use 'pkg:navgrid/scss' as nv;
         .wide { @include nv.from(md) { color: red; } }
         @include nv.page;`,
        { importers: [new NodePackageImporter(cwd)] },
      );
      assert.match(css, /768px\) \{\s+\.wide/);
      assert.match(css, /ui-navbar/);
    });

    test('the declarations compile without skipLibCheck', async () => {
      cpSync(join(import.meta.dirname, 'usage.ts'), join(cwd, 'usage.ts'));
      write('entries.ts', importsOf(entries.map(({ specifier }) => specifier)));
      const options = '--noEmit --strict --skipLibCheck false --target es2022 --module nodenext';
      assert.equal(await run(`${tool('tsc')} ${options} usage.ts entries.ts`, { cwd }), '');
    });
  });
}
