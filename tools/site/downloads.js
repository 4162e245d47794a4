// What the site offers for download: a zip for plain pages, and the npm package for bundlers.
import { execSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { project, read, readBytes } from './html.js';
import { distFiles, FOLDER } from './library.js';

const { name, version } = JSON.parse(read('package.json'));

export const DOWNLOADS = { zip: `${name}.zip`, tarball: `${name}-${version}.tgz` };

/** All of dist/ in one folder, and `starter` as the page beside it. */
export const zip = (starter) =>
  Buffer.from(
    zipSync({
      'index.html': Buffer.from(starter),
      ...Object.fromEntries(
        distFiles().map((file) => [`${FOLDER}/${file}`, readBytes(`dist/${file}`)]),
      ),
    }),
  );

export function tarball() {
  const folder = mkdtempSync(join(tmpdir(), 'navgrid-pack-'));
  try {
    // dist/ is built already, and is being served.
    execSync(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`, { cwd: project });
    return readFileSync(join(folder, DOWNLOADS.tarball));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
