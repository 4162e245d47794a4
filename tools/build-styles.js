// Compiles each styles/elements/NAME.scss into src/generated/NAME.css.ts, whose default export is the CSS,
// and copies the Sass settings into src/generated/defaults.ts.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { compileCss } from './compile-css.js';
import { propertyShortener } from './minify/private-properties.js';
import { readSassSettings } from './sass-settings.js';

const source = 'styles/elements';
const target = 'src/generated';

rmSync(target, { recursive: true, force: true });
mkdirSync(target, { recursive: true });

// Shortened here, the names are the same in every bundle and npm entry, of which a page may load two.
const scripts = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => readFileSync(`src/${file}`, 'utf8'));
const shortenProperties = propertyShortener('N', scripts.join('\n'));

for (const file of readdirSync(source).filter((name) => /^[^_].*\.scss$/.test(name))) {
  const css = JSON.stringify(shortenProperties(compileCss(`${source}/${file}`)));
  writeFileSync(
    `${target}/${basename(file, '.scss')}.css.ts`,
    `export default ${css} as string;\n`,
  );
}

const { breakpoints, containers, gutter } = readSassSettings();
writeFileSync(
  `${target}/defaults.ts`,
  `export const breakpoints: [string, string][] = ${JSON.stringify(breakpoints)};
export const containers: [string, string][] = ${JSON.stringify(containers)};
export const gutter: string = ${JSON.stringify(gutter)};
`,
);
