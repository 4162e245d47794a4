// Adds new public names to the snapshot, or with --check fails on them. It never takes one out:
// a name that has disappeared fails either way.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { builtManifest } from './api/elements.js';
import { publicNames } from './api/public-names.js';

const { check, snapshot } = parseArgs({
  options: {
    check: { type: 'boolean' },
    snapshot: { type: 'string', default: 'test/public-api.txt' },
  },
}).values;

const released = new Set(readFileSync(snapshot, 'utf8').split(/\r?\n/).filter(Boolean));
const present = new Set(publicNames(builtManifest()));
const gone = [...released].filter((name) => !present.has(name));
const added = [...present].filter((name) => !released.has(name));
const list = (names) => names.map((name) => `\n  ${name}`).join('');

if (gone.length) {
  console.error(`These released names are gone, which breaks pages that use them:${list(gone)}`);
  process.exitCode = 1;
}
if (added.length && check) {
  console.error(`These names are new. If they are meant, run "npm run api":${list(added)}`);
  process.exitCode = 1;
} else if (added.length) {
  writeFileSync(snapshot, `${[...released, ...added].sort().join('\n')}\n`);
  console.log(`Added to ${snapshot}:${list(added)}`);
}
