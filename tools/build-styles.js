// Compiles each styles/elements/NAME.scss into src/generated/NAME.css.ts, whose default export is the CSS.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { compileCss } from './compile-css.js';

const source = 'styles/elements';
const target = 'src/generated';

rmSync(target, { recursive: true, force: true });
mkdirSync(target, { recursive: true });
for (const file of readdirSync(source).filter((name) => /^[^_].*\.scss$/.test(name))) {
  const css = JSON.stringify(compileCss(`${source}/${file}`));
  writeFileSync(
    `${target}/${basename(file, '.scss')}.css.ts`,
    `export default ${css} as string;\n`,
  );
}
