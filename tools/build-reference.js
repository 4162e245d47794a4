// Writes docs/reference.md from the built manifest. With --check, only fails if it is stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { builtManifest, elementsOf } from './api/elements.js';
import { reference } from './api/reference.js';

const filepath = 'docs/reference.md';
const options = { ...(await resolveConfig(filepath)), filepath };
const text = await format(reference(elementsOf(builtManifest())), options);

if (!process.argv.includes('--check')) {
  writeFileSync(filepath, text);
} else if (readFileSync(filepath, 'utf8') !== text) {
  console.error(`${filepath} is stale. Run "npm run docs" and commit the result.`);
  process.exitCode = 1;
}
