// A note in dist/ of the files that it was built from.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const STAMP = 'dist/.built-from';

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((file) => join(folder, file))
    .filter((file) => statSync(file).isFile());

export function digestInputs() {
  const hash = createHash('sha256');
  for (const file of [
    ...['package.json', 'package-lock.json', 'tsconfig.json'].filter(existsSync),
    ...['src', 'styles', 'tools'].flatMap(filesIn).sort(),
  ]) {
    hash.update(`${file}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}

export const writeStamp = (digest) => writeFileSync(STAMP, digest);

export const isBuilt = () =>
  [STAMP, 'custom-elements.json'].every(existsSync) &&
  readFileSync(STAMP, 'utf8') === digestInputs();
