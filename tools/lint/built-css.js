// Checks the compiled CSS, the elements' own included, against the browsers in .browserslistrc.
import { readdirSync } from 'node:fs';
import { compile } from 'sass';
import { unsupportedIn } from './css-support.js';

const entries = readdirSync('styles', { recursive: true }).filter((path) =>
  /(^|[\\/])[^_\\/][^\\/]*\.scss$/.test(path),
);
for (const entry of entries) {
  for (const message of new Set(await unsupportedIn(compile(`styles/${entry}`).css))) {
    console.error(`styles/${entry}: ${message}`);
    process.exitCode = 1;
  }
}
