// Compiles each styles/PATH.scss of the elements into src/generated/PATH.css.ts, whose default export
// is the CSS, and copies the Sass settings and selectors into defaults.ts and children.ts there.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { compileCss } from './compile-css.js';
import { propertyShortener } from './minify/private-properties.js';
import { readSassSettings } from './sass-settings.js';

const SHEET = /^(core|overlay|pinning|menu|elements)\/(.+\/)?[^_/][^/]*\.scss$/;
const target = 'src/generated';

rmSync(target, { recursive: true, force: true });
mkdirSync(target, { recursive: true });

// Shortened here, the names are the same in every bundle and npm entry, of which a page may load two.
const scripts = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => readFileSync(`src/${file}`, 'utf8'));
const shortenProperties = propertyShortener('N', scripts.join('\n'));

const sheets = readdirSync('styles', { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => SHEET.test(file))
  .sort();
for (const file of sheets) {
  const css = JSON.stringify(shortenProperties(compileCss(`styles/${file}`)));
  const path = `${target}/${file.replace(/scss$/, 'css.ts')}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `export default ${css} as string;\n`);
}

const { breakpoints, containers, gutter, children } = readSassSettings();
const declare = ([name, selector]) =>
  `export const ${name}: string = ${JSON.stringify(selector.replaceAll(', ', ',').replaceAll('"', "'"))};\n`;
writeFileSync(`${target}/children.ts`, children.map(declare).join(''));
writeFileSync(
  `${target}/defaults.ts`,
  `export const breakpoints: [string, string][] = ${JSON.stringify(breakpoints)};
export const containers: [string, string][] = ${JSON.stringify(containers)};
export const gutter: string = ${JSON.stringify(gutter)};
`,
);
