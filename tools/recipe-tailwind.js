// Compiles the SaaS recipe's stylesheet with Tailwind 4. With --check, only fails if it is stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const PAGE = 'demo/recipes/saas.html';
const INPUT = 'demo/recipes/saas.source.css';
const OUTPUT = 'demo/recipes/saas.tailwind.css';

const read = (file) => readFileSync(file, 'utf8');
const libraries = createRequire(new URL('../test/libraries/', import.meta.url));

const tailwind = await libraries('tailwindcss4').compile(read(INPUT), {
  // The input's one import is Tailwind itself.
  loadStylesheet: async () => ({ content: read(libraries.resolve('tailwindcss4/index.css')) }),
});
const classes = [...read(PAGE).matchAll(/\sclass="([^"]*)"/g)].flatMap(([, list]) =>
  list.split(/\s+/),
);
const css = tailwind.build(classes);

if (!process.argv.includes('--check')) {
  writeFileSync(OUTPUT, css);
} else if (read(OUTPUT) !== css) {
  console.error(`${OUTPUT} is stale. Run "node tools/recipe-tailwind.js" and commit the result.`);
  process.exitCode = 1;
}
