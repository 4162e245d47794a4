// Writes dist/: the npm entries, the script-tag bundles, the stylesheets and the API's descriptions.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { digestInputs, writeStamp } from './build-stamp.js';
import { writeBundles } from './bundles.js';
import { compileCss } from './compile-css.js';
import { pageStylesheet } from './page-stylesheet.js';

function writeEntries() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc], { stdio: 'inherit' });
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
