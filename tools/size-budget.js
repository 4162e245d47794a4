// Fails if anything has outgrown bench/budget.json. With --write, sets the budget to today's sizes
// and writes them into docs/performance.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { brotlied, measureSizes } from './sizes.js';

const BUDGET = 'bench/budget.json';
const PAGE = 'docs/performance.md';
// Versions of gzip differ by a few bytes.
const withSlack = (bytes) => Math.ceil((bytes + 25) / 50) * 50;
const number = (bytes) => bytes.toLocaleString('en');

/** Rewrites the figures in a table's row. */
function writeRow(page, name, figures) {
  const lines = page.split('\n');
  const index = lines.findIndex((line) => line.split('|')[1]?.trim() === `\`${name}\``);
  if (index < 0) throw new Error(`${PAGE} has no row for \`${name}\`.`);
  const cells = lines[index].split('|');
  cells.splice(2, figures.length, ...figures.map(number));
  return lines.with(index, cells.join('|')).join('\n');
}

async function write(filepath, text) {
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}

const sizes = Object.entries(await measureSizes());

if (process.argv.includes('--write')) {
  const budget = Object.fromEntries(sizes.map(([name, bytes]) => [name, withSlack(bytes)]));
  const brotli = await measureSizes(brotlied);
  await write(BUDGET, JSON.stringify(budget, null, 2));
  await write(
    PAGE,
    sizes.reduce(
      (page, [name, bytes]) => writeRow(page, name, [bytes, brotli[name]]),
      readFileSync(PAGE, 'utf8'),
    ),
  );
}

const budget = JSON.parse(readFileSync(BUDGET, 'utf8'));
for (const [name, bytes] of sizes) {
  const fits = bytes <= budget[name];
  console.log(`${fits ? 'ok  ' : 'OVER'} ${name}: ${bytes} of ${budget[name]} bytes`);
  if (!fits) process.exitCode = 1;
}
if (process.exitCode) console.error('If the growth is meant, run "npm run size -- --write".');
