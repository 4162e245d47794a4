import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { basename, join, resolve } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { Marked, walkTokens } from 'marked';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { rollup } from 'rollup';
import { compileString, NodePackageImporter } from 'sass';
import { entries, packageJson, specifierOf, targets } from '../../tools/api/entries.js';
import { launchChromium } from '../../tools/browsers/chromium.js';
import { serve } from '../../tools/serve.js';
import { pack, run, temporaryFolder } from './run.js';

const example = readFileSync(join(import.meta.dirname, 'example.html'), 'utf8');
const scripts = targets.filter(([, file]) => file.endsWith('.js')).map(([subpath]) => subpath);
const CONFIGURE = 'src/core/configure.ts';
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

/** The map that a script's last line names. */
function sourceMapOf(file) {
  const [, name] = /\/\/# sourceMappingURL=(.+)\n?$/.exec(readFileSync(file, 'utf8'));
  return new SourceMap(JSON.parse(readFileSync(join(file, '..', name), 'utf8')));
}

/** Where a text first stands in a file, counted from 0. */
function find(text, file) {
  const lines = readFileSync(file, 'utf8').split('\n');
  const line = lines.findIndex((it) => it.includes(text));
  return { line, column: lines[line].indexOf(text) };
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
      `${tool('attw')} "${tarball}" --profile node16 --no-definitely-typed --entrypoints ${scripts.join(' ')}`,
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

    test('every entry imports in Node, on its own and in silence', async () => {
      for (const subpath of scripts) {
        write('entry.js', importsOf([specifierOf(subpath)]));
        assert.equal(await run('node entry.js', { cwd }), '');
      }
    });

    test('every entry can be required in Node, in silence, and gives what an import does', async () => {
      for (const specifier of scripts.map(specifierOf)) {
        write(
          'entry.cjs',
          `const required = require('${specifier}');
           import('${specifier}').then((imported) => {
             for (const name in imported) if (typeof required[name] !== typeof imported[name]) console.log(name);
           });`,
        );
        assert.equal(await run('node entry.cjs', { cwd }), '', specifier);
      }
    });

    test('the bundles and stylesheets can be resolved, and the private files cannot', async () => {
      const resolves = async (path) => {
        write('resolve.js', `console.log(import.meta.resolve('navgrid/dist/${path}'));`);
        return (await run('node resolve.js', { cwd, mayFail: true })).startsWith('file:');
      };
      for (const path of ['navgrid-lite.js', 'navgrid.css', 'themes/slate.css']) {
        assert.equal(await resolves(path), true, path);
      }
      for (const path of ['lib/index.js', 'lib/core/dom.js', 'types/react.js']) {
        assert.equal(await resolves(path), false, path);
      }
    });

    test('every file that package.json names is there', () => {
      const files = [
        ...targets.map(([, file]) => file.replace('dist/*', 'dist/navgrid.cjs')),
        packageJson.types,
        packageJson['web-types'],
      ];
      const isMissing = (file) =>
        !existsSync(join(cwd, 'node_modules/navgrid', file.replace('*', 'slate')));
      assert.deepEqual(files.filter(isMissing), []);
    });

    test('the links of the README and the manual lead to files of the package', () => {
      const root = join(cwd, 'node_modules/navgrid');
      const pages = readdirSync('docs').filter((name) => name.endsWith('.md'));
      const linked = [];
      for (const page of ['README.md', ...pages.map((name) => `docs/${name}`)]) {
        walkTokens(new Marked().lexer(readFileSync(join(root, page), 'utf8')), ({ href }) => {
          if (href && !/^(#|\w+:)/.test(href)) linked.push(join(page, '..', href.split('#')[0]));
        });
      }
      assert.ok(linked.length > pages.length);
      assert.deepEqual(
        linked.filter((file) => !existsSync(join(root, file))),
        [],
      );
    });

    test('every script has a source map that holds its TypeScript', () => {
      const dist = join(cwd, 'node_modules/navgrid/dist');
      const files = readdirSync(dist, { recursive: true }).filter((file) =>
        // The early script is pasted into pages, where a map's address would be wrong.
        /^(lib|auto|navgrid(?!-early)).*\.js$/.test(file),
      );
      assert.ok(files.length > entries.length);
      for (const file of files) {
        const { sources, sourcesContent } = sourceMapOf(join(dist, file)).payload;
        sources.forEach((source, index) => {
          assert.match(source, /^\.\.\/.*\.ts$/, file);
          // The path is right for a checkout, where the bundles' copy of Lit is not a source of ours.
          const path = join('dist', file, '..', source);
          if (path.startsWith('node_modules')) assert.ok(sourcesContent[index], source);
          else assert.equal(sourcesContent[index], readFileSync(path, 'utf8'), path);
        });
      }
    });

    test('a place in a bundle leads to its line of TypeScript', () => {
      for (const name of ['navgrid.js', 'navgrid-all.js', 'navgrid.global.js']) {
        const file = join(cwd, 'node_modules/navgrid/dist', name);
        const { line, column } = find('navgrid: cannot configure', file);
        const { originalSource, originalLine } = sourceMapOf(file).findEntry(line, column);
        assert.equal(originalSource, `../${CONFIGURE}`, name);
        assert.equal(originalLine, find('navgrid: cannot configure', CONFIGURE).line, name);
      }
    });

    test('an error from an npm entry names its line of TypeScript', async () => {
      write('error.js', `import { configure } from 'navgrid'; configure({ gutter: 'wide' });`);
      const output = await run('node --enable-source-maps error.js', { cwd, mayFail: true });
      const { line } = find('new TypeError', CONFIGURE);
      assert.ok(output.includes(`${join('navgrid', CONFIGURE)}:${line + 1}:`), output);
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

    test('the declarations compile in CommonJS files, beside a module, under module: node16', async () => {
      for (const file of ['usage.cts', 'usage.mts']) {
        cpSync(join(import.meta.dirname, 'usage.ts'), join(cwd, file));
      }
      write('entries.cts', importsOf(entries.map(({ specifier }) => specifier)));
      const options = '--noEmit --strict --skipLibCheck false --target es2022 --module node16';
      assert.equal(
        await run(`${tool('tsc')} ${options} usage.cts usage.mts entries.cts`, { cwd }),
        '',
      );
    });

    // Last, so that the tests above have only what navgrid brings.
    test('it shares the copy of the base package that lit brings', async () => {
      await run('npm install --prefer-offline --no-audit --no-fund lit@3', { cwd });
      const copies = await run('npm ls @lit/reactive-element --parseable --silent', { cwd });
      assert.equal(copies.trim().split('\n').length, 1, copies);
    });
  });
}
