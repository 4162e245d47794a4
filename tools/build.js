// Writes dist/: the npm entries, the script-tag bundles, the stylesheets and the API's descriptions.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { rollup } from 'rollup';
import { digestInputs, writeStamp } from './build-stamp.js';
import { compileCss } from './compile-css.js';
import { pageStylesheet } from './page-stylesheet.js';

const bundles = {
  'dist/lib/index.js': [
    { file: 'dist/navgrid.js', format: 'es' },
    { file: 'dist/navgrid.global.js', format: 'iife', name: 'navgrid' },
  ],
  'dist/lib/all.js': [{ file: 'dist/navgrid-all.js', format: 'es' }],
};

// Lit repeats its notice in every file, with the file's year; one copy stands for them all.
const licenceNotice =
  '/*! @license Lit: Copyright 2017 Google LLC, SPDX-License-Identifier: BSD-3-Clause */';

function writeEntries() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc], { stdio: 'inherit' });
}

async function writeBundles() {
  const minify = terser({
    ecma: 2022,
    compress: { passes: 3 },
    format: { comments: false, preamble: licenceNotice },
  });
  for (const [input, outputs] of Object.entries(bundles)) {
    // `context` is what `this` means to the decorator helper that tsc emits.
    const bundle = await rollup({
      input,
      context: '(void 0)',
      plugins: [nodeResolve({ browser: true })],
    });
    for (const output of outputs) await bundle.write({ ...output, plugins: [minify] });
    await bundle.close();
  }
}

function writeStylesheets() {
  writeFileSync('dist/navgrid.css', pageStylesheet());
  mkdirSync('dist/themes');
  for (const file of readdirSync('styles/themes')) {
    writeFileSync(
      `dist/themes/${basename(file, '.scss')}.css`,
      compileCss(`styles/themes/${file}`),
    );
  }
}

rmSync('dist', { recursive: true, force: true });
await import('./build-styles.js');
const inputs = digestInputs();
writeEntries();
await writeBundles();
writeStylesheets();
await import('./build-api.js');
writeStamp(inputs);
