// Builds, unless dist/ was made from these very files. Installing builds too, through `prepare`,
// so the scripts that need dist/ would otherwise build twice in a fresh clone.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const STAMP = 'dist/.built-from';
const OUTPUTS = [STAMP, 'custom-elements.json', 'src/generated'];

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((file) => join(folder, file))
    .filter((file) => !file.startsWith(join('src', 'generated')) && statSync(file).isFile());

const inputs = [
  ...['package.json', 'package-lock.json', 'tsconfig.json'].filter(existsSync),
  ...['src', 'styles', 'tools'].flatMap(filesIn).sort(),
];
const hash = createHash('sha256');
for (const file of inputs) hash.update(`${file}\0`).update(readFileSync(file));
const digest = hash.digest('hex');

if (!OUTPUTS.every(existsSync) || readFileSync(STAMP, 'utf8') !== digest) {
  await import('./build.js');
  writeFileSync(STAMP, digest);
}
