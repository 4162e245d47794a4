import { exec } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

/** Runs a shell command and gives all that it printed. Throws that if it fails, unless it `mayFail`. */
export const run = (command, { mayFail, ...options } = {}) =>
  new Promise((resolve, reject) => {
    exec(command, { timeout: 900_000, maxBuffer: 2 ** 26, ...options }, (error, out, errors) => {
      const output = stripVTControlCharacters(out + errors);
      if (error && !mayFail) reject(new Error(`${command} failed:\n${output}`));
      else resolve(output);
    });
  });

/** An empty folder outside the checkout, which is removed when the tests end. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'navgrid-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Packs the project into an empty folder, and gives the tarball's path. */
export async function pack(folder) {
  await run(`npm pack --pack-destination "${folder}"`);
  return join(folder, readdirSync(folder)[0]);
}
